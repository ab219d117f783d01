import { counted } from "@quorate/core";
import { base58xrp, base64, hex } from "@scure/base";
import type { Draft } from "./draft.ts";
import { Place, quoted, Rejection } from "./place.ts";
import { asFields, asList, type Fields, wrongType } from "./shape.ts";

/** The first byte of a node's public key in base58. */
const NODE_KEY = 28;

/** A publisher's list. Its signature and expiry are not checked. */
export async function readPublishedList(value: unknown, place: Place, draft: Draft): Promise<void> {
  const file = asFields(value, place, "a validator list", '{"blob": "…"}');
  const blobs =
    "blobs_v2" in file ? asList(file.blobs_v2, place.at("blobs_v2"), "a list of blobs", '[{"blob": "…"}]') : [file];
  const lists = blobs.map((entry, index) => {
    const here = entry === file ? place : place.at("blobs_v2").at(index);
    const fields = asFields(entry, here, "a blob", '{"blob": "…"}');
    return "blob" in fields || entry !== file
      ? { list: decoded(fields.blob, here.at("blob")), here: here.at("blob") }
      : { list: file, here };
  });
  const [newest] = lists.toSorted((a, b) => Number(b.list.sequence) - Number(a.list.sequence));
  if (!newest) return;
  if (lists.length > 1) {
    const message = `${draft.origin.file}: of ${lists.length} versions of the list, only the one with the highest sequence number was read.`;
    draft.warnings.push({ code: "list-superseded", message });
  }
  const entries = asList(
    newest.list.validators,
    newest.here,
    "a list of validators",
    '[{"validation_public_key": "ED…"}]',
  );
  const keys = entries.map(
    (entry) => asFields(entry, newest.here, "a validator", '{"validation_public_key": "ED…"}').validation_public_key,
  );
  const ids = await Promise.all(keys.map((key) => (typeof key === "string" ? nodeKey(key.trim()) : undefined)));
  const bad = ids.indexOf(undefined);
  if (bad >= 0) wrongType(keys[bad], newest.here, `a key of 66 hexadecimal digits for validator ${bad + 1}`, '"ED…"');
  defineList(
    ids.map((id) => ({ id, name: "" })),
    draft,
  );
}

function decoded(blob: unknown, place: Place): Fields {
  try {
    return asFields(
      JSON.parse(new TextDecoder().decode(base64.decode(String(blob).replace(/\s/g, "")))),
      place,
      "",
      "",
    );
  } catch {
    return place.reject("syntax", { cause: "the blob is not JSON in base64", remedy: "Fetch the list again." });
  }
}

/** A `validators.txt`, or the same sections of a `rippled.cfg`, of which nothing else is read or repeated. */
export async function readValidatorsText(text: string, draft: Draft): Promise<void> {
  const validators: { id: string; name: string }[] = [];
  let section = "";
  for (const { 0: raw, index: offset } of text.matchAll(/[^\n]+/g)) {
    const line = raw.replace(/(^|\s)#.*/s, "").trim();
    const heading = /^\[\s*(.*?)\s*\]$/.exec(line)?.[1]?.toLowerCase();
    section = heading ?? section;
    if (line === "" || heading !== undefined || (section !== "validators" && section !== "validator_keys")) continue;
    const [key = "", ...name] = line.split(/\s+/);
    const id = await nodeKey(key);
    // Only what starts like a public key is repeated: a seed starts with s.
    const cause = `${key.startsWith("n") ? quoted(key) : "this"} is not a validator's public key`;
    if (id === undefined)
      throw new Rejection(
        "bad-id",
        [],
        { cause, remedy: "A key starts with n and has a checksum: copy it again." },
        offset,
      );
    validators.push({ id, name: name.join(" ") });
  }
  if (validators.length === 0) {
    const remedy = "Pass the list that a site under [validator_list_sites] serves.";
    throw new Rejection("no-nodes", [], { cause: "the file names no validators, at most their publishers", remedy }, 0);
  }
  if (/^\s*\[validator_list_keys\]\s*(#.*\s*)*[\dA-F]{66}/im.test(text)) {
    const message = `${draft.origin.file}: the validators of the publishers that it names are not included. Pass a published list for those.`;
    draft.warnings.push({ code: "publishers-not-read", message });
  }
  defineList(validators, draft);
}

/** Each validator is taken to use the list, and to need 80% of it. */
function defineList(validators: readonly { id: string | undefined; name: string }[], draft: Draft): void {
  draft.useModel("heterogeneous", Place.root);
  const listed = validators.map(({ id }) => draft.node(id, Place.root));
  const { value: nodes, oddities } = draft.apart(() => draft.distinct(listed, Place.root));
  const requirement = draft.table.of((4n * BigInt(nodes.length) + 4n) / 5n, nodes);
  for (const node of nodes) {
    const name = validators[listed.indexOf(node)]?.name;
    draft.adopt(oddities);
    draft.define(node, Place.root, { requirement }, name ? { name } : {});
  }
  const assumed = `each of its ${counted(nodes.length, "validator")} is taken to use this list, and to need ${requirement.threshold} of them (80%)`;
  draft.warnings.push({
    code: "list-assumed",
    message: `${draft.origin.file}: ${assumed}. This is a model, not the XRP Ledger's own condition for forks.`,
  });
}

/** The key in base58, from hexadecimal or base58; undefined if it is neither. */
async function nodeKey(key: string): Promise<string | undefined> {
  const encode = async (publicKey: Uint8Array): Promise<string> => {
    const payload = Uint8Array.of(NODE_KEY, ...publicKey);
    const digest = await crypto.subtle.digest("SHA-256", await crypto.subtle.digest("SHA-256", payload));
    return base58xrp.encode(Uint8Array.of(...payload, ...new Uint8Array(digest, 0, 4)));
  };
  if (/^[\da-f]{66}$/i.test(key)) return encode(hex.decode(key.toLowerCase()));
  if (!/^n[1-9A-HJ-NP-Za-km-z]{51}$/.test(key)) return undefined;
  return (await encode(base58xrp.decode(key).subarray(1, -4))) === key ? key : undefined;
}
