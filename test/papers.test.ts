import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import * as quorate from "../packages/library/src/index.ts";
import { ROOT } from "./support/command.ts";

const FOLDER = join(ROOT, "fixtures/papers");
/** These belong to the permissionless model and to protocol runs. */
const OTHER_KEYS = ["maximalLeagues", "delivered"];

const idsOf = (network) => network.nodes.map(({ id }) => id);
const subsetsOf = (network) => idsOf(network).reduce((sets, id) => sets.flatMap((set) => [set, set.concat(id)]), [[]]);
const allQuorums = (network) => subsetsOf(network).filter((set) => quorate.isQuorum(network, set));
const perKey = async (keys, compute) =>
  Object.fromEntries(await Promise.all(keys.map(async (key) => [key, await compute(key)])));
const perNode =
  (ask, options) =>
  ({ network }) =>
    perKey(idsOf(network), async (id) => (await ask(network, { ...options, for: id, list: true })).sets);
const perSet = (compute) => (context, expected) =>
  Promise.all(expected.map(async (entry) => ({ ...entry, value: await compute(context, entry) })));
const perView = (compute) => (context, expected) =>
  perKey(Object.keys(expected), async (observer) =>
    compute({ ...context, network: await quorate.viewWith(context.network, context.views[observer] ?? {}) }),
  );
const survival =
  (key) =>
  async ({ network, faulty }) =>
    (await quorate.survives(network, { faulty }))[key];
const others = (network, set) => idsOf(network).filter((id) => !set.includes(id));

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
  maximalIntactSets: survival("intactSets"),
  befouled: survival("befouled"),
  consensusClusters: survival("clusters"),
  strongConsensusClusters: survival("strongClusters"),
  quorumsByView: perView(({ network }) => allQuorums(network)),
  maximalIntactSetsByView: perView(survival("intactSets")),
};

function sorted(value) {
  if (Array.isArray(value)) return value.map(sorted).sort((a, b) => JSON.stringify(a).localeCompare(JSON.stringify(b)));
  return typeof value === "object"
    ? Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, sorted(inner)]))
    : value;
}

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
