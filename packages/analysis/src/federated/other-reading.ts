import {
  counted,
  idsOf,
  labelOf,
  liarsOf,
  listed,
  type Network,
  NodeSet,
  nodesUnder,
  type UnknownReading,
  unknownNodes,
  type Warning,
} from "@quorate/core";
import { type Context, Stopped, unlessStopped } from "@quorate/search";
import { type Intersection, quorumIntersection } from "./intersection.ts";
import { shortfall } from "./shortfall.ts";

const IN_WORDS = {
  intersects: "all quorums intersect",
  split: "the network can fork",
  "no-quorum": "there is no quorum",
};

/** A warning if the verdict would differ under the other reading of nodes whose quorum set is unknown. */
export async function otherReadingWarning(
  network: Network,
  reading: UnknownReading,
  result: { readonly verdict: Intersection["verdict"]; readonly faulty: readonly string[] },
  context: Context,
): Promise<Warning | undefined> {
  const { system } = network;
  // Unknown nodes matter only where they are listed, and two quorums that need none of them are there either way.
  if (!unknownNodes(system).meets(NodeSet.of(nodesUnder(system.requirements)))) return undefined;
  if (result.verdict === "split" && result.faulty.length === 0) return undefined;

  const otherReading = reading === "absent" ? "permissive" : "absent";
  const premise = `With --unknown ${otherReading}`;
  const other = await unlessStopped(quorumIntersection(system, liarsOf(system, otherReading), context));
  if (other instanceof Stopped) {
    const message = `${premise} the verdict may differ: that question was not decided in the time that was left.`;
    return { code: "unknown-nodes-undecided", message };
  }
  if (other.verdict === result.verdict) return undefined;

  const deciding = new Set(result.faulty);
  if (other.verdict === "split") for (const id of idsOf(network, other.split.faulty)) deciding.add(id);
  if (deciding.size === 0) for (const id of idsOf(network, shortfall(system).missing)) deciding.add(id);
  const names = listed(network.nodes.filter(({ id }) => deciding.has(id)).map(labelOf), 8);
  return {
    code: "unknown-nodes-decide",
    message:
      `${premise} the verdict would be "${other.verdict}": ${IN_WORDS[other.verdict]}. That turns on ` +
      `${counted(deciding.size, "node")} whose quorum set is unknown: ${names}. Add what is unknown to settle it.`,
    nodes: [...deciding],
  };
}
