// The definitions, by brute force. A network is a list with one entry per node: null where its quorum set is unknown,
// or a gate { threshold, members, weights? } whose members are node numbers or gates. A set of nodes is a bit mask.

export const maskOf = (nodes) => [...nodes].reduce((mask, node) => mask | (1 << node), 0);
export function nodesOf(mask) {
  const nodes = [];
  for (let node = 0; node < 31 && mask >>> node; node++) if (mask & (1 << node)) nodes.push(node);
  return nodes;
}
export const everyone = (network) => 2 ** network.length - 1;
export const unknownIn = (network) => maskOf([...network.keys()].filter((node) => !network[node]));

export function subsetsOf(mask) {
  const subsets = [0];
  for (let subset = mask; subset > 0; subset = (subset - 1) & mask) subsets.push(subset);
  return subsets;
}

export function satisfies(gate, set) {
  if (typeof gate === "number") return (set & (1 << gate)) !== 0;
  let weight = gate.weights ? 0n : 0;
  for (let position = 0; position < gate.members.length; position++)
    if (satisfies(gate.members[position], set)) weight += gate.weights ? BigInt(gate.weights[position]) : 1;
  return weight >= gate.threshold;
}

export function isQuorum(network, set, liars = 0) {
  if (set === 0 || set & liars) return false;
  return network.every((gate, node) => !(set & (1 << node)) || (gate && satisfies(gate, set | liars)));
}

export function quorums(network, liars = 0) {
  return subsetsOf(everyone(network) & ~liars).filter((set) => isQuorum(network, set, liars));
}

export function verdict(network, liars = 0) {
  const all = quorums(network, liars);
  if (all.length === 0) return "no-quorum";
  return all.some((first) => all.some((second) => (first & second) === 0)) ? "split" : "intersects";
}

export function mentioned(gate) {
  if (!gate && gate !== 0) return 0;
  return typeof gate === "number" ? 1 << gate : gate.members.reduce((mask, member) => mask | mentioned(member), 0);
}

/** The strongly connected components that contain a quorum. */
export function core(network, liars = 0) {
  const reach = network.map((gate, node) => (mentioned(gate) & ~liars) | (1 << node));
  for (const via of network.keys()) {
    for (const from of network.keys()) if (reach[from] & (1 << via)) reach[from] |= reach[via];
  }
  const all = quorums(network, liars);
  const componentOf = (node) => maskOf(nodesOf(reach[node]).filter((other) => reach[other] & (1 << node)));
  return maskOf([...network.keys()].filter((node) => all.some((quorum) => (quorum & ~componentOf(node)) === 0)));
}

export const sizeOf = (mask) => nodesOf(mask).length;
export const isInside = (part, whole) => (part & ~whole) === 0;
export const inOrder = (masks) => [...new Set(masks)].sort((a, b) => a - b);
export const minimal = (masks) =>
  inOrder(masks).filter((mask, _, all) => !all.some((other) => other !== mask && isInside(other, mask)));
export const maximal = (masks) =>
  inOrder(masks).filter((mask, _, all) => !all.some((other) => other !== mask && isInside(mask, other)));

/** Whether two quorums, each with one of its victims, have nothing in common but `shareable` and the liars. */
export function forks(network, liars, [first, second] = [-1, -1], shareable = 0) {
  const all = quorums(network, liars);
  const others = all.filter((quorum) => quorum & second);
  return all.some((quorum) => quorum & first && others.some((other) => (quorum & other & ~shareable) === 0));
}

export function blockingSets(network, among, victims = -1, liars = 0) {
  const all = quorums(network, liars).filter((quorum) => quorum & victims);
  return subsetsOf(among).filter((set) => all.every((quorum) => quorum & set));
}

export function splittingSets(network, among, victims = undefined, liars = 0) {
  return subsetsOf(among).filter((set) => forks(network, set | liars, victims));
}

/** The minimal sets of groups that contain one of the sets. `groupOf` has an entry per node. */
export function minimalByGroup(sets, groupOf) {
  return minimal(sets.map((set) => maskOf(nodesOf(set).map((node) => groupOf[node]))));
}

export const intactSets = (network, faulty = 0) =>
  quorums(network).filter((set) => !(set & faulty) && !forks(network, everyone(network) & ~set));

export const clusters = (network, faulty, isStrong) =>
  quorums(network).filter((set) => !(set & faulty) && !forks(network, faulty, [set, set], isStrong ? ~set : 0));

/** The network in which `yes` count for everyone and `no` for nobody, and neither has a quorum set. */
export function settled(network, yes, no) {
  const fold = (gate) => {
    if (typeof gate !== "number") return { ...gate, members: gate.members.map(fold) };
    return (yes | no) & (1 << gate) ? { threshold: yes & (1 << gate) ? 0 : 1, members: [] } : gate;
  };
  return network.map((gate, node) => (gate && !((yes | no) & (1 << node)) ? fold(gate) : null));
}

export function inScope(network, { scope, unknown }) {
  if (scope !== "core") return everyone(network);
  const liars = unknown === "permissive" ? unknownIn(network) : 0;
  const kept = core(network, liars);
  return nodesOf(kept).reduce((all, node) => all | (mentioned(network[node]) & liars), kept);
}
