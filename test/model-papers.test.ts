import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import * as quorate from "../packages/library/src/index.ts";
import { ROOT } from "./support/command.ts";
import { allQuorums, idsOf, others, perKey, perNode, perSet, sorted, subsetsOf, survival } from "./support/papers.ts";

const FOLDER = join(ROOT, "fixtures/models");

const checked =
  (key) =>
  async ({ network }) =>
    (await quorate.check(network))[key];
const tolerance =
  (pick) =>
  async ({ network }) =>
    pick(await quorate.tolerated(network, { list: true }));
const gather = async (network, rounds) => (await quorate.check(network, { rounds })).commonCore;
const gathered =
  (round) =>
  async ({ network }) => {
    const { run } = await gather(network, 3);
    return perKey(idsOf(network), (id) => run[round][id].has);
  };
const contains = (set, part) => part.every((id) => set.includes(id));
const kept = async (sets, keep) => {
  const answers = await Promise.all(sets.map(keep));
  return sets.filter((_, index) => answers[index]);
};

const VALUES = {
  b3: async ({ network }) => (await quorate.check((await quorate.translate(network, "asymmetric")).network)).b3,
  b3Violations: async ({ network }) => (await quorate.check(network)).cover.pairs,
  consistency: checked("consistency"),
  availability: checked("availability"),
  dConsistency: checked("consistency"),
  dAvailability: checked("availability"),
  quorumSharing: checked("quorumSharing"),
  followers: checked("followers"),
  maximalLeagues: checked("leagues"),
  canonicalQuorums: perNode(quorate.quorums, { canonical: true }),
  kernels: perNode(quorate.blocking, {}),
  minimalBlockingSets: perNode(quorate.blocking, {}),
  coreSets: perNode(quorate.blocking, { canonical: true }),
  slices: perNode(quorate.quorums, { slices: true }),
  survivorSets: perNode(quorate.quorums, {}),
  minimalQuorums: async ({ network }) => (await quorate.quorums(network, { list: true })).sets,
  toleratedSystem: tolerance(({ sets }) => sets),
  guildSystem: tolerance(({ guilds }) => guilds),
  toleratedQ3: tolerance(({ q3 }) => q3),
  maxToleratedFaults: tolerance(({ largest }) => largest.size),
  smallestQuorumSize: async ({ network }) =>
    (await quorate.quorums((await quorate.translate(network, "heterogeneous")).network)).smallest.size,
  commonCore: async ({ network }) => (await gather(network, 3)).holds,
  commonCoreByRounds: ({ network }, expected) =>
    perKey(Object.keys(expected), async (rounds) => (await gather(network, Number(rounds))).holds),
  gatherIntersection: async ({ network }) => (await gather(network, 3)).common,
  gatherT: gathered(1),
  gatherU: gathered(2),
  wise: survival("wise"),
  naive: survival("naive"),
  maximalGuild: survival("guild"),
  depth: survival("depth"),
  quorumIntersection: survival("safe"),
  blocked: survival("blocked"),
  completeQuorums: survival("completeQuorums"),
  weaklyAvailable: survival("weaklyAvailable"),
  stronglyAvailable: survival("stronglyAvailable"),
  stronglyAvailableUpward: survival("live"),
  consensusClusters: survival("clusters"),
  strongConsensusClusters: survival("strongClusters"),
  satisfied: survival("satisfied"),
  toleratedSets: ({ network }) => allQuorums(network).map((quorum) => others(network, quorum)),
  quorumsOf: async (context) => {
    const slices = await VALUES.slices(context);
    return perKey(idsOf(context.network), (id) =>
      allQuorums(context.network).filter((set) => slices[id].some((slice) => contains(set, slice))),
    );
  },
  leagues: ({ network }) => kept(subsetsOf(network).slice(1), (set) => quorate.isLeague(network, set)),
  isLeague: perSet(({ network }, { set }) => quorate.isLeague(network, set)),
  inconsistencyNumber: async ({ network }) => (await quorate.consistency(network)).k,
  inconsistencyNumberByMaxFaulty: async ({ network }) =>
    Object.fromEntries(
      (await quorate.consistency(network, { curve: true })).curve.map(({ maxFaults, k }) => [maxFaults, k]),
    ),
  perFaultySet: ({ network, config }, expected) => {
    const rowFor = async ({ faulty }) => ({
      faulty,
      choiceFunctions: others(network, faulty).reduce((product, id) => product * config.nodes[id].quorums.length, 1),
      maxIndependenceNumber: (await quorate.consistency(network, { faulty })).k,
      live: (await quorate.survives(network, { faulty })).weaklyAvailable,
    });
    return Promise.all(expected.map(rowFor));
  },
  trustGraphs: ({ network }, expected) =>
    Promise.all(
      expected.map(async (entry) => {
        const { graph, independenceNumber, independentSet } = await quorate.trustGraph(network, {
          faulty: entry.faulty,
          choice: entry.choice,
        });
        expect(entry.maximumIndependentSets).toContainEqual(independentSet);
        return { ...entry, independenceNumber, edges: graph.mapEdges((_edge, _attributes, from, to) => [from, to]) };
      }),
    ),
};

/** That paper describes its system instead of listing it. */
function uniform({ n, quorumSize }) {
  return { model: "heterogeneous", nodeGroups: [{ ids: `p1..p${n}`, quorums: `${quorumSize} of (p1..p${n})` }] };
}

describe.each(readdirSync(FOLDER))("%s", (name) => {
  const example = JSON.parse(readFileSync(join(FOLDER, name), "utf8"));
  const text = JSON.stringify(example.config.model === "uniform" ? uniform(example.config) : example.config);
  for (const { expect: values, faulty = [] } of [example, ...example.cases]) {
    for (const key of Object.keys(values)) {
      test(`${key}, with faulty [${faulty}]`, async () => {
        const actual = await VALUES[key](
          { network: await quorate.readNetwork(text), faulty, config: example.config },
          values[key],
        );
        expect(sorted(actual)).toEqual(sorted(values[key]));
      });
    }
  }
});
