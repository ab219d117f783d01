import type { Network, Reading, Scope } from "@quorate/core";
import type { Context } from "@quorate/search";
import type { Verdict } from "../federated/check-result.ts";
import type { FoundSet, Margin } from "../federated/sets-result.ts";
import { type Analysis, analysisOf } from "../questions.ts";
import { MARGIN_KINDS, marginSearch } from "./smallest.ts";

/** Which margin. `guarantee` and `inconsistency` stand in for `splitting` outside the federated model. */
export interface MarginName {
  readonly kind: "blocking" | "splitting" | "guarantee" | "inconsistency";
  readonly by: string;
  readonly scope: Scope;
  readonly for: string | null;
}

/** Proved bounds, which are equal if the work was finished. Null is for no limit: no set can do it. */
export interface Bounds {
  readonly least: number | null;
  readonly most: number | null;
}

export interface MarginValue extends MarginName, Bounds {
  readonly witness: FoundSet | null;
}

export interface Standing {
  readonly verdict: Verdict;
  /** Null if it was not settled, and outside the federated model. */
  readonly topTier: readonly string[] | null;
  readonly margins: readonly MarginValue[];
  readonly exact: boolean;
}

export interface Comparison extends MarginName {
  readonly before: Bounds;
  readonly after: Bounds;
  readonly trend: "better" | "same" | "worse" | "undecided";
  /** A smallest set afterwards. */
  readonly witness: FoundSet | null;
}

export interface StandingQuestion extends Reading {
  readonly by?: string | undefined;
  /** The ids of nodes whose own margins are wanted too. */
  readonly focus: readonly string[];
}

export async function standingOf(
  network: Network,
  { focus, scope = "all", unknown, by }: StandingQuestion,
  context: Context,
): Promise<Standing> {
  const analysis = await analysisOf({ ...network, warnings: [] }, { scope, unknown, by }, context);
  const margins = marginsIn(analysis);
  for (const id of focus) {
    for (const each of analysis.model === "federated" ? Object.keys(analysis.blocking) : [analysis.by]) {
      for (const kind of analysis.model === "federated" ? MARGIN_KINDS : (["blocking"] as const)) {
        const { margin } = await marginSearch(network, { kind, by: each, for: id, unknown }, [], context).run(context);
        margins.push(measured({ kind, by: each, scope: "all", for: id }, margin));
      }
    }
  }
  return {
    verdict: analysis.verdict,
    topTier: analysis.model === "federated" && analysis.topTier.exact ? analysis.topTier.nodes : null,
    margins,
    exact: analysis.exact && margins.every(({ least, most }) => least === most),
  };
}

function measured(name: MarginName, { lowerBound, smallest }: Margin): MarginValue {
  return { ...name, least: lowerBound, most: smallest?.size ?? null, witness: smallest };
}

function marginsIn(analysis: Analysis): MarginValue[] {
  const { scope } = analysis;
  if (analysis.model === "federated") {
    return Object.entries(analysis.blocking).flatMap(([by, blocking]) => [
      measured({ kind: "blocking", by, scope, for: null }, blocking.core),
      ...(["core", "all"] as const).flatMap((part) => {
        const margin = analysis.splitting[by]?.[part];
        return margin ? measured({ kind: "splitting", by, scope: part, for: null }, margin) : [];
      }),
    ]);
  }
  const { guarantee, guaranteeExact, consistency } = analysis;
  const whole = { scope, for: null, witness: null };
  const survived = Object.entries({ node: guarantee?.nodes, org: guarantee?.organizations }).flatMap(([by, least]) =>
    typeof least === "number"
      ? { ...whole, kind: "guarantee" as const, by, least, most: guaranteeExact ? least : null }
      : [],
  );
  return [
    measured({ ...whole, kind: "blocking", by: analysis.by }, analysis.blocking),
    ...survived,
    { ...whole, kind: "inconsistency", by: "node", least: consistency.k, most: consistency.upperBound },
  ];
}

/** The margins that both have. A network with no quorum cannot fork, which is no margin worth keeping. */
export function compared(before: Standing, after: Standing): Comparison[] {
  const isVacuous = before.verdict === "no-quorum" || after.verdict === "no-quorum";
  return after.margins.flatMap(({ kind, by, scope, least, most, for: id, witness }) => {
    const old = before.margins.find(
      (each) => each.kind === kind && each.by === by && each.scope === scope && each.for === id,
    );
    const wasStuck =
      id !== null && before.margins.some((each) => each.kind === "blocking" && each.for === id && each.most === 0);
    if (!old || ((isVacuous || wasStuck) && kind !== "blocking")) return [];
    const bounds = [
      { least: old.least, most: old.most },
      { least, most },
    ] as const;
    const trend = kind === "inconsistency" ? trendOf(bounds[1], bounds[0]) : trendOf(...bounds);
    return { kind, by, scope, for: id, before: bounds[0], after: bounds[1], trend, witness };
  });
}

function trendOf(from: Bounds, to: Bounds): Comparison["trend"] {
  const size = (bound: number | null): number => bound ?? Number.POSITIVE_INFINITY;
  if (size(to.most) < size(from.least)) return "worse";
  if (size(to.least) > size(from.most)) return "better";
  return size(to.least) === size(from.most) ? "same" : "undecided";
}
