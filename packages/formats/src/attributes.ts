import { type Attributes, attributeText, holdsSecret, listed, type NetworkNode, type Warning } from "@quorate/core";
import { quoted } from "./place.ts";
import { isFields } from "./shape.ts";

/** What an explorer's entry says besides the key and the quorum set. The hash goes too: it depends on member order. */
export function explorerAttributes(entry: Record<string, unknown>): Attributes {
  const { publicKey: _key, quorumSet: _set, quorumSetHashKey: _hash, ...attributes } = entry;
  if (isFields(entry.geoData) && entry.geoData.countryName) attributes.country ??= entry.geoData.countryName;
  return attributes;
}

const SECRET_NAME = /seed|secret|passw|token|private|credential|api_?key|^database$/i;
const URL_WITH_PASSWORD = /:\/\/[^\s/@:]*:[^\s/@]+@|\bpassword=/i;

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
        const isWritable = !reserved.includes(key) && !isSecret(key, value);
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
