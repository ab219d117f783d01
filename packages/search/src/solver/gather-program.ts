import { type NodeSet, range, type TrustSystem } from "@quorate/core";
import type { Encoded } from "./ask.ts";
import { factsOf, nodesIn } from "./facts.ts";

/** `h(R,I,J)`: in round R, I hears J. `k(R,I,X)`: after round R, I has the input of X. Context `c` is what all have. */
const RULES = `
{ h(R,I,J) } :- round(R), node(I), node(J).
sat((R,I),J) :- h(R,I,J).
uses((R,I),G) :- round(R), needs(I,G).
uses(c,G) :- needs(_,G).
uses(C,X) :- uses(C,G), m(G,X,_), t(X,_).
sat(C,G) :- uses(C,G), t(G,T), T <= #sum { W,X : m(G,X,W), sat(C,X) }.
:- round(R), needs(I,G), not sat((R,I),G).
k(0,I,I) :- node(I).
k(R,I,X) :- h(R,I,J), k(R-1,J,X).
sat(c,X) :- node(X), last(R), k(R,I,X) : node(I).
:- needs(_,G), sat(c,G).
#show h/3.`;

/** A fault-free run of gather with no common core: for each round, whom each node hears. */
export function encodeGather(system: TrustSystem, rounds: number): Encoded<NodeSet[][]> {
  const count = system.requirements.length;
  return {
    program: [RULES, `node(0..${count - 1}). round(1..${rounds}). last(${rounds}).`, ...factsOf(system).lines].join(
      "\n",
    ),
    decode: (model) =>
      range(rounds).map((round) => range(count).map((node) => nodesIn(model, `h(${round + 1},${node},`))),
  };
}
