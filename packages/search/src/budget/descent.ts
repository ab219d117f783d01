import type { NodeSet } from "@quorate/core";
import { Assignment, DROPPED, NEEDED, OPEN, slotOf } from "../branch/assignment.ts";
import { DEAD_END, Justifier, NONE } from "../branch/justify.ts";
import { type Context, uses } from "../context.ts";
import { STRIDE, type Steps } from "../steps.ts";
import { GateRows } from "./gate-rows.ts";
import type { Layout } from "./layout.ts";
import { Ledger } from "./ledger.ts";
import { verticesLike } from "./orbit.ts";
import { OverlapBound } from "./overlap-bound.ts";
import { type Purchase, purchaseIn } from "./purchase.ts";
import { SizeBound, suitsSizeBound } from "./size-bound.ts";

/** A slot that was tried one way, and is settled the other way if that fails. */
interface Choice {
  readonly slot: number;
  readonly trailLength: number;
  readonly tried: typeof NEEDED | typeof DROPPED;
}

export interface Terms {
  readonly budget: number;
  priceOf(atom: number): number;
  /** Nodes that may not be correct. */
  readonly liars?: NodeSet;
}

/** Depth-first branch and bound: a victim for each side, then the units that the needed gates lack. */
export class Descent {
  private readonly state: Assignment;
  private readonly ledger: Ledger;
  private readonly overlap: OverlapBound | undefined;
  private readonly size: SizeBound | undefined;
  private readonly justifier: Justifier;
  private readonly victims: readonly (readonly number[])[];
  /** The sides can be swapped, and the size bound has not used that up. */
  private readonly areSidesAlike: boolean;
  /** If the sides have no correct node to compete for, the first is finished before the second is begun. */
  private readonly areSidesApart: boolean;
  private readonly start: number;
  private reported = 0;

  constructor(
    private readonly layout: Layout,
    context: Context,
  ) {
    const { circuit, sides, nodes, units } = layout;
    this.state = new Assignment(circuit, false);
    this.ledger = new Ledger(layout, this.state);
    const rows = new GateRows(layout, this.state);
    this.overlap = uses(context, "overlap") ? new OverlapBound(layout, this.state, this.ledger, rows) : undefined;
    this.justifier = new Justifier(circuit, this.state);
    const [first, second] = sides;
    const canSwap = second?.correct.equals(first!.correct) === true && second.victims.equals(first!.victims);
    const isSized = uses(context, "size") && suitsSizeBound(layout, rows);
    this.size = isSized ? new SizeBound(layout, this.state, this.ledger, rows, canSwap) : undefined;
    this.areSidesAlike = canSwap && !isSized;
    this.areSidesApart = !second?.correct.meets(first!.correct);
    for (let side = 0; side < 2; side++) {
      for (let member = 0; member < nodes.length; member++) {
        if (!sides[side]?.correct.has(member)) this.state.set(slotOf(member, side), DROPPED);
      }
    }
    for (let unit = 0; !second && unit < units.length; unit++) this.state.set(slotOf(nodes.length + unit, 1), DROPPED);
    this.state.propagate();
    this.start = this.state.length;
    // The most demanding victims fail soonest, and each that has failed narrows the search for the others.
    const slackOf = (member: number): number =>
      this.state.slack[2 * circuit.children.items[circuit.children.start[member]!]!] ?? 0;
    this.victims = sides.map(({ victims }) => victims.toArray().sort((a, b) => slackOf(a) - slackOf(b)));
  }

  /** The variant decides which way each unit is tried first; 0 always tries it as needed. */
  *steps({ budget, priceOf, liars }: Terms, variant: number): Steps<Purchase> {
    const { state, ledger, layout } = this;
    const choices: Choice[] = [];
    state.undo(this.start);
    ledger.setPrices((member) => priceOf(layout.atomOf[member]!));
    for (let member = 0; liars && member < layout.nodes.length; member++) {
      for (let side = 0; side < 2 && liars.has(layout.nodes[member]!); side++) state.set(slotOf(member, side), DROPPED);
    }
    for (;;) {
      if (state.work - this.reported > STRIDE) yield this.unreportedWork();
      const slot = this.settle(budget) ? this.choose() : DEAD_END;
      if (slot >= 0) {
        const unit = (slot >> 1) - layout.nodes.length;
        const tried = unit >= 0 && unit < layout.units.length && isDroppedFirst(variant, unit) ? DROPPED : NEEDED;
        choices.push({ slot, trailLength: state.length, tried });
        if (tried === NEEDED) state.set(slot, NEEDED);
        else this.ruleOut(slot, false);
        continue;
      }
      const choice = slot === NONE ? undefined : choices.pop();
      if (!choice) {
        yield this.unreportedWork();
        return slot === NONE ? purchaseIn(layout, state, ledger) : undefined;
      }
      state.undo(choice.trailLength);
      if (choice.tried === NEEDED) this.ruleOut(choice.slot, choices.length === 0);
      else state.set(choice.slot, NEEDED);
    }
  }

