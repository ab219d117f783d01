import { type Assignment, OPEN, slotOf } from "../branch/assignment.ts";
import type { Layout } from "./layout.ts";

const MOST_GATES = 1000;

/** The widest gates as rows of a matrix whose columns are the units. */
export class GateRows {
  /** Per row, its vertex. */
  readonly gates: Int32Array;
  /** Per row, a bit set of its units, in `words` words. */
  readonly masks: Int32Array;
  readonly words: number;
  /** Per row with weights, the weight of each unit. */
  readonly weights: (Int32Array | undefined)[];
  /** The rows that are a plain count of units, with no weights and no inner gates. */
  readonly flat: number[] = [];
  /** Per unit, the flat row that is the requirement of most of its members, or −1. */
  readonly ofUnit: Int32Array;

  constructor(
    private readonly layout: Layout,
    private readonly state: Assignment,
  ) {
    const { nodeCount, size, children, childWeight, heaviestChild } = layout.circuit;
    const width = (gate: number): number => children.start[gate + 1]! - children.start[gate]!;
    const all = Array.from({ length: size - nodeCount }, (_, index) => nodeCount + index).filter(
      (gate) => width(gate) > 1,
    );
    this.gates = Int32Array.from(all.sort((a, b) => width(b) - width(a)).slice(0, MOST_GATES));
    this.words = (layout.units.length + 31) >> 5;
    this.masks = new Int32Array(this.gates.length * this.words);
    this.weights = Array.from(this.gates, (gate, row) => {
      const weights = heaviestChild[gate]! > 1 ? new Int32Array(layout.units.length) : undefined;
      let isFlat = !weights && !layout.circuit.rounded.has(gate);
      for (let edge = children.start[gate]!; edge < children.start[gate + 1]!; edge++) {
        const unit = children.items[edge]! - layout.nodes.length;
        if (unit >= layout.units.length) isFlat = false;
        else this.masks[row * this.words + (unit >> 5)]! |= 1 << unit;
        if (weights && unit < layout.units.length) weights[unit] = childWeight[edge]!;
      }
      if (isFlat) this.flat.push(row);
      return weights;
    });
    const flatRows = new Map(this.flat.map((row) => [this.gates[row]!, row]));
    this.ofUnit = layout.mainRequirement.map((gate) => flatRows.get(gate) ?? -1);
  }

  /** Settles those of the units, given as one word of a bit set, that are still open. */
  settle(word: number, bits: number, side: number, status: number): void {
    for (let rest = bits; rest !== 0; rest &= rest - 1) {
      const slot = slotOf(this.layout.nodes.length + lowestUnit(word, rest), side);
      if (this.state.status[slot] === OPEN) this.state.set(slot, status);
    }
  }
}

export function lowestUnit(word: number, bits: number): number {
  return 32 * word + 31 - Math.clz32(bits & -bits);
}
