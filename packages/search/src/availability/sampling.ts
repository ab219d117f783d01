import { range } from "@quorate/core";
import type { Clock } from "../clock.ts";
import { Random } from "../random.ts";
import type { Circuit } from "./circuit.ts";
import type { Chances } from "./diagram.ts";

/** A way to draw outages: each variable fails by itself, with the given chance. */
interface Proposal {
  readonly share: number;
  readonly down: Float64Array;
}

/** A drawn set of failed variables that halts the network. */
interface Halt {
  readonly failed: Int32Array;
  /** The logarithm of its chance under the mixture that it was drawn from. */
  readonly logDrawn: number;
}

/** The true chances get this share of the draws, so no sample weighs more than its inverse. */
const PLAIN_SHARE = 0.1;
const MOST_LIKELY = 0.97;
const [PILOT_DRAWS, TUNING_DRAWS, TUNING_ROUNDS, MOST_CUTS] = [100, 2000, 3, 24];
const WANTED_HALT_RATE = 0.3;
const [Z_95, FEWEST_HALTS] = [1.959964, 10];

/**
 * Estimates the chance of a halt by importance sampling, since plain draws would never see one of 1e-12. It mixes the
 * true chances, all of them raised, chances tuned by cross-entropy, and draws around the likeliest minimal halting sets,
 * which raised chances can miss. Each sample is weighted by its true chance over that in the mixture, so there is no bias.
 */
export class Sampler {
  /** The likeliest minimal halting sets that were met, best first. */
  cuts: (readonly number[])[] = [];
  drawn = 0;
  private halts: Halt[] = [];
  private readonly random: Random;
  private readonly chances: Float64Array;

  /** It must halt when all that can fail do. */
  constructor(
    private readonly circuit: Circuit,
    { down }: Chances,
    seed: number,
  ) {
    this.random = new Random(seed);
    this.chances = finite(down);
  }

  /** If it is stopped, the samples so far stay usable. */
  async run(samples: number, clock: Clock): Promise<void> {
    const tilt = await this.tiltThatHalts(clock);
    const raised = [0.6, 0.85, 1].map((part) => ({ share: 0.1, down: this.tilted(part * tilt) }));
    const fixed = [
      { share: PLAIN_SHARE, down: this.chances.map((chance) => Math.min(chance, MOST_LIKELY)) },
      ...raised,
    ];
    let tuned = this.tilted(tilt);
    const mixture = (): Proposal[] => [
      ...fixed,
      { share: this.cuts.length > 0 ? 0.45 : 0.6, down: tuned },
      ...this.cuts.map((cut) => ({
        share: 0.15 / this.cuts.length,
        down: this.chances.map((chance, variable) =>
          cut.includes(variable) ? MOST_LIKELY : Math.min(chance, MOST_LIKELY),
        ),
      })),
    ];
    for (let round = 0; round < TUNING_ROUNDS; round++) {
      const halts: Halt[] = [];
      await this.draw(mixture(), Math.min(TUNING_DRAWS, samples), clock, (halt) => halt && halts.push(halt));
      await this.findCuts(halts, clock);
      tuned = this.towards(halts, tuned);
    }
    await this.draw(mixture(), samples, clock, (halt) => {
      this.drawn++;
      if (halt) this.halts.push(halt);
    });
  }

  /** With a 95% interval. The samples serve for chances lower than those that they were drawn for, too. */
  estimate(down: ArrayLike<number> = this.chances): { value: number; low: number; high: number } {
    const { drawn } = this;
    const { weights, scale } = weightsOf(this.halts, finite(down));
    const mean = weights.reduce((sum, weight) => sum + weight, 0) / drawn;
    const spread = weights.reduce((sum, weight) => sum + (weight - mean) ** 2, (drawn - weights.length) * mean ** 2);
    const error = Z_95 * Math.sqrt(spread / drawn / Math.max(1, drawn - 1));
    const value = Math.min(1, mean * scale);
    // Too few for the normal law: all that is known is the Poisson bound, at the greatest weight.
    if (weights.length < FEWEST_HALTS)
      return { value, low: 0, high: Math.min(1, value + (2 * weights.length + 4) / PLAIN_SHARE / drawn) };
    return { value, low: Math.min(1, Math.max(0, mean - error) * scale), high: Math.min(1, (mean + error) * scale) };
  }

  private tilted(by: number): Float64Array {
    return this.chances.map((chance) => Math.min(MOST_LIKELY, 1 / (1 + Math.exp(-by - logOdds(chance)))));
  }

  private async tiltThatHalts(clock: Clock): Promise<number> {
    let [low, high] = [
      0,
      4 - this.chances.reduce((least, chance) => (chance > 0 ? Math.min(least, logOdds(chance)) : least), 0),
    ];
    while (high - low > 0.05) {
      const middle = (low + high) / 2;
      let halts = 0;
      await this.draw([{ share: 1, down: this.tilted(middle) }], PILOT_DRAWS, clock, (halt) => halt && halts++);
      if (halts < WANTED_HALT_RATE * PILOT_DRAWS) low = middle;
      else high = middle;
    }
    return high;
  }

