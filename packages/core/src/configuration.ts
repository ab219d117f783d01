import type { NetworkNode } from "./network.ts";

export interface Location {
  readonly file: string;
  readonly line?: number | undefined;
}

/** A quorum set as files hold it: by id, with no weights. */
export interface QuorumTree {
  readonly threshold: number;
  readonly keys: readonly string[];
  readonly inner: readonly QuorumTree[];
}

/** A rule that the node's own software applies when it starts, and that the file breaks. */
export interface Refusal extends Location {
  readonly rule: string;
  /** Whether another quorum set could mend it. */
  readonly isOfSet: boolean;
  /** The cause, and then the remedy. */
  readonly message: string;
}

/** One table of a quorum set that is written in percentages. */
export interface Percentage {
  readonly table: string;
  readonly line: number | undefined;
  readonly percent: number;
  readonly members: number;
  readonly threshold: number;
}

/** Text that gives a node another quorum set. */
export interface Fragment {
  readonly format: string;
  /** Where the text goes, and what else must change. */
  readonly instructions: readonly string[];
  readonly text: string;
}

/** A fragment, and what the file would be like with it. */
export interface Rewrite extends Fragment {
  /** The rules that it would break, but for those that are broken now and that no quorum set can mend. */
  readonly refusals: readonly string[];
  /** The codes of its own warnings. */
  readonly warnings: readonly string[];
}

/** The file that one node runs with. `line` is where its quorum set starts. */
export interface Configuration extends Location {
  readonly format: string;
  /** What would refuse the file, if anything is known to check it. */
  readonly software: string | undefined;
  readonly node: string;
  /** The validators that are taken to use the same quorum set, as nothing else is known of them. */
  readonly assumed: readonly string[];
  readonly percentages: readonly Percentage[];
  readonly refusals: readonly Refusal[];
  /** Where it lists this validator. */
  lineOf(id: string): Promise<number | undefined>;
  /** Undefined if this format has no way to say it. */
  rewrite(set: QuorumTree, nodes: readonly NetworkNode[]): Promise<Rewrite | undefined>;
}

/** The input that says whom a node trusts. */
export interface NodeOrigin {
  readonly file: string;
  readonly format: string;
  /** Undefined unless the text was kept. */
  line(): Promise<number | undefined>;
}

export function keysUnder({ keys, inner }: QuorumTree): string[] {
  return [...keys, ...inner.flatMap(keysUnder)];
}

export function memberCount({ keys, inner }: QuorumTree): number {
  return keys.length + inner.length;
}

/** Equal for sets that differ only in the order of their members. */
export function shapeOf({ threshold, keys, inner }: QuorumTree): string {
  return `${threshold}${JSON.stringify(keys.toSorted())}(${inner.map(shapeOf).sort()})`;
}
