import { type Assignment, NEEDED, OPEN, slotOf } from "../branch/assignment.ts";
import { type GateRows, lowestUnit } from "./gate-rows.ts";
import type { Layout } from "./layout.ts";
import type { Ledger } from "./ledger.ts";

const ROUNDS = 5;
/** How fast multipliers follow what each gate is short of, and how small one may get. */
const STEP = 0.1;
const FLOOR = 0.01;
/** Far above the rounding error of the sums, so that rounding never refutes. */
const TOLERANCE = 1e-9;

/**
 * If a side leaves out so many open units, a gate can lose only its slack of them: the rest, its *shortfall*, must be
 * units that it does not count. That holds for each needed gate, and for the requirement of each unit that is neither
 * left out nor paid for. If a weighted sum of the shortfalls exceeds what the best units to leave out could cover, there
 * is no way. Any multipliers give a valid bound; they are improved as the search goes (Lagrangian relaxation).
 */
export class SpreadBound {
  private readonly multipliers: Float64Array;
  /** Per gate that has a shortfall: its multiplier's index, the shortfall, its unit or −1, and the units outside it. */
  private readonly indexes: number[] = [];
  private readonly shortfalls: number[] = [];
  private readonly owners: number[] = [];
  private readonly ends: number[] = [];
  private readonly outside: number[] = [];
  private readonly cover: Float64Array;
  private readonly reliefs: Float64Array;
  private readonly scratch: Float64Array;
  /** The least of the values that `sumOfLargest` took. */
  private cutOff = 0;

  constructor(
    private readonly layout: Layout,
    private readonly state: Assignment,
    private readonly ledger: Ledger,
    private readonly rows: GateRows,
  ) {
    this.multipliers = new Float64Array(2 * rows.gates.length).fill(1);
    this.cover = new Float64Array(layout.units.length);
    this.reliefs = new Float64Array(layout.units.length);
    this.scratch = new Float64Array(layout.units.length);
  }

  /** `isAffordable` says whether so many units, at so much each, could count without their requirements. */
  refutes(
    side: number,
    open: Int32Array,
    leftOut: number,
    isAffordable: (count: number, price: number) => boolean,
  ): boolean {
    const price = this.gather(side, open, leftOut);
    const { indexes, shortfalls, owners, ends, outside, cover, reliefs, multipliers } = this;
    let exempt = 0;
    for (let count = 1; count <= cover.length && count * price <= this.ledger.remaining; count++)
      if (isAffordable(count, price)) exempt = count;

    for (let round = 0; round < ROUNDS && indexes.length > 0; round++) {
      this.state.work += 4 * outside.length + 40 * cover.length;
      cover.fill(0);
      reliefs.fill(0);
      let demand = 0;
      for (let gate = 0, edge = 0; gate < indexes.length; gate++) {
        const multiplier = multipliers[indexes[gate]!]!;
        const owner = owners[gate]!;
        demand += multiplier * shortfalls[gate]!;
        for (; edge < ends[gate]!; edge++) cover[outside[edge]!]! += multiplier;
        if (owner < 0) continue;
        reliefs[owner] = multiplier * shortfalls[gate]!;
        cover[owner]! += reliefs[owner]!;
      }
      const covered = this.sumOfLargest(cover, leftOut);
      const coverCutOff = this.cutOff;
      if (covered + this.sumOfLargest(reliefs, exempt) < demand * (1 - TOLERANCE)) return true;
      this.reweigh(coverCutOff, this.cutOff);
    }
    return false;
  }

  /** Lists the gates with a shortfall, and returns the least that it costs one of their units to do without its own. */
  private gather(side: number, open: Int32Array, leftOut: number): number {
    const { state, rows, ledger, indexes, shortfalls, owners, ends, outside } = this;
    indexes.length = shortfalls.length = owners.length = ends.length = outside.length = 0;
    const add = (row: number, owner: number): boolean => {
      const shortfall = leftOut - state.slack[slotOf(rows.gates[row]!, side)]!;
      if (shortfall <= 0) return false;
      for (let word = 0; word < rows.words; word++) {
        for (let rest = open[word]! & ~rows.masks[row * rows.words + word]!; rest !== 0; rest &= rest - 1)
          outside.push(lowestUnit(word, rest));
      }
      indexes.push(2 * row + side);
      shortfalls.push(shortfall);
      owners.push(owner);
      ends.push(outside.length);
      return true;
    };
    for (const row of rows.flat) if (state.status[slotOf(rows.gates[row]!, side)] === NEEDED) add(row, -1);

    // Units that are exempt for 1 would make every exemption look that cheap, so they are left out if there are others.
    const floor = ledger.hasDearExemptions ? 2 : 1;
    let least = Number.POSITIVE_INFINITY;
    for (let unit = 0; unit < this.layout.units.length; unit++) {
      const row = rows.ofUnit[unit]!;
      const isOpen =
        row >= 0 && open[unit >> 5]! & (1 << unit) && state.status[slotOf(rows.gates[row]!, side)] === OPEN;
      const price = isOpen ? ledger.exemptionPrice(unit, side) : 0;
      if (price >= floor && !(ledger.doublyCostly[unit >> 5]! & (1 << unit)) && add(row, unit))
        least = Math.min(least, price);
    }
    return least;
  }

  private reweigh(coverCutOff: number, reliefCutOff: number): void {
    const { indexes, shortfalls, owners, ends, outside, cover, reliefs, multipliers } = this;
    let sum = 0;
    for (let gate = 0, edge = 0; gate < indexes.length; gate++) {
      const owner = owners[gate]!;
      let short = shortfalls[gate]!;
      for (; edge < ends[gate]!; edge++) if (cover[outside[edge]!]! >= coverCutOff) short--;
      if (owner >= 0 && cover[owner]! >= coverCutOff) short -= shortfalls[gate]!;
      if (owner >= 0 && reliefs[owner]! >= reliefCutOff) short -= shortfalls[gate]!;
      const index = indexes[gate]!;
      // Plain arithmetic gives the same bits, and so the same witness, on every machine.
      const factor = short >= 0 ? 1 + STEP * short : 1 / (1 - STEP * short);
      multipliers[index] = Math.min(1 / FLOOR, multipliers[index]! * factor);
      sum += multipliers[index]!;
    }
    const scale = Math.min(2, Math.max(0.5, indexes.length / sum));
    for (let index = indexes[0]! & 1; index < multipliers.length; index += 2) {
      multipliers[index] = Math.min(1 / FLOOR, Math.max(FLOOR, multipliers[index]! * scale));
    }
  }

  private sumOfLargest(values: Float64Array, count: number): number {
    this.cutOff = Number.POSITIVE_INFINITY;
    if (count === 0) return 0;
    this.scratch.set(values);
    const sorted = this.scratch.sort();
    let sum = 0;
    for (let index = sorted.length - count; index < sorted.length; index++) sum += sorted[index]!;
    this.cutOff = sorted[sorted.length - count]!;
    return sum;
  }
}
