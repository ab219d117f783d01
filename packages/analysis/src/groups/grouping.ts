import {
  at,
  attributeText,
  getOrCreate,
  groupBy,
  listed,
  type Network,
  type NetworkNode,
  nameOf,
  organizationOf,
  QuorateError,
  range,
  sortNaturally,
  type Warning,
} from "@quorate/core";
import { plainWords, providerKeys } from "./spellings.ts";

/** The groupings that every report shows, where the input has them. */
export const USUAL_GROUPINGS = ["org", "isp", "country"] as const;

export interface Group {
  readonly id: string;
  readonly name: string;
  readonly members: readonly number[];
  /** Every value of the attribute that was taken to mean this group. None for a node that is a group of its own. */
  readonly spellings: readonly string[];
}

/** A division of all nodes. Groups are in natural order of id. */
export interface Grouping {
  /** `node`, or the attribute. */
  readonly by: string;
  readonly groups: readonly Group[];
  /** False if no node has the attribute, so that each is a group of its own. */
  readonly isKnown: boolean;
}

const SYNONYMS: ReadonlyMap<string, string> = new Map([
  ...["node", ...USUAL_GROUPINGS].map((name) => [name, name] as const),
  ["organization", "org"],
  ["organisation", "org"],
  ["provider", "isp"],
]);

export function attributeName(typed: string): string {
  return SYNONYMS.get(typed.toLowerCase()) ?? typed;
}

const NOUNS: ReadonlyMap<string, readonly [string, string]> = new Map([
  ["node", ["node", "nodes"]],
  ["org", ["organisation", "organisations"]],
  ["isp", ["provider", "providers"]],
  ["country", ["country", "countries"]],
]);

export function nounsFor(by: string): readonly [singular: string, plural: string] {
  return NOUNS.get(by) ?? [`${by} group`, `${by} groups`];
}

const known = new WeakMap<Network["nodes"], Map<string, Grouping>>();

export function groupingOf(network: Network, attribute = "node"): Grouping {
  const by = attributeName(attribute);
  const groupings = known.get(network.nodes) ?? new Map<string, Grouping>();
  known.set(network.nodes, groupings);
  return getOrCreate(groupings, by, () => divide(network, by));
}

function divide(network: Network, by: string): Grouping {
  const { nodes } = network;
  const alone = (node: number, id = at(nodes, node).id): Group => ({
    id,
    name: nameOf(at(nodes, node)) ?? id,
    members: [node],
    spellings: [],
  });
  if (by === "node") return { by, groups: range(nodes.length).map((node) => alone(node)), isKnown: true };

  const values = nodes.map((node) => (by === "org" ? organizationOf(node)?.id : attributeText(node, by)));
  const keyOf = sameGroupKey(by, nodes, values);
  const keys = new Map<string, string>();
  const byKey = groupBy(nodes.keys(), (node) =>
    values[node] === undefined ? undefined : getOrCreate(keys, at(values, node), () => keyOf(at(values, node))),
  );
  const loose = byKey.get(undefined) ?? [];
  byKey.delete(undefined);
  const groups = Array.from(byKey.values(), (members): Group => {
    const uses = [...groupBy(members, (node) => at(values, node))];
    const [[id] = [""]] = uses.toSorted(([a, some], [b, others]) => others.length - some.length || a.length - b.length);
    const name = by === "org" ? (organizationOf(at(nodes, at(members, 0)))?.name ?? id) : id;
    return {
      id,
      name,
      members,
      spellings: sortNaturally(
        uses.map(([spelling]) => spelling),
        String,
      ),
    };
  });
  const taken = new Set(groups.map(({ id }) => id));
  const singles = loose.map((node) =>
    taken.has(at(nodes, node).id) ? alone(node, `node:${at(nodes, node).id}`) : alone(node),
  );
  return { by, groups: sortNaturally([...groups, ...singles], ({ id }) => id), isKnown: groups.length > 0 };
}

function sameGroupKey(
  by: string,
  nodes: readonly NetworkNode[],
  values: readonly (string | undefined)[],
): (value: string) => string {
  if (by === "isp") return providerKeys(values.filter((value) => value !== undefined));
  if (by !== "country") return (value) => value;
  // A snapshot gives both the name and the code, which lets an input that has only one of them join it.
  const codes = countryCodes(nodes);
  return (value) => plainWords(codes.get(value.toLowerCase()) ?? value).join(" ");
}

/** The code for each country's name, in lower case, that the input gives one for. */
export function countryCodes(nodes: readonly NetworkNode[]): ReadonlyMap<string, string> {
  return new Map(
    nodes.flatMap((node) => {
      // A later input may have moved the node, and the code then still belongs to the snapshot's name.
      const name = attributeText(node, "geoData.countryName") ?? attributeText(node, "country");
      const code = attributeText(node, "geoData.countryCode");
      return name && code ? [[name.toLowerCase(), code] as const] : [];
    }),
  );
}

/** The grouping that was asked for. A misspelt attribute would silently count nodes, so it is refused. */
export function requestedGrouping(network: Network, attribute: string | undefined, warnings: Warning[]): Grouping {
  const grouping = groupingOf(network, attribute);
  if (grouping.isKnown) return grouping;
  const cause = `no node has the attribute ${JSON.stringify(grouping.by)}`;
  if (SYNONYMS.has(grouping.by)) {
    const remedy =
      grouping.by === "org" ? "Pass the list of organisations as a further input." : "Add it to the nodes.";
    warnings.push({
      code: "no-groups",
      message: `Each node is counted as a group of its own, since ${cause}. ${remedy}`,
    });
    return grouping;
  }
  const present = new Set(
    network.nodes.flatMap((node) => Object.keys(node.attributes).filter((key) => attributeText(node, key))),
  );
  throw new QuorateError("usage", {
    cause,
    remedy: `Group by one of ${listed([...new Set([...USUAL_GROUPINGS, ...present])], 30)}.`,
  });
}

/** By node, by each usual attribute that the input has, and by the one that was asked for. */
export function shownGroupings(network: Network, attribute: string | undefined, warnings: Warning[]): Grouping[] {
  const usual = ["node", ...USUAL_GROUPINGS].map((by) => groupingOf(network, by));
  return [...new Set([...usual, requestedGrouping(network, attribute, warnings)])].filter(({ isKnown }) => isKnown);
}

export interface Merged {
  readonly by: string;
  readonly id: string;
  readonly spellings: readonly string[];
}

export function mergedIn({ by, groups }: Grouping): Merged[] {
  return groups.filter(({ spellings }) => spellings.length > 1).map(({ id, spellings }) => ({ by, id, spellings }));
}
