import type { Selection } from "@quorate/analysis";
import * as analysis from "@quorate/analysis";
import { MODELS, type Model } from "@quorate/core";
import type { Limits } from "@quorate/search";
import { decided } from "./decided.ts";
import { type Network, parsedForm, publicNetwork } from "./network.ts";
import { checkValue, contextFor, oneOf } from "./options.ts";
import { select, selectGiven } from "./predicates.ts";

export interface TranslateOptions extends Limits {
  /** From federated to heterogeneous: nodes that may claim any slices. */
  readonly faulty?: Selection | undefined;
}

/** The network in another model, and a sentence on what that preserves. */
export async function translate(
  network: Network,
  model: Model,
  options: TranslateOptions = {},
): Promise<{ readonly network: Network; readonly preserves: string }> {
  checkValue("model", model, oneOf(MODELS));
  const context = contextFor(options, ["faulty"]);
  const result = await decided(
    analysis.translated(parsedForm(network), model, select(network, options.faulty), context),
  );
  return { network: publicNetwork(result.network), preserves: result.preserves };
}

/** Whether, after any failure that the nodes tolerate, those left are consistent and available. For a permissionless network. */
export async function isLeague(network: Network, nodes: Selection, options: Limits = {}): Promise<boolean> {
  return decided(analysis.isLeague(parsedForm(network), selectGiven(network, nodes), contextFor(options, [])));
}
