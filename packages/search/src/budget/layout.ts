import {
  ALWAYS,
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
import { placeOf, twinClasses } from "../twins.ts";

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
  /** Equal for units that can be swapped. */
  readonly kind: number;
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
  /** Per member, the members that it can be swapped with, itself included. */
  readonly twins: readonly (readonly number[])[];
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

  const atomSize = (member: number): number => atoms.members[atoms.atomOf[member]!]?.length ?? 0;
  const roleOf = (member: number): string =>
    sides.map((side) => [side.correct.has(member), side.victims.has(member)]).join();
  const kindOf = (member: number, isOneAtom: boolean): string =>
    `${roleOf(member)} ${isOneAtom || atomSize(member) <= 1 ? Math.min(atomSize(member), 2) : `atom ${atoms.atomOf[member]}`}`;
  const kinds = new Map<string, number>();
  const units = parts.map((part, index): Unit => {
    const describe = (member: number): string => `${system.requirements[member]?.id} ${kindOf(member, isOneAtom)}`;
    const listed = isNode(part) ? [part] : part.members.filter(isNode);
    const isOneAtom =
      atomSize(listed[0]!) === listed.length &&
      listed.every((member) => atoms.atomOf[member] === atoms.atomOf[listed[0]!]);
    const members = [...groupBy(listed, describe)].sort(([a], [b]) => (a < b ? -1 : 1)).flatMap(([, alike]) => alike);
    const threshold = isNode(part) ? 1 : Number(part.threshold);
    const key = `${threshold} ${placeOf(collapsed, nodes.length + index)} ${members.map(describe)}`;
    if (!kinds.has(key) || !uses(context, "twins")) kinds.set(key, index);
    return { members, threshold, isOneAtom, kind: kinds.get(key)! };
  });
  const spanning = units.flatMap(({ members, isOneAtom }) =>
    isOneAtom ? [] : members.filter((member) => atomSize(member) > 1),
  );

  const twins = nodes.map((_, member) => [member]);
  for (const alike of uses(context, "twins") ? twinClasses(system, (member) => kindOf(member, false)) : []) {
    for (const member of alike) twins[member] = alike;
  }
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
  return { circuit, nodes, units, atomOf: atoms.atomOf, spanning: atoms.touching(spanning).toArray(), sides, twins };
}

function withUnits({ requirements }: TrustSystem, parts: readonly Member[]): TrustSystem {
  const indexes = new Map(parts.map((part, index) => [part, requirements.length + index]));
  const simplify = simplifying((member) => indexes.get(member));
  return {
    requirements: [...requirements.map((gate) => gate && simplify(gate)), ...parts.map(() => simplify(ALWAYS))],
  };
}
