import { counted, type Network } from "@quorate/core";
import type { Claim, ConfirmResult } from "@quorate/simulator";
import { footnotes } from "./groups.ts";
import { type Line, section } from "./lines.ts";
import { Names } from "./names.ts";

export function confirmText(network: Network, result: ConfirmResult): Line[] {
  const unclaimed = result.unclaimed.map((text) => `  - ${text}`);
  return [
    ...headline(result),
    ...result.claims.flatMap(claimLines),
    ...section("Not claimed", unclaimed),
    ...footnotes(new Names(network), result),
  ];
}

function headline({ ok, claims }: ConfirmResult): Line[] {
  const having = (evidence: Claim["evidence"]): number => claims.filter((claim) => claim.evidence === evidence).length;
  if (having("contradicted") > 0)
    return [
      {
        text: `CONTRADICTED  Runs went against ${having("contradicted")} of ${counted(claims.length, "claim")}.`,
        style: "bad",
      },
      "The analysis or the protocol is wrong. Trust neither for this network, and please report it with the input.",
    ];
  const tally = `${having("demonstrated")} demonstrated, ${having("no-counterexample")} with no counterexample`;
  if (!ok) return [{ text: `UNDECIDED  Not every claim was tried. So far: ${tally}.`, style: "caution" }];
  return [
    { text: `CONFIRMED  The runs bear out all ${counted(claims.length, "claim")}: ${tally}.`, style: "good" },
    "This says that the predictions are right, not that the network is safe: `quorate analyze` gives its margins.",
  ];
}

function claimLines({ claim, predicted, observed, evidence, runs, replay }: Claim): Line[] {
  const verdicts = {
    demonstrated: "Demonstrated",
    "no-counterexample": `No counterexample in ${counted(runs, "run")}`,
    contradicted: "CONTRADICTED",
  };
  return [
    "",
    { text: `${claim}.`, style: evidence === "contradicted" ? "bad" : "heading" },
    `  Predicted: ${predicted}.`,
    `  Observed:  ${observed}. ${verdicts[evidence]}.`,
    { text: `  ${replay}`, style: "command" },
  ];
}
