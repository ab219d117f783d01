import {
  counted,
  LEAST_PRECISE,
  probabilityIn,
  probabilityText,
  QuorateError,
  type Warning,
  withCommas,
} from "@quorate/core";
import { type GivenProbability, givenProbability } from "../odds/uptime.ts";
import { MOST_FEEDBACK_NODES, readySpread, type Spread } from "./feedback.ts";
import {
  canKeepApart,
  failureOf,
  type GossipBounds,
  type GossipSamples,
  gossipBounds,
  LARGEST_SAMPLE,
  type Sample,
  samplesFor,
} from "./gossip.ts";
import type { SampleScheme } from "./schemes.ts";
import { mostWitnesses, type Population, smallestWitnessSet, witnessRisk } from "./witnesses.ts";

export interface SampleSizeQuestion {
  readonly nodes: number;
  /** A count, or a share of the nodes such as `"10%"` or `0.1`, rounded down. */
  readonly faulty: number | string;
  /** The greatest probability of failure. What is not given below is made as small as meets it. */
  readonly epsilon?: GivenProbability | undefined;
  /** Default `witness`. */
  readonly scheme?: SampleScheme | undefined;
  /** Witness: the expected number of witnesses, and how many must agree. */
  readonly size?: number | undefined;
  readonly threshold?: number | undefined;
  /** Gossip: the mean degree, and the three samples. */
  readonly gossip?: number | undefined;
  readonly echo?: Sample | undefined;
  readonly ready?: Sample | undefined;
  readonly delivery?: Sample | undefined;
  /** Gossip: also follow the ready feedback, from so many ready correct nodes. */
  readonly readyAtFirst?: number | undefined;
}

interface Sized extends Population, Sample {
  readonly epsilon: number | null;
  /** For one broadcast. */
  readonly failureProbability: number;
  readonly warnings: readonly Warning[];
}

export interface WitnessResult extends Sized {
  readonly scheme: "witness";
  readonly livenessFailure: number;
  readonly safetyFailure: number;
}

/** `size` and `threshold` are the echo sample's, and `failureProbability` is the greater of validity's and consistency's. */
export interface GossipResult extends Sized {
  readonly scheme: "gossip";
  readonly samples: GossipSamples;
  /** Derived from the paper's description, not stated in it. */
  readonly bounds: GossipBounds;
  /** With the faulty nodes silent, and with them helping. */
  readonly feedback: { readonly atFirst: number; readonly silent: Spread; readonly helping: Spread } | null;
}

export type SampleSizeResult = WitnessResult | GossipResult;

const MOST_NODES = 1_000_000_000;
const SAMPLES = ["echo", "ready", "delivery"] as const;
const OPTIONS = { witness: ["size", "threshold"], gossip: ["gossip", ...SAMPLES, "readyAtFirst"] } as const;

function refuse(cause: string, remedy: string, code = "usage"): never {
  throw new QuorateError(code, { cause, remedy });
}

export function sampleSizeOf(question: SampleSizeQuestion): SampleSizeResult {
  const { scheme = "witness" } = question;
  const other = scheme === "witness" ? "gossip" : "witness";
  const stray = OPTIONS[other].find((option) => question[option] !== undefined);
  if (stray)
    refuse(
      `--${stray.replace("AtFirst", "-at-first")} is for the ${other} scheme`,
      `Leave it out, or use --scheme ${other}.`,
    );
  const population = populationOf(question);
  const epsilon = givenProbability("epsilon", question.epsilon)?.p ?? null;
  if (epsilon !== null && epsilon < LEAST_PRECISE)
    refuse(
      "no sample rules out failure altogether, and a target below 1e-300 counts as 0",
      "Give a larger epsilon, such as 1e-9, or use every node.",
      "unreachable",
    );
  const warnings: Warning[] = [];
  if (3 * population.faulty >= population.nodes) {
    const message =
      "A third or more of the nodes are faulty. The figures are those of the samples, but the broadcast around them needs fewer.";
    warnings.push({ code: "too-many-faults", message });
  }
  const found = (scheme === "witness" ? witnesses : gossip)(population, epsilon, question);
  return { ...found, ...population, epsilon, warnings };
}

function populationOf({ nodes, faulty: given }: SampleSizeQuestion): Population {
  if (!(nodes >= 1 && nodes <= MOST_NODES))
    refuse(`there cannot be ${nodes} nodes`, `Give 1 to ${withCommas(MOST_NODES)}.`);
  const text = String(given).trim();
  const share = /%$|^0?\.\d+$|e-\d+$/i.test(text) ? probabilityIn(text)?.p : undefined;
  const faulty =
    share === undefined ? (/^\d+$/.test(text) ? Number(text) : undefined) : Math.floor(share * nodes + 1e-6);
  if (faulty === undefined)
    refuse(
      "the faulty nodes are not a count or a share",
      "Give a whole number such as 102, or a share up to 100%, such as 10% or 0.1.",
    );
  if (faulty > nodes)
    refuse(`${withCommas(faulty)} nodes cannot be faulty: there are only ${withCommas(nodes)}`, "Lower --faulty.");
  return { nodes, faulty };
}

type Found<Result> = Omit<Result, keyof Population | "epsilon" | "warnings">;