  private async draw(
    mixture: readonly Proposal[],
    count: number,
    clock: Clock,
    take: (halt?: Halt) => unknown,
  ): Promise<void> {
    const { random, circuit } = this;
    const laws = mixture.map(({ down }) => logLaw(down));
    for (let index = 0; index < count; index++) {
      if (index % 64 === 0 && clock.isDue) await clock.rest();
      let [part, left] = [0, random.fraction()];
      while (part < mixture.length - 1 && left >= mixture[part]!.share) left -= mixture[part++]!.share;
      const { down } = mixture[part]!;
      const failed: number[] = [];
      for (let variable = 0; variable < down.length; variable++)
        if (random.fraction() < down[variable]!) failed.push(variable);
      if (!circuit.haltsWithout(failed)) {
        take();
        continue;
      }
      const logs = laws.map((law, part) => Math.log(mixture[part]!.share) + law(failed));
      const most = Math.max(...logs);
      take({
        failed: Int32Array.from(failed),
        logDrawn: most + Math.log(logs.reduce((sum, log) => sum + Math.exp(log - most), 0)),
      });
    }
  }

  /** How often each variable is down given a halt, which is the best that independent draws can do. */
  private towards(halts: readonly Halt[], before: Float64Array): Float64Array {
    const { weights } = weightsOf(halts, this.chances);
    const total = weights.reduce((sum, weight) => sum + weight, 0);
    const seen = new Float64Array(before.length);
    halts.forEach(({ failed }, index) => {
      for (const variable of failed) seen[variable]! += weights[index]! / total;
    });
    // A few heavy samples say little, so the step is as long as there are samples that count.
    const counting = total ** 2 / weights.reduce((sum, weight) => sum + weight ** 2, 0);
    const step = (0.8 * counting) / (counting + 30);
    return total > 0
      ? before.map((chance, variable) => Math.min(MOST_LIKELY, chance + step * (seen[variable]! - chance)))
      : before;
  }

  /** Shrinks halting sets, the least likely failures going first. The set of all finds a small cut that no draw hit. */
  private async findCuts(halts: readonly Halt[], clock: Clock): Promise<void> {
    const { chances, circuit, random } = this;
    const all = range(chances.length).filter((variable) => chances[variable]! > 0);
    const alone = all.filter((variable) => circuit.haltsWithout([variable])).map((variable) => [variable]);
    const cuts = new Map([...this.cuts, ...alone].map((cut) => [cut.join(), cut]));
    for (const failed of [all, all, all, ...halts.slice(0, MOST_CUTS).map((halt) => [...halt.failed])]) {
      if (clock.isDue) await clock.rest();
      const ranks = new Map(failed.map((variable) => [variable, chances[variable]! * (1 + random.fraction())]));
      const cut = minimalCut(
        circuit,
        failed.toSorted((a, b) => ranks.get(b)! - ranks.get(a)!),
      );
      cuts.set(cut.join(), cut);
    }
    const logChance = (cut: readonly number[]): number =>
      cut.reduce((sum, variable) => sum + Math.log(chances[variable]!), 0);
    this.cuts = [...cuts.values()].sort((a, b) => logChance(b) - logChance(a)).slice(0, MOST_CUTS);
  }
}

/** A minimal part of a halting list, with its early members preferred: the one whose failure tips it is needed. */
function minimalCut(circuit: Circuit, failed: readonly number[]): number[] {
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

/** A certain failure is taken as nearly certain, so that its opposite still has a weight. */
function finite(chances: ArrayLike<number>): Float64Array {
  return Float64Array.from(chances, (chance) => Math.min(chance, 1 - 1e-12));
}

function logOdds(chance: number): number {
  return Math.log(chance) - Math.log1p(-chance);
}

/** The logarithm of the chance that exactly these fail. */
function logLaw(down: Float64Array): (failed: ArrayLike<number>) => number {
  const [none, odds] = [down.reduce((sum, chance) => sum + Math.log1p(-chance), 0), down.map(logOdds)];
  return (failed) => {
    let sum = none;
    for (let index = 0; index < failed.length; index++) sum += odds[failed[index]!]!;
    return sum;
  };
}

/** As multiples of the greatest, since their squares could underflow. */
function weightsOf(halts: readonly Halt[], down: Float64Array): { weights: number[]; scale: number } {
  const law = logLaw(down);
  const logs = halts.map(({ failed, logDrawn }) => law(failed) - logDrawn);
  const most = logs.reduce((greatest, log) => Math.max(greatest, log), -Number.MAX_VALUE);
  return { weights: logs.map((log) => Math.exp(log - most)), scale: Math.exp(most) };
}
