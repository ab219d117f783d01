import type { Configuration, Location, Scope, UnknownReading, Warning } from "@quorate/core";
import type { CommonCore } from "../models/common-core.ts";

/** Only `intersects` means safe. `unavailable` is for the models other than the federated one. */
export type Verdict = "intersects" | "split" | "no-quorum" | "unavailable" | "undecided";

export interface Witness {
  /** Nodes that say yes to both sides. */
  readonly faulty: readonly string[];
  /** Disjoint, and of correct nodes only: with `faulty` added, each is a quorum. */
  readonly quorums: readonly [readonly string[], readonly string[]];
  /** Outside the federated model: whose quorums they are. */
  readonly nodes?: readonly [string, string];
}

export interface QuorumSetInUse {
  /** The members of one side of a split that have this quorum set. */
  readonly nodes: readonly string[];
  /** In the native notation; cut short with `…` if all of them together would pass a million characters. */
  readonly trusts: string;
}

export interface Missing {
  /** Nodes, unknown or unsatisfiable, that would complete `quorum` if they went along with it. */
  readonly nodes: readonly string[];
  readonly quorum: readonly string[];
  /** Nodes whose quorum set is not met even by all nodes together. */
  readonly unsatisfiable: readonly string[];
}

type Ids = readonly string[];

/** `file` and `line` are where to mend it. */
export interface Rule extends Partial<Location> {
  readonly rule: string;
  /** True only if it is proved to hold. */
  readonly ok: boolean;
  /** False if it was not decided. */
  readonly exact?: boolean;
  readonly message: string;
  /** What breaks it: `nodes` that halt or fork, the `halted` nodes, or the `quorums` that `faulty` nodes keep apart. */
  readonly witness?: {
    readonly size?: number;
    readonly nodes?: Ids;
    readonly members?: Ids;
    readonly halted?: Ids;
    readonly faulty?: Ids;
    readonly quorums?: readonly Ids[];
  };
  /** Where the policy file states it. */
  readonly policy?: Location;
  /** What the policy asks. */
  readonly name?: string;
  readonly limit?: number;
  readonly by?: string;
  readonly for?: string | null;
  readonly scope?: Scope;
}

/** One node's own file. */
export interface Configured
  extends Pick<Configuration, "file" | "line" | "format" | "node" | "assumed" | "percentages"> {
  /** Its quorum set, in the notation. */
  readonly trusts: string | null;
}

export interface Verification {
  readonly search: Verdict;
  readonly solver: Verdict;
  /** Null if the solver gave no answer. */
  readonly agrees: boolean | null;
}

/** What the models other than the federated one add. A field is null where it was not settled, or has nothing to show. */
export interface ModelFindings {
  readonly b3?: boolean | null;
  /** Where B3 fails: a set that the first of `nodes` foresees, one that the second does, and one that both do. */
  readonly cover?: {
    readonly nodes: readonly string[];
    readonly sets: readonly (readonly string[])[];
    /** Up to 50 pairs of nodes for which it fails. */
    readonly pairs: readonly (readonly string[])[];
  } | null;
  /** Of the quorums, against the fail-prone sets. */
  readonly consistency?: boolean | null;
  readonly availability?: boolean | null;
  /** A failure that leaves `node` no quorum, or leaves no node strongly available. */
  readonly unavailable?: { readonly node: string | null; readonly faulty: readonly string[] } | null;
  readonly commonCore?: CommonCore | null;
  readonly quorumSharing?: boolean | null;
  /** For each node, those that have it in a quorum; null above 1,000 nodes. */
  readonly followers?: Readonly<Record<string, readonly string[]>> | null;
  /** The maximal ones. */
  readonly leagues?: readonly (readonly string[])[] | null;
}

export interface CheckResult extends ModelFindings {
  /** Every rule is proved to hold. */
  readonly ok: boolean;
  readonly verdict: Verdict;
  /** False when the verdict is `undecided`, or another rule is. */
  readonly exact: boolean;
  /** Why the verdict is `undecided`. */
  readonly stoppedBy: "time-limit" | "interrupted" | "solver" | null;
  /** For `split`. */
  readonly witness: Witness | null;
  /** For `split`: the quorum sets that allow it. */
  readonly quorumSets: readonly QuorumSetInUse[];
  /** For `no-quorum`. */
  readonly missing: Missing | null;
  /** When a second opinion was asked for, and the search had reached a verdict. */
  readonly verification: Verification | null;
  /** Nodes whose quorum set is known, but that are in no quorum and so can never agree on anything. */
  readonly stuck: readonly string[];
  readonly rules: readonly Rule[];
  /** These two are present if there is a configuration or a policy. */
  readonly configurations?: readonly Configured[];
  readonly ignored?: readonly Warning[];
  readonly scope: Scope;
  readonly unknown: UnknownReading;
  /** Of the nodes in scope: all, those whose quorum set is known, and those that are in some quorum. */
  readonly counts: { readonly nodes: number; readonly known: number; readonly inQuorum: number };
  readonly warnings: readonly Warning[];
}
