import type { Halted, SurvivesResult } from "@quorate/analysis";
import { at, counted, type Network } from "@quorate/core";
import { footnotes } from "./groups.ts";
import type { Line } from "./lines.ts";
import { firstLines, Names } from "./names.ts";
import { splitLines } from "./split.ts";

type Sets = SurvivesResult["intactSets"];

export function survivesText(network: Network, result: SurvivesResult): Line[] {
  const names = new Names(network);
  const list = (ids: readonly string[], most = 6): string => names.list(names.nodesOf(ids), most);
  const halted = result.halted.reduce((sum, { nodes }) => sum + nodes.length, 0);
  const lines: Line[] = [safetyLine(result), livenessLine(result.live.length, halted)];
  if (result.faulty.length > 0)
    lines.push(`Faulty, ${counted(result.faulty.length, "node")}: ${list(result.faulty, 12)}.`);
  if (result.witness) lines.push(...splitLines(names, result.witness));
  const section = (heading: string, body: readonly string[]): void => {
    lines.push("", { text: heading, style: "heading" }, ...body);
  };
  const setLines = (sets: Sets): string[] => {
    if (!sets) return ["  - not decided"];
    return sets.length > 0
      ? firstLines(sets, 5, "more set", (ids) => `  - ${counted(ids.length, "node")}: ${list(ids)}`)
      : ["  - none"];
  };

  if (halted > 0)
    section(
      `Halted, ${counted(halted, "node")}`,
      firstLines(result.halted, 6, "more quorum set", (group) => haltedLine(names, group)),
    );
  if (result.witness)
    section("Intertwined: nodes in one set cannot be forked from each other", setLines(result.intertwined));
  section("Intact: sure to agree, and to keep going", setLines(result.intactSets));
  const isCorrect = (id: string): boolean => !result.faulty.includes(id) && !result.crashed.includes(id);
  const befouled = names
    .nodesOf(result.befouled?.filter(isCorrect) ?? [])
    .filter((node) => network.system.requirements[node]);
  if (befouled.length > 0)
    lines.push(`  Befouled, with no such promise although they have not failed: ${names.list(befouled)}.`);
  const same = (a: Sets, b: Sets): boolean => a !== null && JSON.stringify(a) === JSON.stringify(b);
  if (same(result.clusters, result.intactSets) && same(result.strongClusters, result.intactSets)) {
    lines.push("  The consensus clusters, strong or not, are the same.");
  } else {
    section("Consensus clusters: able to agree, though SCP is not proved to get there", setLines(result.clusters));
    section(
      "Strong consensus clusters",
      same(result.strongClusters, result.clusters) ? ["  - the same"] : setLines(result.strongClusters),
    );
  }
  return [...lines, ...footnotes(names, result)];
}

function safetyLine({ safe, witness }: SurvivesResult): Line {
  if (safe) return { text: "SAFE  No two correct nodes can be forked from each other.", style: "good" };
  if (witness)
    return {
      text: "NOT SAFE  Two quorums with no correct node in common can agree on different values.",
      style: "bad",
    };
  return { text: "UNDECIDED  No fork was found so far, and none was ruled out.", style: "caution" };
}

function livenessLine(live: number, halted: number): Line {
  if (live === 0) return { text: "HALTED  No quorum is left.", style: "bad" };
  if (halted === 0) return { text: `LIVE  ${counted(live, "node")} can keep going, and none halts.`, style: "good" };
  return { text: `PARTLY LIVE  ${counted(live, "node")} can keep going, and ${halted} cannot.`, style: "caution" };
}

function haltedLine(names: Names, { nodes, reason, blockedBy }: Halted): string {
  const members = names.nodesOf(nodes);
  const lacking = names.list(names.nodesOf(blockedBy));
  const causes = {
    unsatisfiable: "the quorum set can never be met",
    blocked: `blocked by ${lacking}, failed or unknown`,
    cascade: `blocked by ${lacking}, failed or halted in turn`,
  };
  const requirement = at(names.network.system.requirements, at(members, 0));
  return `  - ${names.list(members, 3)}: ${causes[reason]}. Quorum set: ${names.notation(requirement, 160)}`;
}
