import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex } from "@noble/hashes/utils";
import { gatesUnder, getOrCreate, isNode, type Member, totalWeight } from "@quorate/core";
import type { Slices } from "../protocol.ts";

type Fraction = readonly [numerator: bigint, denominator: bigint];

const [NEIGHBOUR, PRIORITY] = [1, 2];
const weights = new WeakMap<Slices, ReadonlyMap<number, Fraction>>();

/** The product of threshold over total along the path to each node; the greatest, if there are several. */
function weightsIn(slices: Slices): ReadonlyMap<number, Fraction> {
  const best = new Map<Member, Fraction>([[slices, [1n, 1n]]]);
  for (const gate of gatesUnder([slices]).reverse()) {
    const [above, below] = best.get(gate) ?? [0n, 1n];
    const weight = [above * gate.threshold, below * totalWeight(gate)] as const;
    for (const member of gate.members) {
      const [numerator, denominator] = best.get(member) ?? [-1n, 1n];
      if (weight[0] * denominator > numerator * weight[1]) best.set(member, weight);
    }
  }
  return new Map([...best].flatMap(([member, weight]) => (isNode(member) ? [[member, weight] as const] : [])));
}

/** Hashed leader selection. The hashes are the same for every node, so all nodes of a run share one of these. */
export class Leaders {
  private readonly rounds = new Map<string, bigint[]>();
  private readonly keys = new Map<number, Uint8Array>();

  constructor(private readonly keyOf: (node: number) => Uint8Array) {}

  leaderOf(self: number, slices: Slices, slot: number, round: number): number {
    const listed = weights.get(slices) ?? weightsIn(slices);
    weights.set(slices, listed);
    const [neighbourHash, priority] = [this.hashes(slot, NEIGHBOUR, round), this.hashes(slot, PRIORITY, round)];
    let leader = self;
    for (const [node, [numerator, denominator]] of listed) {
      if (priority(node) > priority(leader) && neighbourHash(node) * denominator < numerator << 256n) leader = node;
    }
    return leader;
  }

  /** The draft's G, as a number for each node. */
  hashes(slot: number, purpose: number, round: number): (node: number) => bigint {
    const known = getOrCreate(this.rounds, `${slot} ${purpose} ${round}`, () => []);
    const compute = (node: number): bigint => {
      const input = new Uint8Array(52);
      const view = new DataView(input.buffer);
      view.setBigUint64(0, BigInt(slot));
      view.setInt32(8, purpose);
      view.setInt32(12, round);
      input.set(
        getOrCreate(this.keys, node, () => this.keyOf(node)),
        20,
      );
      known[node] = BigInt(`0x${bytesToHex(sha256(input))}`);
      return known[node];
    };
    return (node) => known[node] ?? compute(node);
  }
}
