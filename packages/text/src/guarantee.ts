import type { Answer, Guarantee } from "@quorate/analysis";
import { counted } from "@quorate/core";
import { isPartOfAnswer } from "./check.ts";
import type { Line } from "./lines.ts";

/** The warnings without which a verdict would mislead, to be printed right under it. */
export function caveats({ warnings }: Pick<Answer, "warnings">): Line[] {
  return warnings.filter(isPartOfAnswer).map(({ message }) => ({ text: message, style: "caution" }));
}

/** "any 2 nodes, any 1 organisation". */
export function survived({ nodes, organizations }: NonNullable<Guarantee>): string {
  const parts = [
    `any ${counted(nodes, "node")}`,
    ...(organizations ? [`any ${counted(organizations, "organisation")}`] : []),
  ];
  return parts.join(", ");
}

export function guaranteeText(guarantee: Guarantee, exact: boolean, hasCrashed = false): string {
  if (!guarantee)
    return exact
      ? `No guarantee: the network is split or has no quorum, ${hasCrashed ? "with the crashed nodes down" : "even with no failure"}.`
      : "No guarantee was proved.";
  if (guarantee.nodes === 0)
    return exact ? "One failure can be too many." : "It was not proved to survive even one failure.";
  const sentence = `Survives ${survived(guarantee)}, however they fail${exact ? "" : ", and perhaps more"}.`;
  return guarantee.organizations === 0 && exact ? `${sentence} One organisation can be too many.` : sentence;
}
