import type { Fragment, NetworkNode, Percentage, QuorumTree } from "@quorate/core";
import type { Place, Problem } from "../place.ts";

export interface Remark extends Problem {
  readonly code: string;
  readonly place: Place;
}

/** What one node's file says, once it is known which node that is. */
export interface Meaning {
  readonly set: QuorumTree;
  readonly place: Place;
  readonly percentages: readonly (Omit<Percentage, "line"> & { readonly place: Place })[];
  /** What the node's software would not start with. */
  readonly refusals: readonly Remark[];
  readonly warnings: readonly Remark[];
  /** What it calls nodes. */
  readonly names: ReadonlyMap<string, string>;
  /** The members of each home domain. */
  readonly domains: ReadonlyMap<string, readonly string[]>;
  /** Where it lists each node. */
  readonly places: ReadonlyMap<string, Place>;
}

/** One node's file. */
export interface Deployed {
  readonly software?: string;
  /** Its own key, if it says. */
  readonly key?: string | undefined;
  /** Its own name, if it gives one other than `self`. */
  readonly name?: string | undefined;
  /** Nobody depends on a watcher, so it does not matter which one it is. */
  readonly isWatcher: boolean;
  /** Where a file lists every node but its own. */
  readonly peers?: readonly string[];
  meaningFor(self: string): Meaning;
  /** With the meaning that the file would then have. */
  rewrite(self: string, set: QuorumTree, nodes: readonly NetworkNode[]): Promise<Rewritten | undefined>;
}

export interface Rewritten extends Omit<Fragment, "format"> {
  readonly meaning: Meaning;
}

export const PLAIN: Omit<Meaning, "set" | "place"> = {
  percentages: [],
  refusals: [],
  warnings: [],
  names: new Map(),
  domains: new Map(),
  places: new Map(),
};
