import {
  at,
  gatesUnder,
  isNode,
  type Member,
  type Network,
  organizationOf,
  quotedId,
  type Requirement,
  toNotation,
  type Warning,
} from "@quorate/core";
import { writableAttributes } from "../attributes.ts";
import { OTHER_MODEL_FIELDS, TRUST_FIELDS, VERSION } from "./fields.ts";

/** The network as a plain value, ready for JSON or YAML. Shared sets and organisations get names. */
export function nativeDocument(network: Network, warn: (warning: Warning) => void): object {
  const names = nameSharedSets(network);
  const spell = (member: Member): string | undefined => {
    if (isNode(member)) return quotedId(at(network.nodes, member).id);
    return names.has(member) ? `$${names.get(member)}` : undefined;
  };
  const attributes = writableAttributes(network.nodes, [...TRUST_FIELDS, ...OTHER_MODEL_FIELDS], warn);
  const nodes = network.nodes.map(({ id }, node) => {
    const requirement = network.system.requirements[node];
    const trusts = requirement ? (spell(requirement) ?? toNotation(requirement, spell)) : null;
    return [id, { ...at(attributes, node), trusts }];
  });
  const sets = Array.from(names, ([gate, name]) => [name, toNotation(gate, spell)]);
  return {
    version: VERSION,
    model: network.model,
    ...(sets.length > 0 && { sets: Object.fromEntries(sets) }),
    nodes: Object.fromEntries(nodes),
  };
}

function nameSharedSets(network: Network): Map<Requirement, string> {
  const gates = gatesUnder(network.system.requirements);
  const uses = new Map<Member | undefined, number>();
  for (const members of [network.system.requirements, ...gates.map((gate) => gate.members)]) {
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