  private unreportedWork(): number {
    const work = this.state.work - this.reported + 1;
    this.reported = this.state.work;
    return work;
  }

  private settle(budget: number): boolean {
    const { state } = this;
    for (;;) {
      if (!state.propagate()) return false;
      const length = state.length;
      if (!this.ledger.balance(budget)) return false;
      if (state.length === length) this.size?.apply();
      if (state.length === length) this.overlap?.apply();
      if (state.length === length) break;
    }
    const hasSecondVictim = this.layout.sides.length === 2 && this.victim(1) === NONE;
    return state.propagate() && !this.size?.refutes(0) && !(hasSecondVictim && this.size?.refutes(1));
  }

  /** Either one of the nodes or units that can be swapped is needed, and then it may as well be this one, or none is. */
  private ruleOut(slot: number, isFirstChoice: boolean): void {
    for (const vertex of verticesLike(slot >> 1, this.layout, this.state.status, this.ledger.prices)) {
      this.state.set(slotOf(vertex, slot & 1), DROPPED);
      // A first victim that fits no solution fits none on the other side either, if the sides can be swapped.
      if (isFirstChoice && this.areSidesAlike) this.state.set(slotOf(vertex, 1), DROPPED);
    }
  }

  private choose(): number {
    const first = this.victim(0);
    if (first !== NONE) return first;
    const second = this.victim(1);
    if (second === DEAD_END || (second !== NONE && !this.areSidesApart && !this.size)) return second;
    const requirement = this.hopedRequirement();
    if (requirement !== NONE) return requirement;
    const forFirst = this.size?.bestUnit(0) ?? NONE;
    if (forFirst !== NONE) return forFirst;
    if (second !== NONE && !this.areSidesApart) return second;
    const forSecond = this.layout.sides.length === 2 ? (this.size?.bestUnit(1) ?? NONE) : NONE;
    if (forSecond !== NONE) return forSecond;
    const gate = this.justifier.tightestGate();
    return gate === NONE ? second : this.justifier.bestChild(gate);
  }

  /** The next victim to try, or NONE if the side has one. */
  private victim(side: number): number {
    let next = this.victims[side] ? DEAD_END : NONE;
    for (const member of this.victims[side] ?? []) {
      const status = this.state.status[slotOf(member, side)];
      if (status === NEEDED) return NONE;
      if (status === OPEN && next === DEAD_END) next = slotOf(member, side);
    }
    return next;
  }

  /** An open requirement on which the cost of a needed unit depends. */
  private hopedRequirement(): number {
    const { state, ledger } = this;
    const { units, circuit } = this.layout;
    state.work += 10 * units.length;
    for (let unit = 0; unit < units.length; unit++) {
      const wanted = ledger.sidesWith(unit, NEEDED);
      if (wanted === 0 || ledger.excess(unit) === 0) continue;
      // The requirement of most members often makes the others' irrelevant.
      let other = NONE;
      for (const member of units[unit]!.members) {
        const requirement = circuit.children.items[circuit.children.start[member]!]!;
        for (let side = 0; side < 2; side++) {
          const slot = slotOf(requirement, side);
          if (!(wanted & (1 << side)) || state.status[slotOf(member, side)] !== OPEN || state.status[slot] !== OPEN)
            continue;
          if (requirement === this.layout.mainRequirement[unit]) return slot;
          other = slot;
        }
      }
      if (other !== NONE) return other;
    }
    return NONE;
  }
}

/** Variant 1 drops every unit first. Later ones drop a scrambled three quarters of them. */
function isDroppedFirst(variant: number, unit: number): boolean {
  return variant > 1
    ? Math.imul(Math.imul(variant, 0x9e3779b1) ^ (unit * 0x10001), 0x85ebca6b) >>> 30 !== 0
    : variant === 1;
}
