import { allNodes, at, closure, depths, idsOf, listedSets, type Network, NodeSet, satisfiedBy } from "@quorate/core";
import { type Context, Coverings, undividedQuorums } from "@quorate/search";
import type { Witness } from "../federated/check-result.ts";
import { maximalOf } from "../federated/clusters.ts";
import type { Answer } from "../federated/sets-result.ts";
import { Setting } from "../federated/setting.ts";
import type { SurvivesQuestion } from "../federated/survives.ts";
import { requestedGrouping } from "../groups/grouping.ts";
import { Attempts } from "./attempts.ts";
import { unknownQuorumWarnings } from "./caveats.ts";
import { forkWitness } from "./check.ts";
import { wiseNodes } from "./fail-prone.ts";
import { alike, forkAmong, ownersOf } from "./forks.ts";
import { stronglyAvailable } from "./subsumption.ts";

type Ids = readonly string[];

interface Survival extends Answer {
  /** True only if it is proved that any two quorums of nodes that are not faulty share such a node. */
  readonly safe: boolean;
  readonly witness: Witness | null;
  /** The greatest set, of nodes neither faulty nor crashed, that holds a quorum of each of its members. */
  readonly live: Ids;
  readonly faulty: Ids;
}

/** Maximal ones. Null where the work was stopped. */
interface Clusters {
  readonly clusters: readonly Ids[] | null;
  readonly strongClusters: readonly Ids[] | null;
}

export interface AsymmetricSurvival extends Survival {
  readonly model: "asymmetric";
  /** Correct nodes that foresee the failures, and those that do not. */
  readonly wise: Ids;
  readonly naive: Ids;
  /** The maximal guild; empty if there is none. */
  readonly guild: Ids;
  /** For each correct node. */
  readonly depth: Readonly<Record<string, number | "inf">>;
}

export interface HeterogeneousSurvival extends Survival, Clusters {
  readonly model: "heterogeneous";
  /** Correct nodes that have a quorum of correct nodes, and those that have quorums but no such one. */
  readonly weaklyAvailable: Ids;
  readonly blocked: Ids;
  /** Correct nodes that have a complete minimal quorum. `live` is the same with larger quorums allowed. */
  readonly stronglyAvailable: Ids | null;
  /** Listed quorums of correct nodes that are all correct and hold a quorum of each member. Notation is not expanded. */
  readonly completeQuorums: readonly Ids[];
}

export interface PermissionlessSurvival extends Survival, Clusters {
  readonly model: "permissionless";
  /** The correct nodes whose assumptions hold, which are the live ones. */
  readonly satisfied: Ids;
}

export type ModelSurvival = AsymmetricSurvival | HeterogeneousSurvival | PermissionlessSurvival;

export async function modelSurvivalOf(
  network: Network,
  question: SurvivesQuestion,
  context: Context,
): Promise<ModelSurvival> {
  const { system, model } = network;
  const setting = new Setting(network, question);
  requestedGrouping(network, question.by, setting.warnings);
  const faulty = setting.select(question.faulty);
  setting.warnings.push(...unknownQuorumWarnings(network, faulty));
  const honest = allNodes(system).minus(faulty);
  const correct = honest.minus(setting.crashed);
  const coverings = new Coverings(network.nodes.length, context);
  const attempts = new Attempts(context.clock, setting.warnings);
  const ids = (nodes: Iterable<number>): string[] => idsOf(network, nodes);
  const fork = await attempts.needed("looking for a fork", () =>
    forkAmong(network, honest, faulty, honest, coverings, context),
  );
  const lead = {
    safe: fork === undefined,
    witness: fork ? forkWitness(network, fork) : null,
    live: ids(closure(system, correct)),
  };
  const rest = (): Omit<Survival, keyof typeof lead> => ({
    ...attempts.status,
    faulty: ids(faulty),
    ...setting.assumptions,
    warnings: setting.warnings,
  });

  if (model === "asymmetric") {
    const wise = wiseNodes(network, correct);
    const levels = depths(system, correct);
    const depth = Object.fromEntries(
      correct
        .toArray()
        .map((node) => [
          at(network.nodes, node).id,
          Number.isFinite(levels[node]) ? at(levels, node) : ("inf" as const),
        ]),
    );
    return {
      model,
      ...lead,
      wise: ids(wise),
      naive: ids(correct.minus(wise)),
      guild: ids(closure(system, wise)),
      depth,
      ...rest(),
    };
  }

  const failed = allNodes(system).minus(correct);
  const clustersOf = (isStrong: boolean): Promise<Ids[] | null> =>
    attempts.needed("finding the consensus clusters", async () => {
      const divide = async (members: NodeSet): Promise<[NodeSet, NodeSet] | undefined> => {
        const found = await forkAmong(network, members, failed, isStrong ? members : correct, coverings, context);
        return found && ownersOf(system, members, found.quorums, found.faulty);
      };
      return (await maximalOf(undividedQuorums(system, correct, divide, context))).map(ids);
    });
  const clusters = { clusters: await clustersOf(false), strongClusters: await clustersOf(true) };
  if (model !== "heterogeneous")
    return { model: "permissionless", ...lead, satisfied: lead.live, ...clusters, ...rest() };

  const isMet = satisfiedBy(correct);
  const classes = alike(system, correct);
  const having = (hasQuorum: boolean): string[] =>
    ids(NodeSet.of(classes.flatMap(([gate, nodes]) => (isMet(gate) === hasQuorum ? nodes : []))));
  const complete = classes
    .flatMap(([gate]) => listedSets(gate) ?? [])
    .filter((quorum) => quorum.isSubsetOf(correct) && closure(system, quorum).equals(quorum));
  const strong = await attempts.needed("finding who is strongly available", () =>
    stronglyAvailable(system, correct, context),
  );
  return {
    model,
    ...lead,
    weaklyAvailable: having(true),
    blocked: having(false),
    stronglyAvailable: strong && ids(strong),
    completeQuorums: [...new Map(complete.map((quorum) => [ids(quorum).join("\0"), ids(quorum)])).values()],
    ...clusters,
    ...rest(),
  };
}
