import {
  at,
  gatesUnder,
  groupBy,
  isNode,
  loweringWeights,
  type Member,
  NodeSet,
  range,
  type TrustSystem,
} from "@quorate/core";

/** clasp adds weights in 32 bits. */
const WEIGHT_LIMIT = 1n << 30n;

export interface Facts {
  /** `needs(Node,Gate)`, `t(Gate,Threshold)` and `m(Gate,Member,Weight)`. */
  readonly lines: string[];
  /** The number that a node or gate of the system has in them. */
  nameOf(member: Member): number;
}

/** Facts are pooled, as in `m(7,(1;2;3),1)`, to keep programs short. */
export function pool(items: Iterable<number>): string {
  return `(${[...items].join(";")})`;
}

export function fact(predicate: string, nodes: NodeSet): string {
  return nodes.isEmpty ? "" : `${predicate}${pool(nodes)}.`;
}

export function factsOf(system: TrustSystem): Facts {
  const nodeCount = system.requirements.length;
  const lower = loweringWeights(WEIGHT_LIMIT);
  const requirements = system.requirements.map((gate) => gate && lower(gate));
  const name = (member: Member): number => (isNode(member) ? member : nodeCount + member.id);
  const lines: string[] = [];
  for (const [gate, nodes] of groupBy(range(nodeCount), (node) => requirements[node])) {
    if (gate) lines.push(`needs(${pool(nodes)},${name(gate)}).`);
  }
  for (const gate of gatesUnder(requirements)) {
    lines.push(`t(${name(gate)},${gate.threshold}).`);
    for (const [weight, positions] of groupBy(gate.members.keys(), (position) => gate.weights?.[position] ?? 1n)) {
      lines.push(`m(${name(gate)},${pool(positions.map((position) => name(at(gate.members, position))))},${weight}).`);
    }
  }
  return { lines, nameOf: (member) => name(isNode(member) ? member : lower(member)) };
}

/** The nodes in the atoms of a model that start with the prefix, such as `in(1,`. */
export function nodesIn(atoms: readonly string[], prefix: string): NodeSet {
  return NodeSet.of(
    atoms.filter((atom) => atom.startsWith(prefix)).map((atom) => Number(atom.slice(prefix.length, -1))),
  );
}
