import { type Assignment, DROPPED, NEEDED, OPEN, slotOf } from "../branch/assignment.ts";
import type { Layout } from "./layout.ts";
import { Market } from "./market.ts";
import { faultsCost, IMPOSSIBLE, membersCost, type UnitCost, VICTIM } from "./unit-cost.ts";

/** What the needed units cost at the least, and what it would cost to have more of them. */
export class Ledger {
  readonly prices: Uint8Array;
  /** Per side, a bit set of the open units that are not free to add. */
  readonly costly: readonly [Int32Array, Int32Array];
  /** Open units that are free for either side, but not for both. */
  readonly contested: Int32Array;
  /** Open units that are free for neither side, so that one payment may serve both. */
  readonly doublyCostly: Int32Array;
  /** What the rest of the budget can buy for side 0, for side 1, and for the two together. */
  readonly markets = [new Market(), new Market(), new Market()] as const;
  remaining = 0;
  /** Whether some unit needs more than one payment to count without its requirement. */
  readonly hasDearExemptions: boolean;

  private readonly costOf: UnitCost;
  /** Per unit, for each of the four sets of sides, assuming that every open requirement turns out to hold. */
  private readonly costs: Int32Array;
  /** Per unit and side, if the requirement of most of its members fails there; −1 until it is asked for. */
  private readonly exemptCosts: Int32Array;
  private readonly abilities: Uint8Array;
  private readonly provenAbilities: Uint8Array;
  private readonly isStale: Uint8Array;

  constructor(
    private readonly layout: Layout,
    private readonly state: Assignment,
  ) {
    const { nodes, units, sides } = layout;
    const bits = (): Int32Array => new Int32Array((units.length + 31) >> 5);
    this.costly = [bits(), bits()];
    this.contested = bits();
    this.doublyCostly = bits();
    this.costOf = sides.length === 1 ? membersCost : faultsCost;
    this.costs = new Int32Array(4 * units.length);
    this.prices = new Uint8Array(nodes.length);
    this.abilities = new Uint8Array(nodes.length);
    this.provenAbilities = new Uint8Array(nodes.length);
    this.hasDearExemptions =
      sides.length === 1 || units.some(({ threshold, isOneAtom }) => threshold > 1 && !isOneAtom);
    this.exemptCosts = new Int32Array(2 * units.length);
    this.isStale = new Uint8Array(units.length);
  }

  setPrices(priceOf: (member: number) => number): void {
    for (let member = 0; member < this.prices.length; member++) this.prices[member] = priceOf(member);
    this.isStale.fill(1);
  }

  /** Brings everything up to date, and drops what cannot be afforded. False if the budget is already overspent. */
  balance(budget: number): boolean {
    const { state, costs, layout } = this;
    this.refreshCosts();
    state.work += 12 * layout.units.length + 2 * layout.nodes.length;
    let remaining = budget;
    for (let unit = 0; unit < layout.units.length; unit++) {
      const cost = costs[4 * unit + this.sidesWith(unit, NEEDED)]!;
      if (cost === IMPOSSIBLE) return false;
      remaining -= cost;
    }
    if (remaining < 0) return false;
    this.remaining = remaining;
    for (let word = 0; word < this.contested.length; word++) {
      this.costly[0][word] = this.costly[1][word] = this.contested[word] = this.doublyCostly[word] = 0;
    }
    for (const market of this.markets) market.clear(remaining);
    for (let unit = 0; unit < layout.units.length; unit++) this.offer(unit);
    for (const market of this.markets) market.spend();
    return true;
  }

  /** How much more the unit costs if only the requirements that are already needed hold. */
  excess(unit: number, picked?: number[]): number {
    const { status } = this.state;
    const { children } = this.layout.circuit;
    const wanted = this.sidesWith(unit, NEEDED);
    let isProven = true;
    for (const member of this.layout.units[unit]!.members) {
      const hoped = this.abilities[member]!;
      const requirement = 2 * children.items[children.start[member]!]!;
      const holds = (status[requirement] === NEEDED ? 1 : 0) | (status[requirement + 1] === NEEDED ? 2 : 0);
      this.provenAbilities[member] = hoped & (holds | VICTIM);
      if (hoped & wanted & ~holds) isProven = false;
    }
    if (isProven && !picked) return 0;
    return (
      this.costOf(this.layout.units[unit]!, wanted, this.provenAbilities, this.prices, picked) -
      this.costs[4 * unit + wanted]!
    );
  }

