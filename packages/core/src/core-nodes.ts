import { closure } from "./closure.ts";
import { at } from "./collections.ts";
import { NodeSet } from "./node-set.ts";
import { type Requirement, satisfiedBy } from "./requirement.ts";
import { RequirementTable } from "./requirement-table.ts";
import { asRequirement, folded, type Rewritten } from "./rewrite.ts";
import { componentNumbers } from "./trust-graph.ts";
import { allNodes, type TrustSystem } from "./trust-system.ts";
import { wiringOf } from "./wiring.ts";

/** The strongly connected components that contain a quorum, with `liars` saying yes to everyone. */
export function coreNodes(system: TrustSystem, liars = NodeSet.empty): NodeSet {
  const correct = allNodes(system).minus(liars);
  const component = componentNumbers(system, correct);
  const selfSufficient = closure(withinComponents(system, component, liars), correct);
  const inCore = new Set(selfSufficient.toArray().map((node) => component[node]));
  return correct.filter((node) => inCore.has(component[node]));
}

/**
 * The system in which no node counts on another component, so that one closure serves all of them. An edge that
 * leaves a component never leads back, so what lies under it is satisfied by the liars alone or not at all.
 */
function withinComponents(system: TrustSystem, component: Int32Array, liars: NodeSet): TrustSystem {
  const { nodeCount, gates, below } = wiringOf(system);
  const byLiars = satisfiedBy(liars);
  const table = new RequirementTable();
  const local = new Map<number, Rewritten>();
  const gateAt = (vertex: number): Requirement => at(gates, vertex - nodeCount);
  const seenFrom = (parent: number, child: number): Rewritten => {
    if (component[child] !== component[parent]) return byLiars(child < nodeCount ? child : gateAt(child));
    if (child < nodeCount) return child;
    const members = (): Rewritten[] => at(below, child).map((member) => seenFrom(child, member));
    const rewritten = local.get(child) ?? folded(table, gateAt(child), members());
    local.set(child, rewritten);
    return rewritten;
  };
  return {
    requirements: system.requirements.map((requirement, node) => {
      if (!requirement || liars.has(node)) return undefined;
      return asRequirement(table, seenFrom(node, at(at(below, node), 0)));
    }),
  };
}
