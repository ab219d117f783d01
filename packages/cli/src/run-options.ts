import { probabilityIn } from "@quorate/core";
import { ATTACKS } from "@quorate/simulator";
import { type Command, InvalidArgumentError, Option } from "commander";
import { failureCommand, repeatable, wholeNumber } from "./options.ts";

const MOST_JOBS = 256;

function milliseconds(text: string): number {
  const [, amount, unit = "ms"] = /^(\d+(?:\.\d+)?)\s*(ms|s)?$/i.exec(text.trim()) ?? [];
  const value = Math.round(Number(amount) * (unit.toLowerCase() === "s" ? 1000 : 1));
  if (Number.isSafeInteger(value)) return value;
  throw new InvalidArgumentError("Give a time such as 500ms or 10s. A bare number is in milliseconds");
}

/** In `1-2s`, the unit holds for both. */
function delays(text: string): [number, number] {
  const [least = "", most = least, ...rest] = text.split(/-|–|\.\./);
  if (rest.length > 0 || least.trim() === "")
    throw new InvalidArgumentError("Give a range such as 10-100, or one time");
  const unit = /\d\s*$/.test(least) ? (/m?s(?=\s*$)/i.exec(most)?.[0] ?? "") : "";
  return [milliseconds(least.trim() + unit), milliseconds(most)];
}

function probability(text: string): number {
  const value = probabilityIn(text);
  if (value) return value.p;
  throw new InvalidArgumentError("Give a probability from 0 to 1, such as 0.05, or a percentage such as 5%");
}

function shard(text: string): [number, number] {
  const [, part, parts] = /^(\d+)\s*\/\s*(\d+)$/.exec(text.trim()) ?? [];
  if (parts === undefined) throw new InvalidArgumentError("Give i/n with i from 1 to n, such as 1/4");
  return [Number(part), Number(parts)];
}

function jobs(text: string): number {
  const count = wholeNumber(text);
  if (count < 1 || count > MOST_JOBS) throw new InvalidArgumentError(`Give 1 to ${MOST_JOBS}`);
  return count;
}

/** A command that runs protocols. */
export function runCommand(name: string, summary: string, runs: string): Command {
  return failureCommand(name, summary, "take names as groups of this kind first")
    .option("--faulty <names>", "nodes or groups that misbehave", repeatable)
    .option("--seed <number>", "of the first run; each further run takes the next (default: 1)", wholeNumber)
    .option("--runs <number>", runs, wholeNumber)
    .option("--jobs <number>", "threads for the runs (default: one for each core)", jobs);
}

export function simulateCommand(protocols: readonly string[]): Command {
  return runCommand("simulate", "Run SCP or a broadcast on the network, in virtual time.", "how many runs (default: 1)")
    .option("--shard <i/n>", "make only the ith of n shares of the runs", shard)
    .option("--protocol <name>", `${protocols.join(", ")} (default: scp)`)
    .option("--slots <number>", "consecutive slots, or payments (default: 1)", wholeNumber)
    .option(
      "--max-faults <number>",
      "so many nodes are faulty: drawn for each run, or the worst for --attack fork",
      wholeNumber,
    )
    .addOption(new Option("--attack <kind>", "what faulty nodes do (default: twins)").choices(ATTACKS))
    .option("--source <node>", "the node that broadcasts (default: one outside the network)")
    .option("--faulty-source", "the source of the broadcast misbehaves too")
    .option("--same-input", "all correct nodes propose the same value")
    .option("--wire", "send every SCP message as a signed XDR envelope")
    .option("--trace <file>", "write every event as JSON Lines")
    .optionsGroup("The virtual network, with times such as 500ms or 10s:")
    .option("--delay <range>", "of each message (default: 10-100)", delays)
    .option("--gst <time>", "until then, any message may be held back", milliseconds)
    .option("--loss <probability>", "that a message is lost, and resent a second later", probability)
    .option("--duplicate <probability>", "that a message arrives twice", probability)
    .option("--partition <names>", "cut these off from the rest; repeat it for more parts", repeatable)
    .option("--heal <time>", "when the partition ends (default: 10s)", milliseconds)
    .option("--max-time <time>", "end a run that is still busy then (default: a day for each slot)", milliseconds);
}
