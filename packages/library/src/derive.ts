import { deletion, type Selection } from "@quorate/analysis";
import { overlaid } from "@quorate/core";
import { readSources } from "@quorate/formats";
import { type Network, parsedForm, publicNetwork } from "./network.ts";
import { checkValue } from "./options.ts";
import { nodeWithId, selectGiven } from "./predicates.ts";

/** What a node says that it trusts, as in the native format. */
export type Claim =
  | { readonly trusts: string | null }
  | { readonly slices: readonly (readonly string[])[] }
  | { readonly quorumSet: object | null };

/** The network without the nodes, with each threshold lowered as if they had said yes. */
export function deleteNodes(network: Network, nodes: Selection): Network {
  return publicNetwork(deletion(parsedForm(network), selectGiven(network, nodes)));
}

/** The network as one observer sees it, to whom some nodes have claimed other quorum sets. `claims` is by id. */
export async function viewWith(network: Network, claims: Readonly<Record<string, Claim>>): Promise<Network> {
  checkValue("claims", claims, {
    expected: "an object with a claim for each id",
    accepts: (value) => Object.prototype.toString.call(value) === "[object Object]",
  });
  const ids = new Set(Object.keys(claims));
  for (const id of ids) nodeWithId(network, id);
  if (ids.size === 0) return network;
  const claimed = await readSources([{ name: "claims", format: "native", content: JSON.stringify({ nodes: claims }) }]);
  return publicNetwork(overlaid(parsedForm(network), claimed, ids));
}
