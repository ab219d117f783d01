import {
  type AnalyzeQuestion,
  analysisOf,
  type Grouping,
  type HaltOdds,
  type Margin,
  modelMarginsOf,
  nounsFor,
  oddsIfKnown,
  quorumsOf,
  USUAL_GROUPINGS,
} from "@quorate/analysis";
import { at, type Warning } from "@quorate/core";
import type { Context } from "@quorate/search";
import { marginText } from "@quorate/text/analyze";
import { Units } from "@quorate/text/groups";
import { guaranteeText } from "@quorate/text/guarantee";
import { oddsPhrase, uptimeSentence } from "@quorate/text/odds";
import type { MarginCell, Margins, Odds } from "../model.ts";
import { briefly } from "./figures.ts";
import type { Roster } from "./roster.ts";

export interface Standing {
  readonly margins: Margins;
  readonly guarantee: string | null;
  readonly topTier: readonly string[];
  readonly exact: boolean;
  readonly odds: Odds | null;
  /** Of the odds. */
  readonly warnings: readonly Warning[];
}

interface Found extends Omit<Standing, "margins" | "exact" | "odds"> {
  readonly odds: HaltOdds | null;
  readonly columns: Margins["columns"];
  /** For each grouping, a margin for each column. */
  readonly rows: readonly (readonly Margin[])[];
}

export async function standingOf(
  roster: Roster,
  groupings: readonly Grouping[],
  question: AnalyzeQuestion,
  context: Context,
): Promise<Standing> {
  const find = roster.network.model === "federated" ? federated : otherModel;
  const { columns, rows, odds, ...rest } = await find(roster, groupings, question, context);
  const margins = {
    columns,
    rows: groupings.map(({ by }, row) => ({
      by,
      plural: nounsFor(by)[1],
      cells: at(rows, row).map((margin, column) => cellOf(roster, by, at(columns, column).kind, margin)),
    })),
    missing: USUAL_GROUPINGS.filter((usual) => !groupings.some(({ by }) => by === usual)).map((by) => nounsFor(by)[1]),
  };
  return { ...rest, odds: odds && oddsOf(roster, odds), margins, exact: rows.flat().every(({ exact }) => exact) };
}

async function federated(
  { network }: Roster,
  groupings: readonly Grouping[],
  question: AnalyzeQuestion,
  context: Context,
): Promise<Found> {
  const result = await analysisOf(network, question, context);
  if (result.model !== "federated") throw new TypeError("the network is not federated");
  const { blocking, splitting, guarantee, guaranteeExact, topTier } = result;
  const columns = [
    { kind: "halt", title: "halt it" },
    { kind: "fork", title: "fork the core" },
    { kind: "fork", title: "fork some two nodes" },
  ] as const;
  return {
    columns: columns.slice(0, question.scope === "core" ? 2 : 3),
    rows: groupings.map(({ by }) =>
      [blocking[by]?.core, splitting[by]?.core, splitting[by]?.all].flatMap((margin) => margin ?? []),
    ),
    guarantee: guarantee && guaranteeText(guarantee, guaranteeExact),
    topTier: topTier.nodes,
    odds: result.odds,
    warnings: result.warnings.filter(({ code }) => code === "bad-uptime"),
  };
}

async function otherModel(
  { network }: Roster,
  groupings: readonly Grouping[],
  question: AnalyzeQuestion,
  context: Context,
): Promise<Found> {
  const odds = await oddsIfKnown(network, question, context);
  const { rows, guarantee, guaranteeExact } = await modelMarginsOf(network, groupings, context);
  return {
    ...odds,
    columns: [
      { kind: "halt", title: network.model === "asymmetric" ? "leave no guild" : "halt it" },
      { kind: "fork", title: "fork some two nodes" },
    ],
    rows: rows.map(({ blocking, forking }) => [blocking, forking]),
    guarantee: guarantee && guaranteeText(guarantee, guaranteeExact),
    topTier: (await briefly(context, (brief) => quorumsOf(network, {}, brief)))?.topTier ?? [],
  };
}

function oddsOf(roster: Roster, odds: HaltOdds): Odds {
  const { likeliest } = odds;
  return {
    amount: oddsPhrase(odds),
    assumptions: `If nodes fail independently. ${uptimeSentence(odds)}`.trim(),
    failures: likeliest?.nodes.length ? roster.failures({ crashed: likeliest.nodes }) : null,
  };
}

function cellOf(roster: Roster, by: string, kind: "halt" | "fork", margin: Margin): MarginCell {
  const { smallest, lowerBound, exact } = margin;
  const ids = smallest?.faulty ?? smallest?.members ?? smallest?.nodes;
  return {
    text: marginText(margin),
    least: lowerBound,
    exact,
    example: smallest?.size ? new Units(roster.names, by).list(smallest.nodes, 6) : null,
    failures: smallest && roster.failures(kind === "halt" ? { crashed: ids } : { faulty: ids }),
  };
}
