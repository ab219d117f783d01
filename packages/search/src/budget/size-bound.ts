import { bitCount } from "@quorate/core";
import { type Assignment, DROPPED, NEEDED, OPEN, slotOf } from "../branch/assignment.ts";
import { NONE } from "../branch/justify.ts";
import { type GateRows, lowestUnit } from "./gate-rows.ts";
import type { Layout } from "./layout.ts";
import type { Ledger } from "./ledger.ts";
import { SpreadBound } from "./spread-bound.ts";

/** In choosing where to branch: how much less a gate weighs for each unit of surplus, and for not being needed yet. */
const PER_SURPLUS = 0.2;
const UNNEEDED = 0.1;

/**
 * Bounds how many units each side has. The budget caps the two together; and where the sides can be swapped, the first
 * may be taken to be the smaller, so it has at most half. That refutes most budgets by looking at one side alone.
 */
export class SizeBound {
  private readonly spread: SpreadBound;
  /** Per side: the open units as a bit set, how many are needed, and how many it has at the least and at the most. */
  private readonly open: readonly [Int32Array, Int32Array];
  private readonly needed = [0, 0];
  private readonly least = [0, 0];
  private readonly most = [0, 0];
  /** What the two sides can have together without paying more. */
  private unpaid = 0;
  private readonly scores: Float64Array;
  private readonly rowWeights: Float64Array;

  constructor(
    private readonly layout: Layout,
    private readonly state: Assignment,
    private readonly ledger: Ledger,
    private readonly rows: GateRows,
    private readonly isFirstSmaller: boolean,
  ) {
    this.spread = new SpreadBound(layout, state, ledger, rows);
    this.open = [new Int32Array(rows.words), new Int32Array(rows.words)];
    this.scores = new Float64Array(layout.units.length);
    this.rowWeights = new Float64Array(rows.gates.length);
  }

  apply(): void {
    const { state, ledger, rows, least, needed } = this;
    this.unpaid = this.count(0) + this.count(1);
    for (let word = 0; word < rows.words; word++) this.unpaid -= bitCount(ledger.contested[word]!);
    if (this.isFirstSmaller) least[1] = Math.max(least[0]!, least[1]!);
    const total = this.unpaid + ledger.markets[2].affordable;
    for (let side = 0; side < this.layout.sides.length; side++) {
      const most = Math.min(total - least[side ^ 1]!, side === 0 && this.isFirstSmaller ? total >> 1 : total);
      this.most[side] = most;
      if (most < least[side]!) state.fail();
      for (const row of rows.flat) {
        const slot = slotOf(rows.gates[row]!, side);
        const surplus = most - needed[side]! - Math.max(0, state.lacking[slot]!);
        if (surplus < 0) state.set(slot, DROPPED);
        for (let word = 0; word < rows.words && surplus === 0 && state.status[slot] === NEEDED; word++) {
          rows.settle(word, this.outside(row, word, side), side, DROPPED);
        }
      }
    }
  }

  /** Whether the side can have no size at all. `apply` must just have settled nothing. */
  refutes(side: number): boolean {
    const { ledger, least } = this;
    const open = this.open[side as 0 | 1];
    const units = open.reduce((sum, word) => sum + bitCount(word), this.needed[side]!);
    for (let size = Math.min(this.most[side]!, units); size >= least[side]!; size--) {
      const together = size + Math.max(least[side ^ 1]!, side === 0 && this.isFirstSmaller ? size : 0);
      // A unit that counts without its requirement is paid for, and adds at most 1 to what the sides had for free.
      const isAffordable = (count: number, price: number): boolean =>
        count * price <= ledger.remaining &&
        this.unpaid + count + ledger.markets[2].bought(ledger.remaining - count * price) >= together;
      if (!this.spread.refutes(side, open, units - size, isAffordable)) return false;
    }
    return true;
  }

  /** The unit that the tightest gates most want left out, because they do not count it or it would bring one of them in. */
  bestUnit(side: number): number {
    const { state, rows, scores, rowWeights } = this;
    scores.fill(0);
    let isAnyUnmet = false;
    for (const row of rows.flat) {
      const slot = slotOf(rows.gates[row]!, side);
      rowWeights[row] = 0;
      if (state.status[slot] === DROPPED || state.lacking[slot]! <= 0) continue;
      isAnyUnmet ||= state.status[slot] === NEEDED;
      const surplus = this.most[side]! - this.needed[side]! - state.lacking[slot]!;
      let outside = 0;
      for (let word = 0; word < rows.words; word++) outside += bitCount(this.outside(row, word, side));
      if (outside <= surplus) continue;
      const weight = (state.status[slot] === NEEDED ? 1 : UNNEEDED) * PER_SURPLUS ** surplus;
      if (state.status[slot] === OPEN) rowWeights[row] = weight;
      for (let word = 0; word < rows.words; word++) {
        for (let rest = this.outside(row, word, side); rest !== 0; rest &= rest - 1)
          scores[lowestUnit(word, rest)]! += weight;
      }
    }
    let [best, bestScore] = [NONE, 0];
    for (let unit = 0; unit < scores.length && isAnyUnmet; unit++) {
      const slot = slotOf(this.layout.nodes.length + unit, side);
      const row = rows.ofUnit[unit]!;
      const score = scores[unit]! + (row < 0 ? 0 : rowWeights[row]! * this.layout.units[unit]!.members.length);
      if (state.status[slot] === OPEN && score > bestScore) [best, bestScore] = [slot, score];
    }
    state.work += 30 * rows.flat.length;
    return best;
  }

  private outside(row: number, word: number, side: number): number {
    return this.open[side as 0 | 1][word]! & ~this.rows.masks[row * this.rows.words + word]!;
  }

  /** Takes stock of one side, and returns how many units it can have for free. */
  private count(side: 0 | 1): number {
    const { state, rows, layout } = this;
    const open = this.open[side].fill(0);
    let needed = 0;
    for (let unit = 0; unit < layout.units.length; unit++) {
      const status = state.status[slotOf(layout.nodes.length + unit, side)];
      if (status === NEEDED) needed++;
      else if (status === OPEN) open[unit >> 5]! |= 1 << unit;
    }
    let lacking = 0;
    for (const row of rows.flat) {
      const slot = slotOf(rows.gates[row]!, side);
      if (state.status[slot] === NEEDED && state.lacking[slot]! > lacking) lacking = state.lacking[slot]!;
    }
    this.needed[side] = needed;
    this.least[side] = needed + lacking;
    state.work += 10 * rows.flat.length + 4 * layout.units.length;
    let free = needed;
    for (let word = 0; word < rows.words; word++) free += bitCount(open[word]! & ~this.ledger.costly[side][word]!);
    return free;
  }
}

/** The bound bites only where typical requirements are plain counts that ask for a good part of all units. */
export function suitsSizeBound({ units, circuit }: Layout, rows: GateRows): boolean {
  const asking = rows.ofUnit.filter((row) => row >= 0 && 4 * circuit.threshold[rows.gates[row]!]! >= units.length);
  return 2 * asking.length > units.length;
}
