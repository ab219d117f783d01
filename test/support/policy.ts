// Random policies, and what the definitions say of them.
import { idsIn, inconsistency } from "./models.ts";
import { awkwardNetwork, maskOfIds, nativeText, nearlySymmetric } from "./networks.ts";
import {
  blockingSets,
  core,
  everyone,
  forks,
  maskOf,
  minimalByGroup,
  nodesOf,
  quorums,
  sizeOf,
  splittingSets,
  verdict,
} from "./oracle.ts";

export function randomReview(random) {
  const network = random.pick([awkwardNetwork, nearlySymmetric, nearlySymmetric])(random, 6);
  const groupOf = network.map(() => random.int(0, 3));
  const known = [...network.keys()].filter((node) => network[node]);
  const one = (nodes = [...network.keys()]) => idsIn(1 << random.pick(nodes));
  const target = () => (known.length > 0 && random.chance(0.4) ? { for: one(known) } : {});
  const by = () => (random.chance(0.4) ? { by: "org" } : {});
  const policy = {
    version: 1,
    margins: [{ minBlocking: random.int(0, 3), minSplitting: random.int(0, 3), ...by(), ...target() }],
    scenarios: random.chance(0.5)
      ? [
          {
            name: "x",
            ...random.pick([{ faulty: one() }, { crashed: one() }, { faulty: one(), crashed: one() }]),
            ...target(),
          },
        ]
      : [],
    consistency: random.chance(0.5)
      ? [{ maxInconsistency: random.int(1, 2), maxFaults: random.int(0, 2), ...by() }]
      : [],
  };
  return { network, groupOf, policy, text: nativeText(network, (node) => ({ org: `o${groupOf[node]}` })) };
}

/** The size of the smallest set; infinite if there is none. */
export function marginOf(network, groupOf, { kind, by, for: id, scope }) {
  const node = id ? maskOfIds([id].flat()) : 0;
  const kept = scope === "core" ? core(network) : everyone(network);
  const part = network.map((gate, each) => (kept & (1 << each) ? gate : null));
  const victims = node ? [node, core(network) & ~node] : undefined;
  const sets =
    kind === "blocking" ? blockingSets(part, kept & ~node, node || -1) : splittingSets(part, kept & ~node, victims);
  return Math.min(...(by === "org" ? minimalByGroup(sets, groupOf) : sets).map(sizeOf));
}

/** Whether each rule holds, in the order of `rules`. */
export function expectedRules({ network, groupOf, policy }) {
  const margins = policy.margins.flatMap((rule) => [
    marginOf(network, groupOf, { ...rule, kind: "blocking" }) >= rule.minBlocking,
    marginOf(network, groupOf, { ...rule, kind: "splitting" }) >= rule.minSplitting,
  ]);
  const scenarios = policy.scenarios.map(({ faulty = [], crashed = [], for: ids }) => {
    const left = quorums(network).filter((quorum) => !(quorum & maskOfIds([...faulty, ...crashed])));
    return !forks(network, maskOfIds(faulty)) && left.some((quorum) => quorum & (ids ? maskOfIds(ids) : -1));
  });
  const spending = policy.consistency.map(({ maxInconsistency, maxFaults, by }) => {
    const count = (faulty) => sizeOf(by ? maskOf(nodesOf(faulty).map((node) => groupOf[node])) : faulty);
    const quorumsFor = (node, faulty) => quorums(network, faulty).filter((quorum) => quorum & (1 << node));
    return inconsistency(network.length, quorumsFor, (faulty) => count(faulty) <= maxFaults) <= maxInconsistency;
  });
  return [verdict(network) === "intersects", ...margins, ...scenarios, ...spending];
}
