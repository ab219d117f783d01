// Generated networks of the other models, in the native format. The same arguments always give the same network.
import { seeded } from "./networks.mjs";

/** @type {(count: number) => number[]} */
const upTo = (count) => Array.from({ length: count }, (_, index) => index + 1);

/** @type {(model: string, size: number, entry: (node: number) => object) => object} */
const network = (model, size, entry) => ({
  model,
  nodes: Object.fromEntries(upTo(size).map((node) => [`p${node}`, entry(node)])),
});

/** @type {(random: () => number, items: number[], count: number) => number[]} */
const sample = (random, items, count) =>
  items
    .map((item) => ({ item, key: random() }))
    .sort((a, b) => a.key - b.key)
    .slice(0, count)
    .map(({ item }) => item);

/** @type {(faults: number) => object} */
export const anyOfHundred = (faults) => network("asymmetric", 100, () => ({ failProne: `${faults} of (p1..p100)` }));

export const sixtySevenOfHundred = () => network("heterogeneous", 100, () => ({ quorums: "67 of (p1..p100)" }));

/**
 * Twenty organisations of five. Each node tolerates 0 or 1 failure in each, and 2 in every one with this chance.
 * @type {(doubtful: number, seed: number) => object}
 */
export function products(doubtful, seed) {
  const random = seeded(seed);
  const factor = (/** @type {number} */ org) =>
    `${random() < doubtful ? 2 : Math.floor(random() * 2)} of (p${5 * org - 4}..p${5 * org})`;
  return network("asymmetric", 100, () => ({ failProne: upTo(20).map(factor).join(" * ") }));
}

/** A thousand nodes. Each needs all but one of the 20 before it, and does not care about the rest. */
export function cascade() {
  return network("asymmetric", 1000, (node) => ({
    failProne: `sparing 19 of (p${Math.max(1, node - 20)}..p${Math.max(20, node - 1)})`,
  }));
}

/** A thousand nodes, each of which tolerates any few hundred of its own choice of 900. */
export function thousand() {
  return network("asymmetric", 1000, (node) => ({
    failProne: `${200 + (node % 100)} of (p${1 + (node % 97)}..p${900 + (node % 97)})`,
  }));
}

/**
 * Forty nodes, each with five random quorums of this size that hold it.
 * @type {(size: number, seed: number) => object}
 */
export function listed(size, seed) {
  const random = seeded(seed);
  const quorum = (/** @type {number} */ node) =>
    [
      node,
      ...sample(
        random,
        upTo(40).filter((other) => other !== node),
        size - 1,
      ),
    ].map((member) => `p${member}`);
  return network("heterogeneous", 40, (node) => ({ quorums: upTo(5).map(() => quorum(node)) }));
}
