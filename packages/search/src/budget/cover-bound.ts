import {
  type NodeSet,
  type Requirement,
  type TrustSystem,
  totalWeight,
  type Wiring,
  weightAt,
  wiringOf,
} from "@quorate/core";
import type { Atoms } from "../atoms.ts";

export const NEVER = Number.POSITIVE_INFINITY;

/**
 * Lower bounds on the atoms that it takes to turn a gate: to satisfy it, or to block it. A gate that needs m members
 * turned costs at least the m cheapest together, divided by the most members that one atom has a part in.
 */
export class CoverBound {
  readonly wiring: Wiring;
  /** Per vertex. The caller sets those of the nodes. */
  readonly costs: Float64Array;
  private readonly supports = new Map<number, readonly number[]>();
  private readonly sharing: Int32Array;
  private readonly blockers: Int32Array;

  constructor(
    system: TrustSystem,
    private readonly atoms: Atoms,
  ) {
    this.wiring = wiringOf(system);
    const { below, nodeCount, gates } = this.wiring;
    this.costs = new Float64Array(below.length);
    this.sharing = new Int32Array(below.length);
    this.blockers = Int32Array.from(below, (members, vertex) =>
      vertex < nodeCount ? 0 : members.length - Number(gates[vertex - nodeCount]!.threshold) + 1,
    );
  }

  /** For the requirement of any one of the nodes to be met, if they all help for free. */
  toSatisfyOneOf(nodes: NodeSet): number {
    const { below, nodeCount, gates } = this.wiring;
    const known = new Map<number, number>();
    const costOf = (vertex: number): number => {
      if (vertex < nodeCount) return nodes.has(vertex) ? 0 : this.atoms.atomOf[vertex] === -1 ? NEVER : 1;
      const gate = gates[vertex - nodeCount]!;
      const cost = known.get(vertex) ?? this.weighed(vertex, gate, gate.threshold, below[vertex]!.map(costOf));
      known.set(vertex, cost);
      return cost;
    };
    return nodes.toArray().reduce((least, node) => Math.min(least, costOf(below[node]![0]!)), NEVER);
  }

  /** Works out, from the costs of the nodes, what blocking each gate costs. */
  priceBlocking(): void {
    const { below, nodeCount, gates } = this.wiring;
    const { costs } = this;
    for (let vertex = nodeCount; vertex < below.length; vertex++) {
      const gate = gates[vertex - nodeCount]!;
      const memberCosts = below[vertex]!.map((member) => costs[member]!);
      costs[vertex] = gate.weights
        ? this.weighed(vertex, gate, totalWeight(gate) - gate.threshold + 1n, memberCosts)
        : this.cheapest(vertex, this.blockers[vertex]!, memberCosts);
    }
  }

  /** Members that cost nothing give their weight first; of the others, no fewer than the heaviest would do. */
  private weighed(vertex: number, gate: Requirement, weight: bigint, costs: number[]): number {
    if (!gate.weights) return this.cheapest(vertex, Number(weight), costs);
    let lacking = costs.reduce((rest, cost, position) => (cost === 0 ? rest - weightAt(gate, position) : rest), weight);
    const heaviestFirst = gate.weights
      .filter((_, position) => costs[position]! > 0 && costs[position]! < NEVER)
      .sort((a, b) => (a < b ? 1 : -1));
    let count = 0;
    while (lacking > 0n && count < heaviestFirst.length) lacking -= heaviestFirst[count++]!;
    return lacking > 0n
      ? NEVER
      : this.cheapest(
          vertex,
          count,
          costs.filter((cost) => cost > 0),
        );
  }

  private cheapest(vertex: number, count: number, costs: readonly number[]): number {
    let sum = 0;
    let level = -1;
    // Costs are few small numbers, so a pass for each is quicker than sorting.
    for (let left = count; left > 0; ) {
      let [next, ties] = [NEVER, 0];
      for (const cost of costs) {
        if (cost === next) ties++;
        else if (cost > level && cost < next) {
          next = cost;
          ties = 1;
        }
      }
      if (next === NEVER) return NEVER;
      sum += next * Math.min(ties, left);
      left -= ties;
      level = next;
    }
    if (sum === 0) return 0;
    if (this.sharing[vertex] === 0) this.supportOf(vertex);
    return Math.max(level, Math.ceil(sum / this.sharing[vertex]!));
  }

  private supportOf(vertex: number): readonly number[] {
    if (vertex < this.wiring.nodeCount) return this.atoms.atomOf[vertex] === -1 ? [] : [this.atoms.atomOf[vertex]!];
    const known = this.supports.get(vertex);
    if (known) return known;
    const counts = new Map<number, number>();
    let most = 1;
    for (const member of this.wiring.below[vertex]!) {
      for (const atom of this.supportOf(member)) {
        counts.set(atom, (counts.get(atom) ?? 0) + 1);
        most = Math.max(most, counts.get(atom)!);
      }
    }
    this.sharing[vertex] = most;
    this.supports.set(vertex, [...counts.keys()]);
    return this.supports.get(vertex)!;
  }
}
