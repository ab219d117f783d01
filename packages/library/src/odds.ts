import {
  type HaltQuestion,
  type OddsResult,
  type SampleSizeQuestion as SampleSizeOptions,
  type SampleSizeResult,
  sampleSizeOf,
} from "@quorate/analysis";
import type { Limits } from "@quorate/search";
import { type Network, parsedForm } from "./network.ts";
import { CIRCUMSTANCES, COUNT_OR_SHARE, checkOptions, checkValue, contextFor, UPTIME, WHOLE } from "./options.ts";

export type { SampleSizeOptions };
export interface OddsOptions extends HaltQuestion, Limits {}

/** How likely it is that no quorum is up, who contributes most to that, and the least load. */
export async function odds(network: Network, options: OddsOptions = {}): Promise<OddsResult> {
  const context = contextFor(options, [...CIRCUMSTANCES, ...UPTIME, "groupUptime", "for", "samples", "seed"]);
  return (await import("@quorate/analysis/odds")).oddsOf(parsedForm(network), options, context);
}

/** The smallest random committee that meets a target, or the risk of a given one. It needs no network. */
export function sampleSize(options: SampleSizeOptions): SampleSizeResult {
  const { nodes, faulty, ...rest } = Object(options);
  checkValue("nodes", nodes, WHOLE);
  checkValue("faulty", faulty, COUNT_OR_SHARE);
  checkOptions(rest, ["epsilon", "scheme", "size", "threshold", "gossip", "echo", "ready", "delivery", "readyAtFirst"]);
  return sampleSizeOf(options);
}
