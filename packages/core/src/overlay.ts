import { at, sortNaturally } from "./collections.ts";
import type { Network } from "./network.ts";
import { RequirementTable } from "./requirement-table.ts";
import { renumbering } from "./rewrite.ts";

/** The network in which the nodes with these ids trust as they do in `patch`. */
export function overlaid(base: Network, patch: Network, ids: ReadonlySet<string>): Network {
  const byId = new Map([...patch.nodes, ...base.nodes].map((node) => [node.id, node]));
  const nodes = sortNaturally(byId.values(), ({ id }) => id);
  const indexes = new Map(nodes.map(({ id }, index) => [id, index]));
  const table = new RequirementTable();
  const requirementsIn = (network: Network) => {
    const copy = renumbering((node) => indexes.get(at(network.nodes, node).id), table);
    return new Map(network.system.requirements.map((gate, node) => [at(network.nodes, node).id, gate && copy(gate)]));
  };
  const [kept, changed] = [requirementsIn(base), requirementsIn(patch)];
  return {
    model: base.model,
    warnings: base.warnings,
    nodes,
    system: { requirements: nodes.map(({ id }) => (ids.has(id) ? changed : kept).get(id)) },
  };
}
