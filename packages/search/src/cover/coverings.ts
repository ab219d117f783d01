import {
  allOf,
  at,
  getOrCreate,
  isNode,
  type Member,
  type Requirement,
  range,
  renumbering,
  totalWeight,
} from "@quorate/core";
import { type Context, uses } from "../context.ts";
import { searchOrSolve } from "../race.ts";
import { searchBy } from "../steps.ts";
import { confirmTriple } from "../witness.ts";
import { COUNT, conjunctsOf, leastWeights, measureOf, supportOf } from "./measure.ts";
import { encodeThreeWay, type Triple, threeWay } from "./three-way.ts";

interface Scale {
  readonly total: bigint;
  readonly least: (member: Member) => bigint | undefined;
}

/**
 * Asks, of many gates over the same nodes, whether three sets that satisfy them can have no node common to all. B3,
 * the consistency of quorums, and intersection despite faults are all this question.
 */
export class Coverings {
  private readonly count: Scale;
  private readonly scales = new Map<string | Requirement, Scale>();
  private readonly scalesByGate = new Map<Requirement, Scale[]>();

  constructor(
    private readonly nodeCount: number,
    private readonly context: Context,
  ) {
    this.count = { total: BigInt(nodeCount), least: leastWeights(COUNT) };
  }

  /** At least this many nodes are in any set that satisfies the gate. */
  leastSize(gate: Requirement): number {
    return Number(this.count.least(gate) ?? Number.POSITIVE_INFINITY);
  }

  /** The pairs, each item with itself too, that a count of nodes does not rule out when the third set takes `thirdSize`. */
  *pairs<T>(items: readonly T[], gateOf: (item: T) => Requirement, thirdSize: (item: T) => number): Iterable<[T, T]> {
    const isCounting = uses(this.context, "overlap");
    const [sizes, thirds] = [items.map((item) => this.leastSize(gateOf(item))), items.map(thirdSize)];
    for (let first = 0; first < items.length; first++) {
      for (let second = first; second < items.length; second++) {
        const least = at(sizes, first) + at(sizes, second) + Math.max(at(thirds, first), at(thirds, second));
        if (!isCounting || least <= 2 * this.nodeCount) yield [at(items, first), at(items, second)];
      }
    }
  }

  /** The third set must satisfy all of `thirds`. */
  async find(first: Requirement, second: Requirement, thirds: readonly Requirement[]): Promise<Triple | undefined> {
    const { context } = this;
    context.clock.work += 300;
    if (context.clock.isDue) await context.clock.rest();
    const useBounds = uses(context, "overlap");
    // Each node is in at most two of the sets, so by any measure they weigh at most twice the whole.
    const isTooHeavy = ({ total, least }: Scale): boolean => {
      const [a = 3n * total + 1n, b = 3n * total + 1n] = [least(first), least(second)];
      return a + b > 2n * total || thirds.some((third) => a + b + (least(third) ?? 3n * total + 1n) > 2n * total);
    };
    if (
      useBounds &&
      (isTooHeavy(this.count) || [first, second, ...thirds].some((gate) => this.scalesOf(gate).some(isTooHeavy)))
    )
      return undefined;

    const copy = renumbering((node) => node);
    const third = allOf(thirds);
    const system = {
      requirements: [...range(this.nodeCount).map(() => undefined), ...[first, second, third].map(copy)],
    };
    const found = await searchOrSolve(searchBy(threeWay(system, useBounds)), () => encodeThreeWay(system), context);
    if (found) confirmTriple([first, second, third], found);
    return found;
  }

  private scalesOf(gate: Requirement): Scale[] {
    return getOrCreate(this.scalesByGate, gate, () =>
      conjunctsOf(gate).map((part) => {
        const { nodes } = supportOf(part);
        return getOrCreate(this.scales, part.weights ? part : nodes.key, () => {
          const measure = measureOf(part);
          return {
            total: nodes.toArray().reduce((sum, node) => sum + measure(node), 0n),
            least: leastWeights(measure),
          };
        });
      }),
    );
  }
}

/** Satisfied by a set exactly when the gate is not satisfied by its complement. It belongs to no table. */
export function dualOf(gate: Requirement, known = new Map<Requirement, Requirement>()): Requirement {
  return getOrCreate(known, gate, () => {
    const threshold = totalWeight(gate) - gate.threshold + 1n;
    return {
      ...gate,
      threshold: threshold < 0n ? 0n : threshold,
      members: gate.members.map((member) => (isNode(member) ? member : dualOf(member, known))),
    };
  });
}
