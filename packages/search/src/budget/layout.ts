import {
  ALWAYS,
  getOrCreate,
  groupBy,
  isNode,
  type Member,
  NodeSet,
  nodesUnder,
  range,
  simplifying,
  type TrustSystem,
  wiringOf,
} from "@quorate/core";
import type { Atoms } from "../atoms.ts";
import { type Circuit, compile } from "../branch/circuit.ts";
import { type Context, uses } from "../context.ts";
import { Rivals } from "../rivals.ts";
import { placeOf } from "../twins.ts";

/** Find one quorum, or two with no correct node in common, that pay for few atoms. */
export interface BudgetQuestion {
  readonly system: TrustSystem;
  readonly atoms: Atoms;
  /** One quorum pays for its members. Two pay for the faulty nodes that say yes to both. */
  readonly sides: readonly [Side] | readonly [Side, Side];
}

export interface Side {
  /** The nodes that may be its correct members. */
  readonly correct: NodeSet;
  /** Those of which it must hold one. */
  readonly victims: NodeSet;
}

/** A module, which is a gate over nodes that appear nowhere else; or any other node, as 1 of 1. */
export interface Unit {
  readonly members: readonly number[];
  readonly threshold: number;
  /** Its members are one atom, so a single payment covers them all. */
  readonly isOneAtom: boolean;
  /** Per member; equal for those that can be swapped. */
  readonly kinds: readonly string[];
  /** The units that it can be swapped with, member for member; itself included. */
  readonly peers: readonly number[];
}

/**
 * A question made ready for the search. The circuit's nodes are the question's nodes, each with its requirement, and
 * then the units. Gates count units, and a node's own slot says only whether it may be a correct member of that side.
 */
export interface Layout {
  readonly circuit: Circuit;
  /** The node of the question behind each member. */
  readonly nodes: readonly number[];
  readonly units: readonly Unit[];
  readonly atomOf: Int32Array;
  /** Atoms that span units, or are part of one, and so cannot be priced unit by unit. */
  readonly spanning: readonly number[];
  readonly sides: readonly Side[];
  /** Per unit, the vertex that is the requirement of most of its members, or −1. */
  readonly mainRequirement: Int32Array;
  /** Per member. */
  readonly unitOf: Int32Array;
}

export function layOut(question: BudgetQuestion, context: Context): Layout {
  const correct = question.sides.reduce((all, side) => all.union(side.correct), NodeSet.empty);
  const requirementOf = (node: number) => (correct.has(node) ? question.system.requirements[node] : undefined);
  const mayLie = (node: number): boolean => question.sides.length === 2 && question.atoms.atomOf[node] !== -1;
  const nodes = correct.union(NodeSet.of(nodesUnder(correct.toArray().map(requirementOf))).filter(mayLie)).toArray();
  const positions = new Map(nodes.map((node, position) => [node, position]));
  const simplify = simplifying((member) => (isNode(member) ? (positions.get(member) ?? false) : undefined));
  const system = { requirements: nodes.map(requirementOf).map((gate) => gate && simplify(gate)) };
  const local = (set: NodeSet): NodeSet => NodeSet.where(nodes.length, (member) => set.has(nodes[member]!));
  const sides = question.sides.map((side) => ({ correct: local(side.correct), victims: local(side.victims) }));
  const atoms = question.atoms.restrictedTo(nodes);

  const { gates, above } = wiringOf(system);
  const isPrivate = (member: Member): boolean => isNode(member) && above[member]!.length === 1;
  const modules = gates.filter((gate) => !gate.weights && gate.members.length > 1 && gate.members.every(isPrivate));
  const absorbed = new Set(uses(context, "modules") ? modules.flatMap((gate) => gate.members) : []);
  const parts = [...(absorbed.size > 0 ? modules : []), ...range(nodes.length).filter((node) => !absorbed.has(node))];
  const collapsed = withUnits(system, parts);

  const roles = nodes.map((_, member) =>
    sides.map((side) => `${side.correct.has(member)}${side.victims.has(member)}`).join(),
  );
  const units = unitsOf(parts, collapsed, atoms, roles, uses(context, "twins"));
  const unitOf = new Int32Array(nodes.length);
  units.forEach(({ members }, unit) => {
    for (const member of members) unitOf[member] = unit;
  });
  const spanning = units.flatMap(({ members, isOneAtom }) =>
    isOneAtom ? [] : members.filter((member) => atomSize(atoms, member) > 1),
  );
  const size = collapsed.requirements.length;
  const rivals = new Rivals(
    { system: collapsed, shareable: NodeSet.where(size, (node) => node >= nodes.length) },
    false,
  );
  const circuit = compile(
    collapsed,
    rivals,
    range(size).map((node) => [node]),
  );
  const mainRequirement = Int32Array.from(units, ({ members }) => {
    const uses = groupBy(members, (member) => wiringOf(collapsed).below[member]![0] ?? -1);
    return [...uses].reduce((most, next) => (next[1].length > most[1].length ? next : most))[0];
  });
  return {
    circuit,
    nodes,
    units,
    mainRequirement,
    unitOf,
    atomOf: atoms.atomOf,
    spanning: atoms.touching(spanning).toArray(),
    sides,
  };
}

function atomSize({ members, atomOf }: Atoms, member: number): number {
  return members[atomOf[member]!]?.length ?? 0;
}

function unitsOf(
  parts: readonly Member[],
  collapsed: TrustSystem,
  atoms: Atoms,
  roles: readonly string[],
  useTwins: boolean,
): Unit[] {
  const peersByKey = new Map<string, number[]>();
  return parts.map((part, index) => {
    const listed = isNode(part) ? [part] : part.members.filter(isNode);
    const atom = atoms.atomOf[listed[0]!];
    const isOneAtom =
      atomSize(atoms, listed[0]!) === listed.length && listed.every((member) => atoms.atomOf[member] === atom);
    const kindOf = (member: number): string => {
      const price = isOneAtom ? "whole" : atomSize(atoms, member) === 1 ? "alone" : atoms.atomOf[member];
      return useTwins ? `${collapsed.requirements[member]?.id} ${roles[member]} ${price}` : String(member);
    };
    const sorted = listed
      .map((member) => ({ member, kind: kindOf(member) }))
      .sort((a, b) => (a.kind < b.kind ? -1 : Number(a.kind > b.kind)));
    const kinds = sorted.map(({ kind }) => kind);
    const threshold = isNode(part) ? 1 : Number(part.threshold);
    const peers = getOrCreate(
      peersByKey,
      `${threshold} ${placeOf(collapsed, roles.length + index)} ${kinds}`,
      () => [],
    );
    peers.push(index);
    return { members: sorted.map(({ member }) => member), threshold, isOneAtom, kinds, peers };
  });
}

function withUnits({ requirements }: TrustSystem, parts: readonly Member[]): TrustSystem {
  const indexes = new Map(parts.map((part, index) => [part, requirements.length + index]));
  const simplify = simplifying((member) => indexes.get(member));
  return {
    requirements: [...requirements.map((gate) => gate && simplify(gate)), ...parts.map(() => simplify(ALWAYS))],
  };
}
