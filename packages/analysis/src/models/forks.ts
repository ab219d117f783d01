import {
  allNodes,
  allOf,
  anyOf,
  at,
  groupBy,
  type Network,
  type NodeSet,
  nodesUnder,
  type Requirement,
  satisfiedBy,
  type TrustSystem,
} from "@quorate/core";
import {
  type Context,
  type Coverings,
  confirm,
  confirmQuorums,
  disjointQuorums,
  quorumsSatisfying,
  shrinkSet,
} from "@quorate/search";
import { anyQuorumOf } from "./own-quorums.ts";

/** A quorum of each of two nodes, which may be the same one, that meet only in `faulty`. */
export interface Fork {
  readonly nodes: readonly [number, number];
  /** Without the faulty nodes. */
  readonly quorums: readonly [NodeSet, NodeSet];
  readonly faulty: NodeSet;
}

const MOST_SHRINKS = 500;

/** The part of a set that the gate cannot do without. */
export function trimmed(set: NodeSet, gate: Requirement): NodeSet {
  const mentioned = nodesUnder([gate]);
  return shrinkSet(
    set.filter((node) => mentioned.has(node)),
    MOST_SHRINKS,
    (rest) => (satisfiedBy(rest)(gate) ? rest : undefined),
  );
}

/** Nodes that have the same requirement. */
export function alike({ requirements }: TrustSystem, nodes: NodeSet): [Requirement, number[]][] {
  return [
    ...groupBy(
      nodes.filter((node) => requirements[node] !== undefined),
      (node) => at(requirements, node),
    ),
  ];
}

/** Among the listed quorums of `owners`, when the owners and whoever else is correct must satisfy `correct`. */
export async function listedFork(
  system: TrustSystem,
  owners: NodeSet,
  correct: Requirement,
  coverings: Coverings,
): Promise<Fork | undefined> {
  const classes = alike(system, owners).map(([gate, nodes]) => ({ gate, nodes, someOwner: anyOf(nodes) }));
  for (const [first, second] of coverings.pairs(
    classes,
    ({ gate }) => gate,
    () => coverings.leastSize(correct),
  )) {
    const found = await coverings.find(first.gate, second.gate, [correct, first.someOwner, second.someOwner]);
    if (!found) continue;
    const [a, b] = [trimmed(found[0], first.gate), trimmed(found[1], second.gate)];
    const faulty = a.intersection(b);
    const one = at(
      first.nodes.filter((node) => !faulty.has(node)),
      0,
    );
    const others = second.nodes.filter((node) => !faulty.has(node));
    return {
      nodes: [one, others.find((node) => node !== one) ?? one],
      quorums: [a.minus(faulty), b.minus(faulty)],
      faulty,
    };
  }
  return undefined;
}

/** Among the survivor sets of `owners`, when `faulty` nodes claim any slices. The two may share `shareable` nodes. */
export async function survivorFork(
  system: TrustSystem,
  owners: NodeSet,
  faulty: NodeSet,
  shareable: NodeSet,
  context: Context,
): Promise<Fork | undefined> {
  const goal = anyQuorumOf(system, owners);
  // Letting every other node lie is the most that they can do, and is a much easier question.
  const others = allNodes(system).minus(owners);
  const isEasy = !satisfiedBy(others)(goal);
  if (isEasy && !(await disjointQuorums(system, others, context))) return undefined;
  const quorums = await quorumsSatisfying(system, [goal, goal], { liars: faulty, shareable }, context);
  if (!quorums) return undefined;
  for (const quorum of quorums) if (!quorum.isEmpty) confirmQuorums(system, [quorum], faulty);
  confirm(quorums[0].intersection(quorums[1]).isSubsetOf(shareable));
  const [first, second] = ownersOf(system, owners, quorums, faulty);
  const preferred = (nodes: NodeSet, quorum: NodeSet): number =>
    nodes.intersection(quorum).toArray()[0] ?? at(nodes.toArray(), 0);
  return { nodes: [preferred(first, quorums[0]), preferred(second, quorums[1])], quorums, faulty };
}

/** For each side, all the candidates that it satisfies. */
export function ownersOf(
  system: TrustSystem,
  candidates: NodeSet,
  [first, second]: Fork["quorums"],
  faulty: NodeSet,
): [NodeSet, NodeSet] {
  const satisfiedWith = (quorum: NodeSet): NodeSet => {
    const isMet = satisfiedBy(quorum.union(faulty));
    return candidates.filter((node) => isMet(system.requirements[node] ?? anyOf([])));
  };
  return [satisfiedWith(first), satisfiedWith(second)];
}

/** Two quorums of `owners`, as the model means them, that share no node of `needed`. */
export function forkAmong(
  { model, system }: Network,
  owners: NodeSet,
  faulty: NodeSet,
  needed: NodeSet,
  coverings: Coverings,
  context: Context,
): Promise<Fork | undefined> {
  if (model !== "permissionless") return listedFork(system, owners, allOf(needed), coverings);
  return survivorFork(system, owners, faulty, allNodes(system).minus(needed).minus(faulty), context);
}
