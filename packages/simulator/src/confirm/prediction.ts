import { at, counted, idsOf, labelOf, listed, type Network, type NodeSet, nameOf } from "@quorate/core";
import type { Context } from "@quorate/search";
import type { Attack } from "../attacks.ts";
import type { RunResult } from "../outcome.ts";

export type Ids = readonly string[];

/** Options of `simulate`, with nodes by id. */
export interface Trial {
  readonly protocol?: string;
  readonly scope?: "core";
  readonly crashed?: Ids;
  readonly faulty?: Ids;
  readonly maxFaults?: number;
  readonly faultySource?: true;
  readonly attack?: Attack;
  readonly sameInput?: true;
  readonly delay?: readonly [number, number];
  readonly gst?: number;
  readonly loss?: number;
  readonly seed?: number;
  readonly runs?: number;
}

/** Says how a run goes against a prediction, if it does. */
export type Objection = (run: RunResult) => string | undefined;

export interface Prediction {
  readonly id: string;
  readonly claim: string;
  readonly predicted: string;
  /** `shown` is borne out by one run of each trial. `always` can only fail to be refuted. */
  readonly kind: "shown" | "always";
  readonly trials: readonly (readonly [Trial, ...Objection[]])[];
  /** What the runs did, if none went against it. */
  observed(runs: readonly RunResult[]): string;
}

/** What predictions are made from. */
export interface Subject {
  /** Only the nodes in scope. */
  readonly network: Network;
  readonly crashed: Ids;
  readonly faulty: Ids | undefined;
  readonly maxFaults: number | undefined;
  readonly context: Context;
  readonly words: Words;
  /** Takes a sentence on what the theory leaves open here. */
  readonly unclaimed: string[];
}

/** Late messages and resending, and every kind of misbehaviour if anyone is faulty. */
export function hostile(faulty: Ids, more: Trial = {}): Trial {
  const isAttacked = faulty.length > 0 || more.faultySource || more.maxFaults;
  return {
    ...(faulty.length > 0 && { faulty }),
    ...(isAttacked && { attack: "mixed" }),
    gst: 5000,
    loss: 0.05,
    ...more,
  };
}

/** One input and no overtaking. Otherwise a node that has a quorum but is not intact may never decide. */
export function benign(crashed: Ids): Trial {
  return { crashed, sameInput: true, delay: [50, 50] };
}

/** Without a list of its own, the attack would look for the faulty nodes itself. */
export function forking(faulty: Ids, more: Trial = {}): Trial {
  return { ...more, ...(faulty.length > 0 ? { faulty } : { maxFaults: 0 }), attack: "fork" };
}

export class Words {
  private readonly labels: ReadonlyMap<string, string>;

  constructor(private readonly network: Network) {
    this.labels = new Map(
      network.nodes.map((node) => [node.id, (node.id.length > 16 && nameOf(node)) || labelOf(node)]),
    );
  }

  ids(nodes: NodeSet): string[] {
    return idsOf(this.network, nodes);
  }

  list(ids: Ids): string {
    return ids.length === 0 ? "no node" : listed(ids.map((id) => this.labels.get(id) ?? id));
  }

  /** `With a and b faulty`, or `With no node faulty`. */
  with(ids: Ids, state = "faulty"): string {
    return `With ${this.list(ids)} ${state}`;
  }

  sizes(sets: readonly Ids[]): string {
    if (sets.length === 1) return counted(at(sets, 0).length, "node");
    return `${sets.length} sets of up to ${counted(Math.max(...sets.map(({ length }) => length)), "node")}`;
  }
}
