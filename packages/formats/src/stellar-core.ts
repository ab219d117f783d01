import { counted, type Network, type Requirement, toJson, type Warning } from "@quorate/core";
import { checkedAttributes } from "./attributes.ts";
import type { Draft } from "./draft.ts";
import type { Place } from "./place.ts";
import { saysNothing } from "./quorum-set.ts";
import { asFields, asList, asThreshold, isFields, rejectMisspelt, rejectOthers } from "./shape.ts";
import { asTrees, warnOfWeights } from "./unweighted.ts";

const SET_EXAMPLE = '{"t": 2, "v": ["a", "b", "c"]}';
const NODE_EXAMPLE = `{"node": "a", "qset": ${SET_EXAMPLE}}`;

function isFullKey(id: unknown): boolean {
  return typeof id === "string" && /^G[A-Z2-7]{55}$/.test(id.trim());
}

/** The reply to `quorum?transitive=true`, which is also the input of `check-quorum-intersection`. */
export function readStellarCore(value: unknown, place: Place, draft: Draft): void {
  draft.useModel("federated", place);
  const reply = asFields(value, place, "stellar-core's JSON", `{"nodes": [${NODE_EXAMPLE}]}`);
  const list = place.at("nodes");
  const entries = asList(reply.nodes, list, "a list of nodes", `[${NODE_EXAMPLE}]`).map((entry, index) =>
    asFields(entry, list.at(index), "a node", NODE_EXAMPLE),
  );
  const hasFullKeys = entries.some(({ node }) => isFullKey(node));
  entries.forEach((entry, index) => {
    const here = list.at(index);
    rejectMisspelt(entry, here, ["node", "qset"]);
    const { node: id, qset, ...attributes } = entry;
    const node = draft.node(id, here, "node");
    if (hasFullKeys && !isFullKey(id)) {
      const remedy = "stellar-core refuses this. Write the full key.";
      draft.note("short-key", here.at("node"), { cause: "an id is not a full public key, though others are", remedy });
    }
    draft.define(
      node,
      here,
      { requirement: saysNothing(qset) ? undefined : readSet(qset, here.at("qset"), draft) },
      checkedAttributes(attributes, here),
    );
  });
  if (entries.length > 0 && entries.every(({ qset }) => qset === undefined)) {
    const remedy = "Ask stellar-core for `quorum?transitive=true&fullkeys=true`, without `compact=true`.";
    list.reject("no-quorum-sets", { cause: 'no node has a "qset"', remedy });
  }
}

function readSet(value: unknown, place: Place, draft: Draft): Requirement {
  const fields = asFields(value, place, "a quorum set", SET_EXAMPLE);
  rejectOthers(fields, place, ["t", "v"]);
  const threshold = asThreshold(fields.t, place.at("t"));
  const list = place.at("v");
  const members = asList(fields.v, list, "a list of keys and inner sets", '["a", "b"]').map((member, index) =>
    isFields(member) ? readSet(member, list.at(index), draft) : draft.node(member, list, index),
  );
  return draft.gate(place, threshold, draft.distinct(members, list));
}

export function writeStellarCore(network: Network, warn: (warning: Warning) => void): string {
  warnOfWeights(network, warn);
  if (network.nodes.some(({ attributes }) => Object.keys(attributes).length > 0)) {
    const message = "stellar-core's JSON holds only keys and quorum sets, so names and other attributes were left out.";
    warn({ code: "attributes-dropped", message });
  }
  const others = network.nodes.map(({ id }) => id).filter((id) => !isFullKey(id));
  if (others.length > 0) {
    const subject = counted(others.length, "id is not a Stellar public key", "ids are not Stellar public keys");
    warn({ code: "short-key", message: `${subject}, so stellar-core itself will refuse this file.`, nodes: others });
  }
  const trees = asTrees<object>(network, (t, keys, inner) => ({ t, v: [...keys, ...inner] }));
  return toJson({ nodes: network.nodes.map(({ id }, node) => ({ node: id, qset: trees[node] ?? {} })) });
}
