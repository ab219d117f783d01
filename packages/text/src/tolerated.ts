import type { ToleratedResult } from "@quorate/analysis";
import type { Network } from "@quorate/core";
import { footnotes, Units } from "./groups.ts";
import { caveats, guaranteeText, survived } from "./guarantee.ts";
import type { Line } from "./lines.ts";
import { Names } from "./names.ts";
import { censusLines } from "./patterns.ts";

export function toleratedText(network: Network, result: ToleratedResult): Line[] {
  const names = new Names(network);
  const units = new Units(names, result.by);
  const { largest, upperBound, crashGuarantee } = result;
  const isCrash = result.faults === "crash";
  const lines: Line[] = [
    {
      text: guaranteeText(result.guarantee, result.guaranteeExact, result.crashed.length > 0),
      style: result.guarantee ? "heading" : "bad",
    },
    ...caveats(result),
  ];
  if (crashGuarantee) lines.push(`If they only crash, a quorum is left after ${survived(crashGuarantee)}.`);
  lines.push("");
  if (largest) {
    const outcome = isCrash ? "crash and leave a quorum" : "fail in any way and leave the rest safe and live";
    const bound = largest.size === upperBound ? "" : ` No more than ${upperBound} can.`;
    lines.push(`At best, ${units.countOf(largest.nodes)} can ${outcome}.${bound}`);
    lines.push(`What is left then: ${units.list(result.survivors, 16)}.`);
  } else
    lines.push(
      upperBound === null ? "No set is tolerated, not even the empty one." : "No tolerated set was found so far.",
    );
  const noun = isCrash ? "maximal tolerated set" : "maximal dispensable set";
  return [...lines, ...censusLines(units, result, noun), ...footnotes(names, result)];
}
