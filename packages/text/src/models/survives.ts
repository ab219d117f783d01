import type { ModelSurvival } from "@quorate/analysis";
import { groupBy, type Network } from "@quorate/core";
import { footnotes } from "../groups.ts";
import type { Line } from "../lines.ts";
import { firstLines, Names } from "../names.ts";
import { forkLines, named, nodeLine, setLines } from "./common.ts";

export function modelSurvivesText(network: Network, result: ModelSurvival): Line[] {
  const names = new Names(network);
  const { safe, witness, live } = result;
  const undecided: Line = {
    text: "UNDECIDED  It is not known whether the faulty nodes can fork the others.",
    style: "caution",
  };
  const unsafe: Line[] = witness
    ? [{ text: "NOT SAFE  Two quorums have no correct node in common.", style: "bad" }, ...forkLines(names, witness)]
    : [undecided];
  return [
    ...(safe ? [{ text: "SAFE  The faulty nodes cannot fork any two others.", style: "good" } as const] : unsafe),
    live.length > 0
      ? nodeLine(names, "Live", live)
      : { text: "HALTED  No set of correct nodes holds a quorum of each of its members.", style: "bad" },
    "",
    ...details(names, result),
    ...footnotes(names, result),
  ];
}

function details(names: Names, result: ModelSurvival): Line[] {
  if (result.model === "asymmetric") {
    const byDepth = [
      ...groupBy(Object.entries(result.depth), ([, depth]) => (depth === "inf" ? Number.POSITIVE_INFINITY : depth)),
    ].sort(([a], [b]) => b - a);
    return [
      nodeLine(names, "Wise (they foresaw these failures)", result.wise),
      nodeLine(names, "Naive (they did not)", result.naive),
      nodeLine(names, "Maximal guild (wise, and need only each other)", result.guild),
      "Depth (how many steps of quorums stay among correct nodes):",
      ...firstLines(
        byDepth,
        8,
        "more depth",
        ([depth, entries]) =>
          `  - ${Number.isFinite(depth) ? depth : "unlimited"}: ${named(
            names,
            entries.map(([id]) => id),
          )}`,
      ),
    ];
  }
  const clusters = [
    ...setLines(names, "Consensus clusters (they agree, and need only each other)", result.clusters),
    ...setLines(names, "Strong clusters (their quorums meet inside them)", result.strongClusters),
  ];
  if (result.model === "permissionless") return clusters;
  return [
    nodeLine(names, "Weakly available (they have a quorum of correct nodes)", result.weaklyAvailable),
    ...(result.stronglyAvailable
      ? [nodeLine(names, "Strongly available (a minimal one that also serves each member)", result.stronglyAvailable)]
      : []),
    nodeLine(names, "Blocked (a failed node is in each of their quorums)", result.blocked),
    ...clusters,
  ];
}
