import { at } from "./collections.ts";
import { NodeSet } from "./node-set.ts";

/** A node, by index, or an inner requirement. */
export type Member = number | Requirement;

/**
 * A weighted threshold formula over nodes, also called a gate: a set satisfies it when the members that it satisfies
 * weigh at least `threshold`. Quorum sets, lists of slices, stake tables and the complements of fail-prone systems are
 * all of this form.
 */
export interface Requirement {
  /** Unique in its table, and greater than that of every inner requirement. */
  readonly id: number;
  readonly threshold: bigint;
  /** Distinct: nodes by index, then inner requirements by id. */
  readonly members: readonly Member[];
  /** Positive, one per member; undefined when each weighs 1. */
  readonly weights: readonly bigint[] | undefined;
  /** 1 for a requirement whose members are all nodes. */
  readonly depth: number;
}

export function isNode(member: Member): member is number {
  return typeof member === "number";
}

export function weightAt(requirement: Requirement, position: number): bigint {
  return requirement.weights ? at(requirement.weights, position) : 1n;
}

export function totalWeight({ members, weights }: Pick<Requirement, "members" | "weights">): bigint {
  return weights ? weights.reduce((sum, weight) => sum + weight, 0n) : BigInt(members.length);
}

/** Tests members against one set of nodes. A shared inner requirement is evaluated once. */
export function satisfiedBy(nodes: NodeSet): (member: Member) => boolean {
  const known = new Map<Requirement, boolean>();
  const test = (member: Member): boolean => {
    if (isNode(member)) return nodes.has(member);
    let satisfied = known.get(member);
    if (satisfied === undefined) {
      satisfied = weightWhere(member, test) >= member.threshold;
      known.set(member, satisfied);
    }
    return satisfied;
  };
  return test;
}

export function weightWhere({ members, weights }: Requirement, test: (member: Member) => boolean): bigint {
  if (weights)
    return members.reduce<bigint>((sum, member, index) => (test(member) ? sum + at(weights, index) : sum), 0n);
  let count = 0;
  for (let position = 0; position < members.length; position++) if (test(members[position] as Member)) count++;
  return BigInt(count);
}

/** Every requirement at or below the roots, once, inner ones first. */
export function gatesUnder(roots: Iterable<Requirement | undefined>): Requirement[] {
  const found = new Set<Requirement>();
  const visit = (gate: Requirement): void => {
    if (found.has(gate)) return;
    if (gate.depth > 1) for (const member of gate.members) if (!isNode(member)) visit(member);
    found.add(gate);
  };
  for (const root of roots) if (root) visit(root);
  return [...found];
}

/** Every node that the roots mention, at any depth. */
export function nodesUnder(roots: Iterable<Requirement | undefined>): Set<number> {
  const nodes = new Set<number>();
  for (const gate of gatesUnder(roots)) for (const member of gate.members) if (isNode(member)) nodes.add(member);
  return nodes;
}

/** A requirement that belongs to no table. It must be copied into one before it is part of a trust system. */
export function atLeast(threshold: bigint | number, given: Iterable<Member>, weights?: readonly bigint[]): Requirement {
  const members = [...given];
  const depth =
    1 + members.reduce<number>((deepest, member) => (isNode(member) ? deepest : Math.max(deepest, member.depth)), 0);
  return { id: -1, threshold: threshold < 0 ? 0n : BigInt(threshold), members, weights, depth };
}

export function anyOf(members: Iterable<Member>): Requirement {
  return atLeast(1, new Set(members));
}

export function allOf(members: Iterable<Member>): Requirement {
  const distinct = new Set(members);
  return atLeast(distinct.size, distinct);
}

export const ALWAYS = allOf([]);
export const UNSATISFIABLE = anyOf([]);

/** The sets, if the requirement is one set or a choice among sets. They need not be minimal. */
export function listedSets(requirement: Requirement): NodeSet[] | undefined {
  const isSet = (member: Member): boolean =>
    isNode(member) || (member.depth === 1 && member.threshold === totalWeight(member));
  const asSet = (member: Member): NodeSet => NodeSet.of(isNode(member) ? [member] : member.members.filter(isNode));
  if (isSet(requirement)) return [asSet(requirement)];
  const isChoice = requirement.threshold === 1n && requirement.members.length > 0 && requirement.members.every(isSet);
  return isChoice ? requirement.members.map(asSet) : undefined;
}
