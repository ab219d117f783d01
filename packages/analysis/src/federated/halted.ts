import {
  allNodes,
  at,
  groupBy,
  idsOf,
  type Network,
  NodeSet,
  nodesUnder,
  satisfiedBy,
  unknownNodes,
} from "@quorate/core";
import { shrinkSet } from "@quorate/search";

/** Nodes that have not failed, but cannot reach agreement. */
export interface Halted {
  /** They have one quorum set. */
  readonly nodes: readonly string[];
  /**
   * `unsatisfiable`: not even all nodes meet it. `blocked`: too many of the nodes in it have failed or are unknown.
   * `cascade`: it depends on nodes that have halted in their turn.
   */
  readonly reason: "unsatisfiable" | "blocked" | "cascade";
  /** A minimal set of those nodes without which it cannot be met. */
  readonly blockedBy: readonly string[];
}

const MOST_TRIES = 200;

/** Why each node with a known quorum set is not live. `helping` are the nodes that count although they are not correct. */
export function whyHalted(network: Network, correct: NodeSet, live: NodeSet, helping: NodeSet): Halted[] {
  const { system } = network;
  const all = allNodes(system);
  const known = correct.minus(unknownNodes(system));
  const causes = [
    { reason: "unsatisfiable", gone: NodeSet.empty },
    { reason: "blocked", gone: all.minus(known).minus(helping) },
    { reason: "cascade", gone: all.minus(live).minus(helping) },
  ] as const;
  const byRequirement = groupBy(known.minus(live), (node) => at(system.requirements, node));
  const halted = Array.from(byRequirement, ([requirement, nodes]): Halted => {
    const blocks = (gone: NodeSet): boolean => !satisfiedBy(all.minus(gone))(requirement);
    const { reason, gone } = causes.find((cause) => blocks(cause.gone)) ?? causes[2];
    const listed = gone.intersection(NodeSet.of(nodesUnder([requirement])));
    const blockedBy = shrinkSet(listed, MOST_TRIES, (rest) => (blocks(rest) ? rest : undefined));
    return { nodes: idsOf(network, nodes), reason, blockedBy: idsOf(network, blockedBy) };
  });
  const rank = ({ reason }: Halted): number => causes.findIndex((cause) => cause.reason === reason);
  return halted.sort((a, b) => rank(a) - rank(b) || b.nodes.length - a.nodes.length);
}
