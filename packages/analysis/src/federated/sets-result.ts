import type { Warning } from "@quorate/core";
import type { StopReason } from "@quorate/search";
import type { Merged } from "../groups/grouping.ts";
import type { Assumptions } from "./setting.ts";

export interface FoundSet {
  readonly size: number;
  /** Ids of nodes, or of groups if those are counted. */
  readonly nodes: readonly string[];
  /** When groups are counted: the nodes in them that it takes. */
  readonly members?: readonly string[];
  /** For a splitting set: the nodes that say yes to both quorums, unknown ones included. */
  readonly faulty?: readonly string[];
  /** For a splitting set: disjoint, and each a quorum with `faulty` added. */
  readonly quorums?: readonly [readonly string[], readonly string[]];
}

export interface Margin {
  /** The best found. If `exact`, it is a smallest one, and null means that there is none. */
  readonly smallest: FoundSet | null;
  /** Proved: no set is smaller. Null if it is proved that there is none. */
  readonly lowerBound: number | null;
  readonly exact: boolean;
}

export interface SetPattern {
  readonly size: number;
  readonly count: string;
  /**
   * A set of the pattern takes something from every part: for each entry of `take`, `each` ids from each of any
   * `lists` of the lists in `from`, using no list twice.
   */
  readonly parts: readonly {
    readonly from: readonly (readonly string[])[];
    readonly take: readonly { readonly lists: number; readonly each: number }[];
  }[];
}

/** What is wanted of a family, beyond its extreme set. */
export interface Wanted {
  /** Count all its sets, by size, and give their patterns. */
  readonly count?: boolean | undefined;
  /** Without `count`: give the counts and patterns as far as a moment's work finds them. */
  readonly patterns?: boolean | undefined;
  /** Collect the sets in `sets`. */
  readonly list?: boolean | undefined;
  /** List no more than this. */
  readonly limit?: number | undefined;
  /** Takes the listed sets one at a time, in place of `sets`, so that memory stays bounded. False ends the list. */
  readonly onSet?: ((ids: string[]) => unknown) | undefined;
}

export interface Census {
  /** As decimal text. Only a lower bound unless `complete`. */
  readonly count?: string;
  readonly sizes?: Readonly<Record<string, string>>;
  readonly complete?: boolean;
  /** The first few hundred. */
  readonly patterns?: readonly SetPattern[];
  readonly sets?: readonly (readonly string[])[];
  /** Whether the list may have left sets out. */
  readonly truncated?: boolean;
}

export interface Answer extends Assumptions {
  /** False if the work was stopped: the other fields then hold what was proved or found so far. */
  readonly exact: boolean;
  readonly stoppedBy: StopReason | "solver" | null;
  readonly warnings: readonly Warning[];
}

export interface Grouped {
  /** `node`, or the attribute whose groups are counted. */
  readonly by: string;
  /** Spellings that were taken to be one group. */
  readonly merged: readonly Merged[];
}

export interface SetsResult extends Margin, Census, Answer, Grouped {
  /** The node asked about. */
  readonly for: string | null;
  readonly slices: boolean;
  /** Present if the canonical quorums were asked for. */
  readonly canonical?: boolean;
  /** With `verify`: whether the general solver also finds no smaller set. */
  readonly verified?: boolean;
}

export interface QuorumsResult extends SetsResult {
  /** The nodes, or groups, that are in some minimal quorum. */
  readonly topTier: readonly string[];
}

/** Any this many may fail. Null if the network is split or has no quorum, or if neither is ruled out yet. */
export type Guarantee = { readonly nodes: number; readonly organizations: number | null } | null;

export interface ToleratedResult extends Census, Answer, Grouped {
  readonly faults: "byzantine" | "crash";
  /** The best found. If `exact`, it is a largest one, and null means that not even the empty set is tolerated. */
  readonly largest: FoundSet | null;
  /** What `largest` leaves. */
  readonly survivors: readonly string[];
  /** The smallest of the maximal sets, when all have been counted. */
  readonly smallest?: FoundSet | null;
  /** Proved: no set is larger. Null if it is proved that there is none. */
  readonly upperBound: number | null;
  readonly guarantee: Guarantee;
  /** Whether no better guarantee holds. If not, it is still proved. */
  readonly guaranteeExact: boolean;
  /** If nodes only crash. */
  readonly crashGuarantee: Guarantee;
  /** For an asymmetric network: the guild system, that is the minimal guilds; at most 1,000. */
  readonly guilds?: readonly (readonly string[])[];
  readonly guildsTruncated?: boolean;
  /** For an asymmetric network: whether no three tolerated sets cover all nodes. Null if it was not settled. */
  readonly q3?: boolean | null;
}
