import { allNodes, at, closure, groupBy, NodeSet, type TrustSystem } from "@quorate/core";
import { type Context, quorumsBetween, widened } from "@quorate/search";
import { largestFirst } from "./clusters.ts";

/**
 * Up to `most` maximal sets of nodes that are pairwise intertwined: every quorum of one shares a correct node with
 * every quorum of the other. The relation is not transitive, so the sets may overlap. Nodes that have no quorum even
 * with the faulty nodes' help are left out, since they never agree on anything.
 */
export async function maximalIntertwinedSets(
  system: TrustSystem,
  faulty: NodeSet,
  most: number,
  context: Context,
): Promise<NodeSet[]> {
  const together = await intertwinedWith(system, faulty, context);
  const classes = Array.from(groupBy(together, ([, others]) => others.key).values(), (entries) => ({
    nodes: NodeSet.of(entries.map(([node]) => node)),
    others: at(entries, 0)[1],
  }));
  const neighbours = classes.map(({ others }, self) =>
    NodeSet.where(classes.length, (index) => index !== self && at(classes, index).nodes.meets(others)),
  );
  const sets: NodeSet[] = [];
  for (const clique of maximalCliques(neighbours)) {
    if (context.clock.isDue) await context.clock.rest();
    if (clique) sets.push(clique.reduce((all, index) => all.union(at(classes, index).nodes), NodeSet.empty));
    if (sets.length >= most) break;
  }
  return largestFirst(sets);
}

/** Each fork that is found parts all of one side from all of the other; each that is ruled out settles a class of nodes. */
async function intertwinedWith(system: TrustSystem, faulty: NodeSet, context: Context): Promise<Map<number, NodeSet>> {
  const able = closure(system, allNodes(system), faulty);
  const together = new Map(able.toArray().map((node) => [node, able]));
  for (let open = able; !open.isEmpty; ) {
    if (context.clock.isDue) await context.clock.rest();
    const row = (node: number): NodeSet => together.get(node) ?? NodeSet.empty;
    const others = row(at(open.toArray(), 0));
    const alike = open.filter((node) => row(node) === others || row(node).equals(others));
    const found = await quorumsBetween(system, [alike, others.intersection(open)], { liars: faulty }, context);
    if (!found) open = open.minus(alike);
    const [first, second] = found ? widened(system, found, faulty) : [NodeSet.empty, NodeSet.empty];
    for (const node of first) together.set(node, row(node).minus(second));
    for (const node of second) together.set(node, row(node).minus(first));
  }
  return together;
}

/** Bron and Kerbosch, with a pivot. Gives undefined at each step that finds nothing, so that it can be stopped. */
function* maximalCliques(neighbours: readonly NodeSet[]): Iterable<number[] | undefined> {
  const all = NodeSet.where(neighbours.length, () => true);
  const pending = all.isEmpty ? [] : [{ clique: [] as number[], open: all, closed: NodeSet.empty }];
  for (let state = pending.pop(); state; state = pending.pop()) {
    let { open, closed } = state;
    const pivots = open
      .union(closed)
      .toArray()
      .map((vertex) => open.minus(at(neighbours, vertex)));
    yield pivots.length === 0 ? state.clique : undefined;
    const branches = [];
    for (const vertex of pivots.reduce((fewest, next) => (next.size < fewest.size ? next : fewest), open)) {
      const around = at(neighbours, vertex);
      branches.push({
        clique: [...state.clique, vertex],
        open: open.intersection(around),
        closed: closed.intersection(around),
      });
      [open, closed] = [open.without(vertex), closed.with(vertex)];
    }
    for (const branch of branches.reverse()) pending.push(branch);
  }
}
