import { atLeast, below, logChoose } from "./binomial.ts";
import { firstWhere, leastSize } from "./least.ts";
import type { Population } from "./witnesses.ts";

/* AT2's probabilistic broadcast (Guerraoui et al. 2018). The paper gives its method in words only; these bounds follow it. */

/** Drawn with replacement. */
export interface Sample {
  readonly size: number;
  readonly threshold: number;
}

export interface GossipSamples {
  /** The mean number of peers that a node gossips to. */
  readonly gossip: number;
  readonly echo: Sample;
  readonly ready: Sample;
  readonly delivery: Sample;
}

/** Upper bounds on the probabilities of failure. */
export interface GossipBounds {
  /** The correct nodes' gossip links leave some of them apart. */
  readonly gossip: number;
  /** A correct sender does not deliver its own value. It ignores the help of ready feedback. */
  readonly validity: number;
  /** Correct nodes deliver different values: the sum of the next two. */
  readonly consistency: number;
  /** Two values both pass the echo threshold. */
  readonly echo: number;
  /** The faulty nodes alone make a correct one ready, or make it deliver. */
  readonly ready: number;
}

export const LARGEST_SAMPLE = 1_000_000;

/** The share of nodes that echo the less popular of two values, at most. */
function rivalShare({ nodes, faulty }: Population): number {
  return (faulty + Math.ceil((nodes - faulty) / 2)) / nodes;
}

/** Some j of the correct nodes have no link to the other correct ones. */
function gossipBound({ nodes, faulty }: Population, degree: number): number {
  const [correct, logUnlinked] = [nodes - faulty, 2 * Math.log1p(-degree / nodes)];
  let sum = 0;
  for (let apart = 1; apart <= correct / 2 && sum < 1; apart++) {
    const term = Math.exp(logChoose(correct, apart) + apart * (correct - apart) * logUnlinked);
    sum += term;
    // A sum below 1 has terms that fall from the first on, so the rest cannot add up to anything.
    if (term * correct <= sum * 1e-17) break;
  }
  return Math.min(1, sum);
}

export function gossipBounds(population: Population, samples: GossipSamples): GossipBounds {
  const { nodes, faulty } = population;
  const correct = nodes - faulty;
  const missed = ({ size, threshold }: Sample): number => below(size, correct / nodes, threshold);
  const reached = ({ size, threshold }: Sample, share: number): number => atLeast(size, share, threshold);
  const gossip = gossipBound(population, samples.gossip);
  const echo = Math.min(1, 2 * correct * reached(samples.echo, rivalShare(population)));
  const ready = Math.min(
    1,
    correct * (reached(samples.ready, faulty / nodes) + reached(samples.delivery, faulty / nodes)),
  );
  const validity = Math.min(1, gossip + correct * missed(samples.echo) + missed(samples.delivery));
  return { gossip, validity, consistency: Math.min(1, echo + ready), echo, ready };
}

/** The echo sample tells the two apart only if the correct nodes outnumber those that echo a rival value. */
export function canKeepApart(population: Population): boolean {
  return rivalShare(population) < (population.nodes - population.faulty) / population.nodes;
}

/** Where the given ones take more than their part of the target, the others are made to take less. */
export function samplesFor(
  population: Population,
  target: number,
  given: Partial<GossipSamples>,
): GossipSamples | undefined {
  let samples = smallestSamples(population, target, given);
  for (let part = 1 / 2; samples && part > 1e-4 && failureOf(gossipBounds(population, samples)) > target; part /= 2) {
    const larger = smallestSamples(population, target * part, given);
    if (!larger) break;
    samples = larger;
  }
  return samples;
}

export const failureOf = ({ validity, consistency }: GossipBounds): number => Math.max(validity, consistency);

/**
 * The smallest of each that is not given, when each of the three terms of a bound gets a third of the target. The bounds
 * ask of a ready sample only that the faulty cannot fill it, so it is also made one that the correct can.
 */
function smallestSamples(
  population: Population,
  target: number,
  given: Partial<GossipSamples>,
): GossipSamples | undefined {
  const { nodes, faulty } = population;
  const [correct, third] = [nodes - faulty, target / 3];
  const smallest = (
    hostile: number,
    mostReached: number,
    mostMissed: number,
    isMajority: boolean,
  ): Sample | undefined => {
    const thresholdFor = (size: number): number =>
      firstWhere(isMajority ? Math.floor(size / 2) + 1 : 1, size + 1, (k) => atLeast(size, hostile, k) <= mostReached);
    const size = leastSize(
      LARGEST_SAMPLE,
      (low, high) => below(high, correct / nodes, thresholdFor(low)) <= mostMissed,
    );
    return size === undefined ? undefined : { size, threshold: thresholdFor(size) };
  };
  const gossip = given.gossip ?? firstWhere(1, nodes, (degree) => gossipBound(population, degree) <= third);
  const echo = given.echo ?? smallest(rivalShare(population), third / (2 * correct), third / correct, true);
  const usual = smallest(faulty / nodes, third / correct, third, false);
  const [ready, delivery] = [given.ready ?? usual, given.delivery ?? usual];
  return echo && ready && delivery && { gossip, echo, ready, delivery };
}
