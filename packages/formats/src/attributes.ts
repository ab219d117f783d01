import { type Attributes, attributeText, holdsSecret, listed, type NetworkNode, type Warning } from "@quorate/core";
import { type Place, quoted } from "./place.ts";
import { type Fields, isAbsent, isFields, unknownField } from "./shape.ts";

const TRUST_NAMES = new Set(["trusts", "slices", "quorumSet", "qset", "threshold", "validators", "innerQuorumSets"]);

function holdsTrust(key: string, value: unknown): boolean {
  if (TRUST_NAMES.has(key)) return !isAbsent(value);
  return (
    isFields(value) &&
    (value.trusts ??
      value.slices ??
      value.failProne ??
      value.quorums ??
      value.quorumSet ??
      value.qset ??
      value.threshold) !== undefined
  );
}

/** A quorum set, part of one, or a whole node that has slipped in among the attributes would otherwise go unread. */
export function checkedAttributes(attributes: Fields, place: Place): Attributes {
  for (const key in attributes) {
    if (!holdsTrust(key, attributes[key])) continue;
    unknownField(
      key,
      place,
      "It speaks of trust, but would be only an attribute. Check its indentation, brackets and name.",
    );
  }
  return attributes;
}

/** What an explorer's entry says besides the key and the quorum set. The hash goes too: it depends on member order. */
export function explorerAttributes(entry: Record<string, unknown>, place: Place): Attributes {
  const { publicKey: _key, quorumSet: _set, quorumSetHashKey: _hash, ...attributes } = entry;
  if (isFields(entry.geoData) && entry.geoData.countryName) attributes.country ??= entry.geoData.countryName;
  return checkedAttributes(attributes, place);
}

const SECRET_NAME =
  /(seed|secret|passw(or)?d|passphrase|token|credential|(api|private|secret|access)[_-]?key)s?$|^database$/i;
const URL_WITH_PASSWORD = /:\/\/[^\s/@:]*:[^\s/@]+@|(password|token|secret|key|signature)=/i;

function isSecret(key: string, value: unknown): boolean {
  if (holdsSecret(key)) return true;
  if (typeof value === "object" && value) return Object.entries(value).some((entry) => isSecret(...entry));
  if (typeof value === "string" && (holdsSecret(value) || URL_WITH_PASSWORD.test(value))) return true;
  return SECRET_NAME.test(key) && typeof value !== "boolean" && value !== null;
}

/** Each node's attributes as they may be written: without secrets, or names that the format uses for itself. */
export function writableAttributes(
  nodes: readonly NetworkNode[],
  reserved: readonly string[],
  warn: (warning: Warning) => void,
): Attributes[] {
  const dropped = new Set<string>();
  const result = nodes.map(({ attributes }) =>
    Object.fromEntries(
      Object.entries(attributes).filter(([key, value]) => {
        const isWritable = !reserved.includes(key) && !holdsTrust(key, value) && !isSecret(key, value);
        if (!isWritable) dropped.add(key);
        return isWritable;
      }),
    ),
  );
  if (dropped.size > 0) {
    const names = listed(Array.from(dropped, quoted));
    const message = `Attributes that look like secrets, or clash with the format's own fields, were left out: ${names}.`;
    warn({ code: "attributes-dropped", message });
  }
  return result;
}

/** Adds the fields under which other tools look for a node's organisation and country. */
export function inExplorerTerms(id: string, attributes: Attributes): Attributes {
  const [org, country] = ["org", "country"].map((key) => attributeText({ id, attributes }, key));
  const geoData = isFields(attributes.geoData) ? attributes.geoData : {};
  return {
    ...attributes,
    ...(org !== undefined && { organizationId: org }),
    ...(country !== undefined && { geoData: { ...geoData, countryName: country } }),
  };
}
