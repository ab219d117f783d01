import type { QuorumsResult, SetsResult } from "@quorate/analysis";
import type { Network } from "@quorate/core";
import { footnotes, Units } from "./groups.ts";
import { caveats } from "./guarantee.ts";
import type { Line } from "./lines.ts";
import { Names } from "./names.ts";
import { censusLines } from "./patterns.ts";

export type SetKind = "quorums" | "blocking" | "splitting";

interface Wording {
  readonly noun: string;
  /** What a smallest set does, given as "3 nodes". */
  readonly effect: (amount: string) => string;
  readonly ifNone: string;
  readonly ifEmpty: string;
}

function wordingFor(kind: SetKind, node: string | undefined, isLocal: boolean): Wording {
  const quorum = node === undefined ? "quorum" : `${isLocal ? "slice of" : "quorum that holds"} ${node}`;
  const noQuorum = `There is no ${quorum}.`;
  if (kind === "quorums") {
    return {
      noun: isLocal ? "slice" : "quorum",
      effect: (amount) => `The smallest ${quorum} takes ${amount}.`,
      ifNone: noQuorum,
      ifEmpty: noQuorum,
    };
  }
  if (kind === "blocking") {
    const target = node ?? "the whole network";
    return {
      noun: isLocal ? "v-blocking set" : "blocking set",
      effect: (amount) => `${amount} can ${isLocal ? `leave no slice to ${target}` : `halt ${target}`} by stopping.`,
      ifNone: `No set of other nodes can halt ${target}.`,
      ifEmpty: `${noQuorum} Nothing more needs to fail.`,
    };
  }
  const target = node === undefined ? "the network" : `${node} from the core`;
  return {
    noun: "splitting set",
    effect: (amount) => `${amount} can fork ${target} by lying.`,
    ifNone: `No set of lying nodes can fork ${target}.`,
    ifEmpty: `Nobody needs to lie to fork ${target}: it is split already.`,
  };
}

export function setsText(network: Network, kind: SetKind, result: SetsResult | QuorumsResult): Line[] {
  const names = new Names(network);
  const units = new Units(names, result.by);
  const wording = wordingFor(
    kind,
    result.for === null ? undefined : names.list(names.nodesOf([result.for])),
    result.slices,
  );
  const { smallest } = result;
  const lines: Line[] = [{ text: headline(units, result, wording), style: "heading" }, ...caveats(result)];
  if (smallest && smallest.size > 0) lines.push(...units.lines(smallest));
  if (smallest?.quorums) {
    if (result.by !== "node" && smallest.size > 0)
      lines.push(`  It takes ${names.list(names.nodesOf(smallest.members ?? []), 12)}.`);
    for (const [side, ids] of smallest.quorums.entries())
      lines.push(`  ${side === 0 ? "One side" : "The other"}: ${names.list(names.nodesOf(ids), 8)}`);
  }
  if (result.verified) lines.push("The general solver agrees that there is no smaller set.");
  if (smallest?.size !== 0 || result.count !== "1")
    lines.push(...censusLines(units, result, `minimal ${wording.noun}`));
  if ("topTier" in result && result.topTier.length > 0) {
    const heading = `${result.for === null ? "Top tier" : "All of them together"}, ${result.exact ? "" : "at least "}${units.countOf(result.topTier)}`;
    lines.push("", { text: heading, style: "heading" }, ...units.lines({ nodes: result.topTier }));
  }
  return [...lines, ...footnotes(names, result)];
}

function headline(units: Units, { smallest, lowerBound }: SetsResult, wording: Wording): string {
  if (lowerBound === null) return wording.ifNone;
  if (smallest?.size === 0) return wording.ifEmpty;
  if (smallest?.size === lowerBound) return wording.effect(units.countOf(smallest.nodes));
  const found = smallest ? `The best found has ${units.countOf(smallest.nodes)}:` : "None was found so far.";
  return `A ${wording.noun} needs at least ${units.count(lowerBound)}. ${found}`;
}