  /** The least extra that it costs to count the unit on the side if the requirement of most of its members fails. */
  exemptionPrice(unit: number, side: number): number {
    const { units, circuit, mainRequirement } = this.layout;
    if (this.exemptCosts[2 * unit + side] === -1) {
      for (const member of units[unit]!.members) {
        const hasIt = circuit.children.items[circuit.children.start[member]!] === mainRequirement[unit];
        this.provenAbilities[member] = this.abilities[member]! & ~(hasIt ? 1 << side : 0);
      }
      this.exemptCosts[2 * unit + side] = this.costOf(units[unit]!, 1 << side, this.provenAbilities, this.prices);
    }
    return this.exemptCosts[2 * unit + side]! - this.costs[4 * unit + this.sidesWith(unit, NEEDED)]!;
  }

  /** As last worked out by `excess`. */
  provenAbility(member: number): number {
    return this.provenAbilities[member]!;
  }

  /** The sides, as two bits, on which the unit has this status. */
  sidesWith(unit: number, wanted: number): number {
    const slot = 2 * (this.layout.nodes.length + unit);
    return (this.state.status[slot] === wanted ? 1 : 0) | (this.state.status[slot + 1] === wanted ? 2 : 0);
  }

  private refreshCosts(): void {
    const { abilities, isStale, costs, layout } = this;
    const { status } = this.state;
    for (let member = 0; member < abilities.length; member++) {
      const first = status[2 * member];
      const second = status[2 * member + 1];
      const ability =
        (first === DROPPED ? 0 : 1) |
        (second === DROPPED ? 0 : 2) |
        (first === NEEDED || second === NEEDED ? VICTIM : 0);
      if (ability === abilities[member]) continue;
      abilities[member] = ability;
      isStale[layout.unitOf[member]!] = 1;
    }
    for (let unit = 0; unit < isStale.length; unit++) {
      if (!isStale[unit]) continue;
      isStale[unit] = 0;
      this.exemptCosts[2 * unit] = this.exemptCosts[2 * unit + 1] = -1;
      this.state.work += 30 * layout.units[unit]!.members.length;
      for (let wanted = 0; wanted < 4; wanted++)
        costs[4 * unit + wanted] = this.costOf(layout.units[unit]!, wanted, abilities, this.prices);
    }
  }

  private offer(unit: number): void {
    let open = this.sidesWith(unit, OPEN);
    if (open === 0) return;
    const needed = this.sidesWith(unit, NEEDED);
    const [word, bit] = [unit >> 5, 1 << unit];
    const base = this.costs[4 * unit + needed]!;
    let costlySides = 0;
    let cheapest = IMPOSSIBLE;
    for (let side = 0; side < 2; side++) {
      const extra = this.costs[4 * unit + (needed | (1 << side))]! - base;
      if (!(open & (1 << side)) || extra === 0) continue;
      if (extra > this.remaining) {
        this.state.set(slotOf(this.layout.nodes.length + unit, side), DROPPED);
        open &= ~(1 << side);
        continue;
      }
      this.costly[side as 0 | 1][word]! |= bit;
      this.markets[side as 0 | 1].add(extra);
      costlySides++;
      cheapest = Math.min(cheapest, extra);
    }
    const together = this.markets[2];
    const forBoth = this.costs[4 * unit + 3]! - base;
    if (costlySides === 2) {
      this.doublyCostly[word]! |= bit;
      together.add(Math.min(cheapest, forBoth / 2));
      together.add(forBoth - Math.min(cheapest, forBoth / 2));
    } else if (costlySides === 1) together.add(cheapest);
    else if (open === 3 && forBoth > 0) {
      this.contested[word]! |= bit;
      together.add(forBoth);
    }
  }
}
