import { type Network, QuorateError } from "@quorate/core";
import type { Context } from "@quorate/search";
import { type AnalyzeResult, analysisOf as federatedAnalysisOf } from "./federated/analyze.ts";
import { type CheckQuestion, checkNetwork as checkFederated } from "./federated/check.ts";
import type { CheckResult } from "./federated/check-result.ts";
import type { ToleratedResult } from "./federated/sets-result.ts";
import type { Circumstances } from "./federated/setting.ts";
import { survivalOf as federatedSurvivalOf, type SurvivesQuestion, type SurvivesResult } from "./federated/survives.ts";
import { toleratedSetsOf as federatedToleratedOf, type ToleratedQuestion } from "./federated/tolerated.ts";
import { type ModelAnalysis, modelAnalysisOf } from "./models/analyze.ts";
import { notingUnusedFaultModel } from "./models/caveats.ts";
import { checkModel } from "./models/check.ts";
import { type ModelSurvival, modelSurvivalOf } from "./models/survives.ts";
import { modelToleratedOf } from "./models/tolerated.ts";
import { refuseFederatedReading, wrongModel } from "./models/wrong-model.ts";
import type { BriefOdds } from "./odds/brief.ts";
import type { HaltOdds } from "./odds/odds-result.ts";
import { knowsUptime, type UptimeQuestion } from "./odds/uptime.ts";
import { hasPolicy, type PolicyQuestion, policyOf } from "./review/policy-question.ts";

/* Each question goes to the analysis that the network's model gives it. */

const MOST_ROUNDS = 64;

export type Survival = ({ readonly model: "federated" } & SurvivesResult) | ModelSurvival;
export type Analysis = (({ readonly model: "federated" } & AnalyzeResult) | ModelAnalysis) & {
  /** Null unless uptime is known. Its `exact` is its own: an estimate does not make the analysis inexact. */
  readonly odds: HaltOdds | null;
};

export interface AnalyzeQuestion extends Circumstances, UptimeQuestion {}

export async function checkNetwork(network: Network, question: CheckQuestion, context: Context): Promise<CheckResult> {
  const { rounds } = question;
  refuseFederatedReading(network, question);
  if ((question.commonCore || rounds !== undefined) && network.model !== "asymmetric")
    wrongModel("the common core", network, "Translate it with `convert --model asymmetric`.");
  if (rounds !== undefined && (rounds < 1 || rounds > MOST_ROUNDS))
    throw new QuorateError("usage", {
      cause: `gather cannot have ${rounds} rounds`,
      remedy: `Give 1 to ${MOST_ROUNDS}.`,
    });
  return (network.model === "federated" ? checkFederated : checkModel)(
    notingUnusedFaultModel(network),
    question,
    context,
  );
}

/** `check` in full. A bare network needs none of the code for policies and configurations. */
export async function checkAll(
  network: Network,
  question: CheckQuestion & PolicyQuestion,
  context: Context,
  isPlaced = false,
): Promise<CheckResult> {
  if (!network.configurations && !hasPolicy(question) && !isPlaced) return checkNetwork(network, question, context);
  return (await import("./review/review.ts")).reviewOf(network, question, policyOf(question), context);
}

export async function survivalOf(network: Network, question: SurvivesQuestion, context: Context): Promise<Survival> {
  refuseFederatedReading(network, question);
  if (network.model !== "federated") return modelSurvivalOf(network, question, context);
  return { model: "federated", ...(await federatedSurvivalOf(network, question, context)) };
}

export async function toleratedSetsOf(
  network: Network,
  question: ToleratedQuestion,
  context: Context,
): Promise<ToleratedResult> {
  refuseFederatedReading(network, question);
  if (network.model === "heterogeneous")
    wrongModel(
      "`tolerated`",
      network,
      "Use `survives` for one set of failures, or `consistency --curve` for any number of them.",
    );
  return (network.model === "federated" ? federatedToleratedOf : modelToleratedOf)(network, question, context);
}

export async function analysisOf(network: Network, question: AnalyzeQuestion, context: Context): Promise<Analysis> {
  refuseFederatedReading(network, question);
  // First, since it is brief, and a hard margin would leave it no time.
  const { odds, warnings } = await oddsIfKnown(network, question, context);
  const noted = notingUnusedFaultModel(network);
  const result =
    network.model === "federated"
      ? { model: network.model, ...(await federatedAnalysisOf(noted, question, context)) }
      : await modelAnalysisOf(noted, network.model, question, context);
  return { ...result, odds, warnings: [...result.warnings, ...warnings] };
}

export async function oddsIfKnown(network: Network, question: AnalyzeQuestion, context: Context): Promise<BriefOdds> {
  if (!knowsUptime(network, question)) return { odds: null, warnings: [] };
  return (await import("./odds/brief.ts")).briefOddsOf(network, question, context);
}
