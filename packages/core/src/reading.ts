import { coreNodes } from "./core-nodes.ts";
import { type Network, restrictedNetwork } from "./network.ts";
import { NodeSet } from "./node-set.ts";
import { nodesUnder } from "./requirement.ts";
import { type TrustSystem, unknownNodes } from "./trust-system.ts";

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
export function inScope(network: Network, { scope, unknown }: Reading): Network {
  if (scope !== "core") return network;
  const liars = liarsOf(network.system, unknown);
  const core = coreNodes(network.system, liars);
  const listed = NodeSet.of(nodesUnder(core.toArray().map((node) => network.system.requirements[node])));
  return restrictedNetwork(network, core.union(liars.intersection(listed)).toArray());
}
