import * as analysis from "@quorate/analysis";
import { type Selection, Selector } from "@quorate/analysis";
import { type NodeSet, QuorateError } from "@quorate/core";
import { type Limits, Stopped, unlessStopped } from "@quorate/search";
import { type Network, parsedForm } from "./network.ts";
import { checkOptions, contextFor } from "./options.ts";

export interface FaultOptions extends Limits {
  /** Nodes that may say anything, even about whom they trust. */
  readonly faulty?: Selection | undefined;
}

export function select(network: Network, nodes: Selection | undefined): NodeSet {
  checkOptions({ nodes }, ["nodes"]);
  return new Selector(parsedForm(network)).nodes(nodes);
}

/** Whether the nodes meet the quorum set of each of them. A superset of a quorum need not be one. */
export function isQuorum(network: Network, nodes: Selection): boolean {
  return analysis.isQuorum(parsedForm(network), select(network, nodes));
}

/** Whether the nodes meet every slice of `node`. */
export function isVBlocking(network: Network, nodes: Selection, node: string): boolean {
  return analysis.isVBlocking(
    parsedForm(network),
    select(network, nodes),
    new Selector(parsedForm(network)).node(node),
  );
}

/** Whether the others are a quorum, and keep quorum intersection when these nodes are deleted; or there are no others. */
export async function isDispensable(network: Network, nodes: Selection, options: Limits = {}): Promise<boolean> {
  return decided(analysis.isDispensable(parsedForm(network), select(network, nodes), contextFor(options, [])));
}

/** Whether the nodes are correct, and every two quorums of theirs share a correct node. */
export async function areIntertwined(network: Network, nodes: Selection, options: FaultOptions = {}): Promise<boolean> {
  const context = contextFor(options, ["faulty"]);
  return decided(
    analysis.areIntertwined(parsedForm(network), select(network, nodes), select(network, options.faulty), context),
  );
}

/** A yes or no has no room for "undecided", so that is an error. */
async function decided(question: Promise<boolean>): Promise<boolean> {
  const outcome = await unlessStopped(question);
  if (!(outcome instanceof Stopped)) return outcome;
  throw new QuorateError("undecided", {
    cause: `the work was stopped (${outcome.reason})`,
    remedy: 'Allow a longer "timeLimit".',
  });
}
