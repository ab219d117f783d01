import type { Circumstances, Selection } from "@quorate/analysis";
import { listed, type Model, QuorateError, withCommas } from "@quorate/core";
import { PROTOCOLS, type Protocol } from "@quorate/protocols";
import type { Attack } from "./attacks.ts";

/** Times are in virtual milliseconds. */
export interface SimulateQuestion extends Circumstances {
  /** A name, or a protocol of your own. Default `scp`. */
  readonly protocol?: string | Protocol | undefined;
  /** Of the first run; each further run takes the next. Default 1. */
  readonly seed?: number | undefined;
  readonly runs?: number | undefined;
  /** `[i, n]`: only every nth run, starting with the ith. */
  readonly shard?: readonly [number, number] | undefined;
  readonly slots?: number | undefined;
  readonly faulty?: Selection | undefined;
  /** So many nodes are faulty: drawn for each run or, for the attack `fork`, those that do the most harm. */
  readonly maxFaults?: number | undefined;
  /** Default `twins`. */
  readonly attack?: Attack | undefined;
  /** The node that starts a broadcast. By default the source is outside the network. */
  readonly source?: string | undefined;
  readonly faultySource?: boolean | undefined;
  /** All correct nodes propose one value. */
  readonly sameInput?: boolean | undefined;
  /** The least and the most. Default 10 and 100. */
  readonly delay?: readonly [number, number] | undefined;
  /** Until this time, any message may be held back. */
  readonly gst?: number | undefined;
  /** Probabilities, for each transmission. */
  readonly loss?: number | undefined;
  readonly duplicate?: number | undefined;
  /** Each entry is cut off from the rest until `heal`, which is 10,000 by default. */
  readonly partition?: readonly Selection[] | undefined;
  readonly heal?: number | undefined;
  /** Encode, sign, decode and verify every message. */
  readonly wire?: boolean | undefined;
  /** A run that is still busy then is ended. Default one day. */
  readonly maxTime?: number | undefined;
}

const MOST_RUNS = 1_000_000;
const MOST_SLOTS = 1000;
const MOST_LOSS = 0.99;

export function impossible(cause: string, remedy: string): never {
  throw new QuorateError("usage", { cause, remedy });
}

export function protocolFor({ protocol: given = "scp" }: SimulateQuestion, model: Model): Protocol {
  const namesOf = (protocols: readonly Protocol[]): string =>
    listed(
      protocols.map(({ name }) => name),
      20,
    ).replace(" and ", " or ");
  const protocol =
    typeof given === "string" ? PROTOCOLS.find(({ name }) => name === given.trim().toLowerCase()) : given;
  if (!protocol) impossible(`there is no protocol ${JSON.stringify(given)}`, `Use ${namesOf(PROTOCOLS)}.`);
  if (protocol.models.includes(model)) return protocol;
  throw new QuorateError("wrong-model", {
    cause: `the protocol ${protocol.name} does not run on ${model} networks`,
    remedy: `Use --protocol ${namesOf(PROTOCOLS.filter(({ models }) => models.includes(model)))}.`,
  });
}

export function seedsFor({
  seed = 1,
  runs = 1,
  shard: [part, parts] = [1, 1],
}: Pick<SimulateQuestion, "seed" | "runs" | "shard">): number[] {
  if (runs < 1 || runs > MOST_RUNS)
    impossible(`there cannot be ${withCommas(runs)} runs`, `Give 1 to ${withCommas(MOST_RUNS)}.`);
  if (!Number.isSafeInteger(seed + runs)) impossible("the seed is too large", "Give one of at most 15 digits.");
  if (part < 1 || part > parts)
    impossible(`there is no shard ${part} of ${parts}`, "Give i/n with i from 1 to n, such as 1/4.");
  if (parts > runs)
    impossible(
      `${parts} shards need at least as many runs, not ${runs}`,
      "Raise --runs: it is the total of all shards.",
    );
  return Array.from({ length: Math.ceil((runs - part + 1) / parts) }, (_, index) => seed + part - 1 + index * parts);
}

export function refuseContradictory({ unknown, faulty, maxFaults }: SimulateQuestion): void {
  if (unknown === "permissive")
    impossible(
      "a node that says yes to everyone cannot be run as a correct one",
      "Leave out --unknown, and name such nodes with --faulty.",
    );
  if (faulty !== undefined && maxFaults !== undefined)
    impossible("the faulty nodes are both named and counted", "Keep one of --faulty and --max-faults.");
}

/** An option that could have no effect is refused, so that nobody takes a run for what it is not. */
export function refuseImpossible(question: SimulateQuestion, { name, kind, hasSlots, forge, wire }: Protocol): void {
  const {
    slots = 1,
    delay = [0, 0],
    loss = 0,
    duplicate = 0,
    attack,
    maxFaults,
    faulty,
    source,
    faultySource,
  } = question;
  refuseContradictory(question);
  if (slots < 1 || slots > MOST_SLOTS)
    impossible(`there cannot be ${slots} slots`, `Give 1 to ${withCommas(MOST_SLOTS)}.`);
  if (slots > 1 && !hasSlots) impossible(`${name} has only one slot`, "Leave out --slots, or use --runs.");
  if (delay[0] > delay[1]) impossible("the least delay is above the most", "Give a range such as 10-100.");
  if (loss > MOST_LOSS)
    impossible("with such a loss, nothing would get through", "Give at most 99%, or use --partition.");
  if (duplicate > 1) impossible("--duplicate is a probability", "Give 0 to 1, or a percentage such as 5%.");
  if (question.heal !== undefined && !question.partition?.length)
    impossible("there is no partition to heal", "Add --partition.");
  if (question.wire && !wire) impossible(`${name} has no wire format`, "Leave out --wire.");
  if (kind === "consensus" && (source !== undefined || faultySource))
    impossible(
      `${name} has no source: every node has an input`,
      "Leave that option out, or choose a broadcast with --protocol.",
    );
  if (question.sameInput && kind === "broadcast")
    impossible(`in ${name} only the source has an input`, "Leave out --same-input.");
  if (question.sameInput && attack === "fork") impossible("a fork needs different inputs", "Leave out --same-input.");
  if (attack === "arbitrary" && !forge)
    impossible(`${name} has no way to make up messages`, "Choose another attack, or give the protocol a `forge`.");
  if (attack && attack !== "fork" && faulty === undefined && maxFaults === undefined && !faultySource)
    impossible(
      `the attack ${attack} needs faulty nodes`,
      `Add --faulty or --max-faults${kind === "broadcast" ? ", or --faulty-source" : ""}.`,
    );
}
