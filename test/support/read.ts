import { isNode, quotedId, toNotation } from "../../packages/core/src/index.ts";
import { readSources } from "../../packages/formats/src/index.ts";

const asContent = (input) => (typeof input === "string" || ArrayBuffer.isView(input) ? input : JSON.stringify(input));

/** Reads texts, bytes or plain values, as the files a.json, b.json and so on. */
export function read(...inputs) {
  return readSources(inputs.map((input, index) => ({ name: `${"abcdef"[index]}.json`, content: asContent(input) })));
}

/** Whom each node trusts, in the notation. */
export function trustOf({ nodes, system }) {
  const spell = (member) => (isNode(member) ? quotedId(nodes[member].id) : undefined);
  const entries = nodes.map(({ id }, node) => [
    id,
    system.requirements[node] ? toNotation(system.requirements[node], spell) : null,
  ]);
  return Object.fromEntries(entries);
}

export const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

export const quorumSet = (threshold, validators, ...innerQuorumSets) => ({ threshold, validators, innerQuorumSets });

/** A Stellarbeat list from a map of id to quorum set. */
export const snapshot = (sets) => Object.entries(sets).map(([publicKey, set]) => ({ publicKey, quorumSet: set }));

/** A native file from a map of id to notation. */
export const native = (trusts) => ({
  model: "federated",
  nodes: Object.fromEntries(Object.entries(trusts).map(([id, text]) => [id, { trusts: text }])),
});

/** Shaped like a Stellar secret seed, but not a valid one. */
export const SEED = `SB${"X7".repeat(27)}`;
