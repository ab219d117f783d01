import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import * as quorate from "../packages/library/src/index.ts";
import { ROOT } from "./support/command.ts";
import { allQuorums, others, perKey, perNode, perSet, sorted, subsetsOf, survival } from "./support/papers.ts";

const FOLDER = join(ROOT, "fixtures/papers");
/** This belongs to protocol runs. */
const OTHER_KEYS = ["delivered"];

const perView = (compute) => (context, expected) =>
  perKey(Object.keys(expected), async (observer) =>
    compute({ ...context, network: await quorate.viewWith(context.network, context.views[observer] ?? {}) }),
  );

const VALUES = {
  quorums: ({ network }) => allQuorums(network),
  quorumIntersection: async ({ network }) => (await quorate.check(network)).ok,
  minimalQuorums: async ({ network }) => (await quorate.quorums(network, { list: true })).sets,
  minimalQuorumsOf: perNode(quorate.quorums, {}),
  slices: perNode(quorate.quorums, { slices: true }),
  minimalBlockingSetsOf: perNode(quorate.blocking, { slices: true }),
  inducedFailProne: async ({ network }) => (await quorate.tolerated(network, { list: true })).sets,
  toleratedSets: ({ network }) => allQuorums(network).map((quorum) => others(network, quorum)),
  dispensableSets: async ({ network }) => {
    const answers = await Promise.all(subsetsOf(network).map((set) => quorate.isDispensable(network, set)));
    return subsetsOf(network).filter((_, index) => answers[index]);
  },
  isQuorum: perSet(({ network }, { set }) => quorate.isQuorum(network, set)),
  isBlocking: perSet(({ network }, { set, node }) => quorate.isVBlocking(network, set, node)),
  isIntact: perSet(
    ({ network, faulty }, { set }) =>
      !set.some((id) => faulty.includes(id)) && quorate.isDispensable(network, others(network, set)),
  ),
  isIntertwined: perSet(({ network, faulty }, { set }) => quorate.areIntertwined(network, set, { faulty })),
  isConsensusCluster: perSet(
    ({ network, faulty }, { set }) =>
      quorate.isQuorum(network, set) && quorate.areIntertwined(network, set, { faulty }),
  ),
  projectedQuorums: perSet(({ network }, { set }) => allQuorums(quorate.deleteNodes(network, others(network, set)))),
  maximalLeagues: async ({ network }) =>
    (await quorate.check((await quorate.translate(network, "permissionless")).network)).leagues,
  maximalIntactSets: survival("intactSets"),
  befouled: survival("befouled"),
  consensusClusters: survival("clusters"),
  strongConsensusClusters: survival("strongClusters"),
  quorumsByView: perView(({ network }) => allQuorums(network)),
  maximalIntactSetsByView: perView(survival("intactSets")),
};

describe.each(readdirSync(FOLDER))("%s", (name) => {
  const text = readFileSync(join(FOLDER, name), "utf8");
  const example = JSON.parse(text);
  for (const { expect: values, faulty = [], views = {} } of [example, ...example.cases]) {
    test.each(Object.keys(values).filter((key) => !OTHER_KEYS.includes(key)))(
      `%s, with faulty [${faulty}]`,
      async (key) => {
        const actual = await VALUES[key]({ network: await quorate.readNetwork(text), faulty, views }, values[key]);
        expect(sorted(actual)).toEqual(sorted(values[key]));
      },
    );
  }
});
