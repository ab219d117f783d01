import type { DiffResult } from "@quorate/analysis";
import { counted, type Network } from "@quorate/core";
import { assumptionLines, isPartOfAnswer } from "./check.ts";
import { type Line, section } from "./lines.ts";
import { comparisonLines } from "./margins.ts";
import { firstLines } from "./names.ts";
import { ruleLines } from "./review.ts";

const VERDICTS = {
  intersects: "all quorums intersect",
  split: "it can fork",
  "no-quorum": "there is no quorum",
  unavailable: "it can become unavailable",
  undecided: "it was not decided whether it can fork",
};

export function diffText(network: Network, result: DiffResult): Line[] {
  const { changes, margins } = result;
  const [before, after] = [VERDICTS[result.before.verdict], VERDICTS[result.after.verdict]];
  return [
    headline(result),
    before === after ? `Before and after, ${after}.` : `Before, ${before}. Now ${after}.`,
    ...result.warnings.filter(isPartOfAnswer).map(({ message }) => message),
    ...assumptionLines(result.warnings),
    ...section(
      "Out of action",
      ruleLines(
        result.regressions.flatMap(({ kind, file, line, message }) =>
          kind === "start-up" ? { rule: kind, ok: false, file, line, message } : [],
        ),
      ),
    ),
    ...section(
      "Changes",
      firstLines(changes, 12, "more change", ({ message }) => `  - ${message}`),
    ),
    ...section(
      "Margins, as the fewest that it takes",
      changes.length > 0 || !result.ok ? comparisonLines(network, margins) : [],
    ),
  ];
}

function headline({ ok, changes, regressions, margins }: DiffResult): Line {
  const count = margins.filter(({ trend }) => trend === "worse").length;
  const parts = [
    regressions.some(({ kind }) => kind === "verdict") && "the verdict",
    count > 0 && counted(count, "margin"),
  ].filter(Boolean);
  const effect = parts.length > 0 ? `makes ${parts.join(" and ")} worse` : "puts a node out of action";
  if (regressions.length > 0) return { text: `FAIL  The change ${effect}.`, style: "bad" };
  if (!ok) return { text: "UNDECIDED  Not every margin was compared in time. This is not a pass.", style: "caution" };
  const isSame = changes.length === 0 && margins.every(({ trend }) => trend === "same");
  return { text: `PASS  ${isSame ? "Nothing changed in trust." : "Nothing got worse."}`, style: "good" };
}
