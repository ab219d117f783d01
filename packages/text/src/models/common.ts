import type { Witness } from "@quorate/analysis";
import { counted, type Model } from "@quorate/core";
import type { Line } from "../lines.ts";
import { firstLines, type Names } from "../names.ts";

export function named(names: Names, ids: readonly string[], most = 16): string {
  return ids.length === 0 ? "none" : names.list(names.nodesOf(ids), most);
}

/** `Wise, 3 nodes: a, b and c.` */
export function nodeLine(names: Names, label: string, ids: readonly string[]): string {
  return ids.length === 0 ? `${label}: none.` : `${label}, ${counted(ids.length, "node")}: ${named(names, ids)}.`;
}

export function setLines(names: Names, label: string, sets: readonly (readonly string[])[] | null | undefined): Line[] {
  if (!sets) return [`${label}: not worked out.`];
  if (sets.length < 2) return [`${label}: ${named(names, sets[0] ?? [])}.`];
  return [`${label}:`, ...firstLines(sets, 8, "more set", (set) => `  - ${named(names, set)}`)];
}

/** What the model calls the sets that a node waits for. */
export function quorumNoun(model: Model): string {
  return model === "permissionless" ? "survivor set" : "quorum";
}

export function sideLines(
  names: Names,
  nodes: readonly string[],
  quorums: readonly (readonly string[])[],
  faulty: readonly string[],
): string[] {
  const lineFor = ([index, node]: [number, string]): string => {
    const own = quorums[index] ?? [];
    const members = [
      ...(own.length > 0 ? [named(names, own)] : []),
      ...(faulty.length > 0 ? [own.length > 0 ? "with the faulty" : "only the faulty"] : []),
    ];
    return `  - ${named(names, [node])} can rely on ${members.join(", ") || "nobody"}`;
  };
  return firstLines([...nodes.entries()], 12, "more node", lineFor);
}

export function forkLines(names: Names, { nodes, quorums, faulty }: Witness): Line[] {
  return [
    ...(faulty.length > 0 ? [`  Faulty: ${named(names, faulty)}.`] : []),
    ...sideLines(names, nodes ?? [], quorums, faulty),
  ];
}
