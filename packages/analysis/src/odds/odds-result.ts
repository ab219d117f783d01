import type { Answer, SetPattern } from "../federated/sets-result.ts";
import type { UptimeSource } from "./uptime.ts";

export interface HaltOdds {
  /** That no quorum is up, at a random moment; 0 only if it cannot happen. Null if stopped before even an estimate. */
  readonly haltProbability: number | null;
  /** False for an estimate. */
  readonly exact: boolean;
  /** Of an estimate: its 95% confidence interval, and how it was drawn. */
  readonly interval: readonly [number, number] | null;
  readonly samples: number | null;
  readonly seed: number | null;
  readonly downtimeSecondsPerYear: number | null;
  /** The likeliest outages that halt it; for an estimate, the likeliest found. `nodes` includes the members of `groups`. */
  readonly likeliest: {
    readonly nodes: readonly string[];
    readonly groups: readonly string[];
    readonly probability: number;
  } | null;
  /** Of the nodes that matter: how many have their uptime from each source, and how many have 100%. */
  readonly uptimeFrom: Readonly<Partial<Record<UptimeSource, number>>>;
  readonly neverDown: number;
}

export interface Contribution {
  readonly id: string;
  /** The part of the halt probability that would go if it never failed. These need not add up to 1. */
  readonly share: number;
  /** Of a node. */
  readonly uptime?: number;
}

export interface Load {
  /** The share of all requests that the busiest node serves under `strategy`. Null if there is no quorum. */
  readonly load: number | null;
  /** Proved: no strategy does better. */
  readonly loadLowerBound: number | null;
  /** Whether the two meet. */
  readonly loadExact: boolean;
  /** Pick a pattern with its probability, and then one of its quorums uniformly. */
  readonly strategy: readonly { readonly probability: number; readonly pattern: SetPattern }[];
}

export interface OddsResult extends HaltOdds, Load, Answer {
  readonly for: string | null;
  /** With `for`: the probability, given that the node itself is up, and false if that is an estimate. */
  readonly haltProbabilityWhileUp: number | null;
  readonly whileUpExact: boolean | null;
  /** `node`, or the attribute whose groups also fail as a whole. */
  readonly by: string;
  /** Null if each group has that of its most reliable node, or if there are no such outages. */
  readonly groupUptime: number | null;
  /** By `node`, and then by `by` or else by each usual grouping. Greatest first, and only those that can matter. */
  readonly contributions: Readonly<Record<string, readonly Contribution[]>>;
}
