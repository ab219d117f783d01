import { Place } from "./place.ts";
import { isFields } from "./shape.ts";

export const INPUT_FORMATS = [
  "native",
  "stellarbeat",
  "organizations",
  "mobilecoin",
  "stellar-core",
  "python-fbas",
  "xrpl",
  "csv",
] as const;

export type InputFormat = (typeof INPUT_FORMATS)[number];

export function recognise(value: unknown): Exclude<InputFormat, "csv"> {
  if (Array.isArray(value)) {
    if (value.length === 0 || someHas(value, "publicKey") || someHas(value, "quorumSet")) return "stellarbeat";
    if (someHas(value, "validators")) return "organizations";
  } else if (isFields(value)) {
    if (
      "blob" in value ||
      "blobs_v2" in value ||
      (Array.isArray(value.validators) && someHas(value.validators, "validation_public_key"))
    )
      return "xrpl";
    if ("qsets" in value || (Array.isArray(value.validators) && someHas(value.validators, "id"))) return "python-fbas";
    if ("model" in value) return "native";
    if (Array.isArray(value.nodes)) {
      return someHas(value.nodes, "node") && !someHas(value.nodes, "publicKey") ? "stellar-core" : "stellarbeat";
    }
    if ("nodes" in value || "nodeGroups" in value || "faultModel" in value || isFields(value.config)) return "native";
    if ("publicKey" in value) return "stellarbeat";
  }
  if (value === null) {
    Place.root.reject("empty-input", { cause: "the input holds no data", remedy: "Check the step that wrote it." });
  }
  return Place.root.reject("unknown-format", {
    cause: "this is not a network in any known format",
    remedy:
      "Pass Stellarbeat, Radar, MobileCoin, stellar-core or python-fbas JSON, a stake table, an XRPL list, or the native format.",
  });
}

function someHas(entries: readonly unknown[], key: string): boolean {
  return entries.some((entry) => isFields(entry) && key in entry);
}

export const STAKE_HEADING =
  /^((total|active|bonded)[ _])?(stakes?|staked?[ _]amount|staked|tokens|weights?|voting[ _]?power|balance|amount)( ?[([].*[)\]])?$/i;

/** The formats that are neither JSON nor YAML. */
export function recogniseText(text: string): "xrpl" | "csv" | undefined {
  if (/^\s*\[(validators|validator_keys|validator_list_sites|validator_list_keys)\]\s*(#.*)?$/im.test(text))
    return "xrpl";
  const isHeading = (line: string): boolean => {
    const cells = line.split(/[,;\t|]/).map((cell) => cell.replaceAll('"', "").trim());
    return (
      !/[{}]|:\s|^\s*[#[]/.test(line) &&
      cells.filter(Boolean).length > 1 &&
      cells.some((cell) => STAKE_HEADING.test(cell))
    );
  };
  return text.slice(0, 4096).split("\n", 10).some(isHeading) ? "csv" : undefined;
}
