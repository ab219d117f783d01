import {
  at,
  getOrCreate,
  isNode,
  type Member,
  type Network,
  type Requirement,
  toJson,
  type Warning,
} from "@quorate/core";
import { checkedAttributes, explorerAttributes, inExplorerTerms, writableAttributes } from "./attributes.ts";
import type { Draft } from "./draft.ts";
import { LIMITS } from "./limits.ts";
import { NamedSets } from "./named-sets.ts";
import { type Place, quoted } from "./place.ts";
import { asFields, asList, asThreshold, isAbsent, rejectOthers, wrongType } from "./shape.ts";
import { repeatedMembers, unwritable, warnOfWeights } from "./unweighted.ts";

const SET_EXAMPLE = '{"threshold": 2, "members": ["a", "b", "q2"]}';
const NODE_EXAMPLE = '{"id": "a", "qset": "q1", "attrs": {}}';

export function readPythonFbas(value: unknown, place: Place, draft: Draft): void {
  draft.useModel("federated", place);
  const file = asFields(value, place, "python-fbas JSON", '{"validators": [], "qsets": {}}');
  const definitions = asFields(file.qsets, place.at("qsets"), "a map of quorum sets", `{"q1": ${SET_EXAMPLE}}`);
  const sets: NamedSets<Requirement> = new NamedSets(definitions, place.at("qsets"), draft, (definition, here) =>
    readSet(definition, here, draft, sets),
  );
  const list = place.at("validators");
  asList(file.validators, list, "a list of validators", `[${NODE_EXAMPLE}]`).forEach((item, index) => {
    const here = list.at(index);
    const entry = asFields(item, here, "a validator", NODE_EXAMPLE);
    rejectOthers(entry, here, ["id", "qset", "attrs"]);
    const node = draft.node(entry.id, here, "id");
    const id = at(draft.ids, node);
    if (sets.has(id)) {
      here
        .at("id")
        .reject("bad-id", { cause: `${quoted(id)} names both a validator and a set`, remedy: "Rename the set." });
    }
    const { qset } = entry;
    if (!isAbsent(qset) && typeof qset !== "string")
      wrongType(qset, here.at("qset"), "the id of a set", '"q1", or null');
    const attrs = asFields(entry.attrs ?? {}, here.at("attrs"), "attributes", '{"name": "A"}');
    if (!qset) checkedAttributes({ quorumSet: attrs.quorumSet }, here.at("attrs"));
    const attributes = explorerAttributes(attrs, here.at("attrs"));
    draft.define(node, here, { requirement: qset ? sets.get(qset.trim(), here.at("qset")) : undefined }, attributes);
  });
  sets.checkUnused();
}

function readSet(value: unknown, place: Place, draft: Draft, sets: NamedSets<Requirement>): Requirement {
  const fields = asFields(value, place, "a quorum set", SET_EXAMPLE);
  const threshold = asThreshold(fields.threshold, place.at("threshold"));
  const list = place.at("members");
  const members = asList(fields.members, list, "a list of ids", '["a", "b"]').map((id, index) =>
    typeof id === "string" && sets.has(id.trim()) ? sets.get(id.trim(), list.at(index)) : draft.node(id, list, index),
  );
  const distinctNodes = draft.distinct(members, list);
  // Unlike stellar-core, python-fbas merges equal sets, so they count once whatever their ids.
  const distinct = [...new Set(distinctNodes)];
  if (distinct.length < distinctNodes.length) draft.repeated("an inner set is listed twice in one list", list);
  return draft.gate(place, threshold, distinct);
}

export function writePythonFbas(network: Network, warn: (warning: Warning) => void): string {
  warnOfWeights(network, warn);
  const sets = new SetWriter(network);
  const attributes = writableAttributes(network.nodes, ["publicKey", "quorumSet"], warn);
  const validators = network.nodes.map(({ id }, node) => {
    const requirement = network.system.requirements[node];
    return { id, qset: requirement ? sets.idOf(requirement) : null, attrs: inExplorerTerms(id, at(attributes, node)) };
  });
  return toJson({ validators, qsets: sets.qsets });
}

/** One quorum set, under names that a file is unlikely to have already. */
export function pythonFbasSets(network: Network, requirement: Requirement): { root: string; qsets: object } {
  const sets = new SetWriter(network, `_edit${requirement.id}_`);
  return { root: sets.idOf(requirement), qsets: sets.qsets };
}

class SetWriter {
  readonly qsets: Record<string, { threshold: number; members: string[] }> = {};
  private readonly idsByGate = new Map<Requirement, string>();
  private readonly idsByContent = new Map<string, string>();
  private readonly depths = new Map<string, number>();

  constructor(
    private readonly network: Network,
    private prefix = "_q",
  ) {
    while (network.nodes.some(({ id }) => id.startsWith(this.prefix))) this.prefix += "_";
  }

  idOf(member: Member): string {
    if (isNode(member)) return at(this.network.nodes, member).id;
    return getOrCreate(this.idsByGate, member, () => {
      const { threshold, members } = repeatedMembers(member);
      const ids = new Set<string>();
      for (const repeated of members) {
        // Equal members would be merged on loading, so a repeat is wrapped in "1 of" until it is new.
        let id = this.idOf(repeated);
        while (ids.has(id)) id = this.add(1, [id]);
        ids.add(id);
      }
      return this.add(threshold, [...ids]);
    });
  }

  private add(threshold: number, members: string[]): string {
    return getOrCreate(this.idsByContent, JSON.stringify([threshold, members.toSorted()]), () => {
      const id = `${this.prefix}${this.idsByContent.size}`;
      const depth = 1 + members.reduce((deepest, member) => Math.max(deepest, this.depths.get(member) ?? 0), 0);
      if (depth > LIMITS.nesting) throw unwritable("its weights are too large");
      this.depths.set(id, depth);
      this.qsets[id] = { threshold, members };
      return id;
    });
  }
}
