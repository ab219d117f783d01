import { NodeSet } from "@quorate/core";
import type { Context } from "../context.ts";
import { combinations } from "../minimal/pattern.ts";
import { advancing, type Steps, searchBy } from "../steps.ts";
import { Descent, type Terms } from "./descent.ts";
import { type BudgetQuestion, type Layout, layOut } from "./layout.ts";
import type { Purchase } from "./purchase.ts";
import { BARRED, FREE, PAYABLE } from "./unit-cost.ts";

/** Work that the main search does before the first probe. Each later stretch is longer by the growth. */
const FIRST_STRETCH = 10_000_000;
const GROWTH = 1.3;
const PROBE_SHARE = 0.25;

/** Finds one or two quorums within a budget of atoms. One instance answers many budgets, in turn. */
export class BudgetSearch {
  private readonly layout: Layout;
  private readonly main: Descent;
  private probe: Descent | undefined;

  constructor(
    question: BudgetQuestion,
    private readonly context: Context,
  ) {
    this.layout = layOut(question, context);
    this.main = new Descent(this.layout, context);
  }

  /** A purchase of only these atoms. */
  among(allowed: NodeSet): Steps<Purchase> {
    return this.run({ budget: 0, priceOf: (atom) => (allowed.has(atom) ? FREE : BARRED) });
  }

  /** Two quorums when exactly these nodes lie. Each node must be the atom of its own number. */
  despite(liars: NodeSet): Steps<Purchase> {
    return this.run({ budget: 0, priceOf: (atom) => (liars.has(atom) ? FREE : BARRED), liars });
  }

  /** A purchase of at most this many atoms, besides those already paid for. Spanning atoms are chosen first. */
  *within(budget: number, paid = NodeSet.empty): Steps<Purchase> {
    const { atomOf, spanning } = this.layout;
    const open = spanning.filter((atom) => !paid.has(atom));
    const isSpanning = NodeSet.of(open);
    const hasOthers = atomOf.some((atom) => atom >= 0 && !isSpanning.has(atom) && !paid.has(atom));
    // A node in no atom cannot be faulty. In a single quorum it is an observer, which costs nothing.
    const unpriced = this.layout.sides.length === 1 ? FREE : BARRED;
    const most = Math.min(budget, open.length);
    for (let count = hasOthers ? 0 : most; count <= most; count++) {
      for (const chosen of combinations(open, count)) {
        const free = paid.union(NodeSet.of(chosen));
        const priceOf = (atom: number): number =>
          atom < 0 ? unpriced : free.has(atom) ? FREE : isSpanning.has(atom) ? BARRED : PAYABLE;
        const found = yield* this.run({ budget: budget - count, priceOf });
        if (found) return found;
      }
    }
    return undefined;
  }

  /** A search that goes astray near its root can take long to find what is common, so short ones run beside it. */
  private *run(terms: Terms): Steps<Purchase> {
    const main = searchBy(this.main.steps(terms, 0));
    for (let variant = 1, stretch = FIRST_STRETCH; ; variant++, stretch *= GROWTH) {
      if (yield* advancing(main, stretch)) return main.found;
      this.probe ??= new Descent(this.layout, this.context);
      const probe = searchBy(this.probe.steps(terms, variant));
      if (yield* advancing(probe, stretch * PROBE_SHARE)) return probe.found;
    }
  }
}
