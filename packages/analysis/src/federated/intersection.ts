import {
  allNodes,
  at,
  cascade,
  closure,
  gatesUnder,
  NodeSet,
  nodesUnder,
  satisfiedBy,
  type TrustSystem,
} from "@quorate/core";
import {
  type Context,
  confirmNoQuorum,
  confirmQuorums,
  disjointQuorums,
  type Separation,
  shrinkQuorum,
  shrinkSet,
} from "@quorate/search";

/** Two disjoint sets of correct nodes, each a quorum once `faulty` are added. */
export interface Split {
  readonly quorums: Separation;
  readonly faulty: NodeSet;
}

export type Intersection =
  { readonly verdict: "intersects" | "no-quorum" } | { readonly verdict: "split"; readonly split: Split };

/** Whether every two quorums share a correct node, with `liars` saying yes to everyone. */
export async function quorumIntersection(system: TrustSystem, liars: NodeSet, context: Context): Promise<Intersection> {
  if (closure(system, allNodes(system), liars).isEmpty) {
    confirmNoQuorum(system, cascade(system, allNodes(system), liars), liars);
    return { verdict: "no-quorum" };
  }
  const found = await disjointQuorums(system, liars, context);
  return found ? { verdict: "split", split: simplestSplit(system, found, liars) } : { verdict: "intersects" };
}

/** Minimal quorums, in a fixed order, with only the liars that they need. */
export function simplestSplit(system: TrustSystem, found: Separation, liars: NodeSet): Split {
  confirmQuorums(system, found, liars);
  const [first, second] = [shrinkQuorum(system, found[0], liars), shrinkQuorum(system, found[1], liars)];
  const quorums: Separation = at(first.toArray(), 0) < at(second.toArray(), 0) ? [first, second] : [second, first];
  const faulty = indispensableLiars(system, quorums, liars);
  confirmQuorums(system, quorums, faulty);
  return { quorums, faulty };
}

/** Members that may be looked at. Past it, the result is smaller but may not be minimal. */
const MOST_WORK = 4_000_000;

/** A minimal part of `liars` with which the sets are still quorums. */
export function indispensableLiars(system: TrustSystem, quorums: readonly NodeSet[], liars: NodeSet): NodeSet {
  const sides = quorums.map((members) => ({
    members,
    requirements: [...new Set(members.toArray().flatMap((node) => system.requirements[node] ?? []))],
  }));
  const listed = NodeSet.of(nodesUnder(sides.flatMap(({ requirements }) => requirements)));
  const work = gatesUnder(sides.flatMap(({ requirements }) => requirements)).reduce(
    (sum, gate) => sum + gate.members.length + 8,
    1,
  );
  return shrinkSet(liars.intersection(listed), MOST_WORK / work, (rest) =>
    sides.every(({ members, requirements }) => requirements.every(satisfiedBy(members.union(rest)))) ? rest : undefined,
  );
}
