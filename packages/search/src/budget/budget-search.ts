import { NodeSet } from "@quorate/core";
import { Assignment, DROPPED, NEEDED, OPEN, slotOf } from "../branch/assignment.ts";
import { DEAD_END, Justifier, NONE } from "../branch/justify.ts";
import { type Context, uses } from "../context.ts";
import { combinations } from "../minimal/pattern.ts";
import { STRIDE, type Steps } from "../steps.ts";
import { type BudgetQuestion, type Layout, layOut } from "./layout.ts";
import { Ledger } from "./ledger.ts";
import { verticesLike } from "./orbit.ts";
import { OverlapBound } from "./overlap-bound.ts";
import { type Purchase, purchaseIn } from "./purchase.ts";
import { BARRED, FREE, PAYABLE } from "./unit-cost.ts";

/** A slot that was tried as needed, and is dropped if that fails. */
interface Choice {
  readonly slot: number;
  readonly trailLength: number;
}

/** Branch and bound for one or two quorums within a budget of atoms. One instance answers many budgets, in turn. */
export class BudgetSearch {
  private readonly layout: Layout;
  private readonly state: Assignment;
  private readonly ledger: Ledger;
  private readonly bound: OverlapBound | undefined;
  private readonly justifier: Justifier;
  private readonly victims: readonly (readonly number[])[];
  private readonly areSidesAlike: boolean;
  /** If the sides have no correct node to compete for, the first is finished before the second is begun. */
  private readonly areSidesApart: boolean;
  private readonly start: number;
  private reported = 0;

  constructor(question: BudgetQuestion, context: Context) {
    const layout = layOut(question, context);
    const { circuit, sides, nodes, units } = layout;
    this.layout = layout;
    this.state = new Assignment(circuit, false);
    this.ledger = new Ledger(layout, this.state);
    this.bound = uses(context, "overlap") ? new OverlapBound(layout, this.state, this.ledger) : undefined;
    this.justifier = new Justifier(circuit, this.state);
    const [first, second] = sides;
    this.areSidesAlike = !second || (second.correct.equals(first!.correct) && second.victims.equals(first!.victims));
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

  /** A purchase of only these atoms. */
  among(allowed: NodeSet): Steps<Purchase> {
    this.ledger.setPrices((member) => (allowed.has(this.layout.atomOf[member]!) ? FREE : BARRED));
    return this.run(0);
  }

  /** A purchase of at most this many atoms, besides those already paid for. */
  *within(budget: number, paid = NodeSet.empty): Steps<Purchase> {
    const { atomOf, spanning } = this.layout;
    const open = spanning.filter((atom) => !paid.has(atom));
    const isSpanning = NodeSet.of(open);
    const hasOthers = atomOf.some((atom) => atom >= 0 && !isSpanning.has(atom) && !paid.has(atom));
    const most = Math.min(budget, open.length);
    for (let count = hasOthers ? 0 : most; count <= most; count++) {
      for (const chosen of combinations(open, count)) {
        const free = paid.union(NodeSet.of(chosen));
        const priceOf = (atom: number): number =>
          free.has(atom) ? FREE : atom < 0 || isSpanning.has(atom) ? BARRED : PAYABLE;
        this.ledger.setPrices((member) => priceOf(atomOf[member]!));
        const found = yield* this.run(budget - count);
        if (found) return found;
      }
    }
    return undefined;
  }

  private *run(budget: number): Steps<Purchase> {
    const { state } = this;
    const choices: Choice[] = [];
    state.undo(this.start);
    for (;;) {
      if (state.work - this.reported > STRIDE) yield this.unreportedWork();
      const slot = this.settle(budget) ? this.choose() : DEAD_END;
      if (slot >= 0) {
        choices.push({ slot, trailLength: state.length });
        state.set(slot, NEEDED);
        continue;
      }
      const choice = slot === NONE ? undefined : choices.pop();
      if (!choice) {
        yield this.unreportedWork();
        return slot === NONE ? purchaseIn(this.layout, this.state, this.ledger) : undefined;
      }
      state.undo(choice.trailLength);
      this.ruleOut(choice.slot, choices.length === 0);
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
      if (state.length === length) this.bound?.apply();
      if (state.length === length) return state.propagate();
    }
  }

  /** What has failed for one node or unit would fail for all that can be swapped with it. */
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
    if (second === DEAD_END || (second !== NONE && !this.areSidesApart)) return second;
    const requirement = this.hopedRequirement();
    if (requirement !== NONE) return requirement;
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
      for (const member of units[unit]!.members) {
        for (let side = 0; side < 2; side++) {
          if (!(wanted & (1 << side)) || state.status[slotOf(member, side)] !== OPEN) continue;
          const slot = slotOf(circuit.children.items[circuit.children.start[member]!]!, side);
          if (state.status[slot] === OPEN) return slot;
        }
      }
    }
    return NONE;
  }
}
