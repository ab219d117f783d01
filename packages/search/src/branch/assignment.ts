import { bitCount } from "@quorate/core";
import type { Circuit } from "./circuit.ts";

export const OPEN = 0;
export const NEEDED = 1;
export const DROPPED = 2;

/** The bit sets for the overlap bound are skipped past this many words, and its pairs past this many gates. */
const MOST_WORDS = 1 << 23;
const MOST_BOUNDED_GATES = 5000;

/** One vertex on one side, 0 or 1. Flipping the lowest bit gives the same vertex on the other side. */
export function slotOf(vertex: number, side: number): number {
  return 2 * vertex + side;
}

/** What is settled so far about the two quorums, and all that follows from it. */
export class Assignment {
  /** Per slot: whether that quorum satisfies the vertex. */
  readonly status: Uint8Array;
  /** Per slot: the weight of children that are not dropped, beyond the threshold. */
  readonly slack: Int32Array;
  /** Per slot: the weight still lacking from children that are needed. */
  readonly lacking: Int32Array;
  /** Settled slots, in order. */
  readonly trail: Int32Array;
  length = 0;
  /** A measure of time that is the same on every machine. */
  work = 0;

  private processed = 0;
  private failed = false;
  private readonly words: number;
  /** Per slot, a bit set of the contests in which the gate has a child that is not dropped. */
  private readonly live: Int32Array;
  private readonly bounded: Int32Array;

  constructor(
    private readonly circuit: Circuit,
    useOverlap: boolean,
  ) {
    const { size, nodeCount, threshold, parents, parentWeight, parentStake, contests, children } = circuit;
    this.status = new Uint8Array(2 * size);
    this.trail = new Int32Array(2 * size);
    this.lacking = Int32Array.from(this.status, (_, slot) => threshold[slot >> 1]!);
    this.slack = this.lacking.map((weight) => -weight);
    const words = (contests.start.length + 30) >> 5;
    this.words = useOverlap && 2 * size * words <= MOST_WORDS ? words : 0;
    this.live = new Int32Array(2 * size * this.words);
    for (let edge = 0; edge < parents.items.length; edge++) {
      for (let side = 0; side < 2; side++) {
        const slot = slotOf(parents.items[edge]!, side);
        this.slack[slot]! += parentWeight[edge]!;
        this.toggleStake(slot, parentStake[edge]!);
      }
    }
    const gates = Array.from({ length: this.words ? size - nodeCount : 0 }, (_, index) => nodeCount + index);
    const width = (gate: number): number => children.start[gate + 1]! - children.start[gate]!;
    const wide = gates.filter((gate) => width(gate) > 1).sort((a, b) => width(b) - width(a));
    this.bounded = Int32Array.from(wide.slice(0, MOST_BOUNDED_GATES));
    for (let slot = 0; slot < 2 * size; slot++) if (this.slack[slot]! < 0) this.set(slot, DROPPED);
  }

  set(slot: number, status: number): void {
    if (this.status[slot] === OPEN) {
      this.status[slot] = status;
      this.trail[this.length++] = slot;
    } else if (this.status[slot] !== status) this.failed = true;
  }

  fail(): void {
    this.failed = true;
  }

  /** Draws the consequences of what was set. False if they contradict each other. */
  propagate(): boolean {
    do {
      while (!this.failed && this.processed < this.length) {
        const slot = this.trail[this.processed++]!;
        if (this.status[slot] === NEEDED) this.afterNeed(slot);
        else this.afterDrop(slot);
      }
      if (!this.failed) this.boundByOverlap();
    } while (!this.failed && this.processed < this.length);
    return !this.failed;
  }

  /** Goes back to when the trail had this length, which must be just after a successful `propagate`. */
  undo(length: number): void {
    const { parents, parentWeight, parentStake } = this.circuit;
    while (this.length > length) {
      const slot = this.trail[--this.length]!;
      const wasNeeded = this.status[slot] === NEEDED;
      this.status[slot] = OPEN;
      if (this.length >= this.processed) continue;
      for (let edge = parents.start[slot >> 1]!, end = parents.start[(slot >> 1) + 1]!; edge < end; edge++) {
        const parent = slotOf(parents.items[edge]!, slot & 1);
        if (wasNeeded) this.lacking[parent]! += parentWeight[edge]!;
        else {
          this.slack[parent]! += parentWeight[edge]!;
          this.toggleStake(parent, parentStake[edge]!);
        }
      }
    }
    this.processed = length;
    this.failed = false;
  }

