// Generated networks, in Stellarbeat's format. The same arguments always give the same network.
import { createHash } from "node:crypto";

/** @typedef {{ threshold: number, validators: string[], innerQuorumSets: QuorumSet[] }} QuorumSet */
/** @typedef {{ publicKey: string, homeDomain?: string, quorumSet: QuorumSet }} Node */
/** @typedef {{ organizations: number, omitted?: number, share?: number, irregular?: boolean, dependants?: number, seed?: number }} Shape */

/**
 * Organisations of three validators, each of which leaves out a random part of the others and needs `share` of the
 * rest. `irregular` gives them 1, 3, 4 or 5 validators, one in seven with a quorum set of its own. `dependants` are
 * further nodes, each with its own choice of organisations, that nobody depends on.
 * @param {Shape} shape
 * @returns {Node[]}
 */
export function almostSymmetric({
  organizations,
  omitted = 0.1,
  share = 2 / 3,
  irregular = false,
  dependants = 0,
  seed = 1,
}) {
  const random = seeded(seed);
  const groups = Array.from({ length: organizations }, (_, index) => {
    const size = irregular ? ([1, 3, 4, 5][Math.floor(random() * 4)] ?? 3) : 3;
    const validators = Array.from({ length: size }, (_, position) => keyFor(`${index}/${position}`));
    return { threshold: Math.floor(size / 2) + 1, validators, innerQuorumSets: [] };
  });
  /** @type {(own?: QuorumSet) => QuorumSet} */
  const quorumSet = (own) => {
    const innerQuorumSets = groups.filter((group) => group === own || random() >= omitted);
    return { threshold: Math.ceil(innerQuorumSets.length * share - 1e-9), validators: [], innerQuorumSets };
  };
  const validators = groups.flatMap((group, index) => {
    const common = quorumSet(group);
    return group.validators.map((publicKey) => ({
      publicKey,
      homeDomain: `org${index}.example`,
      quorumSet: irregular && random() < 1 / 7 ? quorumSet(group) : common,
    }));
  });
  const others = Array.from({ length: dependants }, (_, index) => ({
    publicKey: keyFor(`${index}`),
    quorumSet: quorumSet(),
  }));
  return [...validators, ...others];
}

/**
 * As long as a real key, since reading keys is much of the work.
 * @param {string} name
 */
function keyFor(name) {
  const bytes = createHash("sha512").update(name).digest().subarray(0, 55);
  return `G${Array.from(bytes, (byte) => "ABCDEFGHIJKLMNOPQRSTUVWXYZ234567"[byte % 32]).join("")}`;
}

/** @param {number} seed */
export function seeded(seed) {
  let state = Math.imul(seed, 0x9e3779b1) | 1;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}
