import { at, gatesUnder, NodeSet, range, satisfiedBy, type TrustSystem, weightWhere } from "@quorate/core";
import type { Encoded } from "../solver/ask.ts";
import { factsOf, nodesIn } from "../solver/facts.ts";
import type { Steps } from "../steps.ts";
import { twinClasses } from "../twins.ts";
import { conjunctsOf, leastWeights, measureOf, supportOf } from "./measure.ts";

/** Three sets with no node common to all. */
export type Triple = readonly [NodeSet, NodeSet, NodeSet];

const MOST_REMEMBERED = 200_000;

interface Outlook {
  readonly lost: NodeSet;
  /** Per measure, the least weight of undecided nodes that the gate must keep. */
  readonly kept: readonly bigint[];
  /** All that matters of the past: the weight that each gate with undecided nodes has lost. */
  readonly key: string;
}

/**
 * Each node must be left out of one of the three sets. Decides how many of each class of twins each set loses, class
 * by class, and remembers the states that led nowhere. The last three nodes of the system hold the three gates.
 */
export function* threeWay(system: TrustSystem, useBounds: boolean): Steps<Triple> {
  const count = system.requirements.length - 3;
  const gates = [0, 1, 2].map((index) => at(system.requirements, count + index));
  const parts = gates.map((gate) => gatesUnder([gate]));
  // Nodes of one gate are decided together, so that few gates are half decided at any time.
  const order = new Map(
    parts
      .flat()
      .flatMap((gate) => gate.members)
      .toReversed()
      .map((member, rank) => [member, -rank]),
  );
  const classes = twinClasses(system, (node) => node >= count)
    .filter(([node = count]) => node < count)
    .sort((a, b) => (order.get(at(a, 0)) ?? 0) - (order.get(at(b, 0)) ?? 0));
  const weighted = [...new Set(gates.flatMap(conjunctsOf))]
    .filter((gate) => gate.weights && gate.depth === 1)
    .slice(0, 3);
  const measures = useBounds ? [() => 1n, ...weighted.map(measureOf)] : [() => 0n];
  const work = 100 + 25 * parts.flat().reduce((sum, gate) => sum + gate.members.length, 0);

  const outlook = (index: number, lost: NodeSet, undecided: NodeSet): Outlook | undefined => {
    const kept = measures.map((measure) =>
      leastWeights((node) => (lost.has(node) ? undefined : undecided.has(node) ? measure(node) : 0n))(at(gates, index)),
    );
    if (kept.includes(undefined)) return undefined;
    const isMet = satisfiedBy(everyone.minus(lost));
    const open = at(parts, index).filter((gate) => supportOf(gate).nodes.meets(undecided));
    return {
      lost,
      kept: kept as bigint[],
      key: open.map((gate) => (isMet(gate) ? weightWhere(gate, isMet) : "x")).join(),
    };
  };
  const everyone = NodeSet.of(range(count));
  const start = [0, 1, 2].map((index) => outlook(index, NodeSet.empty, everyone));
  const pending = start.includes(undefined) ? [] : [{ depth: 0, undecided: everyone, outlooks: start as Outlook[] }];
  const seen = new Set<string>();

  for (let state = pending.pop(); state; state = pending.pop()) {
    const { depth, outlooks } = state;
    const nodes = classes[depth];
    if (!nodes) return outlooks.map(({ lost }) => everyone.minus(lost)) as unknown as Triple;
    const key = `${depth}:${outlooks.map((each) => each.key).join(";")}`;
    if (seen.has(key)) continue;
    if (seen.size < MOST_REMEMBERED) seen.add(key);

    const undecided = state.undecided.minus(NodeSet.of(nodes));
    const byLoss: Outlook[][] = [[], [], []];
    for (const [index, options] of byLoss.entries()) {
      for (let loss = 0; loss <= nodes.length && options.length === loss; loss++) {
        const next = outlook(index, at(outlooks, index).lost.union(NodeSet.of(nodes.slice(0, loss))), undecided);
        if (next) options.push(next);
        yield work / 3;
      }
    }
    const room = measures.map((measure) => 2n * undecided.toArray().reduce((sum, node) => sum + measure(node), 0n));
    const children = [];
    for (const losses of splits(
      nodes.length,
      byLoss.map(({ length }) => length - 1),
    )) {
      const next = losses.map((loss, index) => at(at(byLoss, index), loss));
      const spare = room.map((most, measure) => next.reduce((left, { kept }) => left - at(kept, measure), most));
      if (spare.some((left) => left < 0n)) continue;
      // The outlooks were worked out on the first twins; the three sets lose different ones.
      const starts = [0, losses[0], losses[0] + losses[1]];
      const lostBy = (index: number): NodeSet =>
        at(outlooks, index).lost.union(
          NodeSet.of(nodes.slice(at(starts, index), at(starts, index) + at(losses, index))),
        );
      children.push({
        depth: depth + 1,
        undecided,
        outlooks: next.map((each, index) => ({ ...each, lost: lostBy(index) })),
        spare: at(spare, 0),
      });
      yield 200;
      if (undecided.isEmpty) break;
    }
    for (const child of children.sort((a, b) => Number(a.spare - b.spare))) pending.push(child);
  }
  return undefined;
}

function* splits(
  total: number,
  [first = 0, second = 0, third = 0]: readonly number[],
): Iterable<[number, number, number]> {
  for (let a = Math.min(first, total); a >= 0; a--) {
    for (let b = Math.min(second, total - a); b >= 0 && total - a - b <= third; b--) yield [a, b, total - a - b];
  }
}

const RULES = `
side(0..2).
1 { out(S,V) : side(S) } 1 :- node(V).
sat(S,V) :- side(S), node(V), not out(S,V).
sat(S,G) :- side(S), t(G,T), T <= #sum { W,X : m(G,X,W), sat(S,X) }.
:- side(S), needs(N+S,G), count(N), not sat(S,G).
#show out/2.`;

export function encodeThreeWay(system: TrustSystem): Encoded<Triple> {
  const count = system.requirements.length - 3;
  const setIn = (model: readonly string[], side: number): NodeSet =>
    NodeSet.of(range(count)).minus(nodesIn(model, `out(${side},`));
  return {
    program: [RULES, `count(${count}). node(0..${count - 1}).`, ...factsOf(system).lines].join("\n"),
    decode: (model) => [setIn(model, 0), setIn(model, 1), setIn(model, 2)],
  };
}
