import { at } from "./collections.ts";
import type { Configuration, NodeOrigin } from "./configuration.ts";
import type { Warning } from "./errors.ts";
import { quotedId, toNotation } from "./notation.ts";
import { isNode, type Requirement } from "./requirement.ts";
import { withoutSecrets } from "./secrets.ts";
import { type Model, restricted, type TrustSystem } from "./trust-system.ts";
import { clipped } from "./wording.ts";

export type Attributes = Readonly<Record<string, unknown>>;

export interface NetworkNode {
  readonly id: string;
  /** Whatever the input says about the node, other than whom it trusts. */
  readonly attributes: Attributes;
}

/** A trust system with the names and facts that people know its nodes by. */
export interface Network {
  readonly model: Model;
  /** Each node's quorum set, quorums or slices, as its model calls them. */
  readonly system: TrustSystem;
  /**
   * Where nodes have fail-prone sets: per node, the requirement that a set meets when the node foresees the failure of
   * all the rest. Its minimal sets are the canonical quorums. From the same table as the system, like `faultModel`.
   */
  readonly foreseen?: readonly (Requirement | undefined)[] | undefined;
  /** Met by the correct nodes whenever the faulty ones are a set that the input allows. */
  readonly faultModel?: Requirement | undefined;
  /** By index, in natural order of id. */
  readonly nodes: readonly NetworkNode[];
  /** What was odd about the input. */
  readonly warnings: readonly Warning[];
  /** The inputs that are one node's own file. */
  readonly configurations?: readonly Configuration[] | undefined;
  /** By id, for the nodes that an input defines. */
  readonly origins?: ReadonlyMap<string, NodeOrigin> | undefined;
}

export function idsOf(network: Network, nodes: Iterable<number>): string[] {
  return Array.from(nodes, (node) => at(network.nodes, node).id);
}

/** A requirement in the notation, by id, cut short past `most` characters. */
export function notationOf({ nodes }: Network, requirement: Requirement, most?: number): string {
  return toNotation(requirement, (member) => (isNode(member) ? quotedId(at(nodes, member).id) : undefined), most);
}

/** Only the given nodes, in increasing order, with thresholds unchanged. Fail-prone sets do not carry over. */
export function restrictedNetwork(network: Network, kept: readonly number[]): Network {
  const { model, nodes, system, warnings } = network;
  return { model, warnings, system: restricted(system, kept), nodes: kept.map((node) => at(nodes, node)) };
}

function fieldOf(fields: unknown, key: string): unknown {
  return typeof fields === "object" && fields && Object.hasOwn(fields, key) ? (fields as Attributes)[key] : undefined;
}

/** An attribute, or a path such as `geoData.city`, as text; undefined where it is absent, blank or not a single value. */
export function attributeText(node: NetworkNode, key: string): string | undefined {
  const value =
    fieldOf(node.attributes, key) ?? (key.includes(".") ? key.split(".").reduce(fieldOf, node.attributes) : undefined);
  if (typeof value !== "string" && typeof value !== "number" && typeof value !== "boolean") return undefined;
  return withoutSecrets(String(value).trim()) || undefined;
}

export function nameOf(node: NetworkNode): string | undefined {
  return attributeText(node, "name") ?? attributeText(node, "alias");
}

export interface Organization {
  readonly id: string;
  readonly name: string;
}

export function organizationOf(node: NetworkNode): Organization | undefined {
  const id = attributeText(node, "org") ?? attributeText(node, "homeDomain") ?? attributeText(node, "organizationId");
  return id === undefined ? undefined : { id, name: attributeText(node, "orgName") ?? id };
}

/** A Stellar or MobileCoin public key. */
export function isPublicKey(id: string): boolean {
  return /^(G[A-Z2-7]{55}|[\w+/]{43}=)$/.test(id);
}

/** For a node that has no name. The start of a key is enough to know it by. */
export function shortId(id: string): string {
  return clipped(id, isPublicKey(id) ? 9 : 60);
}

/** For messages: `SDF 1 (GCGB2S2K…)`, or the whole id of a node that has no name. */
export function labelOf(node: NetworkNode): string {
  const name = nameOf(node);
  if (name === undefined || name === node.id) return clipped(node.id, 80);
  return `${clipped(name, 60)} (${node.id.length > 16 ? clipped(node.id, 9) : node.id})`;
}
