import type { Unit } from "./layout.ts";

export const IMPOSSIBLE = 1 << 24;

/** What picking a node costs. */
export const FREE = 0;
export const PAYABLE = 1;
export const BARRED = 2;

/** What a member can do as a correct node: bit 0 for side 0, bit 1 for side 1. A victim has this bit too. */
export const VICTIM = 4;
const TAKEN = 8;

/**
 * The cost of making a unit count for the sides in `wanted`, a bit for each. The members picked to get that cost are
 * added to `picked`, if it is given.
 */
export type UnitCost = (
  unit: Unit,
  wanted: number,
  abilities: Uint8Array,
  prices: Uint8Array,
  picked?: number[],
) => number;

/** For one quorum, which pays for its members. */
export const membersCost: UnitCost = ({ members, threshold, isOneAtom }, wanted, abilities, prices, picked) => {
  let lacking = wanted ? threshold : 0;
  let cost = 0;
  for (let index = 0; index < members.length; index++) {
    const member = members[index]!;
    if (!(abilities[member]! & VICTIM)) continue;
    if (prices[member] === BARRED) return IMPOSSIBLE;
    lacking--;
    cost += prices[member]!;
    picked?.push(member);
  }
  for (let price = FREE; price <= PAYABLE; price++) {
    for (let index = 0; index < members.length; index++) {
      const member = members[index]!;
      if (lacking <= 0 || abilities[member] !== 1 || prices[member] !== price) continue;
      lacking--;
      cost += price;
      picked?.push(member);
    }
  }
  return lacking > 0 ? IMPOSSIBLE : isOneAtom ? Math.min(cost, 1) : cost;
};

/**
 * For two quorums, which pay for faulty nodes. By Hall's theorem the correct members suffice when there are enough for
 * each side and enough for both together. Making a member faulty helps each side that it could not serve, and the
 * total by one more than it did, so the least able are the best to pick.
 */
export const faultsCost: UnitCost = ({ members, threshold, isOneAtom }, wanted, abilities, prices, picked) => {
  let first = wanted & 1 ? threshold : 0;
  let second = wanted & 2 ? threshold : 0;
  let both = first + second;
  for (let index = 0; index < members.length; index++) {
    const member = members[index]!;
    const ability = abilities[member]!;
    first -= ability & 1;
    second -= (ability >> 1) & 1;
    if (ability & 3) both--;
  }
  if (first <= 0 && second <= 0 && both <= 0) return 0;
  let cost = 0;
  for (let price = FREE; price <= PAYABLE; price++) {
    // Members that serve one side only come twice: when the other side lacks them, then for the total.
    for (let round = 0; round < 3 && (first > 0 || second > 0 || both > 0); round++) {
      for (let index = 0; index < members.length; index++) {
        const member = members[index]!;
        const ability = abilities[member]!;
        if (prices[member] !== price || ability & (VICTIM | TAKEN)) continue;
        const helpsASide = (first > 0 && !(ability & 1)) || (second > 0 && !(ability & 2));
        const isWorthIt = round === 0 ? ability === 0 && (helpsASide || both > 0) : round === 1 ? helpsASide : both > 0;
        if (!isWorthIt) continue;
        first -= ~ability & 1;
        second -= (~ability >> 1) & 1;
        both -= ability === 0 ? 2 : 1;
        cost += price;
        abilities[member] = ability | TAKEN;
        picked?.push(member);
      }
    }
  }
  for (let index = 0; index < members.length; index++) abilities[members[index]!]! &= ~TAKEN;
  return first > 0 || second > 0 || both > 0 ? IMPOSSIBLE : isOneAtom ? Math.min(cost, 1) : cost;
};