function witnesses(
  population: Population,
  epsilon: number | null,
  { size, threshold }: SampleSizeQuestion,
): Found<WitnessResult> {
  const { nodes, faulty } = population;
  if (size !== undefined && !(size > 0 && size <= nodes))
    refuse(`there cannot be ${size} witnesses among ${counted(nodes, "node")}`, `Give 1 to ${nodes}.`);
  if (threshold !== undefined && (threshold < 1 || threshold > nodes))
    refuse(`the threshold cannot be ${threshold}`, `Give 1 to ${nodes}.`);
  if (size === undefined && epsilon === null)
    refuse("there is no target, and no size to judge", "Give --epsilon, such as --epsilon 1e-9, or give --size.");
  const isHopeless = 2 * faulty >= nodes && (epsilon ?? 0) < 0.75;
  const found =
    size === undefined
      ? !isHopeless && smallestWitnessSet(population, epsilon ?? 0, threshold)
      : witnessRisk(population, size, threshold);
  if (!found && threshold === undefined && 2 * faulty < nodes)
    refuse(
      `the target cannot be reached with up to ${withCommas(mostWitnesses(epsilon ?? 0))} witnesses, since nearly half of the nodes are faulty`,
      "Lower --faulty, or judge a larger set with --size.",
      "unreachable",
    );
  if (!found && (isHopeless || threshold === undefined))
    refuse(
      `the target cannot be reached: with ${withCommas(faulty)} of ${withCommas(nodes)} faulty, no threshold tells the correct witnesses from the faulty`,
      "Fewer than half must be faulty.",
      "unreachable",
    );
  if (!found)
    refuse(
      `the target cannot be reached with a threshold of ${threshold}, whatever the size`,
      "Leave out --threshold, to get the best one.",
      "unreachable",
    );
  const { failureProbability, livenessFailure, safetyFailure } = found;
  if (size !== undefined)
    refuseMissed(
      failureProbability,
      epsilon,
      "they fail with probability",
      "Leave out --size, to get the smallest that does.",
    );
  return {
    scheme: "witness",
    size: found.size,
    threshold: found.threshold,
    failureProbability,
    livenessFailure,
    safetyFailure,
  };
}

function refuseMissed(probability: number, epsilon: number | null, what: string, remedy: string): void {
  if (epsilon !== null && probability > epsilon * (1 + 1e-9))
    refuse(
      `the given parameters do not reach the target: ${what} ${probabilityText(probability)}`,
      remedy,
      "unreachable",
    );
}

function gossip(population: Population, epsilon: number | null, question: SampleSizeQuestion): Found<GossipResult> {
  const { gossip: degree, echo, ready, delivery, readyAtFirst } = question;
  refuseBadSamples(population, question);
  const given =
    degree !== undefined && echo && ready && delivery ? { gossip: degree, echo, ready, delivery } : undefined;
  if (!given && epsilon === null)
    refuse(
      "there is no target, and not every sample is given",
      "Give --epsilon, or all of --gossip, --echo, --ready and --delivery.",
    );
  const samples =
    given ??
    samplesFor(population, epsilon ?? 0, { gossip: degree, echo, ready, delivery }) ??
    refuse(
      `the target cannot be reached: no samples of up to ${withCommas(LARGEST_SAMPLE)} keep two values apart`,
      canKeepApart(population)
        ? "Lower --faulty, which is close to a third of the nodes, or raise --epsilon."
        : "The faulty must be fewer than half of the correct nodes, rounded down, which is about a third of all.",
      "unreachable",
    );
  const bounds = gossipBounds(population, samples);
  const failureProbability = failureOf(bounds);
  refuseMissed(
    failureProbability,
    epsilon,
    "the bound on their failure is",
    "Leave some of them out, to get the smallest that do.",
  );
  const spread = (atFirst: number, isHelped: boolean): Spread =>
    readySpread(population, samples.ready, atFirst, isHelped);
  const feedback =
    readyAtFirst === undefined
      ? null
      : { atFirst: readyAtFirst, silent: spread(readyAtFirst, false), helping: spread(readyAtFirst, true) };
  return {
    scheme: "gossip",
    size: samples.echo.size,
    threshold: samples.echo.threshold,
    failureProbability,
    samples,
    bounds,
    feedback,
  };
}

function refuseBadSamples({ nodes, faulty }: Population, question: SampleSizeQuestion): void {
  const { gossip: degree = 1, echo, readyAtFirst } = question;
  if (faulty === nodes) refuse("no node is correct", "Lower --faulty.");
  if (!(degree > 0 && degree <= nodes))
    refuse(`a node cannot gossip to ${degree} of ${counted(nodes, "node")}`, `Give 1 to ${nodes}.`);
  for (const name of SAMPLES) {
    const { size = 1, threshold = 1 } = question[name] ?? {};
    if (threshold < 1 || threshold > size || size > LARGEST_SAMPLE)
      refuse(
        `the ${name} sample cannot have size ${size} and threshold ${threshold}`,
        `Give SIZE/THRESHOLD, such as 200/150, with a size up to ${withCommas(LARGEST_SAMPLE)}.`,
      );
  }
  if (echo && 2 * echo.threshold <= echo.size)
    refuse("the echo threshold is not above half of its sample, so two values could both meet it", "Raise it.");
  if (readyAtFirst !== undefined && readyAtFirst > nodes - faulty)
    refuse(
      `${readyAtFirst} nodes cannot be ready: only ${withCommas(nodes - faulty)} are correct`,
      "Lower --ready-at-first.",
    );
  if (readyAtFirst !== undefined && nodes > MOST_FEEDBACK_NODES)
    refuse(
      `the ready feedback is followed for at most ${withCommas(MOST_FEEDBACK_NODES)} nodes`,
      "Leave out --ready-at-first.",
      "too-large",
    );
}
