import { NodeSet } from "@quorate/core";
import { type Assignment, NEEDED, slotOf } from "../branch/assignment.ts";
import type { Layout } from "./layout.ts";
import type { Ledger } from "./ledger.ts";

export interface Purchase {
  /** The nodes paid for: the members of one quorum, or the faulty nodes between two. */
  readonly picked: NodeSet;
  /** The correct members of each side. */
  readonly quorums: readonly [NodeSet, NodeSet];
}

/** Reads the nodes off a finished search. */
export function purchaseIn({ nodes, units, sides }: Layout, { status }: Assignment, ledger: Ledger): Purchase {
  const picked: number[] = [];
  const quorums: [number[], number[]] = [[], []];
  units.forEach(({ members, threshold }, unit) => {
    const bought: number[] = [];
    ledger.excess(unit, bought);
    picked.push(...bought);
    if (sides.length === 1) return;
    const wanted = ledger.sidesWith(unit, NEEDED);
    const lacking = [0, 1].map((side) => (wanted & (1 << side) ? threshold - bought.length : 0));
    const taken = new Set(bought);
    const fill = (side: 0 | 1, fits: (member: number) => boolean): void => {
      for (const member of members) {
        const isVictim = status[slotOf(member, side)] === NEEDED;
        if (taken.has(member) || !(isVictim || (lacking[side]! > 0 && fits(member)))) continue;
        taken.add(member);
        quorums[side].push(member);
        lacking[side]!--;
      }
    };
    // Victims first, then members that can serve only one side, and last those that can serve either.
    for (const side of [0, 1] as const) fill(side, () => false);
    for (const side of [0, 1] as const) fill(side, (member) => ledger.provenAbility(member) === 1 << side);
    for (const side of [0, 1] as const) fill(side, (member) => ledger.provenAbility(member) === 3);
  });
  const original = (members: readonly number[]): NodeSet => NodeSet.of(members.map((member) => nodes[member]!));
  return { picked: original(picked), quorums: [original(quorums[0]), original(quorums[1])] };
}
