import { allNodes, closure, NodeSet, satisfiedBy, type TrustSystem, unknownNodes } from "@quorate/core";
import { confirmQuorums, shrinkQuorum } from "@quorate/search";
import { indispensableLiars } from "./intersection.ts";

/** Why a system has no quorum. All nodes together would be one, were it not for unknown and unsatisfiable ones. */
export interface Shortfall {
  /** Nodes of either kind that would complete `quorum`, if they went along with it. */
  readonly missing: NodeSet;
  /** Empty, like `missing`, if every node is of one of those kinds and none would be helped by the rest. */
  readonly quorum: NodeSet;
  /** Nodes whose requirement is not met even by all nodes together. */
  readonly unsatisfiable: NodeSet;
}

export function shortfall(system: TrustSystem): Shortfall {
  const everyone = allNodes(system);
  const isMet = satisfiedBy(everyone);
  const unsatisfiable = everyone.filter((node) => {
    const requirement = system.requirements[node];
    return requirement !== undefined && !isMet(requirement);
  });
  const unknown = unknownNodes(system);
  for (const helpers of [unknown, unknown.union(unsatisfiable)]) {
    const greatest = closure(system, everyone, helpers);
    if (greatest.isEmpty) continue;
    const quorum = shrinkQuorum(system, greatest, helpers);
    const missing = indispensableLiars(system, [quorum], helpers);
    confirmQuorums(system, [quorum], missing);
    return { missing, quorum, unsatisfiable };
  }
  return { missing: NodeSet.empty, quorum: NodeSet.empty, unsatisfiable };
}
