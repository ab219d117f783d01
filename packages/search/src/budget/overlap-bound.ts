import { bitCount } from "@quorate/core";
import { type Assignment, DROPPED, NEEDED, slotOf } from "../branch/assignment.ts";
import type { GateRows } from "./gate-rows.ts";
import type { Layout } from "./layout.ts";
import type { Ledger } from "./ledger.ts";

/**
 * Drops the gates that the rest of the budget cannot satisfy. A gate loses each costly unit that is not paid for, and
 * of two gates on opposite sides one loses each contested unit that is not paid for; they cannot lose more than their
 * slack. Inner gates are taken to be free.
 */
export class OverlapBound {
  private readonly spare: Int32Array;
  private readonly unmet: readonly [Int32Array, Int32Array];
  private readonly unmetCount = [0, 0];

  constructor(
    private readonly layout: Layout,
    private readonly state: Assignment,
    private readonly ledger: Ledger,
    private readonly rows: GateRows,
  ) {
    const { length } = rows.gates;
    this.spare = new Int32Array(2 * length);
    this.unmet = [new Int32Array(length), new Int32Array(length)];
  }

  apply(): void {
    const before = this.state.length;
    for (let side = 0; side < this.layout.sides.length; side++) this.boundAlone(side as 0 | 1);
    if (this.layout.sides.length === 2 && this.state.length === before) this.boundInPairs();
  }

  private boundAlone(side: 0 | 1): void {
    const { state, ledger } = this;
    const { gates, masks, words } = this.rows;
    const costly = ledger.costly[side];
    const market = ledger.markets[side];
    let count = 0;
    state.work += 6 * gates.length;
    for (let index = 0; index < gates.length; index++) {
      const slot = slotOf(gates[index]!, side);
      if (state.status[slot] === DROPPED || state.lacking[slot]! <= 0) continue;
      let spare = state.slack[slot]!;
      for (let word = 0; word < words; word++) spare -= bitCount(masks[index * words + word]! & costly[word]!);
      const surplus = this.rows.weights[index]
        ? state.slack[slot]! - this.leastLoss(side ? -1 : index, side ? index : -1, market.affordable)
        : spare + market.affordable;
      this.spare[2 * index + side] = spare;
      this.unmet[side][count++] = index;
      if (surplus < 0) state.set(slot, DROPPED);
      else if (surplus === 0 && market.isTight && state.status[slot] === NEEDED && !this.rows.weights[index]) {
        // Nothing can be spent on units that this gate does not count.
        for (let word = 0; word < words; word++)
          this.rows.settle(word, costly[word]! & ~masks[index * words + word]!, side, DROPPED);
      }
    }
    this.unmetCount[side] = count;
  }

  private boundInPairs(): void {
    const { state, spare } = this;
    const { gates, masks, words, weights } = this.rows;
    const { contested, markets } = this.ledger;
    const { status } = state;
    const { affordable } = markets[2];
    state.work += 3 * this.unmetCount[0]! * this.unmetCount[1]!;
    for (let i = 0; i < this.unmetCount[0]!; i++) {
      const first = this.unmet[0][i]!;
      const firstSlot = slotOf(gates[first]!, 0);
      const isFirstNeeded = status[firstSlot] === NEEDED;
      for (let j = 0; j < this.unmetCount[1]!; j++) {
        const second = this.unmet[1][j]!;
        const secondSlot = slotOf(gates[second]!, 1);
        const isSecondNeeded = status[secondSlot] === NEEDED;
        if (!isFirstNeeded && !isSecondNeeded) continue;
        const isWeighted = weights[first] !== undefined || weights[second] !== undefined;
        let left = spare[2 * first]! + spare[2 * second + 1]! + affordable;
        for (let word = 0; word < words; word++) {
          left -= bitCount(masks[first * words + word]! & masks[second * words + word]! & contested[word]!);
        }
        if (isWeighted)
          left = state.slack[firstSlot]! + state.slack[secondSlot]! - this.leastLoss(first, second, affordable);
        if (left < 0) {
          state.set(isFirstNeeded ? secondSlot : firstSlot, DROPPED);
          if (isFirstNeeded && isSecondNeeded) return;
        } else if (left === 0 && isFirstNeeded && isSecondNeeded && !isWeighted) {
          this.spareNothing(first, second, 0);
          this.spareNothing(second, first, 1);
        }
      }
    }
  }

  /** With no surplus, a gate keeps every free unit that the other does not want, and no payment may miss them both. */
  private spareNothing(own: number, other: number, side: 0 | 1): void {
    const { masks, words } = this.rows;
    const { contested, costly, doublyCostly, markets } = this.ledger;
    for (let word = 0; word < words; word++) {
      const [mine, theirs] = [masks[own * words + word]!, masks[other * words + word]!];
      this.rows.settle(word, mine & ~theirs & contested[word]!, side, NEEDED);
      if (markets[2].isTight) this.rows.settle(word, ~mine & costly[side][word]! & ~doublyCostly[word]!, side, DROPPED);
    }
  }

  /** The weight that two gates lose together, when the heaviest losses are paid for. A gate of −1 is no gate. */
  private leastLoss(first: number, second: number, affordable: number): number {
    const { contested, costly } = this.ledger;
    const has = (bits: Int32Array, unit: number, offset = 0): boolean =>
      (bits[offset + (unit >> 5)]! & (1 << unit)) !== 0;
    const weight = (gate: number, unit: number): number =>
      gate >= 0 && has(this.rows.masks, unit, gate * this.rows.words) ? (this.rows.weights[gate]?.[unit] ?? 1) : 0;
    const losses: number[] = [];
    for (let unit = 0; unit < this.layout.units.length; unit++) {
      if (has(costly[0], unit)) losses.push(weight(first, unit));
      if (has(costly[1], unit)) losses.push(weight(second, unit));
      if (has(contested, unit)) losses.push(Math.min(weight(first, unit), weight(second, unit)));
    }
    this.state.work += 30 * this.layout.units.length;
    return losses
      .sort((a, b) => b - a)
      .slice(affordable)
      .reduce((sum, loss) => sum + loss, 0);
  }
}
