// Made-up keys and configurations. The encodings here share no code with the product.
import { createHash, createPrivateKey, createPublicKey } from "node:crypto";

export const bytesFor = (name) => createHash("sha256").update(`test ${name}`).digest();

export function strkey(version, bytes) {
  const bits = (list) => list.map((byte) => byte.toString(2).padStart(8, "0")).join("");
  const body = [version, ...bytes];
  const crc = [...bits(body)].reduce((sum, bit) => ((sum << 1) & 0xffff) ^ ((sum >> 15) ^ bit ? 0x1021 : 0), 0);
  return bits([...body, crc & 255, crc >> 8]).replace(
    /.{5}/g,
    (five) => "ABCDEFGHIJKLMNOPQRSTUVWXYZ234567"[Number.parseInt(five, 2)],
  );
}

export const seedOf = (name) => strkey(144, bytesFor(name));

const publicKeys = new Map();

export function publicBytes(name) {
  if (!publicKeys.has(name)) {
    const key = Buffer.concat([Buffer.from("302e020100300506032b657004220420", "hex"), bytesFor(name)]);
    const secret = createPrivateKey({ key, format: "der", type: "pkcs8" });
    publicKeys.set(name, createPublicKey(secret).export({ format: "der", type: "spki" }).subarray(12));
  }
  return publicKeys.get(name);
}

export const keyOf = (name) => strkey(48, publicBytes(name));

/** `a b c`, as a table of named keys. A name that starts with $ stays a reference. */
export function group(header, names, percent = undefined) {
  const entries = names
    .split(" ")
    .filter(Boolean)
    .map((name) => (name.startsWith("$") ? `"${name}"` : `"${keyOf(name)} ${name}"`));
  return `[${header}]\n${percent ? `THRESHOLD_PERCENT=${percent}\n` : ""}VALIDATORS=[${entries.join(", ")}]\n`;
}

export const validator = (name, home, more = 'HISTORY="get {0} {1}"') =>
  `[[VALIDATORS]]\nNAME="${name}"\nHOME_DOMAIN="${home}"\nPUBLIC_KEY="${keyOf(name)}"\n${more}\n`;

/** A home domain with the validators a1, a2 and so on. */
export function domain(name, quality, count = 3, more = undefined) {
  const members = Array.from({ length: count }, (_, index) => validator(`${name}${index + 1}`, name, more));
  return `[[HOME_DOMAINS]]\nHOME_DOMAIN="${name}"\nQUALITY="${quality}"\n${members.join("")}`;
}

export const domains = (names, quality = "HIGH") => [...names].map((name) => domain(name, quality)).join("");

/** Organisations of three validators, in Stellarbeat's format, that all need `threshold` of them. */
export function snapshotOf(names, threshold, attributesOf = (_name) => ({})) {
  const members = (home) => [1, 2, 3].map((number) => `${home}${number}`);
  const innerQuorumSets = [...names].map((home) => ({ threshold: 2, validators: members(home).map(keyOf) }));
  const entry = (home, name) => ({
    publicKey: keyOf(name),
    name,
    homeDomain: home,
    historyUrl: `https://${name}.example/`,
    quorumSet: { threshold, validators: [], innerQuorumSets },
    ...attributesOf(name),
  });
  return JSON.stringify([...names].flatMap((home) => members(home).map((name) => entry(home, name))));
}

export const peerUri = (name) =>
  `mcp://${name}.example:443/?consensus-msg-key=MCowBQYDK2VwAyEA${publicBytes(name).toString("base64url")}=`;

/** A MobileCoin network.toml. */
export function networkToml(threshold, names) {
  const members = [...names].map((name) => `  { type = "Node", args = "${name}.example:443" }, # ${name}\n`).join("");
  return `broadcast_peers = [${[...names].map((name) => `"${peerUri(name)}"`).join(", ")}]\nquorum_set = { threshold = ${threshold}, members = [\n${members}] }\n`;
}

export function xdrOf({ threshold, keys, inner = [] }) {
  const word = (number) => Buffer.from(number.toString(16).padStart(8, "0"), "hex");
  return Buffer.concat([
    word(threshold),
    word(keys.length),
    ...keys.flatMap((key) => [word(0), key]),
    word(inner.length),
    ...inner.map(xdrOf),
  ]);
}
