import { NodeSet, type TrustSystem } from "@quorate/core";
import type { Atoms } from "../atoms.ts";
import type { Witness } from "../properties/property.ts";
import type { Separation } from "../reduction.ts";
import type { Encoded } from "./ask.ts";
import { factsOf, nodesIn, pool } from "./facts.ts";
import { encodeQuorums } from "./program.ts";

/** `picked(V)` may hold only for nodes in an atom, and for at most `budget` atoms. */
function budgetRules(atoms: Atoms, budget: number): string[] {
  return [
    ...atoms.members.flatMap((nodes, atom) => (nodes.length > 0 ? `a(${pool(nodes)},${atom}).` : [])),
    ":- picked(V), not a(V,_).",
    `:- #count { A : picked(V), a(V,A) } > ${budget}.`,
    "#show picked/1.",
  ];
}

export function encodeQuorumWithin(
  system: TrustSystem,
  atoms: Atoms,
  member: number | undefined,
  budget: number,
): Encoded<Witness> {
  const victims = member === undefined ? [] : [NodeSet.of([member])];
  const extra = ["picked(V) :- in(1,V), a(V,_).", ...budgetRules(atoms, budget)];
  const { program } = encodeQuorums({ system, count: 1, victims, extra });
  return { program, decode: (model) => ({ nodes: nodesIn(model, "in(1,") }) };
}

export function encodeSplittingWithin(
  system: TrustSystem,
  atoms: Atoms,
  victims: Separation | undefined,
  budget: number,
): Encoded<Witness> {
  const extra = ["{ picked(V) } :- a(V,_).", "liar(V) :- picked(V).", ...budgetRules(atoms, budget)];
  const { program, decode } = encodeQuorums({ system, count: 2, victims, extra });
  return { program, decode: (model) => ({ nodes: nodesIn(model, "picked("), quorums: decode(model) }) };
}

/** Answer sets are well founded, so `down` spreads from the crashed nodes and cannot hold itself up in a circle. */
const CASCADE = `
{ picked(V) } :- a(V,_).
down(V) :- picked(V).
down(V) :- node(V), not needs(V,_).
down(V) :- needs(V,G), down(G).
slack(G,S-T) :- t(G,T), S = #sum { W,X : m(G,X,W) }.
down(G) :- slack(G,S), S < #sum { W,X : m(G,X,W), down(X) }.
:- victim(V), not down(V).`;

export function encodeBlockingWithin(
  system: TrustSystem,
  atoms: Atoms,
  member: number | undefined,
  budget: number,
): Encoded<Witness> {
  const all = `0..${system.requirements.length - 1}`;
  const lines = [
    CASCADE,
    `node(${all}).`,
    `victim(${member ?? all}).`,
    ...factsOf(system).lines,
    ...budgetRules(atoms, budget),
  ];
  return { program: lines.join("\n"), decode: (model) => ({ nodes: nodesIn(model, "picked(") }) };
}
