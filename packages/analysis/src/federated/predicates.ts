import { allNodes, closure, type Network, type NodeSet, restrictedNetwork, satisfiedBy, settled } from "@quorate/core";
import { type Context, disjointQuorums, quorumsBetween } from "@quorate/search";
import { wrongModel } from "../models/wrong-model.ts";

export function isQuorum({ system }: Network, nodes: NodeSet): boolean {
  return !nodes.isEmpty && closure(system, nodes).equals(nodes);
}

/** Whether the set meets every slice of the node. One whose quorum set is unknown has none. */
export function isVBlocking({ system, model }: Network, nodes: NodeSet, node: number): boolean {
  const requirement = system.requirements[node];
  return (
    (model === "federated" && nodes.has(node)) ||
    !requirement ||
    !satisfiedBy(allNodes(system).minus(nodes))(requirement)
  );
}

/** A quorum that keeps quorum intersection when everyone else is deleted. */
async function isIntact(network: Network, nodes: NodeSet, context: Context): Promise<boolean> {
  return (
    isQuorum(network, nodes) && !(await disjointQuorums(network.system, allNodes(network.system).minus(nodes), context))
  );
}

export async function isDispensable(network: Network, nodes: NodeSet, context: Context): Promise<boolean> {
  if (network.model !== "federated") wrongModel("a dispensable set", network, "Use `survives`.");
  const rest = allNodes(network.system).minus(nodes);
  return rest.isEmpty || isIntact(network, rest, context);
}

export async function areIntertwined(
  network: Network,
  nodes: NodeSet,
  faulty: NodeSet,
  context: Context,
): Promise<boolean> {
  if (network.model !== "federated") wrongModel("being intertwined", network, "Use `survives`.");
  const { system } = network;
  return !nodes.meets(faulty) && !(await quorumsBetween(system, [nodes, nodes], { liars: faulty }, context));
}

/** The network without the nodes, with each threshold lowered as if they had said yes. */
export function deletion(network: Network, nodes: NodeSet): Network {
  if (network.model !== "federated") wrongModel("deletion", network, "Translate it to federated first.");
  const kept = allNodes(network.system).minus(nodes).toArray();
  return restrictedNetwork({ ...network, system: settled(network.system, nodes) }, kept);
}
