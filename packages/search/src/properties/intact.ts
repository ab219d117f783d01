import { allNodes, at, closure, coreNodes, NodeSet, nodesUnder, restricted, type TrustSystem } from "@quorate/core";
import { Atoms } from "../atoms.ts";
import { BudgetSearch } from "../budget/budget-search.ts";
import { intactSetsIn } from "../cohesive.ts";
import { type Context, uses } from "../context.ts";
import { symmetryOf } from "../minimal/symmetry.ts";
import { withOwners } from "../owners.ts";
import type { Separation } from "../reduction.ts";
import { resultOf } from "../steps.ts";
import { once, type Part, type Property } from "./property.ts";

/**
 * "Contains an intact set". The innermost component of an intact set is intact too, so the minimal ones lie in the
 * core. The nodes that the core lists are kept as well, since they may lie to it.
 */
export function containsIntactSet(whole: TrustSystem, wholeAtoms: Atoms, context: Context): Property {
  const core = closure(whole, uses(context, "strip") ? coreNodes(whole) : allNodes(whole));
  const requirements = whole.requirements.map((gate, node) => (core.has(node) ? gate : undefined));
  const nodes = core.union(NodeSet.of(nodesUnder(requirements))).toArray();
  const system = withOwners(restricted({ requirements }, nodes));
  const { members } = wholeAtoms.restrictedTo(nodes);
  const atoms = new Atoms(
    nodes.length,
    members.map((list) => list.filter((node) => system.requirements[node])),
  );
  // The same network is asked about many times over, so it is laid out once.
  const known = allNodes(system).filter((node) => system.requirements[node] !== undefined);
  const side = { correct: known, victims: known };
  const search = once(
    () =>
      new BudgetSearch(
        {
          system,
          atoms: new Atoms(
            nodes.length,
            nodes.map((_, node) => [node]),
          ),
          sides: [side, side],
        },
        context,
      ),
  );
  const splitWithout = async (deleted: NodeSet): Promise<Separation | undefined> =>
    (await resultOf(search().despite(deleted), context.clock))?.quorums;
  const part: Part = {
    atoms: atoms.touching(allNodes(system)),
    least: 1,
    async among(allowed) {
      for await (const intact of intactSetsIn(system, atoms.nodesIn(allowed), context, splitWithout)) {
        return { nodes: NodeSet.of(intact.toArray().map((node) => at(nodes, node))) };
      }
      return undefined;
    },
  };
  return { atoms: wholeAtoms, parts: [part], symmetry: once(() => symmetryOf(system, atoms, () => "", context)) };
}
