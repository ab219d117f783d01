import type { Selection } from "@quorate/analysis";
import * as analysis from "@quorate/analysis";
import { clipped, NodeSet, QuorateError } from "@quorate/core";
import type { Limits } from "@quorate/search";
import { decided } from "./decided.ts";
import { type Network, parsedForm } from "./network.ts";
import { checkOptions, checkValue, contextFor } from "./options.ts";

export interface FaultOptions extends Limits {
  /** Nodes that may say anything, even about whom they trust. */
  readonly faulty?: Selection | undefined;
}

const indexes = new WeakMap<Network, ReadonlyMap<string, number>>();

function indexesOf(network: Network): ReadonlyMap<string, number> {
  const known = indexes.get(network) ?? new Map(parsedForm(network).nodes.map(({ id }, node) => [id, node]));
  indexes.set(network, known);
  return known;
}

export function nodeWithId(network: Network, id: string): number {
  const node = indexesOf(network).get(id);
  if (node !== undefined) return node;
  throw new QuorateError(id.trim() === "" ? "usage" : "unknown-name", {
    cause: `no node has the id ${JSON.stringify(clipped(id, 80))}`,
    remedy: "Give a whole id, as in `network.nodes`.",
  });
}

/** By exact id, since a program that says `p1` never means `p10`. A string may hold several, with commas between. */
export function select(network: Network, nodes: Selection | undefined): NodeSet {
  checkOptions({ nodes }, ["nodes"]);
  const known = indexesOf(network);
  const ids = [nodes ?? []].flat().flatMap((text) => (known.has(text) ? text : text.split(",").map((id) => id.trim())));
  return NodeSet.of(ids.map((id) => nodeWithId(network, id)));
}

/** Like `select`, for an argument that may not be left out. */
export function selectGiven(network: Network, nodes: Selection): NodeSet {
  checkValue("nodes", nodes, { expected: "an id or a list of ids", accepts: (value) => value !== undefined });
  return select(network, nodes);
}

/** Whether the nodes meet the quorum set of each of them. A superset of a quorum need not be one. */
export function isQuorum(network: Network, nodes: Selection): boolean {
  return analysis.isQuorum(parsedForm(network), selectGiven(network, nodes));
}

/** Whether the nodes meet every slice of `node`. */
export function isVBlocking(network: Network, nodes: Selection, node: string): boolean {
  checkValue("node", node, { expected: "the id of one node", accepts: (value) => typeof value === "string" });
  return analysis.isVBlocking(parsedForm(network), selectGiven(network, nodes), nodeWithId(network, node));
}

/** Whether the others are a quorum, and keep quorum intersection when these nodes are deleted; or there are no others. */
export async function isDispensable(network: Network, nodes: Selection, options: Limits = {}): Promise<boolean> {
  return decided(analysis.isDispensable(parsedForm(network), selectGiven(network, nodes), contextFor(options, [])));
}

/** Whether the nodes are correct, and every two quorums of theirs share a correct node. */
export async function areIntertwined(network: Network, nodes: Selection, options: FaultOptions = {}): Promise<boolean> {
  const context = contextFor(options, ["faulty"]);
  return decided(
    analysis.areIntertwined(parsedForm(network), selectGiven(network, nodes), select(network, options.faulty), context),
  );
}
