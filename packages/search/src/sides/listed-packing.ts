import { listedSets, NodeSet, type TrustSystem } from "@quorate/core";
import type { Steps } from "../steps.ts";
import type { Sides } from "./pieces.ts";

const MOST_FAULTY_SETS = 200_000;
const ROUNDING = 1e-9;

interface Listed {
  readonly owner: number;
  /** Its members; and a token for its owner, unless the owner is in all its own quorums. */
  readonly items: readonly number[];
}

/**
 * For many small listed quorums, where k is large and the faults are few: tries each faulty set, and packs the quorums
 * less that set. Each item is worth its largest share of any quorum, so a quorum is worth at least 1. The surplus of
 * all items over the goal then limits both the items left unused and the quorums that are worth trying.
 */
export class ListedPacking {
  private readonly shares: Float64Array;
  private readonly counts: Int32Array;
  private readonly marks: Uint8Array;

  private constructor(
    private readonly nodeCount: number,
    private readonly quorums: readonly Listed[],
    private readonly faultySets: readonly NodeSet[],
  ) {
    [this.shares, this.counts, this.marks] = [
      new Float64Array(2 * nodeCount),
      new Int32Array(2 * nodeCount),
      new Uint8Array(2 * nodeCount),
    ];
  }

  /** Undefined unless all quorums are listed, and the allowed supersets of `faulty` are few enough. */
  static of(
    { requirements }: TrustSystem,
    faulty: NodeSet,
    allows: (faulty: NodeSet) => boolean,
  ): ListedPacking | undefined {
    const count = requirements.length;
    const lists = requirements.map((gate) => (gate ? listedSets(gate) : []));
    if (lists.includes(undefined)) return undefined;
    const quorums = lists.flatMap((sets = [], owner) => {
      const token = sets.every((set) => set.has(owner)) ? [] : [count + owner];
      return sets.map((set) => ({ owner, items: [...set, ...token] }));
    });
    const sets = [{ faulty, from: 0 }];
    for (const set of sets) {
      for (let node = set.from; node < count; node++) {
        const larger = faulty.has(node) ? undefined : set.faulty.with(node);
        if (larger && allows(larger) && sets.push({ faulty: larger, from: node + 1 }) > MOST_FAULTY_SETS)
          return undefined;
      }
    }
    return new ListedPacking(
      count,
      quorums,
      sets.map((set) => set.faulty),
    );
  }

  /** Reports each packing of more than `start` quorums as it is found. */
  *above(start: number, report: (sides: Sides) => void): Steps<never> {
    const hopes: { faulty: NodeSet; worth: number }[] = [];
    for (const faulty of this.faultySets) {
      hopes.push({ faulty, worth: this.worthOf(this.without(faulty)) });
      yield 10 * this.quorums.length;
    }
    let best = start;
    for (const { faulty, worth } of hopes.sort((a, b) => b.worth - a.worth)) {
      while (worth >= best + 1) {
        const found = yield* this.pack(this.without(faulty), best + 1);
        if (!found) break;
        best = found.length;
        const quorums = found.map(({ items }) => NodeSet.of(items.filter((item) => item < this.nodeCount)));
        report({ faulty, nodes: found.map(({ owner }) => owner), quorums });
      }
    }
    return undefined;
  }

  private without(faulty: NodeSet): Listed[] {
    return this.avoiding(faulty.toArray(), this.quorums, (quorum) =>
      faulty.has(quorum.owner)
        ? undefined
        : { owner: quorum.owner, items: quorum.items.filter((item) => !faulty.has(item)) },
    );
  }

  /** The quorums that have none of the items, and what `otherwise` makes of the rest. */
  private avoiding(
    items: readonly number[],
    quorums: readonly Listed[],
    otherwise?: (quorum: Listed) => Listed | undefined,
  ): Listed[] {
    const { marks } = this;
    const kept: Listed[] = [];
    for (const item of items) marks[item] = 1;
    for (const quorum of quorums) {
      let hits = otherwise ? marks[quorum.owner]! : 0;
      for (let index = 0; index < quorum.items.length; index++) hits |= marks[quorum.items[index]!]!;
      const left = hits === 0 ? quorum : otherwise?.(quorum);
      if (left) kept.push(left);
    }
    for (const item of items) marks[item] = 0;
    return kept;
  }

  private worthOf(quorums: readonly Listed[]): number {
    const { shares, counts } = this;
    shares.fill(0);
    counts.fill(0);
    for (const { items } of quorums) {
      const share = 1 / items.length;
      for (let index = 0; index < items.length; index++) {
        const item = items[index]!;
        counts[item]!++;
        if (shares[item]! < share) shares[item] = share;
      }
    }
    let worth = ROUNDING;
    for (let item = 0; item < shares.length; item++) worth += shares[item]!;
    return worth;
  }

  private waste({ items }: Listed): number {
    let worth = -1;
    for (let index = 0; index < items.length; index++) worth += this.shares[items[index]!]!;
    return worth;
  }

  private *pack(candidates: readonly Listed[], goal: number): Steps<Listed[]> {
    if (goal === 0) return [];
    for (let quorums = candidates; quorums.length >= goal; ) {
      const surplus = this.worthOf(quorums) - goal;
      if (surplus < 0) break;
      const affordable = quorums.filter((quorum) => this.waste(quorum) <= surplus);
      if (affordable.length < quorums.length) {
        quorums = affordable;
        continue;
      }
      const item = this.scarcest(surplus);
      const holders = quorums.filter(({ items }) => items.includes(item)).sort((a, b) => this.waste(a) - this.waste(b));
      yield 50 + 10 * quorums.length;
      for (const holder of holders) {
        const rest = yield* this.pack(this.avoiding(holder.items, quorums), goal - 1);
        if (rest) return [holder, ...rest];
      }
      quorums = this.avoiding([item], quorums);
    }
    return undefined;
  }

  /** The item with the fewest ways to go on: one for each quorum that has it, and more if it can be left unused. */
  private scarcest(surplus: number): number {
    const { counts, shares } = this;
    let [best, fewest] = [0, Number.POSITIVE_INFINITY];
    for (let item = 0; item < counts.length; item++) {
      const ways = counts[item]! + (shares[item]! > surplus ? 0 : 3);
      if (counts[item]! > 0 && ways < fewest) [best, fewest] = [item, ways];
    }
    return best;
  }
}
