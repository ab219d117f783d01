import { at } from "./collections.ts";
import { isNode, type Member, type Requirement } from "./requirement.ts";

/** Above every node index, so that one number orders nodes and requirements alike. */
const FIRST_GATE_KEY = 1 << 28;

export function memberKey(member: Member): number {
  return isNode(member) ? member : FIRST_GATE_KEY + member.id;
}

/** Interns requirements: equal ones are the same object, whatever the order of their members. */
export class RequirementTable {
  private readonly buckets = new Map<number, Requirement[]>();
  private count = 0;

  /** A member given twice gets the sum of its weights. Inner requirements must come from this table, which may keep the list. */
  of(threshold: bigint, members: readonly Member[], weights?: readonly bigint[]): Requirement {
    if (!weights) {
      if (isIncreasing(members)) return this.intern(threshold, members, undefined);
      const sorted = sortedByKey(members);
      if (isIncreasing(sorted)) return this.intern(threshold, sorted, undefined);
    }
    const summed = new Map<Member, bigint>();
    members.forEach((member, index) => {
      const weight = weights ? at(weights, index) : 1n;
      if (weight > 0n) summed.set(member, (summed.get(member) ?? 0n) + weight);
    });
    const distinct = [...summed.keys()].sort(byKey);
    const sums = distinct.map((member) => summed.get(member) ?? 0n);
    return this.intern(threshold, distinct, sums.every((sum) => sum === 1n) ? undefined : sums);
  }

  allOf(members: readonly Member[]): Requirement {
    return this.of(BigInt(members.length), members);
  }

  anyOf(members: readonly Member[]): Requirement {
    return this.of(1n, [...new Set(members)]);
  }

  private intern(threshold: bigint, members: readonly Member[], weights: readonly bigint[] | undefined): Requirement {
    let hash = Number(threshold) | 0;
    let depth = 1;
    for (let position = 0; position < members.length; position++) {
      const member = members[position] as Member;
      hash = mix(hash, memberKey(member));
      if (!isNode(member) && member.depth >= depth) depth = member.depth + 1;
    }
    if (weights) for (const weight of weights) hash = mix(hash, Number(BigInt.asIntN(32, weight)));
    const bucket = this.buckets.get(hash);
    for (const known of bucket ?? []) {
      if (known.threshold === threshold && sameItems(known.members, members) && sameItems(known.weights, weights)) {
        return known;
      }
    }
    const created: Requirement = { id: this.count++, threshold, members, weights, depth };
    if (bucket) bucket.push(created);
    else this.buckets.set(hash, [created]);
    return created;
  }
}

function byKey(a: Member, b: Member): number {
  return memberKey(a) - memberKey(b);
}

/** Lists are mostly short and nearly in order, where insertion is several times quicker than the built-in sort. */
function sortedByKey(members: readonly Member[]): Member[] {
  if (members.length > 24) return members.toSorted(byKey);
  const sorted = members.slice();
  for (let next = 1; next < sorted.length; next++) {
    const member = sorted[next] as Member;
    const key = memberKey(member);
    let place = next;
    for (; place > 0 && memberKey(sorted[place - 1] as Member) > key; place--)
      sorted[place] = sorted[place - 1] as Member;
    sorted[place] = member;
  }
  return sorted;
}

function isIncreasing(members: readonly Member[]): boolean {
  let previous = -1;
  for (let position = 0; position < members.length; position++) {
    const key = memberKey(members[position] as Member);
    if (key <= previous) return false;
    previous = key;
  }
  return true;
}

function mix(hash: number, value: number): number {
  const mixed = Math.imul(hash, 0x9e3779b1) + Math.imul(value + 1, 0x85ebca6b);
  return (mixed ^ (mixed >>> 15)) & 0x3fffffff;
}

function sameItems<T>(a: readonly T[] | undefined, b: readonly T[] | undefined): boolean {
  if (!a || !b) return a === b;
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}
