import { type Reading, SCOPES, UNKNOWN_READINGS } from "@quorate/core";
import { INPUT_FORMATS, type InputFormat } from "@quorate/formats";
import { DEFAULT_TIME_LIMIT } from "@quorate/search";
import { Command, InvalidArgumentError, Option } from "commander";
import type { ExitCode } from "./exit-codes.ts";

export interface Subcommand {
  readonly command: Command;
  /** Called once the command's arguments are parsed. */
  run(): Promise<ExitCode>;
}

export interface CommonOptions extends Reading {
  readonly json?: boolean;
  readonly format?: InputFormat;
  readonly timeLimit?: number;
}

/** A command that takes a network, with the flags that all such commands share. */
export function networkCommand(name: string, summary: string): Command {
  const shared = (flags: string, description: string): Option =>
    new Option(flags, description).helpGroup("Common options:");
  return new Command(name)
    .description(summary)
    .argument("<input...>", "the network")
    .addOption(shared("--json", "print one JSON object"))
    .addOption(
      shared("--scope <scope>", "core: only the parts that hold a quorum of their own").choices(SCOPES).default("all"),
    )
    .addOption(
      shared("--unknown <reading>", "a node whose quorum set is unknown joins no quorum, or says yes to everyone")
        .choices(UNKNOWN_READINGS)
        .default("absent"),
    )
    .addOption(
      shared("--time-limit <seconds>", `give up after this long (default: ${DEFAULT_TIME_LIMIT})`).argParser(seconds),
    )
    .addOption(
      shared("--format <format>", "read the inputs as this, instead of by their content").choices(INPUT_FORMATS),
    );
}

function seconds(text: string): number {
  if (/^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?s?$/i.test(text.trim())) return Number.parseFloat(text);
  throw new InvalidArgumentError("Give a number of seconds, such as 60 or 0.5");
}
