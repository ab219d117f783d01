import type { Model, UnknownReading } from "@quorate/core";

/* All that a page knows of a network. It is plain JSON, and nodes are positions in `Report.nodes`. */

export type Nodes = readonly number[];

export interface Failures {
  readonly crashed: Nodes;
  readonly faulty: Nodes;
}

/** A member that is not negative is a node, and `~member` is an earlier gate. Big numbers are decimal text. */
export interface Gate {
  readonly threshold: string;
  readonly members: readonly number[];
  readonly weights?: readonly string[] | undefined;
}

/** Enough to ask the analyses. Each node has the position of a gate, or null. */
export interface Trust {
  readonly model: Model;
  readonly unknown: UnknownReading;
  readonly gates: readonly Gate[];
  readonly requirements: readonly (number | null)[];
  readonly foreseen: readonly (number | null)[] | null;
}

export interface ReportNode {
  readonly id: string;
  readonly label: string;
  readonly isTop: boolean;
}

export interface ReportGroup {
  readonly by: string;
  /** Such as "organisation". */
  readonly noun: string;
  readonly name: string;
  readonly members: Nodes;
}

export type Status = "pass" | "fail" | "undecided";

export interface Verdict {
  readonly status: Status;
  readonly sentence: string;
  readonly guarantee: string | null;
  /** Without these the sentence would mislead. */
  readonly caveats: readonly string[];
  /** What `check` prints, if it fails. */
  readonly explanation: string | null;
  /** Those that make it fail. */
  readonly failures: Failures | null;
}

export interface MarginCell {
  /** `3`, `2 to 4` or `none can`. */
  readonly text: string;
  /** Proved; null if there is no such set. */
  readonly least: number | null;
  readonly exact: boolean;
  readonly example: string | null;
  readonly failures: Failures | null;
}

export interface Margins {
  readonly columns: readonly { readonly kind: "halt" | "fork"; readonly title: string }[];
  readonly rows: readonly { readonly by: string; readonly plural: string; readonly cells: readonly MarginCell[] }[];
  /** The plurals of the usual groupings that the input does not give. */
  readonly missing: readonly string[];
}

export interface Odds {
  /** `4.66e-7, or 15 seconds a year`. */
  readonly amount: string;
  readonly assumptions: string;
  /** The likeliest that halt it. */
  readonly failures: Failures | null;
}

export interface Finding {
  readonly status: Status | "warning";
  readonly code: string;
  readonly message: string;
  readonly failures: Failures | null;
}

export interface PatternChoice {
  readonly what: string;
  readonly details: readonly string[];
  readonly size: number;
  readonly count: string;
  /** One of its sets. */
  readonly failures: Failures;
}

export interface Family {
  readonly kind: "quorums" | "blocking" | "splitting";
  readonly title: string;
  readonly meaning: string;
  readonly count: string;
  /** If not, the counts are lower bounds. */
  readonly complete: boolean;
  readonly sizes: readonly (readonly [size: number, count: string])[];
  readonly patterns: readonly PatternChoice[];
}

export interface Curve {
  readonly plural: string;
  readonly isOfCore: boolean;
  /** By number of faults, as far as it is proved. */
  readonly k: readonly number[];
  /** Whether k rises no further. */
  readonly complete: boolean;
}

export interface Report {
  readonly inputs: readonly string[];
  /** Such as "federated model" and "13 nodes". */
  readonly facts: readonly string[];
  readonly isOfCore: boolean;
  readonly verdict: Verdict;
  /** Null unless uptime is known. */
  readonly odds: Odds | null;
  /** Whether the verdict, the rules and the margins are all settled. */
  readonly exact: boolean;
  readonly margins: Margins;
  readonly findings: readonly Finding[];
  readonly nodes: readonly ReportNode[];
  readonly groups: readonly ReportGroup[];
  readonly trust: Trust;
  readonly families: readonly Family[];
  readonly curves: readonly Curve[];
  /** The selection when the address has none. */
  readonly start: Failures;
  /** What was taken for granted, or left out. */
  readonly notes: readonly string[];
}

/** What the page holds besides its script and styles. */
export interface Payload {
  readonly report: Report;
  readonly version: string;
  readonly worker: string;
  readonly licences: string;
}
