import type { Clock } from "../clock.ts";
import { Random } from "../random.ts";
import type { Circuit } from "./circuit.ts";
import { Cuts } from "./cuts.ts";
import type { Chances } from "./diagram.ts";

/** A way to draw outages: each variable fails by itself, with the given chance. */
interface Proposal {
  readonly share: number;
  readonly down: Float64Array;
  /** A cut fails first (Karp and Luby 1983). */
  readonly withCut?: boolean;
}

/** A drawn set of failed variables that halts the network. */
interface Halt {
  /** Among the draws. */
  readonly index: number;
  readonly failed: Int32Array;
  /** The logarithm of its chance under the mixture that it was drawn from. */
  readonly logDrawn: number;
}

/** The true chances get this share of the draws, so no sample weighs more than its inverse. */
const PLAIN_SHARE = 0.1;
const MOST_LIKELY = 0.97;
const [PILOT_DRAWS, TUNING_DRAWS, TUNING_ROUNDS] = [100, 2000, 3];
/** For the search for cuts, per sample. */
const CUT_WORK = 2000;
const WANTED_HALT_RATE = 0.3;
const [Z_95, FEWEST_HALTS] = [1.959964, 10];

/**
 * Estimates the chance of a halt by importance sampling, since plain draws would never see one of 1e-12. It mixes the
 * true chances, all of them raised, chances tuned by cross-entropy, and draws that start from a likely minimal halting
 * set, which raised chances can miss. Each sample is weighted by its true chance over that in the mixture, so there is no bias.
 */
export class Sampler {
  readonly cuts: Cuts;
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
    this.cuts = new Cuts(circuit, this.chances, this.random);
  }

  /** If it is stopped, the samples so far stay usable. */
  async run(samples: number, clock: Clock): Promise<void> {
    await this.cuts.search(CUT_WORK * samples, clock);
    const tilt = await this.tiltThatHalts(clock);
    const plain = this.chances.map((chance) => Math.min(chance, MOST_LIKELY));
    const raised = [0.6, 0.85, 1].map((part) => ({ share: 0.1, down: this.tilted(part * tilt) }));
    let tuned = this.tilted(tilt);
    const mixture = (): Proposal[] => [
      { share: PLAIN_SHARE, down: plain },
      { share: 0.2, down: this.chances, withCut: true },
      ...raised,
      { share: 0.4, down: tuned },
    ];
    for (let round = 0; round < TUNING_ROUNDS; round++) {
      const halts: Halt[] = [];
      await this.draw(mixture(), Math.min(TUNING_DRAWS, samples), clock, (halt) => halt && halts.push(halt));
      tuned = this.towards(halts, tuned);
    }
    await this.draw(mixture(), samples, clock, (halt) => {
      this.drawn++;
      if (halt) this.halts.push(halt);
    });
  }

  /** With a 95% interval. The samples serve for chances lower than those that they were drawn for, too. */
  estimate(
    down: ArrayLike<number> = this.chances,
    mostSamples = this.drawn,
  ): { value: number; low: number; high: number } {
    const drawn = Math.min(this.drawn, mostSamples);
    const { weights, scale } = weightsOf(
      this.halts.filter(({ index }) => index < drawn),
      finite(down),
    );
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
    const { random, circuit, cuts } = this;
    const isFailed = new Uint8Array(this.chances.length);
    const laws = mixture.map(({ down }) => logLaw(down));
    for (let index = 0; index < count; index++) {
      if (clock.isDue) await clock.rest();
      let [part, left] = [0, random.fraction()];
      while (part < mixture.length - 1 && left >= mixture[part]!.share) left -= mixture[part++]!.share;
      const { down, withCut } = mixture[part]!;
      isFailed.fill(0);
      for (const variable of withCut ? cuts.pick().variables : []) isFailed[variable] = 1;
      const failed: number[] = [];
      for (let variable = 0; variable < down.length; variable++) {
        if (random.fraction() < down[variable]!) isFailed[variable] = 1;
        if (isFailed[variable]) failed.push(variable);
      }
      if (!circuit.haltsWithout(failed)) {
        take();
        continue;
      }
      const logs = mixture.map(
        ({ share, withCut }, part) =>
          Math.log(share) +
          laws[part]!(failed) +
          (withCut ? Math.log(cuts.countInside(failed, isFailed)) - cuts.logTotal : 0),
      );
      const most = Math.max(...logs);
      take({
        index,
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
