import { at, idsOf, NodeSet } from "@quorate/core";
import { type Context, type Diagram, patternOf, type Symmetry } from "@quorate/search";
import { setPatternOf } from "../federated/census.ts";
import { minimalQuorums } from "../federated/families.ts";
import type { Setting } from "../federated/setting.ts";
import { groupingOf } from "../groups/grouping.ts";
import { minimalOwnQuorums } from "../models/own-quorums.ts";
import { cheapQuorum, priceFloor } from "./cheapest-quorum.ts";
import { THOROUGH } from "./halting.ts";
import { type Column, greatestRates, leastPrices } from "./load-program.ts";
import type { Load } from "./odds-result.ts";
import type { Stage } from "./stage.ts";

interface Candidate {
  readonly quorum: NodeSet;
  readonly column: Column;
}

const TOLERANCE = 1e-7;
/** Makes a smaller quorum the cheaper where prices are 0. */
const TRIFLE = 1e-12;
/** In entries of the program's table, times its rows. */
const MOST_WORK = 1_500_000_000;
const [MOST_ROUNDS, MOST_FIRST_COLUMNS, NEW_COLUMNS] = [300, 400, 12];

/**
 * The load, by generating columns. A best strategy can treat interchangeable nodes alike, so the program has a row for
 * each orbit and a column for each pattern. Both bounds are worked out here, so neither rests on the solver: a strategy
 * gives the upper one, and any prices give a lower one, the cheapest quorum's share of their total.
 */
export class LoadSearch {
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
    this.symmetry = family(setting, groupingOf(network), stage.focus, context).property.symmetry();
    // A federated node is in all its own quorums, so only the load on others says anything.
    const asker = isFederated ? stage.focus?.node : undefined;
    this.orbits = this.symmetry.families.map((classes) => classes.flat()).filter(([node]) => node !== asker);
    this.orbitOf = new Map(this.orbits.flatMap((nodes, orbit) => nodes.map((node) => [node, orbit] as const)));
    this.hasQuorum = !stage.collapsed.circuit.isHalted;
    if (this.hasQuorum) this.consider([this.candidateAt(this.orbits.map(({ length }) => length))], [1]);
  }

  get result(): Load {
    if (!this.hasQuorum) return { load: null, loadLowerBound: null, loadExact: true, strategy: [] };
    const { symmetry, setting, best, isExact } = this;
    const rounded = (value: number): number => Number(value.toPrecision(10));
    const ids = (nodes: readonly number[]): string[] => idsOf(setting.network, NodeSet.of(nodes));
    return {
      load: rounded(best.load),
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
    if (!this.hasQuorum || this.isExact) return;
    const { clock } = this.context;
    const count = this.orbits.length;
    const diagram = await this.stage.diagram(THOROUGH.last, clock);
    this.raiseLowerBound(
      this.orbits.map(({ length }) => length),
      diagram,
    );
    await this.addColumns(
      this.orbits.map(({ length }) => length),
      Math.min(3 * count, MOST_FIRST_COLUMNS),
      1.5,
    );
    this.consider(
      this.candidates,
      this.candidates.map(() => 1),
    );
    for (let [round, work] = [0, 0]; !this.isExact && round < MOST_ROUNDS; round++) {
      const columns = this.candidates.map(({ column }) => column);
      work += count * count * columns.length;
      if (work > MOST_WORK) break;
      if (clock.isDue) await clock.rest();
      this.consider(this.candidates, greatestRates(columns, count));
      const prices = leastPrices(columns, count);
      const costOf = ({ column }: Candidate): number =>
        column.reduce((sum, share, orbit) => sum + share * at(prices, orbit), 0);
      const isBargain = (candidate: Candidate): boolean => costOf(candidate) < 1 - TOLERANCE / 10;
      this.candidates = this.candidates.sort((a, b) => costOf(a) - costOf(b)).slice(0, 4 * count + 20);
      const found = await this.addColumns(prices, NEW_COLUMNS, 1.1);
      const cheapest = this.raiseLowerBound(prices, found.some(isBargain) ? undefined : diagram);
      if (cheapest) found.push(...this.keep([cheapest]));
      if (!found.some(isBargain)) break;
    }
  }

  private get isExact(): boolean {
    return this.best.load <= this.lowerBound * (1 + TOLERANCE);
  }

  /** Each quorum makes its nodes dearer for the next, which spreads them. Returns those that are new. */
  private async addColumns(start: readonly number[], count: number, growth: number): Promise<Candidate[]> {
    const found: Candidate[] = [];
    for (let prices = start; found.length < count; ) {
      if (this.context.clock.isDue) await this.context.clock.rest();
      const candidate = this.candidateAt(prices);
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
      return orbit === undefined ? 0 : at(prices, orbit) / at(this.orbits, orbit).length + TRIFLE;
    });
  }

  private candidateAt(prices: readonly number[], diagram?: Diagram): Candidate {
    const quorum = cheapQuorum(this.stage, this.byEvent(prices), diagram);
    return {
      quorum,
      column: this.orbits.map((nodes) => nodes.filter((node) => quorum.has(node)).length / nodes.length),
    };
  }

  /** Returns the cheapest quorum, if the diagram is there to find it. */
  private raiseLowerBound(prices: readonly number[], diagram: Diagram | undefined): Candidate | undefined {
    const each = this.byEvent(prices);
    const cheapest = diagram && this.candidateAt(prices, diagram);
    const least = cheapest
      ? this.stage.nodes.reduce((sum, node, event) => sum + (cheapest.quorum.has(node) ? at(each, event) : 0), 0)
      : priceFloor(this.stage, each);
    this.lowerBound = Math.max(this.lowerBound, least / each.reduce((sum, price) => sum + price, 0) || 0);
    return cheapest;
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
