import { NodeSet, type Requirement, weightAt } from "@quorate/core";
import type { Separation } from "../reduction.ts";
import { Assignment, DROPPED, NEEDED, OPEN, slotOf } from "./assignment.ts";
import type { Circuit } from "./circuit.ts";

const NONE = -1;
const DEAD_END = -2;

/** A slot that was tried as needed, and is dropped if that fails. */
interface Choice {
  readonly slot: number;
  readonly trailLength: number;
}

/**
 * Depth-first search for two quorums. It fixes a victim on each side, then gives each needed gate the children that it
 * lacks. When no gate lacks any, the needed nodes are the quorums.
 */
export class Branching {
  /** Set once `advance` has returned true, unless there is none. */
  found: Separation | undefined;

  private readonly state: Assignment;
  private readonly choices: Choice[] = [];
  /** Classes of twins, in the order in which they are tried as victims. */
  private readonly victims: readonly (readonly number[])[];
  private readonly isRequirement: Uint8Array;

  constructor(
    private readonly circuit: Circuit,
    useOverlap: boolean,
  ) {
    const { parents, twins, children, nodeCount } = circuit;
    this.state = new Assignment(circuit, useOverlap);
    // Ruling out the nodes that most others depend on soon leaves no quorum to look for.
    const dependants = ([node]: readonly number[]): number => parents.start[node! + 1]! - parents.start[node!]!;
    this.victims = twins.toSorted((a, b) => dependants(b) - dependants(a));
    this.isRequirement = new Uint8Array(circuit.size);
    for (const gate of children.items.subarray(0, children.start[nodeCount])) this.isRequirement[gate] = 1;
  }

  get work(): number {
    return this.state.work;
  }

  /** Works for about this long. True once the search is over. */
  advance(work: number): boolean {
    const { state, choices } = this;
    for (const until = state.work + work; state.work < until; state.work += 8) {
      const slot = state.propagate() ? this.choose() : DEAD_END;
      if (slot === NONE) {
        this.found = [this.neededNodes(0), this.neededNodes(1)];
        return true;
      }
      if (slot !== DEAD_END) {
        choices.push({ slot, trailLength: state.length });
        state.set(slot, NEEDED);
        continue;
      }
      const choice = choices.pop();
      if (!choice) return true;
      state.undo(choice.trailLength);
      state.set(choice.slot, DROPPED);
      // The sides are alike, so a first victim that fits no solution fits none on the other side, nor do its twins.
      if (choices.length === 0) this.dropWithTwins(choice.slot >> 1, 1);
    }
    return false;
  }

  private dropWithTwins(first: number, side: number): void {
    for (let node = first; node >= 0; node = this.circuit.nextTwin[node]!) this.state.set(slotOf(node, side), DROPPED);
  }

  private choose(): number {
    if (this.choices.length === 0) return this.victim(0);
    const hasSecondVictim = this.victims.some((twins) => this.state.status[slotOf(twins.at(-1)!, 1)] === NEEDED);
    if (!hasSecondVictim) return this.victim(1);
    const gate = this.tightestGate();
    return gate === NONE ? NONE : this.bestChild(gate);
  }

  private victim(side: number): number {
    this.state.work += this.victims.length;
    for (const twins of this.victims) {
      const slot = slotOf(twins.at(side === 0 ? 0 : -1)!, side);
      if (this.state.status[slot] === OPEN) return slot;
    }
    return DEAD_END;
  }

  /** Whole requirements come before inner sets, whose choice of nodes rarely matters to anything else. */
  private tightestGate(): number {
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
  private bestChild(gate: number): number {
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

  private neededNodes(side: number): NodeSet {
    return NodeSet.where(this.circuit.nodeCount, (node) => this.state.status[slotOf(node, side)] === NEEDED);
  }
}
