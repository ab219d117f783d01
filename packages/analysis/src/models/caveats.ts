import {
  at,
  counted,
  idsOf,
  labelOf,
  listed,
  type Network,
  NodeSet,
  nodesUnder,
  unknownNodes,
  type Warning,
} from "@quorate/core";

/** What an answer about forks leaves out: the nodes whose quorums are unknown, unless they are `faulty` anyway. */
export function unknownQuorumWarnings(network: Network, faulty = NodeSet.empty): Warning[] {
  const { model, system, nodes } = network;
  const unknown = unknownNodes(system).minus(faulty);
  // Where trust is transitive, the many watchers of a snapshot that nobody lists would drown the few that matter.
  const isTransitive = model === "federated" || model === "permissionless";
  const concerned = isTransitive ? unknown.intersection(NodeSet.of(nodesUnder(system.requirements))) : unknown;
  if (concerned.isEmpty) return [];
  const names = listed(
    concerned.toArray().map((node) => labelOf(at(nodes, node))),
    4,
  );
  const effect = isTransitive
    ? "Quorums that need such a node are left out, unless it is faulty"
    : "Nothing is claimed of what such a node accepts";
  const hint = model === "federated" ? " --unknown permissive lets it say yes to everyone." : "";
  const message = `The quorums of ${counted(concerned.size, "node")} are unknown: ${names}. ${effect}, so there may be further forks.${hint}`;
  return [{ code: "unknown-quorums", message, nodes: idsOf(network, concerned) }];
}

/** Only the heterogeneous verdict ranges over the fault model. A pass in another model must not seem to. */
export function notingUnusedFaultModel(network: Network): Network {
  if (!network.faultModel || network.model === "heterogeneous") return network;
  const message =
    "The verdict takes no account of the input's fault model. `consistency` says whether it allows a fork.";
  return { ...network, warnings: [...network.warnings, { code: "fault-model-unused", message }] };
}
