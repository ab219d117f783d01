// Random networks, in the oracle's form, built to be awkward for reductions and bounds.
import { RequirementTable } from "../../packages/core/src/index.ts";

const upTo = (count) => [...Array(count).keys()];

function gateOver(random, members, { weighted = 0.1, odd = 0.06 } = {}) {
  const scale = random.pick([1n, 1n, 1n, 2n ** 31n, 10n ** 20n]);
  const weights = random.chance(weighted)
    ? members.map(() => BigInt(random.int(1, 4)) * scale + BigInt(random.int(0, 1)))
    : undefined;
  const shares = weights ?? members.map(() => 1n);
  const total = shares.reduce((sum, weight) => sum + weight, 0n);
  const threshold = random.chance(odd)
    ? random.pick([0n, 1n, total + 1n])
    : random.pick([
        total / 2n + 1n,
        total / 2n + 1n,
        (total + 1n) / 2n,
        (2n * total + 2n) / 3n,
        (2n * total + 2n) / 3n,
        total,
        random.some(shares, 0.7).reduce((sum, weight) => sum + weight, 0n) || 1n,
      ]);
  return { threshold, members, ...(weights && { weights }) };
}

function nested(random, size, depth) {
  const members = random.some(upTo(size), random.pick([0.3, 0.6, 0.9]));
  while (depth > 0 && random.chance(0.4)) members.push(nested(random, size, depth - 1));
  if (typeof members.at(-1) === "object" && random.chance(0.2)) members.push(members.at(-1));
  return gateOver(random, members.length > 0 ? members : [random.int(0, size - 1)]);
}

function tangled(random, size) {
  const pool = upTo(random.int(1, size)).map(() => nested(random, size, random.int(0, 3)));
  return upTo(size).map(() => random.pick(pool));
}

function organised(random, size) {
  const organizations = [];
  for (let first = 0; first < size; first += organizations.at(-1).length) {
    organizations.push(upTo(Math.min(size - first, random.pick([1, 2, 3, 3, 3, 4]))).map((offset) => first + offset));
  }
  const gates = organizations.map((nodes) => gateOver(random, nodes, { weighted: 0.04, odd: 0.02 }));
  const variant = (gate) => {
    const members = [...new Set([...random.some(gate.members, 0.8), random.int(0, size - 1)])];
    return gateOver(random, members);
  };
  const [keep, vary] = [random.pick([1, 0.85, 0.6]), random.pick([0, 0, 0.15])];
  const top = () => {
    const members = random.some(gates, keep).map((gate) => (random.chance(vary) ? variant(gate) : gate));
    return gateOver(random, members.length > 0 ? members : gates, { odd: 0.02 });
  };
  const common = random.chance(0.3) ? top() : undefined;
  return organizations.flatMap((nodes) => {
    const own = common ?? top();
    return nodes.map(() => (random.chance(0.08) ? top() : own));
  });
}

function flat(random, size) {
  const pool = upTo(random.int(1, 4)).map(() => gateOver(random, random.some(upTo(size), 0.85), { weighted: 0.3 }));
  return upTo(size).map(() => random.pick(pool));
}

function bySlices(random, size) {
  const slice = () => {
    const members = random.some(upTo(size), 0.45);
    return { threshold: members.length, members };
  };
  return upTo(size).map(() => ({ threshold: 1, members: upTo(random.int(1, 3)).map(slice) }));
}

/** A core, and nodes or whole components that hang off it. */
function layered(random, size) {
  const inner = random.int(1, size);
  const network = random.pick([organised, flat, tangled])(random, inner);
  const pool = upTo(2).map(() => nested(random, random.pick([inner, size]), 1));
  return [...network, ...upTo(size - inner).map(() => random.pick(pool))];
}

export function awkwardNetwork(random, most = 10) {
  const size = random.chance(0.2) ? random.int(1, most) : random.int(Math.ceil(most * 0.6), most);
  const network = random.pick([organised, organised, organised, tangled, flat, bySlices, layered])(random, size);
  const unknown = random.pick([0, 0, 0.1, 0.25]);
  return network.map((gate) => (random.chance(unknown) ? null : gate));
}

export function systemOf(network) {
  const table = new RequirementTable();
  const build = (gate) =>
    typeof gate === "number"
      ? gate
      : table.of(BigInt(gate.threshold), gate.members.map(build), gate.weights?.map(BigInt));
  return { requirements: network.map((gate) => (gate ? build(gate) : undefined)) };
}

/** The oracle's form of a trust system. */
export function plainOf({ requirements }) {
  const plain = (gate) => (typeof gate === "number" ? gate : { ...gate, members: gate.members.map(plain) });
  return requirements.map((gate) => (gate ? plain(gate) : null));
}

/** The network in the native format, with node 3 as `n3`. */
export function nativeText(network, attributesOf = (_node) => ({})) {
  const write = (gate) => {
    if (typeof gate === "number") return `n${gate}`;
    const members = gate.members.map(
      (member, index) => write(member) + (gate.weights ? `:${gate.weights[index]}` : ""),
    );
    return `${gate.threshold} of (${members.join(", ")})`;
  };
  const nodes = network.map((gate, node) => [`n${node}`, { ...attributesOf(node), trusts: gate && write(gate) }]);
  return JSON.stringify({ model: "federated", nodes: Object.fromEntries(nodes) });
}

export const maskOfIds = (ids) => ids.reduce((mask, id) => mask | (1 << Number(id.slice(1))), 0);

/** A group for each node: its own, runs of neighbours that mostly follow the organisations, or scattered. */
export function awkwardGroups(random, network) {
  const style = random.pick(["none", "none", "runs", "scattered"]);
  let run = 0;
  return network.map((gate, node) => {
    if (style === "runs" && (gate !== network[node - 1] || random.chance(0.2))) run = node;
    return style === "runs"
      ? run
      : style === "scattered" && random.chance(0.8)
        ? random.int(0, Math.min(node, 3))
        : node;
  });
}

/** Identical organisations, perhaps with one node that differs: the case that symmetry shortcuts get wrong. */
export function nearlySymmetric(random, most = 9) {
  const size = random.int(1, 3);
  const count = random.int(2, Math.floor(most / size));
  const threshold = random.int(1, size);
  const members = upTo(count).map((index) => ({
    threshold,
    members: upTo(size).map((offset) => index * size + offset),
  }));
  const common = { threshold: random.int(Math.ceil(count / 2), count), members };
  const network = upTo(size * count).map(() => common);
  if (random.chance(0.2))
    return network.map((_, node) => ({
      threshold: common.threshold,
      members: upTo(network.length).filter((other) => other !== node),
    }));
  const odd = random.pick([
    common,
    common,
    null,
    { ...common, threshold: count },
    { ...common, members: members.slice(1) },
  ]);
  network[random.int(0, network.length - 1)] = odd;
  while (network.length < most && random.chance(0.4))
    network.push(random.pick([common, nested(random, network.length, 1)]));
  return network;
}
