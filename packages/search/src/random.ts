import { type RandomGenerator, xoroshiro128plus } from "pure-rand";

/** Neighbouring seeds would otherwise start with nearly the same numbers. */
function scrambled(word: number): number {
  const once = Math.imul(word ^ (word >>> 16), 0x21f0aaad);
  const twice = Math.imul(once ^ (once >>> 15), 0x735a2d97);
  return twice ^ (twice >>> 15);
}

/** Integer arithmetic only, so that a seed gives the same numbers on any machine. */
export class Random {
  private readonly generator: RandomGenerator;

  constructor(seed: number) {
    const [low, high] = [seed | 0, Math.floor(seed / 2 ** 32)];
    this.generator = xoroshiro128plus.fromState(
      [1, 2, 3, 4].map((lane) => scrambled(low + scrambled(4 * high + lane))),
    );
  }

  /** From 0 up to 1, in steps of 2⁻³². */
  fraction(): number {
    return (this.generator.unsafeNext() >>> 0) / 2 ** 32;
  }

  /** From 0 to `bound` − 1. */
  below(bound: number): number {
    return Math.floor(this.fraction() * bound);
  }

  chance(probability: number): boolean {
    return probability > 0 && this.generator.unsafeNext() >>> 0 < probability * 2 ** 32;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)] as T;
  }

  sample<T>(items: readonly T[], count: number): T[] {
    const rest = [...items];
    return Array.from({ length: Math.min(count, items.length) }, () => rest.splice(this.below(rest.length), 1)[0] as T);
  }
}
