import { allNodes, NodeSet, type TrustSystem } from "@quorate/core";
import {
  type Context,
  disjointQuorums,
  intactSetsIn,
  quorumsBetween,
  type Separation,
  undividedQuorums,
  widened,
} from "@quorate/search";

export function maximalIntactSets(system: TrustSystem, faulty: NodeSet, context: Context): Promise<NodeSet[]> {
  return maximalOf(intactSetsIn(system, allNodes(system).minus(faulty), context));
}

/**
 * The maximal consensus clusters (Losa, Gafni and Mazières 2019, Def. 6 and 7): sets that hold a quorum of each member,
 * and any two quorums of whose members share a correct node, or for a strong cluster a member.
 */
export function maximalClusters(
  system: TrustSystem,
  faulty: NodeSet,
  isStrong: boolean,
  context: Context,
): Promise<NodeSet[]> {
  const divide = (quorum: NodeSet): Promise<Separation | undefined> =>
    clusterFork(system, quorum, faulty, isStrong, context);
  return maximalOf(undividedQuorums(system, allNodes(system).minus(faulty), divide, context));
}

async function clusterFork(
  system: TrustSystem,
  members: NodeSet,
  faulty: NodeSet,
  isStrong: boolean,
  context: Context,
): Promise<Separation | undefined> {
  const outsiders = allNodes(system).minus(members);
  // Letting every outsider lie is the most that they can do, and is a much easier question.
  if (!(await disjointQuorums(system, outsiders, context))) return undefined;
  const shareable = isStrong ? outsiders : NodeSet.empty;
  const found = await quorumsBetween(system, [members, members], { liars: faulty, shareable }, context);
  return found && widened(system, found, faulty, shareable);
}

/** Largest first. */
export async function maximalOf(sets: AsyncIterable<NodeSet>): Promise<NodeSet[]> {
  let kept: NodeSet[] = [];
  for await (const set of sets) kept = [...kept.filter((other) => !other.isSubsetOf(set)), set];
  return largestFirst(kept);
}

export function largestFirst(sets: readonly NodeSet[]): NodeSet[] {
  return sets.toSorted((a, b) => b.size - a.size || (a.minus(b).toArray()[0] ?? 0) - (b.minus(a).toArray()[0] ?? 0));
}
