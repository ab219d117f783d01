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
  "stellar-core-cfg",
  "stellar-toml",
  "mobilecoin-network",
  "xdr",
] as const;

export type InputFormat = (typeof INPUT_FORMATS)[number];

/** Those that are read from JSON or YAML. */
export type ValueFormat = Exclude<InputFormat, "csv" | "stellar-core-cfg" | "stellar-toml" | "xdr">;

export const POLICY_FIELDS = ["margins", "scenarios", "consistency", "odds", "strict", "ignore"];

export function recognise(value: unknown): ValueFormat {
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
    if ("quorum_set" in value || "broadcast_peers" in value) return "mobilecoin-network";
    if (Array.isArray(value.nodes)) {
      return someHas(value.nodes, "node") && !someHas(value.nodes, "publicKey") ? "stellar-core" : "stellarbeat";
    }
    if ("nodes" in value || "nodeGroups" in value || "faultModel" in value || isFields(value.config)) return "native";
    if ("publicKey" in value) return "stellarbeat";
    if ("version" in value && POLICY_FIELDS.some((field) => field in value))
      Place.root.reject("unknown-format", {
        cause: "this is a policy, not a network",
        remedy: "Give it with --policy, and keep it out of a folder of inputs.",
      });
  }
  if (value === null) {
    Place.root.reject("empty-input", { cause: "the input holds no data", remedy: "Check the step that wrote it." });
  }
  return Place.root.reject("unknown-format", {
    cause: "this is not a network in any known format",
    remedy:
      "Pass a stellar-core.cfg; Stellarbeat, Radar, MobileCoin, stellar-core or python-fbas JSON; a stake table; an XRPL list; or the native format.",
  });
}

function someHas(entries: readonly unknown[], key: string): boolean {
  return entries.some((entry) => isFields(entry) && key in entry);
}

export const STAKE_HEADING =
  /^((total|active|bonded)[ _])?(stakes?|staked?[ _]amount|staked|tokens|weights?|voting[ _]?power|balance|amount)( ?[([].*[)\]])?$/i;

const NODE_SETTING =
  /^[ \t]*((NODE_SEED|DATABASE|NETWORK_PASSPHRASE|broadcast_peers|quorum_set)[ \t]*=|\[[ \t]*QUORUM_SET\b|\[\[[ \t]*(VALIDATORS|HOME_DOMAINS)\b)/im;

/** The formats that are neither JSON nor YAML. */
export function recogniseText(text: string): "xrpl" | "csv" | "toml" | "xdr" | undefined {
  const firstLine = /^[ \t]*[^#\s].*/m.exec(text)?.[0].trim() ?? "";
  if (firstLine.startsWith("```")) return undefined;
  // Wherever these stand, the text must not reach a reader whose messages quote it.
  if (NODE_SETTING.test(text) && !/^<(!|\?|html)/i.test(firstLine)) return "toml";
  // How a spreadsheet is told the separator, which would otherwise pass for TOML.
  if (/^"?sep=[,;|]?"?[,;|]*$/i.test(firstLine)) return "csv";
  if (/^\s*\[(validators|validator_keys|validator_list_sites|validator_list_keys)\]\s*(#.*)?$/im.test(text))
    return "xrpl";
  if (/^(\[\[?[A-Za-z_][\w.]*\]\]?$|[A-Za-z_]\w*\s*=(?!=*$))/.test(firstLine)) return "toml";
  if (/^\s*"?AAA[\w+/=\s-]+"?$/.test(text.trimEnd())) return "xdr";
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
