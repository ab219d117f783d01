import { NodeSet } from "./node-set.ts";
import { isNode, type Requirement } from "./requirement.ts";
import { renumbering, simplifying } from "./rewrite.ts";

export const MODELS = ["federated", "asymmetric", "heterogeneous", "permissionless"] as const;

/** The models differ in the questions that they ask of a trust system, not in its shape. */
export type Model = (typeof MODELS)[number];

/** Nodes 0 to n − 1, each with one requirement. */
export interface TrustSystem {
  /** All from one table. Undefined where it is not known what the node requires. */
  readonly requirements: readonly (Requirement | undefined)[];
}

export function allNodes(system: TrustSystem): NodeSet {
  return NodeSet.where(system.requirements.length, () => true);
}

export function unknownNodes({ requirements }: TrustSystem): NodeSet {
  return NodeSet.where(requirements.length, (node) => requirements[node] === undefined);
}

/** Only the given nodes, numbered by their position in the list, with thresholds unchanged. */
export function restricted(system: TrustSystem, kept: readonly number[]): TrustSystem {
  const positions = new Map(kept.map((node, position) => [node, position]));
  const copy = renumbering((node) => positions.get(node));
  return {
    requirements: kept.map((node) => {
      const requirement = system.requirements[node];
      return requirement && copy(requirement);
    }),
  };
}

/**
 * The same nodes, but those in `yes` count for everyone and those in `no` for nobody. Neither kind has a requirement
 * any more. The first is the papers' deletion; the second is a crash.
 */
export function settled(system: TrustSystem, yes: NodeSet, no = NodeSet.empty): TrustSystem {
  const simplify = simplifying((member) =>
    isNode(member) ? yes.has(member) || (!no.has(member) && member) : undefined,
  );
  return {
    requirements: system.requirements.map((gate, node) =>
      gate && !yes.has(node) && !no.has(node) ? simplify(gate) : undefined,
    ),
  };
}

/** The system in which the nodes that `change` answers for have that requirement, which may be from any table. */
export function withRequirements(system: TrustSystem, change: (node: number) => Requirement | undefined): TrustSystem {
  const copy = renumbering((node) => node);
  return {
    requirements: system.requirements.map((gate, node) => change(node) ?? gate).map((gate) => gate && copy(gate)),
  };
}
