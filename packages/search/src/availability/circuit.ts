import { type TrustSystem, totalWeight, type Wiring, wiringOf } from "@quorate/core";

/**
 * Whether a quorum is left, as a function of variables that can fail. The variables are the first nodes of the system
 * and have no requirement. Each other node stands while its requirement does, and the last is the goal.
 */
export class Circuit {
  readonly wiring: Wiring;
  /** Per vertex, the weight that it can still lose. It has fallen once that is negative. */
  readonly slack: number[];
  /** Parallel to `wiring.above`. */
  readonly weights: readonly (readonly number[])[];
  readonly goal: number;
  work = 0;
  private readonly fallen: Int32Array;
  private count = 0;
  private readonly one: number;

  constructor(
    readonly system: TrustSystem,
    readonly variableCount: number,
  ) {
    this.wiring = wiringOf(system);
    const { nodeCount, gates, above, positions } = this.wiring;
    // Big integers add and compare with the same operators, so weights too heavy for a double just stay what they are.
    const isHeavy = gates.some((gate) => totalWeight(gate) > Number.MAX_SAFE_INTEGER);
    const amount = (value: bigint): number => (isHeavy ? (value as unknown as number) : Number(value));
    this.one = amount(1n);
    this.goal = nodeCount - 1;
    this.slack = [
      ...system.requirements.map(() => amount(0n)),
      ...gates.map((gate) => amount(totalWeight(gate) - gate.threshold)),
    ];
    this.weights = above.map((parents, vertex) =>
      parents.map((parent, edge) => amount(gates[parent - nodeCount]?.weights?.[positions[vertex]![edge]!] ?? 1n)),
    );
    this.fallen = new Int32Array(above.length);
    const impossible = [...this.slack.keys()].filter((vertex) => this.slack[vertex]! < 0);
    for (const vertex of impossible) this.spreadFrom(vertex);
  }

  /** The same, with nothing failed. */
  fresh(): Circuit {
    return new Circuit(this.system, this.variableCount);
  }

  /** The work of a draw in which much fails. */
  get size(): number {
    return this.weights.reduce((sum, { length }) => sum + length + 20, 0);
  }

  get isHalted(): boolean {
    return this.slack[this.goal]! < 0;
  }

  /** For `restore`. */
  get mark(): number {
    return this.count;
  }

  /** The variable must still stand. */
  fail(variable: number): void {
    this.slack[variable]! -= this.one;
    this.spreadFrom(variable);
  }

  restore(mark: number): void {
    const { slack, fallen, weights } = this;
    const { above } = this.wiring;
    while (this.count > mark) {
      const vertex = fallen[--this.count]!;
      const parents = above[vertex]!;
      const own = weights[vertex]!;
      for (let edge = 0; edge < parents.length; edge++) slack[parents[edge]!]! += own[edge]!;
      if (vertex < this.variableCount) slack[vertex]! += this.one;
    }
  }

  /** Whether it would halt if these, from position `start` on, failed too. */
  haltsWithout(variables: ArrayLike<number>, start = 0): boolean {
    const { mark } = this;
    for (let index = start; index < variables.length && !this.isHalted; index++) this.fail(variables[index]!);
    const { isHalted } = this;
    this.restore(mark);
    return isHalted;
  }

  private spreadFrom(first: number): void {
    const { slack, fallen, weights } = this;
    const { above } = this.wiring;
    let next = this.count;
    let count = next;
    fallen[count++] = first;
    for (; next < count; next++) {
      const vertex = fallen[next]!;
      const parents = above[vertex]!;
      const own = weights[vertex]!;
      for (let edge = 0; edge < parents.length; edge++) {
        const parent = parents[edge]!;
        const before = slack[parent]!;
        const after = before - own[edge]!;
        slack[parent] = after;
        if (after < 0 && before >= 0) fallen[count++] = parent;
      }
      this.work += parents.length + 2;
    }
    this.count = count;
  }
}
