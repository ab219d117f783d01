import { type Reading, SCOPES, UNKNOWN_READINGS } from "@quorate/core";
import { INPUT_FORMATS, type InputFormat } from "@quorate/formats";
import { DEFAULT_TIME_LIMIT } from "@quorate/search";
import { Command, InvalidArgumentError, Option } from "commander";

export interface CommonOptions extends Reading {
  readonly json?: boolean;
  readonly format?: InputFormat;
  readonly timeLimit?: number;
  readonly as?: string;
}

export const COMMON_OPTIONS = "Common options:";

/** A command that takes a network, with the flags that all such commands share. */
export function networkCommand(name: string, summary: string): Command {
  return withCommonOptions(
    new Command(name)
      .description(summary)
      .argument("<input...>", "the network: a stellar-core.cfg, a snapshot, a YAML file or another format"),
  );
}

export function withCommonOptions(command: Command): Command {
  const shared = (flags: string, description: string): Option =>
    new Option(flags, description).helpGroup(COMMON_OPTIONS);
  return command
    .addOption(shared("--json", "print one JSON object"))
    .addOption(
      shared("--scope <scope>", "core leaves out the nodes that only follow others").choices(SCOPES).default("all"),
    )
    .addOption(
      shared(
        "--unknown <reading>",
        "a node whose quorum set is unknown joins no quorum (absent), or says yes to everyone (permissive)",
      )
        .choices(UNKNOWN_READINGS)
        .default("absent"),
    )
    .addOption(
      shared("--time-limit <seconds>", `give up after this long (default: ${DEFAULT_TIME_LIMIT})`).argParser(seconds),
    )
    .addOption(
      shared("--as <node>", 'the node that a configuration is for, if it does not say; "new" if no input has it yet'),
    )
    .addOption(
      shared("--format <format>", "read the inputs as this, instead of by their content").choices(INPUT_FORMATS),
    );
}

function seconds(text: string): number {
  if (/^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?s?$/i.test(text.trim())) return Number.parseFloat(text);
  throw new InvalidArgumentError("Give a number of seconds, such as 60 or 0.5");
}

/** A command that can start from nodes that are already down. */
export function failureCommand(name: string, summary: string, by: string): Command {
  return networkCommand(name, summary)
    .option("--by <attribute>", `${by}: org, isp, country or any other`)
    .option(
      "--crashed <names>",
      "nodes or groups that are down, by id, name or prefix, with commas between",
      repeatable,
    )
    .option("--crashed-from-snapshot", "take as down the nodes that the snapshot marks as not validating");
}

/** A command whose answer is a family of sets. */
export function familyCommand(name: string, summary: string): Command {
  return failureCommand(name, summary, "count groups instead of nodes")
    .option("--count", "count all the sets, by size")
    .option("--list", "print every set")
    .option("--limit <number>", "with --list: print no more than this", wholeNumber);
}

/** A flag that is given twice adds up, instead of the first being lost. */
export function repeatable(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

export function wholeNumber(text: string): number {
  if (/^\d+$/.test(text.trim())) return Number(text);
  throw new InvalidArgumentError("Give a whole number, such as 100");
}