  private afterNeed(slot: number): void {
    const { parents, parentWeight, implied, contestOf, contests, nodeCount, previousTwin, nextTwin } = this.circuit;
    const vertex = slot >> 1;
    const side = slot & 1;
    const end = parents.start[vertex + 1]!;
    this.work += 4 + end - parents.start[vertex]!;
    for (let edge = parents.start[vertex]!; edge < end; edge++) {
      this.lacking[slotOf(parents.items[edge]!, side)]! -= parentWeight[edge]!;
    }
    this.needIndispensableChildren(slot);
    for (let edge = implied.start[vertex]!; edge < implied.start[vertex + 1]!; edge++) {
      this.set(slotOf(implied.items[edge]!, side), NEEDED);
    }
    const contest = contestOf[vertex]!;
    for (let edge = contests.start[contest]!; contest >= 0 && edge < contests.start[contest + 1]!; edge++) {
      this.set(slotOf(contests.items[edge]!, side ^ 1), DROPPED);
    }
    // Twins can be swapped until side 0 holds the first of their class and side 1 the last.
    const twin = vertex < nodeCount ? (side === 0 ? previousTwin : nextTwin)[vertex]! : -1;
    if (twin >= 0) this.set(slotOf(twin, side), NEEDED);
  }

  private afterDrop(slot: number): void {
    const { parents, parentWeight, parentStake, nodeCount, previousTwin, nextTwin } = this.circuit;
    const vertex = slot >> 1;
    const side = slot & 1;
    const end = parents.start[vertex + 1]!;
    this.work += 4 + end - parents.start[vertex]!;
    for (let edge = parents.start[vertex]!; edge < end; edge++) {
      const parent = slotOf(parents.items[edge]!, side);
      this.slack[parent]! -= parentWeight[edge]!;
      this.toggleStake(parent, parentStake[edge]!);
      if (this.slack[parent]! < 0) this.set(parent, DROPPED);
      else if (this.status[parent] === NEEDED) this.needIndispensableChildren(parent);
    }
    const twin = vertex < nodeCount ? (side === 0 ? nextTwin : previousTwin)[vertex]! : -1;
    if (twin >= 0) this.set(slotOf(twin, side), DROPPED);
  }

  private needIndispensableChildren(slot: number): void {
    const { children, childWeight, heaviestChild } = this.circuit;
    const slack = this.slack[slot]!;
    if (slack >= heaviestChild[slot >> 1]!) return;
    for (let edge = children.start[slot >> 1]!, end = children.start[(slot >> 1) + 1]!; edge < end; edge++) {
      const child = slotOf(children.items[edge]!, slot & 1);
      if (childWeight[edge]! > slack && this.status[child] === OPEN) this.set(child, NEEDED);
    }
  }

  /** A contest that a gate on each side still counts on will cost one of them at least 1 of its slack. */
  private boundByOverlap(): void {
    const { bounded, status, slack, lacking, live, words } = this;
    for (let side = 0; side < 2; side++) {
      for (let i = 0; i < bounded.length; i++) {
        const needed = slotOf(bounded[i]!, side);
        if (status[needed] !== NEEDED || lacking[needed]! <= 0) continue;
        this.work += bounded.length;
        for (let j = 0; j < bounded.length; j++) {
          const other = slotOf(bounded[j]!, side ^ 1);
          if (status[other] === DROPPED || lacking[other]! <= 0) continue;
          let contested = 0;
          for (let word = 0; word < words; word++) {
            contested += bitCount(live[needed * words + word]! & live[other * words + word]!);
          }
          if (contested > slack[needed]! + slack[other]!) this.set(other, DROPPED);
        }
        if (this.failed) return;
      }
    }
  }

  private toggleStake(slot: number, contest: number): void {
    if (contest >= 0 && this.words > 0) this.live[slot * this.words + (contest >> 5)]! ^= 1 << contest;
  }
}
