import type { SetsResult } from "@quorate/analysis";
import type { Model, Network } from "@quorate/core";
import { footnotes, Units } from "../groups.ts";
import type { Line } from "../lines.ts";
import { Names } from "../names.ts";
import { censusLines } from "../patterns.ts";
import { named, quorumNoun } from "./common.ts";

/** What `quorums` finds in this model when no node is named. */
export function closedNoun(model: Model): string {
  return model === "asymmetric" ? "guild" : quorumNoun(model);
}

export function modelSetsText(network: Network, kind: "quorums" | "blocking", result: SetsResult): Line[] {
  const names = new Names(network);
  const units = new Units(names, result.by);
  const { smallest, lowerBound, canonical } = result;
  const own = result.slices && network.model === "permissionless" ? "slice" : quorumNoun(network.model);
  const noun = `${canonical ? "canonical " : ""}${result.for === null ? closedNoun(network.model) : own}`;
  const subject = result.for === null ? noun : `${noun} of ${named(names, [result.for])}`;
  const kernel =
    result.for !== null && network.model === "asymmetric" ? (canonical ? "core set" : "kernel") : "blocking set";
  const amount = `${smallest?.size === lowerBound ? "" : "at least "}${units.count(lowerBound ?? 0)}`;
  const headline =
    kind === "quorums"
      ? lowerBound === null
        ? `There is no ${subject}.`
        : `The smallest ${subject} takes ${amount}.`
      : lowerBound === null
        ? `No set meets every ${subject}.`
        : `It takes ${amount} to meet every ${subject}.`;
  return [
    { text: headline, style: "heading" },
    ...(smallest && smallest.size > 0 ? units.lines(smallest) : []),
    ...(result.verified ? ["The general solver agrees that there is no smaller set."] : []),
    ...censusLines(
      units,
      result,
      kind === "quorums" ? `minimal ${noun}` : kernel.replace("blocking", "minimal blocking"),
    ),
    ...footnotes(names, result),
  ];
}
