import {
  type AnalyzeQuestion,
  type Analysis as AnalyzeResult,
  analysisOf,
  blockingSetsOf,
  type QuorumsResult,
  quorumsOf,
  type SetsQuestion,
  type SetsResult,
  type SurvivesQuestion,
  type Survival as SurvivesResult,
  splittingSetsOf,
  survivalOf,
  type ToleratedQuestion,
  type ToleratedResult,
  toleratedSetsOf,
} from "@quorate/analysis";
import type { Limits } from "@quorate/search";
import { type Network, parsedForm } from "./network.ts";
import { CIRCUMSTANCES, contextFor, UPTIME } from "./options.ts";

export interface SetsOptions extends SetsQuestion, Limits {}
export interface ToleratedOptions extends ToleratedQuestion, Limits {}
export interface SurvivesOptions extends SurvivesQuestion, Limits {}
export interface AnalyzeOptions extends AnalyzeQuestion, Limits {}

const FAMILY = [...CIRCUMSTANCES, "count", "patterns", "list", "limit", "onSet"] as const;
const SETS = [...FAMILY, "for", "slices", "canonical", "verify"] as const;

/** The minimal quorums, and the top tier. */
export async function quorums(network: Network, options: SetsOptions = {}): Promise<QuorumsResult> {
  return quorumsOf(parsedForm(network), options, contextFor(options, SETS));
}

/** The minimal sets that no quorum avoids. */
export async function blocking(network: Network, options: SetsOptions = {}): Promise<SetsResult> {
  return blockingSetsOf(parsedForm(network), options, contextFor(options, SETS));
}

/** The minimal sets that leave two disjoint quorums when they say yes to everyone. */
export async function splitting(network: Network, options: SetsOptions = {}): Promise<SetsResult> {
  return splittingSetsOf(parsedForm(network), options, contextFor(options, SETS));
}

/** How many failures are always survived, and the maximal sets that are. */
export async function tolerated(network: Network, options: ToleratedOptions = {}): Promise<ToleratedResult> {
  return toleratedSetsOf(parsedForm(network), options, contextFor(options, [...FAMILY, "faults"]));
}

/** What happens if the `faulty` nodes lie and the `crashed` ones stop. */
export async function survives(network: Network, options: SurvivesOptions = {}): Promise<SurvivesResult> {
  return survivalOf(parsedForm(network), options, contextFor(options, [...CIRCUMSTANCES, "faulty"]));
}

/** The verdict, the top tier, and the margins against halting and forking. */
export async function analyze(network: Network, options: AnalyzeOptions = {}): Promise<AnalyzeResult> {
  return analysisOf(parsedForm(network), options, contextFor(options, [...CIRCUMSTANCES, ...UPTIME]));
}
