import { at, type Requirement, range, withRequirements } from "@quorate/core";
import type { Sides } from "../sides/pieces.ts";
import type { SidesQuestion } from "../sides/question.ts";
import type { Encoded } from "./ask.ts";
import { fact, factsOf, nodesIn } from "./facts.ts";

/** Side 0 is the correct nodes. `w(S,V)`: the quorum of side S is that of V; these are in increasing order. */
const RULES = `
{ f(V) } :- node(V).
{ in(S,V) : side(S) } 1 :- node(V), not f(V).
1 { w(S,V) : needs(V,_), node(V) } 1 :- side(S).
:- w(_,V), f(V).
past(S,V+1) :- w(S,V).
past(S,V+1) :- past(S,V), node(V).
:- w(S,V), S > 1, not past(S-1,V).
sat(0,V) :- node(V), not f(V).
sat(S,V) :- in(S,V).
sat(S,V) :- side(S), f(V).
sat(S,G) :- S = 0..K, sides(K), t(G,T), T <= #sum { W,X : m(G,X,W), sat(S,X) }.
:- w(S,V), needs(V,G), not sat(S,G).
:- needs(V,G), not node(V), not sat(0,G).
#show f/1. #show in/2. #show w/2.`;

const TRANSITIVE = ":- in(S,V), needs(V,G), not sat(S,G). :- in(_,V), not needs(V,_).";
const OWN = ":- w(S,V), not in(S,V). :- in(S,V), not w(S,V), not past(S,V).";

export function encodeSides(
  { system, quorums, faulty }: SidesQuestion,
  faultModel: Requirement,
  sides: number,
): Encoded<Sides> {
  const count = system.requirements.length;
  const withModel = withRequirements({ requirements: [...system.requirements, faultModel] }, () => undefined);
  const rules = { listed: [], transitive: [TRANSITIVE], federated: [TRANSITIVE, OWN] }[quorums];
  const facts = [
    `node(0..${count - 1}). side(1..${sides}). sides(${sides}).`,
    fact("f", faulty),
    ...factsOf(withModel).lines,
  ];
  return {
    program: [RULES, ...rules, ...facts].join("\n"),
    decode: (model) => ({
      faulty: nodesIn(model, "f("),
      nodes: range(sides).map((side) => at(nodesIn(model, `w(${side + 1},`).toArray(), 0)),
      quorums: range(sides).map((side) => nodesIn(model, `in(${side + 1},`)),
    }),
  };
}
