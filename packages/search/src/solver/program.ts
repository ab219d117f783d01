import { groupBy, NodeSet, type Requirement, type TrustSystem } from "@quorate/core";
import type { Separation } from "../reduction.ts";
import type { Encoded } from "./ask.ts";
import { fact, factsOf, nodesIn, pool } from "./facts.ts";
import { LONGEST_PROGRAM } from "./solver.ts";

export interface QuorumQuestion {
  readonly system: TrustSystem;
  /** How many quorums to find. Two may have only `shareable` nodes in common. */
  readonly count: 1 | 2;
  readonly liars?: NodeSet;
  readonly shareable?: NodeSet;
  /** For each quorum, nodes of which it must hold one. */
  readonly victims?: readonly NodeSet[] | undefined;
  /** Classes of interchangeable nodes. */
  readonly twins?: readonly (readonly number[])[];
  /** Pairs of gates that the two quorums cannot satisfy one each. */
  readonly exclusions?: Iterable<readonly [Requirement, Requirement]>;
  /** Further rules. */
  readonly extra?: readonly string[];
}

/** `in(S,V)`: node V is in quorum S. `sat(S,X)`: quorum S satisfies node or gate X. */
const RULES = `
{ in(S,V) } :- side(S), needs(V,_).
:- side(S), not in(S,_).
:- in(S,V), liar(V).
:- in(1,V), in(2,V), not shareable(V).
:- in(S,V), needs(V,G), not sat(S,G).
sat(S,V) :- in(S,V).
sat(S,V) :- side(S), liar(V).
sat(S,G) :- side(S), t(G,T), T <= #sum { W,X : m(G,X,W), sat(S,X) }.
:- twin(U,V), in(1,V), not in(1,U).
:- twin(U,V), in(2,U), not in(2,V).
:- x(G,H), sat(S,G), sat(3-S,H).
#show in/2.`;

export function encodeQuorums(question: QuorumQuestion): Encoded<Separation> {
  const { system, count, liars = NodeSet.empty, shareable = NodeSet.empty, twins = [], victims = [] } = question;
  const facts = factsOf(system);
  const lines = [
    RULES,
    `side(1..${count}).`,
    fact("liar", liars),
    fact("shareable", shareable),
    ...facts.lines,
    ...(question.extra ?? []),
  ];
  victims.forEach((nodes, side) => {
    lines.push(fact(`victim${side}`, nodes), `:- #count { V : victim${side}(V), in(${side + 1},V) } < 1.`);
  });
  for (const nodes of twins) for (let i = 1; i < nodes.length; i++) lines.push(`twin(${nodes[i - 1]},${nodes[i]}).`);

  let room = LONGEST_PROGRAM - lines.reduce((length, line) => length + line.length + 1, 0);
  for (const [gate, pairs] of groupBy(question.exclusions ?? [], ([first]) => first)) {
    const line = `x(${facts.nameOf(gate)},${pool(pairs.map(([, second]) => facts.nameOf(second)))}).`;
    room -= line.length + 1;
    if (room > 0) lines.push(line);
  }
  return { program: lines.join("\n"), decode: (atoms) => [nodesIn(atoms, "in(1,"), nodesIn(atoms, "in(2,")] };
}
