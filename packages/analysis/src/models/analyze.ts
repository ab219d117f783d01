import { idsOf, type Model, type Network } from "@quorate/core";
import type { Context } from "@quorate/search";
import { type ConsistencyResult, consistencyOf } from "../consistency/consistency.ts";
import type { CheckResult, Verdict } from "../federated/check-result.ts";
import { MarginSearch } from "../federated/margin.ts";
import type { Answer, Margin } from "../federated/sets-result.ts";
import { type Circumstances, Setting } from "../federated/setting.ts";
import { requestedGrouping } from "../groups/grouping.ts";
import { Attempts } from "./attempts.ts";
import { checkModel } from "./check.ts";
import { type Guarantees, guaranteesOf } from "./guarantee.ts";
import { maximalLeagues } from "./leagues.ts";
import { minimalKernels, minimalOwnQuorums } from "./own-quorums.ts";
import { wrongModel } from "./wrong-model.ts";

export interface ModelAnalysis extends Answer, Guarantees {
  readonly model: Exclude<Model, "federated">;
  readonly verdict: Verdict;
  readonly check: CheckResult;
  /** What `quorums` and `blocking` count: `node`, or an attribute. */
  readonly by: string;
  /** A smallest guild, quorum or survivor set. */
  readonly quorums: Margin;
  /** A smallest set that meets them all. */
  readonly blocking: Margin;
  /** Under the input's fault model, or with no faults. */
  readonly consistency: ConsistencyResult;
}

export async function modelAnalysisOf(
  network: Network,
  model: ModelAnalysis["model"],
  question: Circumstances,
  context: Context,
): Promise<ModelAnalysis> {
  const setting = new Setting(network, question);
  if (!setting.crashed.isEmpty) wrongModel("`analyze --crashed`", network, "Use `survives --crashed`.");
  const grouping = requestedGrouping(network, question.by, setting.warnings);
  const attempts = new Attempts(context.clock, setting.warnings);
  const quiet = { ...network, warnings: [] };
  let check = await checkModel(quiet, {}, context);
  const marginOf = async (kind: typeof minimalKernels): Promise<Margin> =>
    (await new MarginSearch(setting, grouping, () => kind(setting, grouping, undefined, context)).run(context)).margin;
  const [quorums, blocking] = [await marginOf(minimalOwnQuorums), await marginOf(minimalKernels)];
  const consistency = await consistencyOf(quiet, {}, context);
  const guarantees = await guaranteesOf(setting, attempts, context);
  if (check.leagues === null) {
    const leagues = await attempts.needed("finding the leagues", () => maximalLeagues(network.system, context));
    check = { ...check, leagues: leagues?.map((league) => idsOf(network, league)) ?? null };
  }
  const exact =
    [check, quorums, blocking, consistency, attempts.status].every((part) => part.exact) && guarantees.guaranteeExact;
  return {
    model,
    verdict: check.verdict,
    exact,
    stoppedBy: exact ? null : (context.clock.stoppedBy ?? "solver"),
    ...guarantees,
    ...(check.verdict !== "intersects" && { guarantee: null }),
    by: grouping.by,
    quorums,
    blocking,
    consistency,
    check,
    ...setting.assumptions,
    warnings: [...setting.warnings, ...check.warnings],
  };
}
