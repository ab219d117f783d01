import type { Model, Requirement } from "@quorate/core";
import type { Attack } from "./attacks.ts";

/** All in virtual milliseconds. */
export interface Conditions {
  readonly delay: readonly [least: number, most: number];
  /** Until then, any message may be held back. */
  readonly gst: number;
  readonly loss: number;
  readonly duplicate: number;
  /** For each node, its part of the network. Parts hear nothing of each other until `heal`. */
  readonly parts: readonly number[];
  readonly heal: number;
}

/** One branch of a fork. */
export interface Side {
  /** Correct nodes that are given its value. */
  readonly members: readonly number[];
  /** Those that are to output it. They hear only from this side until they have. */
  readonly listeners: readonly number[];
}

/** Everything that runs have in common, as plain data that can go to another thread. Nodes are numbered as in `ids`. */
export interface Scenario {
  readonly ids: readonly string[];
  readonly model: Model;
  readonly requirements: readonly (Requirement | undefined)[];
  readonly foreseen: readonly (Requirement | undefined)[];
  readonly slots: number;
  readonly crashed: readonly number[];
  readonly faulty: readonly number[];
  /** So many more are faulty, drawn from `suspects` by each run's seed. */
  readonly drawnFaults: number;
  readonly suspects: readonly number[];
  readonly attack: Attack;
  /** Only for the attack `fork`. */
  readonly sides: readonly Side[];
  /** Of a broadcast. One outside the network has the number `ids.length`, and may be in `faulty`. */
  readonly source: number;
  readonly sameInput: boolean;
  readonly conditions: Conditions;
  readonly wire: boolean;
  readonly maxTime: number;
}

/** Where trust is transitive, a node whose own is unknown joins no quorum. Elsewhere it relays, but never outputs. */
export function takesPart({ model, requirements }: Pick<Scenario, "model" | "requirements">, node: number): boolean {
  return requirements[node] !== undefined || model === "heterogeneous" || model === "asymmetric";
}
