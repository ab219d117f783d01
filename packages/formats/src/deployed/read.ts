import { warningAt } from "@quorate/core";
import type { Draft, Pending } from "../draft.ts";
import { Place } from "../place.ts";
import type { InputFormat } from "../recognise.ts";
import { type Fields, isFields } from "../shape.ts";
import type { Document } from "../syntax/document.ts";
import { type ParsedToml, parseToml } from "../syntax/toml.ts";
import { readCfg } from "./cfg/read.ts";
import type { Deployed } from "./deployed.ts";
import { masked } from "./strkey.ts";

const CFG_ONLY = ["NODE_SEED", "DATABASE", "HOME_DOMAINS", "NODE_IS_VALIDATOR", "UNSAFE_QUORUM", "FAILURE_SAFETY"];
const PUBLISHED_ONLY = ["DOCUMENTATION", "CURRENCIES", "ACCOUNTS", "VERSION", "PRINCIPALS", "SIGNING_KEY"];

/** Reads one node's file, or an organisation's stellar.toml. `value` is given if the file is JSON. */
export async function readDeployed(
  document: Document,
  given: InputFormat | undefined,
  draft: Draft,
  value?: unknown,
): Promise<void> {
  const { origin } = draft;
  origin.lineOf = document.lines();
  const add = (deployed: Deployed): void => {
    draft.useModel("federated", Place.root);
    // Whatever makes a file unreadable does not depend on whose it is, and is best reported now.
    deployed.meaningFor("");
    draft.deployed.push({ origin, deployed } satisfies Pending);
  };
  if (given === "xdr") return add((await import("./xdr.ts")).readXdr(document.text));
  if (value !== undefined) return add((await import("./mobilecoin.ts")).readMobileCoinNetwork(value, false));

  const toml = parseToml(document.text);
  document.offsetOf = async (path) => toml.offsetOf(path);
  origin.format = given ?? recogniseToml(toml.value);
  for (const line of toml.placeholders.map((offset) => document.positionOf(offset).line)) {
    const text = "a template's placeholder stands for a value. Fill it in before the file is deployed.";
    draft.warnings.push(warningAt({ file: origin.file, line }, "placeholder", text));
  }
  // No message can then repeat a seed, wherever it has been pasted.
  const safe = (): ParsedToml => parseToml(masked(document.text));
  if (origin.format === "stellar-toml") return (await import("./stellar-toml.ts")).readStellarToml(safe().value, draft);
  if (origin.format === "stellar-core-cfg") return add(await readCfg(safe(), toml.value));
  add((await import("./mobilecoin.ts")).readMobileCoinNetwork(toml.value, true));
}

function recogniseToml(file: Fields): InputFormat {
  const has = (table: unknown, names: readonly string[]): boolean =>
    isFields(table) && Object.keys(table).some((key) => names.includes(key.toUpperCase()));
  const validatorsHave = (...names: string[]): boolean => [file.VALIDATORS].flat().some((entry) => has(entry, names));
  if (has(file.quorum_set, ["MEMBERS"]) || has(file, ["BROADCAST_PEERS"])) return "mobilecoin-network";
  if (has(file, CFG_ONLY) || validatorsHave("HOME_DOMAIN", "QUALITY")) return "stellar-core-cfg";
  if (validatorsHave("ALIAS", "DISPLAY_NAME", "HOST") || PUBLISHED_ONLY.some((key) => key in file))
    return "stellar-toml";
  if (has(file, ["QUORUM_SET", "VALIDATORS", "NETWORK_PASSPHRASE"])) return "stellar-core-cfg";
  return Place.root.reject("unknown-format", {
    cause: "this is TOML, but not a stellar-core.cfg, a stellar.toml or MobileCoin's network.toml",
    remedy: "Check that it is the right file.",
  });
}
