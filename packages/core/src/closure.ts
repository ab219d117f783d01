import { at } from "./collections.ts";
import { NodeSet } from "./node-set.ts";
import { totalWeight, weightAt } from "./requirement.ts";
import { allNodes, type TrustSystem } from "./trust-system.ts";
import { wiringOf } from "./wiring.ts";

/**
 * The greatest subset of `candidates` that satisfies each of its members, with `liars` saying yes to everyone. It is
 * the union of all quorums there, and holds no liar and no node whose requirement is unknown. Linear time.
 */
export function closure(system: TrustSystem, candidates: NodeSet, liars = NodeSet.empty): NodeSet {
  return allNodes(system)
    .minus(liars)
    .minus(NodeSet.of(cascade(system, candidates, liars)));
}

/** The correct nodes outside the closure, in an order in which each falls because of those before it. */
export function cascade(system: TrustSystem, candidates: NodeSet, liars: NodeSet): number[] {
  const { nodeCount, gates, below, above, positions } = wiringOf(system);
  const slack = gates.map((gate) => totalWeight(gate) - gate.threshold);
  const lost = new Uint8Array(below.length);
  const pending: number[] = [];
  const fallen: number[] = [];
  const lose = (vertex: number): void => {
    if (lost[vertex] || (vertex < nodeCount && liars.has(vertex))) return;
    lost[vertex] = 1;
    pending.push(vertex);
    if (vertex < nodeCount) fallen.push(vertex);
  };

  for (let node = 0; node < nodeCount; node++) if (!candidates.has(node) || !system.requirements[node]) lose(node);
  slack.forEach((spare, index) => {
    if (spare < 0n) lose(nodeCount + index);
  });
  for (let vertex = pending.pop(); vertex !== undefined; vertex = pending.pop()) {
    const [parents, places] = [at(above, vertex), at(positions, vertex)];
    for (let edge = 0; edge < parents.length; edge++) {
      const parent = at(parents, edge);
      const index = parent - nodeCount;
      if (lost[parent]) continue;
      const spare = index < 0 ? -1n : at(slack, index) - weightAt(at(gates, index), at(places, edge));
      if (spare < 0n) lose(parent);
      else slack[index] = spare;
    }
  }
  return fallen;
}
