import { Place } from "./place.ts";
import { isFields } from "./shape.ts";

export const INPUT_FORMATS = [
  "native",
  "stellarbeat",
  "organizations",
  "mobilecoin",
  "stellar-core",
  "python-fbas",
] as const;

export type InputFormat = (typeof INPUT_FORMATS)[number];

export function recognise(value: unknown): InputFormat {
  if (Array.isArray(value)) {
    if (value.length === 0 || someHas(value, "publicKey") || someHas(value, "quorumSet")) return "stellarbeat";
    if (someHas(value, "validators")) return "organizations";
  } else if (isFields(value)) {
    if ("qsets" in value || (Array.isArray(value.validators) && someHas(value.validators, "id"))) return "python-fbas";
    if ("model" in value) return "native";
    if (Array.isArray(value.nodes)) {
      return someHas(value.nodes, "node") && !someHas(value.nodes, "publicKey") ? "stellar-core" : "stellarbeat";
    }
    if ("nodes" in value || "nodeGroups" in value || isFields(value.config)) return "native";
    if ("publicKey" in value) return "stellarbeat";
  }
  if (value === null) {
    Place.root.reject("empty-input", { cause: "the input holds no data", remedy: "Check the step that wrote it." });
  }
  return Place.root.reject("unknown-format", {
    cause: "this is not a network in any known format",
    remedy: "Pass Stellarbeat, Radar, MobileCoin, stellar-core or python-fbas JSON, or the native JSON or YAML.",
  });
}

function someHas(entries: readonly unknown[], key: string): boolean {
  return entries.some((entry) => isFields(entry) && key in entry);
}
