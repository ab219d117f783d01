import {
  allNodes,
  at,
  closure,
  components,
  getOrCreate,
  groupBy,
  isNode,
  NodeSet,
  nodesUnder,
  reachedFrom,
  simplifying,
  type TrustSystem,
} from "@quorate/core";
import { type Context, quorumsBetween, widened } from "@quorate/search";
import { largestFirst } from "./clusters.ts";

/** Nodes that start a batch. The memory of a search grows with the square of the quorum sets in it. */
const BATCH = 128;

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
  const keys = new Map<NodeSet, string>();
  const keyOf = ([, others]: [number, NodeSet]): string => getOrCreate(keys, others, () => others.key);
  const classes = Array.from(groupBy(together, keyOf).values(), (entries) => ({
    first: at(entries, 0)[0],
    nodes: NodeSet.of(entries.map(([node]) => node)),
    others: at(entries, 0)[1],
  }));
  const neighbours = classes.map(({ others }, self) =>
    NodeSet.where(classes.length, (index) => index !== self && others.has(at(classes, index).first)),
  );
  const sets: NodeSet[] = [];
  for (const clique of maximalCliques(neighbours)) {
    if (context.clock.isDue) await context.clock.rest();
    if (clique) sets.push(clique.reduce((all, index) => all.union(at(classes, index).nodes), NodeSet.empty));
    if (sets.length >= most) break;
  }
  return largestFirst(sets);
}

/** Each node that has a quorum, with those that it is intertwined with. Nodes with the same answer share one set. */
async function intertwinedWith(system: TrustSystem, faulty: NodeSet, context: Context): Promise<Map<number, NodeSet>> {
  const kinds = interchangeable(system, closure(system, allNodes(system), faulty));
  // Two of a kind show how its nodes stand to each other, and the first how they stand to the rest.
  const rows = await rowsAmong(system, NodeSet.of(kinds.flatMap((nodes) => nodes.slice(0, 2))), faulty, context);
  const firstOfKind = new Int32Array(system.requirements.length).fill(-1);
  for (const nodes of kinds) for (const node of nodes) firstOfKind[node] = at(nodes, 0);
  const together = new Map<number, NodeSet>();
  for (const nodes of kinds) {
    if (context.clock.isDue) await context.clock.rest();
    const row = rows.get(at(nodes, 0)) ?? NodeSet.empty;
    const all = NodeSet.where(firstOfKind.length, (node) => row.has(at(firstOfKind, node)));
    const others = row.has(nodes[1] ?? at(nodes, 0)) ? undefined : all.minus(NodeSet.of(nodes));
    for (const node of nodes) together.set(node, others?.with(node) ?? all);
  }
  return together;
}

/** The nodes by kind. Those that no other node lists are of one kind if they ask the same, apart from themselves. */
function interchangeable(system: TrustSystem, nodes: NodeSet): number[][] {
  const listed = new Set<number>();
  for (const [requirement, owners] of groupBy(nodes, (node) => system.requirements[node])) {
    for (const node of nodesUnder([requirement])) if (owners.length > 1 || owners[0] !== node) listed.add(node);
  }
  const isUnlisted = (node: number): boolean => nodes.has(node) && !listed.has(node);
  const withoutSelf = simplifying((member) => (isNode(member) ? isUnlisted(member) || member : undefined));
  return [...groupBy(nodes, (node) => (listed.has(node) ? node : withoutSelf(at(system.requirements, node)))).values()];
}

/** Each fork that is found parts all of one side from all of the other; each that is ruled out settles a class of nodes. */
async function rowsAmong(
  system: TrustSystem,
  nodes: NodeSet,
  faulty: NodeSet,
  context: Context,
): Promise<Map<number, NodeSet>> {
  const rows = new Map(nodes.toArray().map((node) => [node, nodes]));
  const row = (node: number): NodeSet => rows.get(node) ?? NodeSet.empty;
  const part = (side: NodeSet, other: NodeSet): void => {
    const after = new Map<NodeSet, NodeSet>();
    for (const node of side.intersection(nodes))
      rows.set(
        node,
        getOrCreate(after, row(node), () => row(node).minus(other)),
      );
  };
  const batches = batchesOf(system, nodes);
  for (const [index, batch] of batches.entries()) {
    for (const targets of batches.slice(index)) {
      for (let open = batch; !open.isEmpty; ) {
        if (context.clock.isDue) await context.clock.rest();
        const others = row(at(open.toArray(), 0)).intersection(targets);
        const alike = open.filter((node) => row(node).intersection(targets).equals(others));
        const rivals = targets === batch ? others.intersection(open) : others;
        const found = !rivals.isEmpty && (await quorumsBetween(system, [alike, rivals], { liars: faulty }, context));
        if (found) {
          const [first, second] = widened(system, found, faulty);
          part(first, second);
          part(second, first);
        } else open = open.minus(alike);
      }
    }
  }
  return rows;
}

/** A question takes in all that its nodes depend on, so those join their batch at no cost. Dependants go first. */
function batchesOf(system: TrustSystem, nodes: NodeSet): NodeSet[] {
  const batches: NodeSet[] = [];
  for (let rest = components(system, nodes).flat(); rest.length > 0; ) {
    const reached = reachedFrom(system, rest.slice(-BATCH));
    batches.push(reached.intersection(NodeSet.of(rest)));
    rest = rest.filter((node) => !reached.has(node));
  }
  return batches;
}

/** Bron and Kerbosch, with a pivot. Gives undefined at each step that finds nothing, so that it can be stopped. */
function* maximalCliques(neighbours: readonly NodeSet[]): Iterable<number[] | undefined> {
  const level = (open: NodeSet, closed: NodeSet) => {
    const pivots = open.union(closed).toArray();
    const branches = pivots.reduce((fewest, pivot) => {
      const rest = open.minus(at(neighbours, pivot));
      return rest.size < fewest.size ? rest : fewest;
    }, open);
    return { open, closed, branches, chosen: -1 };
  };
  // One entry for each vertex of the clique, so memory does not grow with the branches that wait.
  const path = [
    level(
      NodeSet.where(neighbours.length, () => true),
      NodeSet.empty,
    ),
  ];
  for (let last = path.at(-1); last; last = path.at(-1)) {
    const [vertex] = last.branches;
    if (vertex === undefined) {
      path.pop();
      continue;
    }
    const around = at(neighbours, vertex);
    const next = level(last.open.intersection(around), last.closed.intersection(around));
    last.chosen = vertex;
    last.branches = last.branches.without(vertex);
    last.open = last.open.without(vertex);
    last.closed = last.closed.with(vertex);
    yield next.open.isEmpty && next.closed.isEmpty ? path.map(({ chosen }) => chosen) : undefined;
    path.push(next);
  }
}
