import { boundsText, type Comparison, marginTitle, Words } from "@quorate/analysis";
import type { Network } from "@quorate/core";
import type { Line } from "./lines.ts";

const MARKS = { better: "better", same: "", worse: "WORSE", undecided: "not decided" };

/** The margins that moved, before and after. The rest are only counted. */
export function comparisonLines(network: Network, margins: readonly Comparison[], indent = "  "): Line[] {
  const words = new Words(network);
  const moved = margins.filter(({ trend }) => trend !== "same");
  const rows = moved.map(
    (each) => [marginTitle(each, words), boundsText(each.before), boundsText(each.after)] as const,
  );
  const [titles = 0, befores = 0, afters = 0] = [0, 1, 2].map((column) =>
    Math.max(...rows.map((row) => row[column]?.length ?? 0)),
  );
  const lines = moved.map(({ trend, witness, by }, index): Line => {
    const [title = "", before = "", after = ""] = rows[index] ?? [];
    const text = `${indent}${title.padEnd(titles)}  ${before.padStart(befores)} → ${after.padEnd(afters)}  ${MARKS[trend]}${trend === "worse" && witness?.size ? `: ${words.list(witness.nodes, by, 6)}` : ""}`;
    return trend === "better" ? text : { text, style: "caution" };
  });
  const same = margins.length - moved.length;
  const rest =
    moved.length === 0 ? "None changes." : `The other ${same === 1 ? "one stays" : `${same} stay`} the same.`;
  return same > 0 ? [...lines, { text: indent + rest, style: "quiet" }] : lines;
}
