import {
  at,
  gatesUnder,
  isNode,
  type Member,
  type NodeSet,
  type Requirement,
  totalWeight,
  weightAt,
} from "@quorate/core";
import { type Clock, cheapestUp, confirm, type Diagram, LIVE } from "@quorate/search";
import type { Stage } from "./stage.ts";

/** Makes a smaller quorum the cheaper where prices are 0. */
const TRIFLE = 1e-12;

/**
 * Prices are by event. `effort` is the diagram, which gives the cheapest quorum, or the work to search with beyond the
 * greedy choice. `isLeast` says that no quorum is cheaper.
 */
export async function cheapQuorum(
  stage: Stage,
  prices: readonly number[],
  effort: Diagram | number,
  clock: Clock,
): Promise<{ readonly quorum: NodeSet; readonly isLeast: boolean }> {
  const { circuit, modules } = stage.collapsed;
  const ways = modules.map((module) => module.cheapest(LIVE, prices));
  const costs = ways.map(({ cost }) => cost);
  const found =
    typeof effort === "number"
      ? await cheapestUp(circuit, costs, effort, clock)
      : { variables: [...effort.cheapest(LIVE, costs).variables], isLeast: true };
  // Of the modules that cost nothing, only those that are needed stay.
  const chosen = new Set(found.variables);
  const { variables } = await cheapestUp(
    circuit,
    costs.map((cost, module) => (chosen.has(module) ? cost + TRIFLE : Number.MAX_VALUE)),
    0,
    clock,
  );
  const quorum = stage.quorumAmong(stage.nodesOf(variables.flatMap((module) => at(ways, module).variables)));
  confirm(quorum !== undefined);
  return { quorum: quorum as NodeSet, isLeast: found.isLeast };
}

/** Each node's part in the requirements, which is what it is worth where they are plain thresholds. By event. */
export function naturalPrices({ reduced: { system }, nodes }: Stage): number[] {
  const roots = system.requirements.filter((gate) => gate !== undefined);
  const parts = new Map<Member, number>();
  const add = (part: Member, share: number): unknown => parts.set(part, (parts.get(part) ?? 0) + share);
  for (const root of roots) add(root, 1);
  for (const gate of gatesUnder(roots).reverse()) {
    const each = (parts.get(gate) ?? 0) / Number(totalWeight(gate));
    for (const [place, part] of gate.members.entries()) add(part, each * Number(weightAt(gate, place)));
  }
  return nodes.map((_, event) => parts.get(event) ?? 0);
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
