import { SAMPLE_SCHEMES, type Sample } from "@quorate/analysis";
import { PROBABILITY_REMEDY, probabilityIn } from "@quorate/core";
import { Command, InvalidArgumentError, Option } from "commander";
import { failureCommand, wholeNumber } from "./options.ts";

/** It stays text, since a number would lose the last digits of 1 − p. */
export function probability(text: string): string {
  if (probabilityIn(text)) return text;
  throw new InvalidArgumentError(PROBABILITY_REMEDY);
}

function amount(text: string): number {
  if (/^\d+(\.\d+)?$/.test(text.trim())) return Number(text);
  throw new InvalidArgumentError("Give a number, such as 100");
}

function sample(text: string): Sample {
  const [, size, threshold] = /^(\d+)\s*\/\s*(\d+)$/.exec(text.trim()) ?? [];
  if (threshold !== undefined) return { size: Number(size), threshold: Number(threshold) };
  throw new InvalidArgumentError("Give SIZE/THRESHOLD, such as 200/150");
}

export function withUptime(command: Command): Command {
  return command
    .option("--uptime <probability>", "of every node, such as 99.9% (default: what the input says)", probability)
    .option("--default-uptime <probability>", "of the nodes for which the input gives none", probability);
}

export function withGroupUptime(command: Command): Command {
  return withUptime(command).option(
    "--group-uptime <probability>",
    "with --by: of each whole group (default: that of its best node)",
    probability,
  );
}

export function oddsCommand(): Command {
  const summary = "Find how likely a halt is, who contributes most, and how evenly work can be spread.";
  return withGroupUptime(failureCommand("odds", summary, "groups of this kind also go down as a whole"))
    .option("--for <node>", "how likely it is that this node has no quorum")
    .option("--samples <number>", "estimate from so many samples, even if it could be exact", wholeNumber)
    .option("--seed <number>", "of an estimate (default: 1)", wholeNumber);
}

export function sampleSizeCommand(): Command {
  return new Command("sample-size")
    .description("Find how large a random committee must be, or how often a given one fails.")
    .requiredOption("--nodes <number>", "how many nodes there are", wholeNumber)
    .requiredOption("--faulty <number>", "how many are faulty, or a share such as 10%")
    .option("--epsilon <probability>", "the greatest probability of failure, such as 1e-9", probability)
    .addOption(
      new Option("--scheme <scheme>", "one set of witnesses, or AT2's samples")
        .choices(SAMPLE_SCHEMES)
        .default("witness"),
    )
    .option("--json", "print one JSON object")
    .optionsGroup("To judge given witnesses:")
    .option("--size <number>", "how many there are, on average", amount)
    .option("--threshold <number>", "how many must agree (default: the best)", wholeNumber)
    .optionsGroup("With --scheme gossip; --epsilon finds those that are left out:")
    .option("--gossip <number>", "the mean number of gossip peers", amount)
    .option("--echo <size/threshold>", "the echo sample, such as 200/150", sample)
    .option("--ready <size/threshold>", "the ready sample", sample)
    .option("--delivery <size/threshold>", "the delivery sample", sample)
    .option("--ready-at-first <number>", "also follow the ready feedback, from so many ready nodes", wholeNumber);
}
