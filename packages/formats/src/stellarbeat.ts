import { at, type Network, toJson, type Warning } from "@quorate/core";
import { explorerAttributes, inExplorerTerms, writableAttributes } from "./attributes.ts";
import type { Draft } from "./draft.ts";
import { readOrganizations } from "./organizations.ts";
import type { Place } from "./place.ts";
import { QuorumSetReader } from "./quorum-set.ts";
import { asFields, asList, isAbsent, isFields, rejectMisspelt } from "./shape.ts";
import { asTrees, warnOfWeights } from "./unweighted.ts";

const EXAMPLE = '{"publicKey": "a", "quorumSet": {"threshold": 1, "validators": ["b"]}}';

/** A list of nodes; or an object that holds one, which is a Radar network or a MobileCoin crawl report. */
export function readStellarbeat(value: unknown, place: Place, draft: Draft): void {
  draft.useModel("federated", place);
  const quorumSets = new QuorumSetReader(draft);
  const readNodes = (list: unknown, listAt: Place): void =>
    asList(list, listAt, "a list of nodes", `[${EXAMPLE}]`).forEach((entry, index) => {
      readNode(entry, listAt.at(index), draft, quorumSets);
    });
  if (isFields(value) && "nodes" in value) {
    readNodes(value.nodes, place.at("nodes"));
    if (!isAbsent(value.organizations)) readOrganizations(value.organizations, place.at("organizations"), draft);
  } else if (isFields(value) && "publicKey" in value) readNode(value, place, draft, quorumSets);
  else readNodes(value, place);
}

function readNode(value: unknown, place: Place, draft: Draft, quorumSets: QuorumSetReader): void {
  const entry = asFields(value, place, "a node", EXAMPLE);
  if (entry.quorumSet === undefined || entry.publicKey === undefined)
    rejectMisspelt(entry, place, ["publicKey", "quorumSet"]);
  const node = draft.node(entry.publicKey, place, "publicKey");
  draft.define(
    node,
    place,
    { requirement: quorumSets.read(entry.quorumSet, place.at("quorumSet")) },
    explorerAttributes(entry, place),
  );
}

export function writeStellarbeat(network: Network, warn: (warning: Warning) => void): string {
  warnOfWeights(network, warn);
  const attributes = writableAttributes(network.nodes, ["publicKey", "quorumSet"], warn);
  const trees = asTrees<object>(network, (threshold, validators, innerQuorumSets) => ({
    threshold,
    validators,
    innerQuorumSets,
  }));
  return toJson(
    network.nodes.map(({ id }, node) => ({
      publicKey: id,
      ...inExplorerTerms(id, at(attributes, node)),
      // Absent is the one spelling of "unknown" that the npm build of fbas_analyzer and python-fbas both accept.
      quorumSet: trees[node],
    })),
  );
}
