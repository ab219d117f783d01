import { getOrCreate, range } from "@quorate/core";
import type { Clock } from "../clock.ts";
import type { Random } from "../random.ts";
import type { Circuit } from "./circuit.ts";

export interface Cut {
  /** In increasing order. */
  readonly variables: readonly number[];
  readonly logChance: number;
}

const MOST_CUTS = 4000;
const BATCH = 200;
/** The search ends when so many batches in a row add less than this share to the chance of all cuts. */
const [IDLE_BATCHES, LEAST_GAIN] = [3, 0.002];

/** Likely minimal halting sets, found by local search. Where failures are rare, nearly every halt is one of them. */
export class Cuts {
  /** The likeliest first. */
  all: Cut[] = [];
  private readonly known = new Map<string, Cut>();
  private byFirst = new Map<number, Cut[]>();
  /** Running sums of the chances, as multiples of the greatest. */
  private sums: number[] = [];
  private readonly fallible: readonly number[];

  /** It must halt when all that can fail do. */
  constructor(
    private readonly circuit: Circuit,
    private readonly chances: Float64Array,
    private readonly random: Random,
  ) {
    this.fallible = range(chances.length).filter((variable) => chances[variable]! > 0);
  }

  /** The logarithm of the sum of their chances. */
  get logTotal(): number {
    return (this.all[0]?.logChance ?? Number.NEGATIVE_INFINITY) + Math.log(this.sums.at(-1) ?? 1);
  }

  /** Each try keeps most of a likely cut, and completes it in another way. */
  async search(work: number, clock: Clock): Promise<void> {
    const { circuit, random } = this;
    const until = circuit.work + work;
    for (const variable of this.fallible) if (circuit.haltsWithout([variable])) this.add([variable]);
    for (let idle = 0; idle < IDLE_BATCHES && (circuit.work < until || this.all.length === 0); ) {
      const before = this.logTotal;
      for (let tries = 0; tries < BATCH && (circuit.work < until || tries === 0); tries++) {
        if (clock.isDue) await clock.rest();
        const parent = random.chance(0.85) ? this.all[Math.floor(random.fraction() ** 3 * this.all.length)] : undefined;
        const shuffled = random.sample(parent?.variables ?? [], Number.POSITIVE_INFINITY);
        const dropped = shuffled.splice(0, 1 + random.below(2));
        this.add(this.minimalCut([...shuffled, ...this.inRandomOrder(new Set(parent?.variables)), ...dropped]));
      }
      this.tidy();
      idle = this.logTotal - before < LEAST_GAIN ? idle + 1 : 0;
    }
  }

  /** In proportion to its chance. */
  pick(): Cut {
    const { sums } = this;
    const point = this.random.fraction() * sums.at(-1)!;
    let [low, high] = [0, sums.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (sums[middle]! > point) high = middle;
      else low = middle + 1;
    }
    return this.all[low]!;
  }

  countInside(failed: readonly number[], isFailed: Uint8Array): number {
    let count = 0;
    for (const first of failed)
      for (const { variables } of this.byFirst.get(first) ?? [])
        if (variables.every((variable) => isFailed[variable])) count++;
    return count;
  }

  /** Likely failures tend to come first, but any order can happen. */
  private inRandomOrder(except: ReadonlySet<number>): number[] {
    const { chances, random } = this;
    this.circuit.work += 20 * this.fallible.length;
    const ranks = chances.map((chance) => (1e-9 - Math.log(chance)) * random.fraction());
    return this.fallible.filter((variable) => !except.has(variable)).sort((a, b) => ranks[a]! - ranks[b]!);
  }

  /** A minimal part of a halting list, with its early members preferred: the one whose failure tips it is needed. */
  private minimalCut(failed: readonly number[]): number[] {
    const { circuit } = this;
    const [cut, start] = [[] as number[], circuit.mark];
    while (!circuit.isHalted) {
      const { mark } = circuit;
      let next = 0;
      while (!circuit.isHalted) circuit.fail(failed[next++]!);
      circuit.restore(mark);
      cut.push(failed[next - 1]!);
      circuit.fail(failed[next - 1]!);
    }
    circuit.restore(start);
    return cut.sort((a, b) => a - b);
  }

  private add(variables: readonly number[]): void {
    const logChance = variables.reduce((sum, variable) => sum + Math.log(this.chances[variable]!), 0);
    this.known.set(variables.join(), { variables, logChance });
  }

  private tidy(): void {
    const sorted = [...this.known].sort(([, a], [, b]) => b.logChance - a.logChance);
    for (const [key] of sorted.splice(MOST_CUTS)) this.known.delete(key);
    this.all = sorted.map(([, cut]) => cut);
    [this.byFirst, this.sums] = [new Map(), []];
    for (const cut of this.all) {
      getOrCreate(this.byFirst, cut.variables[0]!, () => []).push(cut);
      this.sums.push((this.sums.at(-1) ?? 0) + Math.exp(cut.logChance - this.all[0]!.logChance));
    }
  }
}
