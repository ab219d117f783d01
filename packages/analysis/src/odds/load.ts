import { at, idsOf, NodeSet } from "@quorate/core";
import { type Context, type Diagram, type Property, patternOf, type Symmetry, smallestWith } from "@quorate/search";
import { setPatternOf } from "../federated/census.ts";
import { minimalQuorums } from "../federated/families.ts";
import type { Setting } from "../federated/setting.ts";
import { groupingOf } from "../groups/grouping.ts";
import { minimalOwnQuorums } from "../models/own-quorums.ts";
import { cheapQuorum, naturalPrices, priceFloor } from "./cheapest-quorum.ts";
import { THOROUGH } from "./halting.ts";
import { type Column, greatestRates, leastPrices } from "./load-program.ts";
import type { Load } from "./odds-result.ts";
import type { Stage } from "./stage.ts";

interface Candidate {
  readonly quorum: NodeSet;
  readonly column: Column;
}

const TOLERANCE = 1e-7;
/** In entries of the program's table, times its rows. */
const MOST_WORK = 40_000_000;
/** For the smallest quorum, for one proof that no quorum is cheaper, and for all searches for cheap ones. */
const [SIZE_WORK, PROOF_WORK, MOST_PRICING_WORK] = [100_000_000, 100_000_000, 250_000_000];
const [MOST_ROUNDS, MOST_FIRST_COLUMNS, NEW_COLUMNS] = [300, 400, 12];

/**
 * The load, by generating columns. A best strategy can treat interchangeable nodes alike, so the program has a row for
 * each orbit and a column for each pattern. Both bounds are worked out here, so neither rests on the solver: a strategy
 * gives the upper one, and any prices give a lower one, the cheapest quorum's share of their total.
 */
export class LoadSearch {
  private readonly property: Property;
  private readonly symmetry: Symmetry;
  private readonly orbits: readonly (readonly number[])[];
  private readonly orbitOf: ReadonlyMap<number, number>;
  private readonly hasQuorum: boolean;
  private candidates: Candidate[] = [];
  private best = { load: Number.POSITIVE_INFINITY, mix: [] as (Candidate & { probability: number })[] };
  private lowerBound = 0;

  constructor(
    private readonly setting: Setting,
    private readonly stage: Stage,
    private readonly context: Context,
  ) {
    const { network } = setting;
    const isFederated = network.model === "federated";
    const family = isFederated ? minimalQuorums : minimalOwnQuorums;
    this.property = family(setting, groupingOf(network), stage.focus, { clock: context.clock }).property;
    this.symmetry = this.property.symmetry();
    // A federated node is in all its own quorums, so only the load on others says anything.
    const asker = isFederated ? stage.focus?.node : undefined;
    this.orbits = this.symmetry.families.map((classes) => classes.flat()).filter(([node]) => node !== asker);
    this.orbitOf = new Map(this.orbits.flatMap((nodes, orbit) => nodes.map((node) => [node, orbit] as const)));
    this.hasQuorum = !stage.collapsed.circuit.isHalted;
    // Asking everyone is a strategy too, in case there is no time to find one.
    if (this.hasQuorum) this.best.mix = [{ ...this.asCandidate(NodeSet.of(stage.nodes)), probability: 1 }];
  }

  get result(): Load {
    if (!this.hasQuorum) return { load: null, loadLowerBound: null, loadExact: true, strategy: [] };
    const { symmetry, setting, best, isExact } = this;
    const rounded = (value: number): number => Number(value.toPrecision(10));
    const ids = (nodes: readonly number[]): string[] => idsOf(setting.network, NodeSet.of(nodes));
    return {
      load: rounded(Math.min(1, best.load)),
      loadLowerBound: rounded(isExact ? best.load : this.lowerBound),
      loadExact: isExact,
      strategy: best.mix
        .toSorted((a, b) => b.probability - a.probability)
        .map(({ probability, quorum }) => ({
          probability: rounded(probability),
          pattern: setPatternOf(patternOf(symmetry, symmetry.countsOf(quorum)), ids),
        })),
    };
  }

  async run(): Promise<void> {
    if (!this.hasQuorum) return;
    const count = this.orbits.length;
    const byEvent = naturalPrices(this.stage);
    const events = new Map(this.stage.nodes.map((node, event) => [node, event]));
    const natural = this.orbits.map((nodes) =>
      nodes.reduce((sum, node) => sum + (byEvent[events.get(node) ?? -1] ?? 0), 0),
    );
    this.consider([await this.candidateAt(natural, 0)], [1]);
    if (this.isExact) return;
    await this.addColumns(natural, Math.min(3 * count, MOST_FIRST_COLUMNS), 1.5);
    this.consider(
      this.candidates,
      this.candidates.map(() => 1),
    );
    if (!this.isExact) await this.boundBySize();
    for (let [round, work] = [0, 0]; !this.isExact && round < MOST_ROUNDS; round++) {
      work += count * count * this.candidates.length;
      if (work > MOST_WORK || !(await this.improve())) break;
    }
  }

