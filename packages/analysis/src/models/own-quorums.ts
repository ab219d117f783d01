import {
  ALWAYS,
  allNodes,
  anyOf,
  at,
  cascade,
  NodeSet,
  type Requirement,
  type TrustSystem,
  withRequirements,
} from "@quorate/core";
import {
  Atoms,
  blocksQuorums,
  type Context,
  confirm,
  confirmNoQuorum,
  confirmQuorums,
  containsQuorum,
} from "@quorate/search";
import { type Family, type Focus, minimalBlockingSets, minimalQuorums } from "../federated/families.ts";
import type { Setting } from "../federated/setting.ts";
import type { Grouping } from "../groups/grouping.ts";

/*
 * Outside the federated model a node need not be in its own quorums. They are therefore asked for by an observer: a
 * further node that has the requirement, and that nobody counts.
 */

/** The observer is the last node. With `isLocal`, the members of its quorums ask for nothing themselves. */
export function withObserver(system: TrustSystem, goal: Requirement, isLocal: boolean): TrustSystem {
  const count = system.requirements.length;
  return withRequirements({ requirements: [...system.requirements, goal] }, (node) =>
    isLocal && node < count ? ALWAYS : undefined,
  );
}

/** Met by a set that satisfies any one of the nodes. */
export function anyQuorumOf(system: TrustSystem, nodes: NodeSet): Requirement {
  return anyOf(nodes.toArray().flatMap((node) => system.requirements[node] ?? []));
}

interface Observed {
  readonly system: TrustSystem;
  readonly atoms: Atoms;
  readonly observer: number;
  /** The same, but with the crashed nodes unable to join. */
  readonly searched: TrustSystem;
}

/** Undefined where the question is about closed sets, as in the federated model. */
export function observed(
  { network, active }: Setting,
  { groups }: Grouping,
  focus: Focus | undefined,
): Observed | undefined {
  if (!focus && network.model !== "heterogeneous") return undefined;
  const goal = focus ? at(network.system.requirements, focus.node) : anyQuorumOf(network.system, active);
  const system = withObserver(network.system, goal, network.model !== "permissionless" || focus?.isLocal === true);
  const observer = network.nodes.length;
  const atoms = new Atoms(
    observer + 1,
    groups.map(({ members }) => members.filter((node) => active.has(node))),
  );
  const requirements = system.requirements.map((gate, node) =>
    node === observer || active.has(node) ? gate : undefined,
  );
  return { system, atoms, observer, searched: { requirements } };
}

/** Minimal quorums or survivor sets of one node; without one, those of any node, or the minimal guilds. */
export function minimalOwnQuorums(
  setting: Setting,
  grouping: Grouping,
  focus: Focus | undefined,
  context: Context,
): Family {
  const view = observed(setting, grouping, focus);
  if (!view) return minimalQuorums(setting, grouping, undefined, context);
  return {
    property: containsQuorum(view.searched, view.atoms, view.observer, context),
    confirmed(witness) {
      const nodes = witness.nodes.without(view.observer);
      confirm(nodes.isSubsetOf(setting.active));
      confirmQuorums(view.system, [nodes.with(view.observer)], []);
      return { nodes };
    },
  };
}

/** The minimal sets that meet all of those. They may hold the node itself. */
export function minimalKernels(
  setting: Setting,
  grouping: Grouping,
  focus: Focus | undefined,
  context: Context,
): Family {
  const view = observed(setting, grouping, focus);
  if (!view) return minimalBlockingSets(setting, grouping, undefined, context);
  return {
    property: blocksQuorums(view.searched, view.atoms, view.observer, context),
    confirmed(witness) {
      const up = setting.active.minus(witness.nodes).with(view.observer);
      confirm(witness.nodes.isSubsetOf(setting.active));
      confirmNoQuorum(view.system, cascade(view.system, up, NodeSet.empty), [], allNodes(view.system).minus(up), [
        view.observer,
      ]);
      return witness;
    },
  };
}
