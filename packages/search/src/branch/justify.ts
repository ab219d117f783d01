import { type Requirement, weightAt } from "@quorate/core";
import { type Assignment, NEEDED, OPEN, slotOf } from "./assignment.ts";
import type { Circuit } from "./circuit.ts";

/** In place of a slot: nothing is left to choose. */
export const NONE = -1;
/** In place of a slot: something is lacking, and nothing can supply it. */
export const DEAD_END = -2;

/** Chooses how to give needed gates the children that they lack. */
export class Justifier {
  private readonly isRequirement: Uint8Array;

  constructor(
    private readonly circuit: Circuit,
    private readonly state: Assignment,
  ) {
    const { children, nodeCount, size } = circuit;
    this.isRequirement = new Uint8Array(size);
    for (const gate of children.items.subarray(0, children.start[nodeCount])) this.isRequirement[gate] = 1;
  }

  /** Whole requirements come before inner sets, whose choice of nodes rarely matters to anything else. */
  tightestGate(): number {
    const { trail, length, status, slack, lacking } = this.state;
    const { rounded } = this.circuit;
    let best = NONE;
    let bestRank = Number.POSITIVE_INFINITY;
    this.state.work += length;
    for (let index = 0; index < length; index++) {
      const slot = trail[index]!;
      if (status[slot] !== NEEDED) continue;
      if (lacking[slot]! <= 0 && (rounded.size === 0 || this.isMetExactly(slot, rounded.get(slot >> 1)))) continue;
      const rank = slack[slot]! + (this.isRequirement[slot >> 1] ? 0 : 2 ** 30);
      if (rank < bestRank) [best, bestRank] = [slot, rank];
    }
    return best;
  }

  private isMetExactly(slot: number, gate: Requirement | undefined): boolean {
    if (!gate) return true;
    const { start, items } = this.circuit.children;
    let weight = 0n;
    for (let position = 0; position < gate.members.length; position++) {
      const child = slotOf(items[start[slot >> 1]! + position]!, slot & 1);
      if (this.state.status[child] === NEEDED) weight += weightAt(gate, position);
    }
    return weight >= gate.threshold;
  }

  /** The open child that the most unmet gates count on, on either side: settling it tightens them all. */
  bestChild(gate: number): number {
    const { children, childWeight, parents } = this.circuit;
    const { status, slack, lacking } = this.state;
    let best = DEAD_END;
    let bestScore = -1;
    for (let edge = children.start[gate >> 1]!; edge < children.start[(gate >> 1) + 1]!; edge++) {
      const child = children.items[edge]!;
      const slot = slotOf(child, gate & 1);
      if (status[slot] !== OPEN) continue;
      let score = 0;
      const sides = status[slot ^ 1] === OPEN ? 2 : 1;
      this.state.work += parents.start[child + 1]! - parents.start[child]!;
      for (let up = parents.start[child]!; up < parents.start[child + 1]!; up++) {
        for (let flip = 0; flip < sides; flip++) {
          const parent = slotOf(parents.items[up]!, (gate & 1) ^ flip);
          if (status[parent] === NEEDED && lacking[parent]! > 0) score += 1 / (1 + slack[parent]!);
        }
      }
      score *= childWeight[edge]!;
      if (score > bestScore) [best, bestScore] = [slot, score];
    }
    return best;
  }
}
