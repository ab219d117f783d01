import { at } from "./collections.ts";
import type { NodeSet } from "./node-set.ts";
import { totalWeight, weightAt } from "./requirement.ts";
import type { TrustSystem } from "./trust-system.ts";
import { wiringOf } from "./wiring.ts";

/**
 * Per node, the number of rounds that it lasts when each round removes, all at once, the nodes that those remaining
 * do not satisfy. Infinity for the closure, and −1 outside `correct`. Linear time.
 */
export function depths(system: TrustSystem, correct: NodeSet): number[] {
  const { nodeCount, gates, above, positions } = wiringOf(system);
  const depth = system.requirements.map((gate, node) =>
    correct.has(node) ? (gate ? Number.POSITIVE_INFINITY : 0) : -1,
  );
  const slack = gates.map((gate) => totalWeight(gate) - gate.threshold);
  const nodesAt = (level: number): number[] => [...depth.keys()].filter((node) => depth[node] === level);
  let falling = [...nodesAt(-1), ...slack.flatMap((left, index) => (left < 0n ? [nodeCount + index] : []))];
  const isLost = new Uint8Array(above.length);
  for (const vertex of falling) isLost[vertex] = 1;
  let next = nodesAt(0);
  for (let level = 0; falling.length + next.length > 0; level++) {
    for (const vertex of falling) {
      at(above, vertex).forEach((parent, index) => {
        if (parent >= nodeCount) {
          if (isLost[parent]) return;
          const after =
            at(slack, parent - nodeCount) - weightAt(at(gates, parent - nodeCount), at(at(positions, vertex), index));
          slack[parent - nodeCount] = after;
          if (after >= 0n) return;
          isLost[parent] = 1;
          falling.push(parent);
        } else if (at(depth, parent) > level) {
          depth[parent] = level;
          next.push(parent);
        }
      });
    }
    [falling, next] = [next, []];
  }
  return depth;
}
