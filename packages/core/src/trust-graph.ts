import { at, groupBy, range } from "./collections.ts";
import { NodeSet } from "./node-set.ts";
import { nodesUnder } from "./requirement.ts";
import type { TrustSystem } from "./trust-system.ts";
import { wiringOf } from "./wiring.ts";

/** The edges out of a node in the trust graph: every other node that its requirement mentions. */
export function trustedBy(system: TrustSystem, node: number): NodeSet {
  return NodeSet.of(nodesUnder([system.requirements[node]])).without(node);
}

/** The strongly connected components of the trust graph on `within`. Each comes after those that it depends on. */
export function components(system: TrustSystem, within: NodeSet): number[][] {
  const numbers = componentNumbers(system, within);
  const members = groupBy(within, (node) => at(numbers, node));
  return [...members].sort(([a], [b]) => a - b).map(([, nodes]) => nodes);
}

/** The component of each vertex of the wiring, or −1 where `within` does not reach (Tarjan 1972, without recursion). */
export function componentNumbers(system: TrustSystem, within: NodeSet): Int32Array {
  const { nodeCount, below } = wiringOf(system);
  const component = new Int32Array(below.length).fill(-1);
  const order = new Int32Array(below.length);
  const lowest = new Int32Array(below.length);
  const nextEdge = new Int32Array(below.length);
  const open: number[] = [];
  const path: number[] = [];
  let visited = 0;
  let closed = 0;

  const enter = (vertex: number): void => {
    order[vertex] = lowest[vertex] = ++visited;
    open.push(vertex);
    path.push(vertex);
  };
  const reaches = (vertex: number, earlier: number): void => {
    lowest[vertex] = Math.min(at(lowest, vertex), earlier);
  };
  const leave = (vertex: number): void => {
    path.pop();
    const parent = path.at(-1);
    if (parent !== undefined) reaches(parent, at(lowest, vertex));
    if (lowest[vertex] !== order[vertex]) return;
    for (const member of open.splice(open.lastIndexOf(vertex))) component[member] = closed;
    closed++;
  };

  for (const root of range(nodeCount)) {
    if (within.has(root) && !order[root]) enter(root);
    for (let vertex = path.at(-1); vertex !== undefined; vertex = path.at(-1)) {
      const edge = at(nextEdge, vertex);
      nextEdge[vertex] = edge + 1;
      const child = below[vertex]?.[edge];
      if (child === undefined) leave(vertex);
      else if (child < nodeCount && !within.has(child)) continue;
      else if (!order[child]) enter(child);
      else if (component[child] === -1) reaches(vertex, at(order, child));
    }
  }
  return component;
}

/** The given nodes, and all that they depend on, directly or not. */
export function reachedFrom(system: TrustSystem, nodes: Iterable<number>): NodeSet {
  const { nodeCount, below } = wiringOf(system);
  const reached = new Set(nodes);
  for (const vertex of reached) for (const child of at(below, vertex)) reached.add(child);
  return NodeSet.where(nodeCount, (node) => reached.has(node));
}
