import { type ConsistencyQuestion, type ConsistencyResult, consistencyOf, splittingSetsOf } from "@quorate/analysis";
import { at, idsOf, type Network, NodeSet, settled, type Warning } from "@quorate/core";
import { type Context, disjointQuorums, SolverGaveUp, Stopped } from "@quorate/search";
import { impossible } from "./question.ts";
import type { Side } from "./scenario.ts";

export interface Fork {
  readonly faulty: NodeSet;
  readonly sides: readonly Side[];
  /** False if it is proved that these faulty nodes cannot fork the network. The sides are then only a best try. */
  readonly isPossible: boolean;
}

export interface ForkQuestion {
  readonly faulty: NodeSet | undefined;
  readonly maxFaults: number | undefined;
  readonly crashed: NodeSet;
  /** If it is in the network. */
  readonly source: number | undefined;
}

/** Lets work end as a search does when its answer is no use unless it is whole. */
export function whole<T extends { readonly stoppedBy: string | null }>(answer: T): T {
  const { stoppedBy } = answer;
  if (stoppedBy === null) return answer;
  throw stoppedBy === "interrupted" || stoppedBy === "time-limit"
    ? new Stopped(stoppedBy)
    : new SolverGaveUp("it reached its limit");
}

export function nodesWithIds({ nodes }: Network, ids: readonly string[]): NodeSet {
  const wanted = new Set(ids);
  return NodeSet.where(nodes.length, (node) => wanted.has(at(nodes, node).id));
}

export function withoutCrashed(network: Network, crashed: NodeSet): Network {
  return crashed.isEmpty ? network : { ...network, system: settled(network.system, NodeSet.empty, crashed) };
}

/** Two quorums that share only faulty nodes. If none are named, those are a smallest splitting set. */
export async function consensusFork(
  given: Network,
  { faulty, maxFaults, crashed }: ForkQuestion,
  context: Context,
): Promise<Fork> {
  const network = withoutCrashed(given, crashed);
  const sidesOf = (quorums: readonly NodeSet[]): Side[] =>
    quorums.map((quorum) => ({ members: quorum.toArray(), listeners: quorum.toArray() }));
  const quorums = faulty && (await disjointQuorums(network.system, faulty, context));
  if (faulty && quorums) return { faulty, sides: sidesOf(quorums), isPossible: true };
  const { smallest } = whole(await splittingSetsOf(network, {}, context));
  const needed = nodesWithIds(network, smallest?.nodes ?? []).toArray();
  return {
    faulty: faulty ?? NodeSet.of(needed.slice(0, maxFaults)),
    sides: sidesOf((smallest?.quorums ?? []).map((ids) => nodesWithIds(network, ids))),
    isPossible: !faulty && smallest !== null && needed.length <= (maxFaults ?? needed.length),
  };
}

/** k under the given faults, else under the input's fault model, else with the fewest faults that make it 2. */
export async function worstSpending(
  network: Network,
  question: ConsistencyQuestion,
  context: Context,
): Promise<ConsistencyResult> {
  const ask = async (more: ConsistencyQuestion): Promise<ConsistencyResult> =>
    whole(await consistencyOf(network, { ...question, ...more }, context));
  if (question.faulty !== undefined || question.maxFaults !== undefined || network.faultModel) return ask({});
  if (network.model === "federated") {
    const { smallest } = whole(await splittingSetsOf(network, {}, context));
    return ask({ faulty: [...(smallest?.nodes ?? []), ...(question.source === undefined ? [] : [question.source])] });
  }
  const least = question.source === undefined ? 0 : 1;
  for (let maxFaults = least; maxFaults <= network.nodes.length - 2; maxFaults++) {
    const result = await ask({ maxFaults });
    if (result.k > 1) return result;
  }
  return ask({ maxFaults: least });
}

/** One side for each value that a faulty source can get delivered. */
export async function broadcastFork(
  given: Network,
  { faulty, maxFaults, crashed, source }: ForkQuestion,
  context: Context,
): Promise<Fork> {
  const network = withoutCrashed(given, crashed);
  const sources = source === undefined ? [] : [source];
  const question = {
    faulty: faulty && idsOf(network, faulty.union(NodeSet.of(sources))),
    maxFaults,
    source: idsOf(network, sources)[0],
  };
  const { witness, k } = await worstSpending(network, question, context);
  if (!witness)
    impossible(
      "a fork needs a faulty source, and the fault model does not allow this one to be",
      "Choose another --source, or name the faulty nodes with --faulty.",
    );
  const sides = witness.nodes.map((id, index) => ({
    members: nodesWithIds(network, at(witness.quorums, index)).toArray(),
    listeners: nodesWithIds(network, [id]).toArray(),
  }));
  return { faulty: faulty ?? nodesWithIds(network, witness.faulty).minus(crashed), sides, isPossible: k > 1 };
}

export const NO_FORK: Warning = {
  code: "no-fork",
  message:
    "It is proved that these faulty nodes cannot fork the network while each node waits for a quorum of its own. The attack was tried all the same.",
};
