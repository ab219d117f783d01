import {
  at,
  gatesUnder,
  groupBy,
  isNode,
  loweringWeights,
  type Member,
  NodeSet,
  type Requirement,
  range,
  type TrustSystem,
} from "@quorate/core";
import { LONGEST_PROGRAM } from "./solver.ts";

/** clasp adds weights in 32 bits. */
const WEIGHT_LIMIT = 1n << 30n;

export interface QuorumQuestion {
  readonly system: TrustSystem;
  /** How many quorums to find. Two may have only `shareable` nodes in common. */
  readonly count: 1 | 2;
  readonly liars?: NodeSet;
  readonly shareable?: NodeSet;
  /** Classes of interchangeable nodes. */
  readonly twins?: readonly (readonly number[])[];
  /** Pairs of gates that the two quorums cannot satisfy one each. */
  readonly exclusions?: Iterable<readonly [Requirement, Requirement]>;
}

/** `in(S,V)`: node V is in quorum S. `sat(S,X)`: quorum S satisfies node or gate X. The rest are facts. */
const RULES = `
{ in(S,V) } :- side(S), needs(V,_).
:- side(S), not in(S,_).
:- in(1,V), in(2,V), not shareable(V).
:- in(S,V), needs(V,G), not sat(S,G).
sat(S,V) :- in(S,V).
sat(S,V) :- side(S), liar(V).
sat(S,G) :- side(S), t(G,T), T <= #sum { W,X : m(G,X,W), sat(S,X) }.
:- twin(U,V), in(1,V), not in(1,U).
:- twin(U,V), in(2,U), not in(2,V).
:- x(G,H), sat(S,G), sat(3-S,H).
#show in/2.`;

/** The question as an answer-set program. Facts are pooled, as in `m(7,(1;2;3))`, to keep it short. */
export function quorumProgram(question: QuorumQuestion): string {
  const { system, count, liars = NodeSet.empty, shareable = NodeSet.empty, twins = [], exclusions = [] } = question;
  const nodeCount = system.requirements.length;
  const lower = loweringWeights(WEIGHT_LIMIT);
  const requirements = system.requirements.map((gate, node) => (gate && !liars.has(node) ? lower(gate) : undefined));
  const name = (member: Member): number => (isNode(member) ? member : nodeCount + member.id);
  const pool = (items: Iterable<number>): string => `(${[...items].join(";")})`;

  const lines = [RULES, `side(1..${count}).`];
  if (!liars.isEmpty) lines.push(`liar${pool(liars)}.`);
  if (!shareable.isEmpty) lines.push(`shareable${pool(shareable)}.`);
  for (const [gate, nodes] of groupBy(range(nodeCount), (node) => requirements[node])) {
    if (gate) lines.push(`needs(${pool(nodes)},${name(gate)}).`);
  }
  for (const gate of gatesUnder(requirements)) {
    lines.push(`t(${name(gate)},${gate.threshold}).`);
    for (const [weight, positions] of groupBy(gate.members.keys(), (position) => gate.weights?.[position] ?? 1n)) {
      lines.push(`m(${name(gate)},${pool(positions.map((position) => name(at(gate.members, position))))},${weight}).`);
    }
  }
  for (const nodes of twins) for (let i = 1; i < nodes.length; i++) lines.push(`twin(${nodes[i - 1]},${nodes[i]}).`);

  let room = LONGEST_PROGRAM - lines.reduce((length, line) => length + line.length + 1, 0);
  for (const [gate, pairs] of groupBy(exclusions, ([first]) => first)) {
    const line = `x(${name(lower(gate))},${pool(pairs.map(([, second]) => name(lower(second))))}).`;
    room -= line.length + 1;
    if (room > 0) lines.push(line);
  }
  return lines.join("\n");
}

export function quorumsIn(atoms: readonly string[]): [NodeSet, NodeSet] {
  const side = (number: number): NodeSet =>
    NodeSet.of(atoms.filter((atom) => atom.startsWith(`in(${number},`)).map((atom) => Number(atom.slice(5, -1))));
  return [side(1), side(2)];
}
