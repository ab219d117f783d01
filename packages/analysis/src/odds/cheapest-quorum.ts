import { at, gatesUnder, isNode, type Member, type NodeSet, type Requirement, range, weightAt } from "@quorate/core";
import { confirm, type Diagram, LIVE } from "@quorate/search";
import type { Stage } from "./stage.ts";

/** Prices are by event. Without the diagram it is only a cheap quorum: the dearest modules are dropped while they can be. */
export function cheapQuorum(stage: Stage, prices: readonly number[], diagram?: Diagram): NodeSet {
  const { circuit, modules } = stage.collapsed;
  const ways = modules.map((module) => module.cheapest(LIVE, prices));
  const costs = ways.map(({ cost }) => cost);
  const greedily = (): number[] => {
    const start = circuit.mark;
    const kept = range(costs.length)
      .sort((a, b) => at(costs, b) - at(costs, a))
      .filter((module) => {
        const { mark } = circuit;
        circuit.fail(module);
        const isNeeded = circuit.isHalted;
        if (isNeeded) circuit.restore(mark);
        return isNeeded;
      });
    circuit.restore(start);
    return kept;
  };
  const picked = diagram?.cheapest(LIVE, costs).variables ?? greedily();
  const quorum = stage.quorumAmong(stage.nodesOf(picked.flatMap((module) => at(ways, module).variables)));
  confirm(quorum !== undefined);
  return quorum as NodeSet;
}

/**
 * No quorum costs less: each meets some node's requirement. A node's price is shared among the paths to it, which makes
 * the requirement a tree, and members may be taken in part.
 */
export function priceFloor({ reduced: { system, member } }: Stage, prices: readonly number[]): number {
  const floorOf = (root: Requirement): number => {
    const gates = gatesUnder([root]);
    const paths = new Map<Member, number>([[root, 1]]);
    for (const gate of gates.toReversed())
      for (const part of gate.members) paths.set(part, (paths.get(part) ?? 0) + (paths.get(gate) ?? 0));
    const costs = new Map<Member, number>();
    const costOf = (part: Member): number =>
      isNode(part) ? (prices[part] ?? 0) / (paths.get(part) ?? 1) : (costs.get(part) ?? 0);
    for (const gate of gates) {
      const offers = gate.members.map((part, place) => ({ weight: Number(weightAt(gate, place)), cost: costOf(part) }));
      let [needed, cost] = [Number(gate.threshold), 0];
      for (const offer of offers.sort((a, b) => a.cost / a.weight - b.cost / b.weight)) {
        cost += offer.cost * Math.max(0, Math.min(1, needed / offer.weight));
        needed -= offer.weight;
      }
      costs.set(gate, cost);
    }
    return costOf(root);
  };
  const roots = new Set(member === undefined ? system.requirements : [system.requirements[member]]);
  return [...roots].reduce((least, root) => (root ? Math.min(least, floorOf(root)) : least), Number.POSITIVE_INFINITY);
}
