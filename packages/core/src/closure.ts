import { at } from "./collections.ts";
import { NodeSet } from "./node-set.ts";
import { type Requirement, totalWeight, weightAt } from "./requirement.ts";
import type { TrustSystem } from "./trust-system.ts";
import { type Wiring, wiringOf } from "./wiring.ts";

/**
 * The greatest subset of `candidates` that satisfies each of its members, with `liars` saying yes to everyone. It is
 * the union of all quorums there, and holds no liar and no node whose requirement is unknown. Linear time.
 */
export function closure(system: TrustSystem, candidates: NodeSet, liars = NodeSet.empty): NodeSet {
  const { lost } = dominoesOf(system).topple(candidates, liars);
  return NodeSet.where(system.requirements.length, (node) => lost[node] === 0).minus(liars);
}

/** The correct nodes outside the closure, in an order in which each falls because of those before it. */
export function cascade(system: TrustSystem, candidates: NodeSet, liars: NodeSet): number[] {
  const { fallen, count } = dominoesOf(system).topple(candidates, liars);
  return Array.from(fallen.subarray(0, count)).filter((vertex) => vertex < system.requirements.length);
}

const prepared = new WeakMap<TrustSystem, Dominoes>();

function dominoesOf(system: TrustSystem): Dominoes {
  const dominoes = prepared.get(system) ?? new Dominoes(wiringOf(system));
  prepared.set(system, dominoes);
  return dominoes;
}

/** Working arrays for one system, kept because minimal sets take millions of closures. */
class Dominoes {
  readonly lost: Uint8Array;
  readonly fallen: Int32Array;
  count = 0;

  /** Per vertex, the weight that it can lose. A node can lose nothing; NaN marks a gate too heavy for a double. */
  private readonly fullSlack: Float64Array;
  private readonly slack: Float64Array;
  private readonly weights: readonly (readonly number[] | undefined)[];

  constructor(private readonly wiring: Wiring) {
    const { nodeCount, gates, below } = wiring;
    this.lost = new Uint8Array(below.length);
    this.fallen = new Int32Array(below.length);
    this.slack = new Float64Array(below.length);
    this.fullSlack = new Float64Array(below.length);
    for (let node = 0; node < nodeCount; node++) this.fullSlack[node] = below[node]!.length - 1;
    gates.forEach((gate, index) => {
      const total = totalWeight(gate);
      const isHeavy = total > Number.MAX_SAFE_INTEGER && gate.threshold <= total;
      this.fullSlack[nodeCount + index] = isHeavy ? Number.NaN : Number(total - gate.threshold);
    });
    this.weights = below.map((_, vertex) =>
      vertex < nodeCount ? undefined : at(gates, vertex - nodeCount).weights?.map(Number),
    );
  }

  topple(candidates: NodeSet, liars: NodeSet): this {
    const { nodeCount, above, positions } = this.wiring;
    const { lost, fallen, slack, weights } = this;
    slack.set(this.fullSlack);
    lost.fill(0);
    let count = 0;
    for (let vertex = 0; vertex < slack.length; vertex++) {
      if (vertex < nodeCount && liars.has(vertex)) slack[vertex] = Number.POSITIVE_INFINITY;
      else if (slack[vertex]! < 0 || (vertex < nodeCount && !candidates.has(vertex))) {
        lost[vertex] = 1;
        fallen[count++] = vertex;
      }
    }
    for (let next = 0; next < count; next++) {
      const vertex = fallen[next]!;
      const parents = above[vertex]!;
      for (let edge = 0; edge < parents.length; edge++) {
        const parent = parents[edge]!;
        if (lost[parent]) continue;
        const weighted = weights[parent];
        const spare = slack[parent]! - (weighted ? weighted[positions[vertex]![edge]!]! : 1);
        slack[parent] = spare;
        if (spare >= 0 || (Number.isNaN(spare) && this.standsExactly(parent))) continue;
        lost[parent] = 1;
        fallen[count++] = parent;
      }
    }
    this.count = count;
    return this;
  }

  private standsExactly(vertex: number): boolean {
    const { nodeCount, gates, below } = this.wiring;
    const gate: Requirement = at(gates, vertex - nodeCount);
    const standing = (sum: bigint, member: number, position: number): bigint =>
      this.lost[member] ? sum : sum + weightAt(gate, position);
    return at(below, vertex).reduce(standing, 0n) >= gate.threshold;
  }
}
