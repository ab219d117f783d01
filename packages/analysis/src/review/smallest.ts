import type { Network, Reading, Warning } from "@quorate/core";
import type { Context } from "@quorate/search";
import { minimalBlockingSets, minimalSplittingSets } from "../federated/families.ts";
import { MarginSearch } from "../federated/margin.ts";
import { focusOf } from "../federated/sets.ts";
import { Setting } from "../federated/setting.ts";
import { requestedGrouping } from "../groups/grouping.ts";
import { minimalKernels } from "../models/own-quorums.ts";
import { refuseFederatedReading, wrongModel } from "../models/wrong-model.ts";

export const MARGIN_KINDS = ["blocking", "splitting"] as const;

export interface MarginQuestion extends Reading {
  readonly kind: (typeof MARGIN_KINDS)[number];
  readonly by?: string | undefined;
  /** An id. */
  readonly for?: string | undefined;
}

/** The search for one margin, not yet run. */
export function marginSearch(
  network: Network,
  question: MarginQuestion,
  warnings: Warning[],
  context: Context,
): MarginSearch {
  refuseFederatedReading(network, question);
  const isFederated = network.model === "federated";
  if (question.kind === "splitting" && !isFederated)
    wrongModel("a least splitting set", network, "Use --max-inconsistency 1 with --max-faults.");
  const setting = new Setting(network, question);
  const grouping = requestedGrouping(network, question.by, warnings);
  const focus = focusOf(setting, question);
  const family =
    question.kind === "splitting" ? minimalSplittingSets : isFederated ? minimalBlockingSets : minimalKernels;
  return new MarginSearch(setting, grouping, () => family(setting, grouping, focus, context));
}
