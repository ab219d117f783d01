import type { AdviseResult, Suggestion } from "@quorate/analysis";
import { counted, groupBy, type Network, withCommas } from "@quorate/core";
import { assumptionLines } from "./check.ts";
import { type Line, section } from "./lines.ts";
import { comparisonLines } from "./margins.ts";
import { firstLines, Names } from "./names.ts";
import { ruleLines } from "./review.ts";

const MOST_FRAGMENTS = 3;

export function adviseText(network: Network, result: AdviseResult): Line[] {
  const { met, broken, beyondEdits, suggestions, exact } = result;
  const assumptions = assumptionLines(result.warnings);
  if (met) return [{ text: "NOTHING TO CHANGE  The network already passes `check`.", style: "good" }, ...assumptions];
  const names = new Names(network);
  const late: Line = {
    text: "INEXACT  The work was stopped early. Each suggestion is still proved, but there may be better ones.",
    style: "caution",
  };
  return [
    headline(result),
    ...assumptions,
    ...section("Broken now", ruleLines(broken.filter((rule) => !beyondEdits.includes(rule)))),
    ...section("To mend by hand, as no edit to a quorum set can", ruleLines(beyondEdits)),
    ...suggestions.flatMap((suggestion, index) => suggestionLines(names, suggestion, index + 1)),
    ...(suggestions.length === 0 && result.tried.depth > 0 ? triedLines(names, result) : []),
    ...(exact || suggestions.length === 0 ? [] : ["", late]),
  ];
}

function headline({ suggestions, exact, tried }: AdviseResult): Line {
  if (suggestions.length > 0)
    return {
      text: `${counted(suggestions.length, "SUGGESTION", "SUGGESTIONS")}  ${suggestions.length > 1 ? "Each" : "It"} meets the policy, by the exact analysis.`,
      style: "good",
    };
  if (!exact)
    return {
      text: "UNDECIDED  The work was stopped before a suggestion was found. Allow longer with --time-limit.",
      style: "caution",
    };
  return {
    text: `NO SUGGESTION  ${tried.depth > 0 ? "None of the edits that were tried meets the policy." : "The quorum sets need no edit."}`,
    style: "caution",
  };
}

function suggestionLines(names: Names, { edits, margins, fragments }: Suggestion, number: number): Line[] {
  const who = (ids: readonly string[]): string => names.list(names.nodesOf(ids), 4);
  const byNodes = [...groupBy(edits, ({ nodes }) => who(nodes))];
  const hidden = fragments.length - MOST_FRAGMENTS;
  return section(`Suggestion ${number}`, [
    ...firstLines(
      byNodes,
      6,
      "more quorum set",
      ([nodes, own]) => `  - For ${nodes}: ${own.map(({ message }) => message).join(" ")}`,
    ),
    "  Margins, as the fewest that it takes:",
    ...comparisonLines(names.network, margins, "    "),
    ...fragments
      .slice(0, MOST_FRAGMENTS)
      .flatMap(({ file, nodes, instructions, text }): Line[] => [
        `  In ${file ?? "the input"}, for ${who(nodes)}: ${instructions.join(" ")}`,
        ...(text ? text.split("\n") : []).map((line): Line => ({ text: line && `    ${line}`, style: "command" })),
      ]),
    ...(hidden > 0 ? [`  --json has the other ${counted(hidden, "fragment")}.`] : []),
  ]);
}

function triedLines(names: Names, { tried }: AdviseResult): Line[] {
  const { candidates, analysed, depth, nodes, newcomers, maxEdits } = tried;
  // A search that ran out of edits before the limit would do so again.
  const deeper = depth < maxEdits ? "" : "a higher --max-edits, ";
  return section("Tried", [
    `  - ${counted(candidates, "edited network")}, with up to ${counted(depth, "edit")}, to the quorum sets of ${names.list(names.nodesOf(nodes), 4)}.`,
    `  - The edits: another threshold, dropping a validator or an organisation, or adding one of the ${newcomers} most trusted.`,
    `  - ${withCommas(analysed)} were analysed. The others were ruled out by a counterexample that was already known.`,
    `  That does not prove that none exists. Try ${deeper}a snapshot with more validators, or lower minimums.`,
  ]);
}
