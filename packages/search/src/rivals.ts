import { at, getOrCreate, totalWeight, type Wiring, weightAt, wiringOf } from "@quorate/core";
import type { Reduction } from "./reduction.ts";

/** Bounds on the work of looking for a contest to join. Giving up only weakens the bound. */
const MOST_CANDIDATES = 8;
const MOST_RIVALS = 32;

/** A gate's members that are in a contest, at most one for each, in increasing order of contest. */
interface Stakes {
  readonly contests: readonly number[];
  readonly positions: readonly number[];
}

/**
 * The overlap bound. A *contest* is a class of vertices of the wiring that only one of the two quorums can have a part
 * of: a node that cannot be shared, a majority of an organisation, or several versions of that majority.
 */
export class Rivals {
  /** Per vertex, or −1. */
  readonly contestOf: Int32Array;
  /** Per contest, its vertices. */
  readonly contests: number[][] = [];
  private readonly wiring: Wiring;
  private readonly stakes: Stakes[] = [];
  private readonly slack: bigint[];

  /** With `amongGates` off, only nodes are contested, which is the plain meaning of disjoint. */
  constructor({ system, shareable }: Pick<Reduction, "system" | "shareable">, amongGates: boolean) {
    this.wiring = wiringOf(system);
    const { nodeCount, gates, below, above } = this.wiring;
    this.contestOf = new Int32Array(below.length).fill(-1);
    this.slack = gates.map((gate) => totalWeight(gate) - gate.threshold);
    for (let node = 0; node < nodeCount; node++) if (!shareable.has(node)) this.join(node, this.contests.length);

    const contestsOver = new Map<number, number[]>();
    for (let vertex = nodeCount; vertex < below.length; vertex++) {
      const stakes = this.findStakes(vertex);
      this.stakes.push(stakes);
      const isInner = at(above, vertex).some((parent) => parent >= nodeCount);
      if (!amongGates || !isInner || !this.exclude(vertex, vertex)) continue;
      const candidates = new Set(stakes.contests.flatMap((inner) => contestsOver.get(inner) ?? []));
      const contest = [...candidates].slice(0, MOST_CANDIDATES).find((candidate) => this.fits(vertex, candidate));
      if (contest === undefined) {
        for (const inner of stakes.contests) {
          const over = getOrCreate(contestsOver, inner, () => []);
          if (over.length < MOST_CANDIDATES) over.push(this.contests.length);
        }
      }
      this.join(vertex, contest ?? this.contests.length);
    }
  }

  stakesOf(gate: number): Stakes {
    return at(this.stakes, gate - this.wiring.nodeCount);
  }

  /**
   * True only if one quorum cannot satisfy `first` while the other satisfies `second`. Each contest that both gates
   * count on is lost by one of them, and together they cannot lose more than their slack.
   */
  exclude(first: number, second: number): boolean {
    const { nodeCount, gates } = this.wiring;
    const [a, b] = [this.stakesOf(first), this.stakesOf(second)];
    const [gateA, gateB] = [at(gates, first - nodeCount), at(gates, second - nodeCount)];
    const slack = at(this.slack, first - nodeCount) + at(this.slack, second - nodeCount);
    const isWeighted = gateA.weights !== undefined && gateB.weights !== undefined;
    let count = 0;
    let weight = 0n;
    for (let i = 0, j = 0; i < a.contests.length && j < b.contests.length; ) {
      const order = (a.contests[i] as number) - (b.contests[j] as number);
      if (order === 0) count++;
      if (order === 0 && isWeighted) {
        const [inA, inB] = [weightAt(gateA, at(a.positions, i)), weightAt(gateB, at(b.positions, j))];
        // biome-ignore lint/complexity/useMathMinMax: Math.min does not take big integers
        weight += inA < inB ? inA : inB;
      }
      if (order <= 0) i++;
      if (order >= 0) j++;
    }
    return (isWeighted ? weight : count) > slack;
  }

  private fits(vertex: number, contest: number): boolean {
    const rivals = at(this.contests, contest);
    return rivals.length < MOST_RIVALS && rivals.every((rival) => this.exclude(vertex, rival));
  }

  private join(vertex: number, contest: number): void {
    this.contestOf[vertex] = contest;
    this.contests[contest] ??= [];
    at(this.contests, contest).push(vertex);
  }

  private findStakes(gate: number): Stakes {
    const positionOf = new Map<number, number>();
    at(this.wiring.below, gate).forEach((member, position) => {
      const contest = at(this.contestOf, member);
      if (contest >= 0) positionOf.set(contest, position);
    });
    const contests = [...positionOf.keys()].sort((a, b) => a - b);
    return { contests, positions: contests.map((contest) => positionOf.get(contest) ?? 0) };
  }
}
