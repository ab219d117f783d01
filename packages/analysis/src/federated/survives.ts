import { allNodes, closure, idsOf, type Network, NodeSet, settled } from "@quorate/core";
import { type Context, disjointQuorums, Stopped, unlessStopped } from "@quorate/search";
import { requestedGrouping } from "../groups/grouping.ts";
import type { Selection } from "../groups/select.ts";
import { witnessOf } from "./check.ts";
import type { Witness } from "./check-result.ts";
import { maximalClusters, maximalIntactSets } from "./clusters.ts";
import { type Halted, whyHalted } from "./halted.ts";
import { simplestSplit } from "./intersection.ts";
import { maximalIntertwinedSets } from "./intertwined.ts";
import type { Answer } from "./sets-result.ts";
import { type Circumstances, Setting } from "./setting.ts";

const MOST_INTERTWINED = 100;

export interface SurvivesQuestion extends Circumstances {
  /** Nodes or groups that may say anything, even about whom they trust. */
  readonly faulty?: Selection | undefined;
}

type Sets = readonly (readonly string[])[];

/** The sets are null where the work was stopped before they were settled. */
export interface SurvivesResult extends Answer {
  /** True only if it is proved that the faulty nodes cannot fork any two others. Crashed nodes count as correct. */
  readonly safe: boolean;
  /** A fork, if one was found. */
  readonly witness: Witness | null;
  /** The nodes that still have a quorum of nodes that are neither faulty nor crashed. */
  readonly live: readonly string[];
  readonly halted: readonly Halted[];
  /** Maximal sets of nodes that the faulty ones cannot fork from each other; at most 100. */
  readonly intertwined: Sets | null;
  readonly intertwinedTruncated: boolean;
  /** These three are the maximal ones, and treat crashed nodes as faulty. */
  readonly intactSets: Sets | null;
  readonly clusters: Sets | null;
  readonly strongClusters: Sets | null;
  /** The nodes in no intact set, failed ones included. */
  readonly befouled: readonly string[] | null;
  readonly faulty: readonly string[];
}

/** The failures, who stays live, and the search for a fork. That is null if it was stopped. */
async function afterFailures(network: Network, question: SurvivesQuestion, context: Context) {
  const setting = new Setting(network, question);
  requestedGrouping(network, question.by, setting.warnings);
  const faulty = setting.select(question.faulty);
  const failed = faulty.union(setting.crashed);
  const helping = setting.liars.minus(faulty);
  const system = settled(network.system, helping, allNodes(network.system).minus(setting.inScope));
  const correct = setting.inScope.minus(failed).minus(helping);
  const live = closure(system, correct);
  // A crashed node that the permissive reading takes to be a liar may have lied before it stopped.
  const liars = faulty.union(
    question.unknown === "permissive"
      ? setting.crashed.filter((node) => !network.system.requirements[node])
      : NodeSet.empty,
  );
  const fork = await attempting(context)("looking for a fork", () => disjointQuorums(system, liars, context));
  const brief = {
    safe: fork === undefined,
    witness: fork ? witnessOf(network, simplestSplit(network.system, fork, liars.union(helping))) : null,
    live: idsOf(network, live),
    faulty: idsOf(network, faulty),
    ...setting.assumptions,
    warnings: setting.warnings,
  };
  return { setting, failed, helping, system, correct, live, liars, fork, brief };
}

function attempting({ clock }: Context): <T>(stage: string, work: () => Promise<T>) => Promise<T | null> {
  return async (stage, work) => {
    clock.stage = stage;
    const outcome = await unlessStopped(work());
    return outcome instanceof Stopped ? null : outcome;
  };
}

type Brief = Pick<SurvivesResult, "safe" | "witness" | "live" | "faulty" | "crashed" | "warnings">;

/** Without the intact sets and clusters, which can take far longer. */
export async function forkAndLife(network: Network, question: SurvivesQuestion, context: Context): Promise<Brief> {
  return (await afterFailures(network, question, context)).brief;
}

export async function survivalOf(
  network: Network,
  question: SurvivesQuestion,
  context: Context,
): Promise<SurvivesResult> {
  const { setting, failed, helping, system, correct, live, liars, fork, brief } = await afterFailures(
    network,
    question,
    context,
  );
  const [{ clock }, attempt] = [context, attempting(context)];
  const intact = await attempt("finding the intact sets", () => maximalIntactSets(system, failed, context));
  const clusters = await attempt("finding the consensus clusters", () =>
    maximalClusters(system, failed, false, context),
  );
  const strong = await attempt("finding the strong clusters", () => maximalClusters(system, failed, true, context));
  const able = [closure(system, allNodes(system), liars)].filter((nodes) => !nodes.isEmpty);
  const intertwined =
    fork === undefined
      ? able
      : await attempt("finding who is intertwined", () =>
          maximalIntertwinedSets(system, liars, MOST_INTERTWINED + 1, context),
        );

  const ids = (nodes: NodeSet): string[] => idsOf(network, nodes);
  const exact = [fork, intact, clusters, strong, intertwined].every((answer) => answer !== null);
  return {
    ...brief,
    halted: whyHalted(network, correct, live, helping),
    intertwined: intertwined?.slice(0, MOST_INTERTWINED).map(ids) ?? null,
    intertwinedTruncated: (intertwined?.length ?? 0) > MOST_INTERTWINED,
    intactSets: intact?.map(ids) ?? null,
    clusters: clusters?.map(ids) ?? null,
    strongClusters: strong?.map(ids) ?? null,
    befouled: intact && ids(intact.reduce((rest, set) => rest.minus(set), setting.inScope)),
    exact,
    stoppedBy: exact ? null : (clock.stoppedBy ?? "time-limit"),
  };
}
