export const LIVE = 0;
export const HALTED = 1;
export type Ending = typeof LIVE | typeof HALTED;

/** Per variable. They add up to 1, and both are kept so that neither is ever found by subtraction. */
export interface Chances {
  readonly down: ArrayLike<number>;
  readonly up: ArrayLike<number>;
}

/**
 * A binary decision diagram (Bryant 1986) of a monotone function. Points 0 and 1 are the endings; each later one tests
 * a variable, and leads to earlier ones.
 */
export class Diagram {
  root: number = LIVE;
  size = 2;
  /** For each point: its variable, where to go if that is down, and where if it is up. */
  private points = new Int32Array(3 * 16);

  add(variable: number, down: number, up: number): number {
    if (down === up) return down;
    if (3 * this.size === this.points.length) {
      const larger = new Int32Array(2 * this.points.length);
      larger.set(this.points);
      this.points = larger;
    }
    const start = 3 * this.size;
    this.points[start] = variable;
    this.points[start + 1] = down;
    this.points[start + 2] = up;
    return this.size++;
  }

  /** Those that it tests, some of them more than once. */
  get variables(): number[] {
    return Array.from({ length: this.size - 2 }, (_, index) => this.points[3 * (index + 2)]!);
  }

  renamed(names: readonly number[]): this {
    for (let point = 2; point < this.size; point++) this.points[3 * point] = names[this.points[3 * point]!]!;
    return this;
  }

  /** Only products and sums of positive numbers, so it is as precise at 1e-300 as at one half. */
  chanceOf(ending: Ending, chances: Chances): number {
    return this.values(ending, chances)[this.root]!;
  }

  /** Per variable, how fast the chance of a halt grows with its chance of being down (Birnbaum's importance). */
  slopes(chances: Chances): Float64Array {
    const { points } = this;
    const values = this.values(HALTED, chances);
    const [reach, slopes] = [new Float64Array(this.size), new Float64Array(chances.down.length)];
    reach[this.root] = 1;
    for (let point = this.size - 1; point > 1; point--) {
      const variable = points[3 * point]!;
      const down = points[3 * point + 1]!;
      const up = points[3 * point + 2]!;
      reach[down]! += reach[point]! * chances.down[variable]!;
      reach[up]! += reach[point]! * chances.up[variable]!;
      slopes[variable]! += reach[point]! * (values[down]! - values[up]!);
    }
    return slopes;
  }

  /** The cheapest variables that halt it by being down, or that keep it live by being up. The cost may be infinite. */
  cheapest(ending: Ending, costs: ArrayLike<number>): { readonly cost: number; readonly variables: number[] } {
    const { points } = this;
    const [paid, free] = ending === HALTED ? [1, 2] : [2, 1];
    const least = new Float64Array(this.size);
    least[1 - ending] = Number.POSITIVE_INFINITY;
    for (let point = 2; point < this.size; point++)
      least[point] = Math.min(
        least[points[3 * point + free]!]!,
        costs[points[3 * point]!]! + least[points[3 * point + paid]!]!,
      );
    const variables: number[] = [];
    for (let point = this.root; point > 1; ) {
      const isPaid = least[points[3 * point + free]!]! > least[point]!;
      if (isPaid) variables.push(points[3 * point]!);
      point = points[3 * point + (isPaid ? paid : free)]!;
    }
    return { cost: least[this.root]!, variables };
  }

  private values(ending: Ending, { down, up }: Chances): Float64Array {
    const { points } = this;
    const values = new Float64Array(this.size);
    values[ending] = 1;
    for (let point = 2; point < this.size; point++) {
      const variable = points[3 * point]!;
      values[point] =
        down[variable]! * values[points[3 * point + 1]!]! + up[variable]! * values[points[3 * point + 2]!]!;
    }
    return values;
  }
}
