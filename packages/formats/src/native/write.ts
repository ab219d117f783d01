import {
  at,
  gatesUnder,
  idsOf,
  isNode,
  listedSets,
  type Member,
  type Network,
  NodeSet,
  nodesUnder,
  organizationOf,
  quotedId,
  type Requirement,
  range,
  toNotation,
  type Warning,
} from "@quorate/core";
import { writableAttributes } from "../attributes.ts";
import { ALL_TRUST_FIELDS, VERSION } from "./fields.ts";

/** The network as a plain value, ready for JSON or YAML. Shared sets and organisations get names. */
export function nativeDocument(network: Network, warn: (warning: Warning) => void): object {
  const { model, system, foreseen = [], faultModel } = network;
  const ids = (nodes: Iterable<number>): string[] => idsOf(network, nodes);
  const everyone = NodeSet.of(range(network.nodes.length));
  const quorumsOf = (node: number): Requirement | undefined =>
    model === "asymmetric" && system.requirements[node] === foreseen[node] ? undefined : system.requirements[node];
  const asLists = (gate: Requirement | undefined): boolean =>
    gate !== undefined && model !== "federated" && listedSets(gate) !== undefined;
  const roots = [...range(network.nodes.length).map(quorumsOf), ...foreseen, faultModel];
  const names = nameSharedSets(
    network,
    roots.filter((gate) => !asLists(gate)),
  );
  const spell = (member: Member): string | undefined => {
    if (isNode(member)) return quotedId(at(network.nodes, member).id);
    return names.has(member) ? `$${names.get(member)}` : undefined;
  };
  const notation = (gate: Requirement): string => spell(gate) ?? toNotation(gate, spell);
  const lists = (gate: Requirement): NodeSet[] | undefined => (asLists(gate) ? listedSets(gate) : undefined);
  const quorums = (gate: Requirement): unknown => lists(gate)?.map(ids) ?? notation(gate);
  const failing = (gate: Requirement, among: NodeSet): unknown =>
    lists(gate)?.map((set) => ids(among.minus(set))) ?? `sparing ${notation(gate)}`;

  const trustOf = (node: number): object => {
    const [own, left] = [quorumsOf(node), foreseen[node]];
    if (model === "federated") return { trusts: own ? notation(own) : null };
    if (model === "permissionless") {
      const trusted = NodeSet.of(nodesUnder([own]));
      return own ? { trusted: ids(trusted), failProne: failing(own, trusted) } : { trusted: null };
    }
    return {
      ...(left && { failProne: failing(left, everyone) }),
      ...((own || model === "heterogeneous") && { quorums: own ? quorums(own) : [] }),
    };
  };
  const attributes = writableAttributes(network.nodes, ALL_TRUST_FIELDS, warn);
  const sets = Array.from(names, ([gate, name]) => [name, toNotation(gate, spell)]);
  return {
    version: VERSION,
    model,
    ...(sets.length > 0 && { sets: Object.fromEntries(sets) }),
    nodes: Object.fromEntries(network.nodes.map(({ id }, node) => [id, { ...at(attributes, node), ...trustOf(node) }])),
    ...(faultModel && { faultModel: failing(faultModel, everyone) }),
  };
}

function nameSharedSets(network: Network, roots: readonly (Requirement | undefined)[]): Map<Requirement, string> {
  const gates = gatesUnder(roots);
  const uses = new Map<Member | undefined, number>();
  for (const members of [roots, ...gates.map((gate) => gate.members)]) {
    for (const member of members) uses.set(member, (uses.get(member) ?? 0) + 1);
  }
  const names = new Map<Requirement, string>();
  const counts = new Map<string, number>();
  for (const gate of gates) {
    const organization = organizationName(network, gate);
    if (uses.get(gate) === 1 && (organization === undefined || gate.members.length < 2)) continue;
    const stem = organization ?? "set";
    const count = (counts.get(stem) ?? 0) + 1;
    counts.set(stem, count);
    // A stem holds no underscore, so a numbered name cannot clash with another stem.
    names.set(gate, count === 1 && stem !== "set" ? stem : `${stem}_${count}`);
  }
  return names;
}

function organizationName(network: Network, gate: Requirement): string | undefined {
  const names = gate.members.map((member) => (isNode(member) ? organizationOf(at(network.nodes, member))?.name : ""));
  if (new Set(names).size !== 1) return undefined;
  return names[0]
    ?.toLowerCase()
    .match(/[\p{L}\d]+/gu)
    ?.join("-")
    .slice(0, 40)
    .replace(/[\ud800-\udbff]$/, "");
}
