import { coreNodes } from "./core-nodes.ts";
import { type Network, restrictedNetwork } from "./network.ts";
import { NodeSet } from "./node-set.ts";
import { nodesUnder } from "./requirement.ts";
import { allNodes, type TrustSystem, unknownNodes } from "./trust-system.ts";

export const SCOPES = ["all", "core"] as const;
export type Scope = (typeof SCOPES)[number];

export const UNKNOWN_READINGS = ["absent", "permissive"] as const;
export type UnknownReading = (typeof UNKNOWN_READINGS)[number];

/** How a network is to be taken. */
export interface Reading {
  /** `core` keeps only the strongly connected components that contain a quorum. Default `all`. */
  readonly scope?: Scope | undefined;
  /** A node whose quorum set is unknown joins no quorum (`absent`, the default) or says yes to everyone. */
  readonly unknown?: UnknownReading | undefined;
}

/** The nodes that say yes to everyone at no cost. */
export function liarsOf(system: TrustSystem, unknown: UnknownReading | undefined): NodeSet {
  return unknown === "permissive" ? unknownNodes(system) : NodeSet.empty;
}

/** The liars that the core lists stay with it: without them it could lose the quorums that made it the core. */
export function nodesInScope(system: TrustSystem, { scope, unknown }: Reading): NodeSet {
  if (scope !== "core") return allNodes(system);
  const liars = liarsOf(system, unknown);
  const core = coreNodes(system, liars);
  return core.union(
    liars.intersection(NodeSet.of(nodesUnder(core.toArray().map((node) => system.requirements[node])))),
  );
}

export function inScope(network: Network, reading: Reading): Network {
  return reading.scope === "core"
    ? restrictedNetwork(network, nodesInScope(network.system, reading).toArray())
    : network;
}