  /** Solves the program so far, and looks for quorums that are too cheap at its prices. False if there are none. */
  private async improve(): Promise<boolean> {
    const { clock } = this.context;
    const [count, columns] = [this.orbits.length, this.candidates.map(({ column }) => column)];
    if (clock.isDue) await clock.rest();
    this.consider(this.candidates, greatestRates(columns, count));
    if (this.isExact) return false;
    const prices = leastPrices(columns, count);
    const costOf = ({ column }: Candidate): number =>
      column.reduce((sum, share, orbit) => sum + share * at(prices, orbit), 0);
    const isBargain = (candidate: Candidate): boolean => costOf(candidate) < 1 - TOLERANCE / 10;
    this.candidates = this.candidates.sort((a, b) => costOf(a) - costOf(b)).slice(0, 3 * count + 20);

    if ((await this.addColumns(prices, NEW_COLUMNS, 1.1)).some(isBargain)) return true;
    if (this.isExact || this.isSpent) return false;
    const diagram = await this.stage.diagram(THOROUGH.first, clock);
    return this.keep([await this.candidateAt(prices, diagram ?? PROOF_WORK)]).some(isBargain);
  }

  /** With all prices equal, the cheapest quorum is the smallest, which the search for margins finds in far larger networks. */
  private async boundBySize(): Promise<void> {
    const { clock } = this.context;
    const { lowerBound } = await clock.withAtMost(SIZE_WORK, () => smallestWith(this.property, { clock }));
    const count = this.orbitOf.size;
    this.lowerBound = Math.max(this.lowerBound, (lowerBound - (this.stage.nodes.length - count)) / count);
  }

  private get isSpent(): boolean {
    return this.stage.collapsed.circuit.work > MOST_PRICING_WORK;
  }

  private get isExact(): boolean {
    return this.best.load <= this.lowerBound * (1 + TOLERANCE);
  }

  /** Each quorum makes its nodes dearer for the next, which spreads them. Returns those that are new. */
  private async addColumns(start: readonly number[], count: number, growth: number): Promise<Candidate[]> {
    const found: Candidate[] = [];
    for (let prices = start; found.length < count && !this.isSpent; ) {
      const candidate = await this.candidateAt(prices, 0);
      found.push(candidate);
      const total = prices.reduce((sum, price) => sum + price, 0) || 1;
      const usual = (growth - 1) / 20 / prices.length;
      prices = prices.map(
        (price, orbit) => (price / total) * growth ** at(candidate.column, orbit) + usual * at(candidate.column, orbit),
      );
    }
    return this.keep(found);
  }

  private keep(found: readonly Candidate[]): Candidate[] {
    const known = new Set(this.candidates.map(({ column }) => column.join()));
    const fresh = found.filter(({ column }) => !known.has(column.join()) && known.add(column.join()));
    this.candidates.push(...fresh);
    return fresh;
  }

  /** An orbit's price is shared among its nodes. */
  private byEvent(prices: readonly number[]): number[] {
    return this.stage.nodes.map((node) => {
      const orbit = this.orbitOf.get(node);
      return orbit === undefined ? 0 : at(prices, orbit) / at(this.orbits, orbit).length;
    });
  }

  /** A cheap quorum. Whatever is proved of the cheapest raises the lower bound. */
  private async candidateAt(prices: readonly number[], effort: Diagram | number): Promise<Candidate> {
    const { stage } = this;
    const each = this.byEvent(prices);
    const { quorum, isLeast } = await cheapQuorum(stage, each, effort, this.context.clock);
    const total = each.reduce((sum, price) => sum + price, 0);
    const cost = stage.nodes.reduce((sum, node, event) => sum + (quorum.has(node) ? at(each, event) : 0), 0);
    if (cost > total * this.lowerBound)
      this.lowerBound = Math.max(this.lowerBound, (isLeast ? cost : priceFloor(stage, each)) / total);
    return this.asCandidate(quorum);
  }

  private asCandidate(quorum: NodeSet): Candidate {
    return {
      quorum,
      column: this.orbits.map((nodes) => nodes.filter((node) => quorum.has(node)).length / nodes.length),
    };
  }

  private consider(candidates: readonly Candidate[], rates: readonly number[]): void {
    const used = candidates
      .map((candidate, index) => ({ ...candidate, rate: at(rates, index) }))
      .filter(({ rate }) => rate > 1e-9);
    const total = used.reduce((sum, { rate }) => sum + rate, 0);
    const mix = used.map(({ rate, ...candidate }) => ({ ...candidate, probability: rate / total }));
    const loads = this.orbits.map((_, orbit) =>
      mix.reduce((sum, { probability, column }) => sum + probability * at(column, orbit), 0),
    );
    const load = loads.reduce((most, each) => Math.max(most, each), 0);
    if (total > 0 && load < this.best.load * (1 - TOLERANCE / 100)) this.best = { load, mix };
  }
}
