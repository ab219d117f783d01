import type { HaltOdds, Margin, ModelAnalysis, ToleratedResult } from "@quorate/analysis";
import type { Network } from "@quorate/core";
import { faultsPhrase, kPhrase } from "../consistency.ts";
import { footnotes, Units } from "../groups.ts";
import { guaranteeText, survived } from "../guarantee.ts";
import type { Line } from "../lines.ts";
import { Names } from "../names.ts";
import { briefOddsLines } from "../odds.ts";
import { censusLines } from "../patterns.ts";
import { asideLines, modelVerdict, ruleLines } from "./check.ts";
import { setLines } from "./common.ts";
import { closedNoun } from "./sets.ts";

function guaranteeLines({ guarantee, guaranteeExact, crashGuarantee }: ModelAnalysis | ToleratedResult): Line[] {
  const lead = guarantee
    ? guaranteeText(guarantee, guaranteeExact)
    : `No number of failures is ${guaranteeExact ? "" : "proved to be "}always survived.`;
  return [
    { text: lead, style: guarantee ? "heading" : "bad" },
    ...(crashGuarantee?.nodes ? [`If they only crash, some nodes stay live after ${survived(crashGuarantee)}.`] : []),
  ];
}

export function modelAnalyzeText(network: Network, result: ModelAnalysis, odds: HaltOdds | null): Line[] {
  const names = new Names(network);
  const units = new Units(names, result.by);
  const size = ({ smallest, lowerBound, exact }: Margin): string => {
    if (!exact) return `at least ${units.count(lowerBound ?? 0)}`;
    return smallest
      ? `${units.count(smallest.size)}${smallest.size > 0 ? `, such as ${units.list(smallest.nodes, 8)}` : ""}`
      : "none";
  };
  const noun = closedNoun(network.model);
  return [
    modelVerdict(network, result.check),
    ...ruleLines(result.check),
    "",
    ...guaranteeLines(result),
    `Smallest ${noun}: ${size(result.quorums)}.`,
    `Smallest set that meets every ${noun}: ${size(result.blocking)}.`,
    `Inconsistency number, ${faultsPhrase(result.consistency)}: ${kPhrase(result.consistency)}.`,
    ...asideLines(names, result.check),
    ...briefOddsLines(odds),
    ...footnotes(names, result),
  ];
}

export function modelToleratedText(network: Network, result: ToleratedResult): Line[] {
  const names = new Names(network);
  const units = new Units(names, result.by);
  const { largest, upperBound, guilds, q3 } = result;
  const noun = closedNoun(network.model);
  const best = largest
    ? `At best, ${units.count(largest.size)} can fail. The ${noun} left then: ${units.list(result.survivors, 16)}.${largest.size === upperBound ? "" : ` No more than ${upperBound} can.`}`
    : upperBound === null
      ? `There is no ${noun}, even with no failure.`
      : "No tolerated set was found so far.";
  return [
    ...guaranteeLines(result),
    best,
    ...censusLines(units, result, "maximal tolerated set"),
    ...(guilds && !result.guildsTruncated && result.by === "node"
      ? ["", ...setLines(names, "Guild system (what those sets leave)", guilds)]
      : []),
    ...(typeof q3 === "boolean"
      ? [
          q3
            ? "No three tolerated sets cover all nodes (Q3), so all could adopt them as a shared assumption."
            : "Three tolerated sets cover all nodes, so they do not meet Q3.",
        ]
      : []),
    ...footnotes(names, result),
  ];
}
