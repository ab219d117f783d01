import {
  type ConsistencyQuestion,
  type ConsistencyResult,
  consistencyOf,
  type GraphQuestion,
  type OverlapGraph,
  overlapGraphOf,
} from "@quorate/analysis";
import type { Limits } from "@quorate/search";
import type { UndirectedGraph } from "graphology";
import { decided } from "./decided.ts";
import { type Network, parsedForm } from "./network.ts";
import { contextFor, READING } from "./options.ts";

export interface ConsistencyOptions extends ConsistencyQuestion, Limits {}
export interface TrustGraphOptions extends GraphQuestion, Limits {}

export interface TrustGraph extends OverlapGraph {
  /** Each node has the attributes `quorum` and `independent`. */
  readonly graph: UndirectedGraph;
  /** The same for Graphviz. */
  readonly dot: string;
}

/** How many different values a faulty source can get delivered: how many times one coin can be spent. */
export async function consistency(network: Network, options: ConsistencyOptions = {}): Promise<ConsistencyResult> {
  const context = contextFor(options, [...READING, "by", "maxFaults", "maxFaultyStake", "faulty", "source", "curve"]);
  return consistencyOf(parsedForm(network), options, context);
}

/** The graph on the correct nodes that joins two when their chosen quorums share a correct node. */
export async function trustGraph(network: Network, options: TrustGraphOptions = {}): Promise<TrustGraph> {
  const found = await decided(overlapGraphOf(parsedForm(network), options, contextFor(options, ["faulty", "choice"])));
  const [{ default: Graph }, { writeOverlapDot }] = await Promise.all([
    import("graphology"),
    import("@quorate/formats/write"),
  ]);
  const graph = new (Graph as unknown as typeof UndirectedGraph)({ type: "undirected" });
  for (const [id, quorum] of Object.entries(found.choice))
    graph.addNode(id, { quorum, independent: found.independentSet.includes(id) });
  // graphology keeps neighbours in plain objects, where an id such as `constructor` would seem to be present.
  for (const { undirected } of (graph as unknown as { _nodes: Map<string, { undirected: object }> })._nodes.values())
    Object.setPrototypeOf(undirected, null);
  for (const [from, to] of found.edges) graph.addEdge(from, to);
  return { ...found, graph, dot: writeOverlapDot(parsedForm(network), found) };
}
