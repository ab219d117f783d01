import { allNodes, at, closure, type NodeSet, satisfiedBy, type TrustSystem } from "@quorate/core";
import { withOwners, withOwnersImplied } from "../owners.ts";
import { shrinkQuorum, shrinkSet } from "../shrink.ts";
import type { Sides } from "./pieces.ts";

const MOST_SHRINKS = 200;

export interface SidesQuestion {
  readonly system: TrustSystem;
  /**
   * A quorum of a node satisfies that node. A `transitive` one also satisfies each correct member, and a `federated`
   * one, besides that, holds the node.
   */
  readonly quorums: "listed" | "transitive" | "federated";
  /** Faulty in any case. */
  readonly faulty: NodeSet;
  /** Equal for nodes that no fault model to be asked about tells apart. */
  kindOf(node: number): unknown;
}

/**
 * The same question in the federated form, which has the most shortcuts, where that changes nothing. If all nodes ask
 * for the same, a quorum of one is a quorum of each of its members, so it does not matter whose it is.
 */
export function simplest(question: SidesQuestion): SidesQuestion {
  if (question.quorums === "federated") return question;
  const isShared = ({ requirements }: TrustSystem): boolean => new Set(requirements).size === 1;
  if (isShared(question.system)) return { ...question, quorums: "federated" };
  const system = withOwnersImplied(question.system);
  const isSame = system && (question.quorums === "transitive" || isShared(withOwners(system)));
  return isSame ? { ...question, system, quorums: "federated" } : question;
}

/** Any one node with a quorum, if there is one without further faults. It takes no search, and often settles k. */
export function oneSide({ system, quorums, faulty }: SidesQuestion): Sides {
  const correct = allNodes(system).minus(faulty);
  const largest = quorums === "listed" ? correct : closure(system, correct, faulty);
  const isMet = satisfiedBy(largest.union(faulty));
  const node = largest.toArray().find((each) => system.requirements[each] && isMet(at(system.requirements, each)));
  if (node === undefined) return { faulty, nodes: [], quorums: [] };
  if (quorums !== "listed") {
    const quorum = shrinkQuorum(system, largest, faulty);
    return { faulty, nodes: [at(quorum.toArray(), 0)], quorums: [quorum] };
  }
  const serves = (rest: NodeSet): boolean => satisfiedBy(rest.union(faulty))(at(system.requirements, node));
  const quorum = shrinkSet(largest, MOST_SHRINKS, (rest) => (serves(rest) ? rest : undefined));
  return { faulty, nodes: [node], quorums: [quorum] };
}
