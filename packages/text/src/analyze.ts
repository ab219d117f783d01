import type { AnalyzeResult, HaltOdds, Margin, WeakestPoint } from "@quorate/analysis";
import { nounsFor } from "@quorate/analysis";
import { at, counted, type Network, organizationOf } from "@quorate/core";
import { footnotes, Units } from "./groups.ts";
import { caveats, guaranteeText } from "./guarantee.ts";
import type { Line } from "./lines.ts";
import { Names } from "./names.ts";
import { briefOddsLines } from "./odds.ts";

const VERDICTS: Readonly<Record<string, Line>> = {
  intersects: { text: "PASS  All quorums intersect.", style: "good" },
  split: { text: "FAIL  The network can fork with no node at fault. `quorate check` shows how.", style: "bad" },
  "no-quorum": { text: "FAIL  There is no quorum. `quorate check` shows what is missing.", style: "bad" },
};

/** `check` cannot take nodes as down, so these point to commands that can. */
const VERDICTS_AFTER_CRASHES: Readonly<Record<string, Line>> = {
  intersects: { text: "PASS  All quorums of the nodes that are still up intersect.", style: "good" },
  split: {
    text: "FAIL  The nodes that are still up can fork with none of them lying. `quorate splitting` with the same options shows how.",
    style: "bad",
  },
  "no-quorum": {
    text: "FAIL  No quorum is left. `quorate survives` with the same options shows what is missing.",
    style: "bad",
  },
};

export function analyzeText(network: Network, result: AnalyzeResult, odds: HaltOdds | null): Line[] {
  const names = new Names(network);
  const hasCrashed = result.crashed.length > 0;
  return [
    (hasCrashed ? VERDICTS_AFTER_CRASHES : VERDICTS)[result.verdict] ?? {
      text: "UNDECIDED  It is not known whether all quorums intersect.",
      style: "caution",
    },
    guaranteeText(result.guarantee, result.guaranteeExact, hasCrashed),
    ...caveats(result),
    ...topTierLines(names, result),
    "",
    ...table(result),
    ...(result.weakest && result.weakest.size > 0 ? ["", weakestLine(names, result.weakest)] : []),
    ...briefOddsLines(odds),
    ...footnotes(names, result),
  ];
}

function topTierLines(names: Names, { topTier: { nodes, organizations, exact } }: AnalyzeResult): Line[] {
  if (nodes.length === 0) return [];
  const size = `${exact ? "" : "at least "}${counted(nodes.length, "node")}`;
  if (organizations.length === 0) return ["", `Top tier, ${size}: ${names.list(names.nodesOf(nodes), 12)}.`];
  const units = new Units(names, "org");
  const loose = names.nodesOf(nodes).filter((node) => !organizationOf(at(names.network.nodes, node)));
  const where = `in ${units.count(organizations.length)}: ${units.list(organizations)}`;
  if (loose.length === 0) return ["", `Top tier, ${size} ${where}.`];
  return [
    "",
    `Top tier, ${size}. ${nodes.length - loose.length} ${where}. ${loose.length} in none: ${names.list(loose)}.`,
  ];
}

function table({ blocking, splitting, scope }: AnalyzeResult): Line[] {
  const heading = ["Fewest that can", "halt it", "fork the core", ...(scope === "all" ? ["fork some two nodes"] : [])];
  const rows = Object.entries(blocking).map(([by, { core }]) => {
    const margins = [core, splitting[by]?.core, splitting[by]?.all].flatMap((margin) =>
      margin ? [marginText(margin)] : [],
    );
    return [`  ${nounsFor(by)[1]}`, ...margins];
  });
  const widths = heading.map((_, column) => Math.max(...[heading, ...rows].map((row) => row[column]?.length ?? 0)));
  const render = (row: readonly string[]): string =>
    row
      .map((text, column) => (column === 0 ? text.padEnd(widths[0] ?? 0) : text.padStart(widths[column] ?? 0)))
      .join("   ");
  return [{ text: render(heading), style: "heading" }, ...rows.map(render)];
}

export function marginText({ smallest, lowerBound, exact }: Margin): string {
  if (exact) return String(smallest?.size ?? "none can");
  return smallest ? `${lowerBound} to ${smallest.size}` : `${lowerBound} or more`;
}

function weakestLine(names: Names, { kind, by, scope, nodes, quorums }: WeakestPoint): Line {
  const units = new Units(names, by);
  const [smaller = []] = quorums?.toSorted((a, b) => a.length - b.length) ?? [];
  const fork = scope === "core" ? "fork the core" : `fork ${names.list(names.nodesOf(smaller), 3)} from other nodes`;
  return {
    text: `Weakest point: ${units.countOf(nodes)} can ${kind === "blocking" ? "halt the network" : fork}: ${units.list(nodes)}.`,
    style: "caution",
  };
}
