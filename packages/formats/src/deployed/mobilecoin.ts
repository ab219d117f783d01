import { keysUnder, memberCount, printable, type QuorumTree, toJson } from "@quorate/core";
import { base64 } from "@scure/base";
import { LIMITS, TOO_DEEP } from "../limits.ts";
import { Place, quoted } from "../place.ts";
import { asFields, asList, asThreshold, rejectMisspelt, rejectOthers, wrongType } from "../shape.ts";
import { type Deployed, PLAIN, type Remark } from "./deployed.ts";
import { masked } from "./strkey.ts";

const URI = /^(insecure-)?mcp:\/\/(?:[^@/?]*@)?([^:/?]+)(?::(\d+))?[^?]*\?(?:.*&)?consensus-msg-key=([^&]*)/i;
/** An Ed25519 key in DER starts with 12 bytes that say so. */
const DER_KEY = /^MCowBQYDK2VwAyEA([\w+/-]{43})=?$/;
const [SECURE_PORT, INSECURE_PORT] = [8443, 8080];
const SET_EXAMPLE = '{ threshold = 1, members = [{ type = "Node", args = "host:443" }] }';

/** A `network.toml` or `network.json`. Ids are raw keys in base64, as in crawls. */
export function readMobileCoinNetwork(value: unknown, isToml: boolean): Deployed {
  const fields = asFields(value, Place.root, "a MobileCoin network configuration", `quorum_set = ${SET_EXAMPLE}`);
  rejectMisspelt(fields, Place.root, ["quorum_set", "broadcast_peers", "known_peers"]);
  const refusals: Remark[] = [];
  const refuse = (code: string, place: Place, cause: string, remedy: string): void =>
    void refusals.push({ code, place, cause, remedy });
  const [keys, names, places] = [new Map<string, string>(), new Map<string, string>(), new Map<string, Place>()];
  for (const list of ["broadcast_peers", "known_peers"]) {
    asList(fields[list] ?? [], Place.root.at(list), "a list of peers", '["mcp://…"]').forEach((uri, index) => {
      const place = Place.root.at(list).at(index);
      const { address, key } = peerIn(uri, place);
      if (keys.has(address) || names.has(key))
        refuse(
          "duplicate-key",
          place,
          `the peer ${quoted(address)} has the address or key of an earlier one`,
          "List each peer once.",
        );
      keys.set(address, keys.get(address) ?? key);
      names.set(key, names.get(key) ?? address);
    });
  }

  const keyAt = (given: unknown, place: Place): string => {
    if (typeof given !== "string") return wrongType(given, place, "an address", '"host:443"');
    const address = hostOf(given.trim());
    const remedy = "Add its URI to broadcast_peers or known_peers. The node itself is never listed.";
    const key =
      keys.get(address) ??
      place.reject("unknown-name", {
        cause: `no peer has the address ${quoted(masked(given).replace(/.*@/, ""))}`,
        remedy,
      });
    places.set(key, place);
    return key;
  };
  const setAt = (given: unknown, place: Place, depth: number): QuorumTree => {
    if (depth > LIMITS.nesting) place.reject("too-deep", TOO_DEEP);
    const table = asFields(given, place, "a quorum set", SET_EXAMPLE);
    rejectOthers(table, place, ["threshold", "members"]);
    const set = {
      threshold: Number(asThreshold(table.threshold, place.at("threshold"))),
      keys: [] as string[],
      inner: [] as QuorumTree[],
    };
    asList(table.members, place.at("members"), "a list of members", SET_EXAMPLE).forEach((entry, index) => {
      const here = place.at("members").at(index);
      const { type, args } = asFields(entry, here, "a member", '{ type = "Node", args = "host:443" }');
      if (type === "Node") set.keys.push(keyAt(args, here.at("args")));
      else if (type === "InnerSet") set.inner.push(setAt(args, here.at("args"), depth + 1));
      else wrongType(type, here.at("type"), '"Node" or "InnerSet"', '"Node"');
    });
    if (set.threshold > memberCount(set))
      refuse(
        "threshold-too-high",
        place.at("threshold"),
        `the threshold is ${set.threshold}, with only ${memberCount(set)} members`,
        "Lower it. The node itself is not counted.",
      );
    return set;
  };
  const place = Place.root.at("quorum_set");
  const meaning = { ...PLAIN, set: setAt(fields.quorum_set, place, 1), place, refusals, names, places };

  return {
    software: "MobileCoin",
    isWatcher: false,
    peers: [...names.keys()],
    meaningFor: (self) => {
      const own = places.get(self);
      const cause = `${quoted(names.get(self) ?? self)} is the node itself`;
      const listsItself = own
        ? [{ code: "lists-itself", place: own, cause, remedy: "Remove it, and lower the threshold by one." }]
        : [];
      return { ...meaning, refusals: [...refusals, ...listsItself] };
    },
    rewrite: async (self, set) => {
      if (keysUnder(set).some((key) => key === self || !names.has(key))) return undefined;
      const text = isToml
        ? `quorum_set = ${inToml(set, names, "")}`
        : `"quorum_set": ${toJson(inJson(set, names)).trimEnd()}`;
      const kept = refusals.filter(({ code }) => code === "duplicate-key");
      return { text, instructions: ["Put this in place of quorum_set."], meaning: { ...meaning, set, refusals: kept } };
    },
  };
}

/** Masked first, since a seed is harder to recognise in lower case. */
function hostOf(text: string): string {
  return (/S[A-D][A-Z2-7]{38}/.test(text) ? masked(text) : text).toLowerCase();
}

/** A URI may hold a password, so none is repeated. */
function peerIn(uri: unknown, place: Place): { address: string; key: string } {
  const [, insecure, host, port, given = ""] = URI.exec(String(uri).trim()) ?? [];
  const [, raw] = DER_KEY.exec(given.replace(/%3D/gi, "=")) ?? [];
  try {
    const key = base64.encode(base64.decode(`${raw?.replaceAll("-", "+").replaceAll("_", "/")}=`));
    return { address: `${hostOf(host ?? "")}:${port ?? (insecure ? INSECURE_PORT : SECURE_PORT)}`, key };
  } catch {
    const cause = host
      ? "the consensus-msg-key of this peer is not an Ed25519 key"
      : "this is not a peer's URI with its key";
    return place.reject("bad-id", {
      cause,
      remedy: "Write it like mcp://host:443/?consensus-msg-key=MCowBQYDK2VwAyEA….",
    });
  }
}

function inJson({ threshold, keys, inner }: QuorumTree, names: ReadonlyMap<string, string>): object {
  const members = [
    ...keys.map((key) => ({ type: "Node", args: names.get(key) })),
    ...inner.map((set) => ({ type: "InnerSet", args: inJson(set, names) })),
  ];
  return { threshold, members };
}

function inToml({ threshold, keys, inner }: QuorumTree, names: ReadonlyMap<string, string>, indent: string): string {
  const members = [
    ...keys.map((key) => `"Node", args = ${printable(JSON.stringify(names.get(key)))}`),
    ...inner.map((set) => `"InnerSet", args = ${inToml(set, names, `${indent}  `)}`),
  ];
  return `{ threshold = ${threshold}, members = [\n${members.map((member) => `${indent}  { type = ${member} },\n`).join("")}${indent}] }`;
}
