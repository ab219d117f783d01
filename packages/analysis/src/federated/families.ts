import {
  ALWAYS,
  allNodes,
  cascade,
  coreNodes,
  liarsOf,
  NodeSet,
  type TrustSystem,
  withRequirements,
} from "@quorate/core";
import {
  type Atoms,
  blocksQuorums,
  type Context,
  confirm,
  confirmNoQuorum,
  confirmQuorums,
  containsIntactSet,
  containsQuorum,
  containsSplittingSet,
  disjointQuorums,
  type Property,
  type Separation,
  type Witness,
} from "@quorate/search";
import type { Grouping } from "../groups/grouping.ts";
import { indispensableLiars, simplestSplit } from "./intersection.ts";
import type { Setting } from "./setting.ts";

/** The minimal sets of one kind. */
export interface Family {
  readonly property: Property;
  /** Checks a witness against the network as it was read, and trims it. Throws if it is false. */
  confirmed(witness: Witness): Witness;
}

/** A question about one node. */
export interface Focus {
  readonly node: number;
  /** Look only at its own quorum set, not at those of the nodes in it. */
  readonly isLocal: boolean;
}

export function minimalQuorums(
  setting: Setting,
  grouping: Grouping,
  focus: Focus | undefined,
  context: Context,
): Family {
  return {
    property: containsQuorum(
      seenFrom(focus, setting.system, setting.active),
      setting.atoms(grouping),
      focus?.node,
      context,
    ),
    confirmed(witness) {
      confirm(witness.nodes.isSubsetOf(setting.active) && (!focus || witness.nodes.has(focus.node)));
      confirmQuorums(seenFrom(focus, setting.network.system, setting.active), [witness.nodes], setting.liars);
      return witness;
    },
  };
}

export function minimalBlockingSets(
  setting: Setting,
  grouping: Grouping,
  focus: Focus | undefined,
  context: Context,
): Family {
  const { active, liars } = setting;
  const others = focus ? active.without(focus.node) : active;
  return {
    property: blocksQuorums(
      seenFrom(focus, setting.system, active),
      setting.atoms(grouping, others),
      focus?.node,
      context,
    ),
    confirmed(witness) {
      const system = seenFrom(focus, setting.network.system, active);
      const up = active.minus(witness.nodes);
      confirm(witness.nodes.isSubsetOf(others));
      confirmNoQuorum(
        system,
        cascade(system, up, liars),
        liars,
        allNodes(system).minus(up).minus(liars),
        focus && [focus.node],
      );
      return witness;
    },
  };
}

/** Whether a system is split does not depend on the grouping, so it is decided once. */
const splits = new WeakMap<TrustSystem, Separation | undefined>();

export async function minimalSplittingSets(
  setting: Setting,
  grouping: Grouping,
  focus: Focus | undefined,
  context: Context,
): Promise<Family> {
  const { system, active, liars, network } = setting;
  setting.warnIfCrashed();
  const others = focus ? active.without(focus.node) : active;
  const atoms = setting.atoms(grouping, others);
  // The core is that of the network before any crash, as it is for the scope.
  const core = (): NodeSet => coreNodes(network.system, liarsOf(network.system, setting.assumptions.unknown));
  const victims = focus && ([NodeSet.of([focus.node]), core().intersection(others)] as const);
  if (!focus && !splits.has(system)) splits.set(system, await disjointQuorums(system, NodeSet.empty, context));
  const split = focus ? undefined : splits.get(system);
  return {
    property: split
      ? alreadySplit(system, atoms, split, context)
      : containsSplittingSet(system, atoms, victims, context),
    confirmed({ nodes, quorums = [NodeSet.empty, NodeSet.empty] }) {
      const helpers = nodes.union(liars);
      const sides = victims ? quorums : simplestSplit(network.system, quorums, helpers).quorums;
      const faulty = indispensableLiars(network.system, sides, helpers);
      confirmQuorums(network.system, sides, faulty);
      confirm(
        nodes.isSubsetOf(others) &&
          sides.every((side, index) => side.isSubsetOf(active) && side.meets(victims?.[index] ?? side)),
      );
      return { nodes: faulty, quorums: sides };
    },
  };
}

/** Crashed nodes are in no intact set, but are deleted like all others outside it, not taken out of the system. */
export function minimalIntactSets(setting: Setting, grouping: Grouping, context: Context): Family {
  return {
    property: containsIntactSet(setting.without(NodeSet.empty), setting.atoms(grouping), context),
    confirmed: minimalQuorums(setting, grouping, undefined, context).confirmed,
  };
}

/** The empty set is then the one minimal splitting set. */
function alreadySplit(system: TrustSystem, atoms: Atoms, quorums: Separation, context: Context): Property {
  const { symmetry } = containsSplittingSet(system, atoms, quorums, context);
  return {
    atoms,
    symmetry,
    parts: [{ atoms: NodeSet.empty, least: 0, among: () => ({ nodes: NodeSet.empty, quorums }) }],
  };
}

/** For a local question every other node asks for nothing, so the quorums that hold the node are its slices. */
function seenFrom(focus: Focus | undefined, system: TrustSystem, active: NodeSet): TrustSystem {
  if (!focus?.isLocal) return system;
  return withRequirements(system, (node) => (node !== focus.node && active.has(node) ? ALWAYS : undefined));
}
