import type { AnalyzeResult, Margin, WeakestPoint } from "@quorate/analysis";
import { counted, type Network } from "@quorate/core";
import type { Line } from "../io/output.ts";
import { footnotes, nounsFor, Units } from "./groups.ts";
import { caveats, guaranteeText } from "./guarantee.ts";
import { Names } from "./names.ts";

const VERDICTS: Readonly<Record<string, Line>> = {
  intersects: { text: "PASS  All quorums intersect.", style: "good" },
  split: { text: "FAIL  The network can fork with no node at fault. `quorate check` shows how.", style: "bad" },
  "no-quorum": { text: "FAIL  There is no quorum. `quorate check` shows what is missing.", style: "bad" },
};

export function analyzeText(network: Network, result: AnalyzeResult): Line[] {
  const names = new Names(network);
  return [
    VERDICTS[result.verdict] ?? { text: "UNDECIDED  It is not known whether all quorums intersect.", style: "caution" },
    guaranteeText(result.guarantee, result.guaranteeExact),
    ...caveats(result),
    ...topTierLines(names, result),
    "",
    ...table(result),
    ...(result.weakest && result.weakest.size > 0 ? ["", weakestLine(names, result.weakest)] : []),
    ...footnotes(names, result),
  ];
}

function topTierLines(names: Names, { topTier: { nodes, organizations, exact } }: AnalyzeResult): Line[] {
  if (nodes.length === 0) return [];
  const size = `${exact ? "" : "at least "}${counted(nodes.length, "node")}`;
  if (organizations.length === 0) return ["", `Top tier, ${size}: ${names.list(names.nodesOf(nodes), 12)}.`];
  const units = new Units(names, "org");
  return ["", `Top tier, ${size} in ${units.count(organizations.length)}: ${units.list(organizations)}.`];
}

function table({ blocking, splitting, scope }: AnalyzeResult): Line[] {
  const heading = ["Fewest that can", "halt it", "fork the core", ...(scope === "all" ? ["fork any two nodes"] : [])];
  const rows = Object.entries(blocking).map(([by, { core }]) => {
    const margins = [core, splitting[by]?.core, splitting[by]?.all].flatMap((margin) => (margin ? [cell(margin)] : []));
    return [`  ${nounsFor(by)[1]}`, ...margins];
  });
  const widths = heading.map((_, column) => Math.max(...[heading, ...rows].map((row) => row[column]?.length ?? 0)));
  const render = (row: readonly string[]): string =>
    row
      .map((text, column) => (column === 0 ? text.padEnd(widths[0] ?? 0) : text.padStart(widths[column] ?? 0)))
      .join("   ");
  return [{ text: render(heading), style: "heading" }, ...rows.map(render)];
}

function cell({ smallest, lowerBound, exact }: Margin): string {
  if (exact) return String(smallest?.size ?? "none can");
  return smallest ? `${lowerBound} to ${smallest.size}` : `${lowerBound} or more`;
}

function weakestLine(names: Names, { kind, by, scope, size, nodes, quorums }: WeakestPoint): Line {
  const units = new Units(names, by);
  const [smaller = []] = quorums?.toSorted((a, b) => a.length - b.length) ?? [];
  const fork = scope === "core" ? "fork the core" : `fork ${names.list(names.nodesOf(smaller), 3)} from other nodes`;
  return {
    text: `Weakest point: ${units.count(size)} can ${kind === "blocking" ? "halt the network" : fork}: ${units.list(nodes)}.`,
    style: "caution",
  };
}
