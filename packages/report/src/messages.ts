import type { Failures, Nodes, Report, Trust } from "./model.ts";

/* What the page asks of its workers, and what they answer. */

export type NodeState =
  | "intact"
  | "live"
  | "guild"
  | "wise"
  | "naive"
  | "served"
  | "halted"
  | "exposed"
  | "exposed-halted"
  | "undecided"
  | "unknown"
  | "crashed"
  | "faulty";

export interface Split {
  readonly sides: readonly [Nodes, Nodes];
  readonly faulty: Nodes;
  /** Outside the federated model: whose quorums the sides are. */
  readonly owners: readonly [number, number] | null;
}

export interface Outcome {
  readonly safety: "safe" | "forks" | "undecided";
  readonly split: Split | null;
  readonly states: readonly NodeState[];
  /** How many nodes can keep going, and how many have not failed and cannot. */
  readonly live: number;
  readonly halted: number;
  /** Asymmetric: null for a failed node. */
  readonly depths: readonly (number | null)[] | null;
}

export interface Step {
  readonly ms: number;
  readonly event: string;
}

export interface Lane {
  readonly node: number;
  /** Undefined for a correct node. */
  readonly failure?: "crashed" | "faulty" | undefined;
  readonly steps: readonly Step[];
  readonly output: Step | null;
}

export interface Replay {
  readonly protocol: string;
  readonly attack: string | null;
  readonly seed: number;
  readonly messages: number;
  readonly virtualMs: number;
  readonly lanes: readonly Lane[];
  /** What happened to the network. */
  readonly marks: readonly Step[];
}

export interface Questions {
  readonly whatIf: { readonly ask: Failures; readonly answer: Outcome };
  /** Null if the run was not finished in time. */
  readonly replay: {
    readonly ask: Failures & { readonly forks: boolean; readonly seed: number };
    readonly answer: Replay | null;
  };
  readonly read: { readonly ask: readonly File[]; readonly answer: Report };
}

export type Request = {
  [Kind in keyof Questions]: {
    readonly id: number;
    readonly kind: Kind;
    readonly ask: Questions[Kind]["ask"];
    readonly seconds: number;
    /** Sent when it differs from the last. */
    readonly trust?: Trust | undefined;
  };
}[keyof Questions];

export type Reply = { readonly id: number } & ({ readonly answer: unknown } | { readonly error: string });
