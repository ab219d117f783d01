import { describe, expect, test } from "vitest";
import { groupingOf, modelMarginsOf, prospectsOf } from "../packages/analysis/src/index.ts";
import { NodeSet } from "../packages/core/src/index.ts";
import { parsedForm } from "../packages/library/src/network.ts";
import { networkOf, trustOf } from "../packages/report/src/trust.ts";
import { Clock } from "../packages/search/src/index.ts";
import { hardNetwork } from "./support/hard.ts";
import { hitting, systems, where, wiseIn } from "./support/model-definitions.ts";
import { allOf, canFork, closedSets, closureOf, inBothForms, quorumsOf } from "./support/models.ts";
import { awkwardNetwork, maskOfIds, nativeText } from "./support/networks.ts";
import * as oracle from "./support/oracle.ts";
import { forAll } from "./support/random.ts";
import { read } from "./support/read.ts";

const { maskOf, nodesOf, sizeOf, subsetsOf } = oracle;
const context = () => ({ clock: new Clock() });
const setOf = (mask) => NodeSet.of(nodesOf(mask));
/** The network as the page's worker gets it. */
const sent = (network) =>
  networkOf(JSON.parse(JSON.stringify(trustOf(network, [...network.nodes.keys()], (node) => node, "absent"))));

test("in a federated network, the live, exposed and intact nodes are those of the definitions", () =>
  forAll(
    (random) => {
      const network = awkwardNetwork(random, 8);
      const faulty = maskOf(random.some([...network.keys()], 0.2));
      const crashed = maskOf(random.some([...network.keys()], 0.1)) & ~faulty;
      return { network, faulty, crashed, unknown: random.pick(["absent", "absent", "permissive"]) };
    },
    150,
    async ({ network, faulty, crashed, unknown }) => {
      const failed = { faulty: setOf(faulty), crashed: setOf(crashed), unknown };
      const found = await prospectsOf(sent(await read(nativeText(network))), failed, context());
      const helping = unknown === "permissive" ? oracle.unknownIn(network) : 0;
      const left = oracle.settled(network, helping & ~faulty & ~crashed, 0);
      const live = oracle.quorums(left).filter((quorum) => !(quorum & (faulty | crashed)));
      expect(maskOf(found.live)).toBe(live.reduce((all, quorum) => all | quorum, 0));
      expect(Boolean(found.fork)).toBe(oracle.forks(network, faulty | helping));
      expect(found.isExposedWhole).toBe(true);
      expect(maskOf(found.exposed)).toBe(
        where(oracle.everyone(network), (node) => oracle.forks(network, faulty | helping, [1 << node, -1])),
      );
      expect(oracle.inOrder(found.intactSets.map(maskOf))).toEqual(
        oracle.maximal(oracle.intactSets(left, faulty | crashed)),
      );
    },
  ));

describe.each(["asymmetric", "heterogeneous", "permissionless"])("in a random %s system", (model) => {
  test("the live, exposed and wise nodes are those of the definitions", () =>
    forAll(systems(model), 40, (system) =>
      inBothForms(system, async (network) => {
        const { faulty } = system;
        const correct = allOf(system) & ~faulty;
        const found = await prospectsOf(
          sent(parsedForm(network)),
          { faulty: setOf(faulty), crashed: NodeSet.empty },
          context(),
        );
        expect(maskOf(found.live)).toBe(closureOf(system, correct));
        expect(Boolean(found.fork)).toBe(canFork(system, correct, faulty));
        if (model === "asymmetric") return expect(maskOf(found.wisdom.wise)).toBe(wiseIn(system, faulty));
        const all = nodesOf(correct).flatMap((node) => quorumsOf(system, node, faulty));
        const isExposed = (node) => quorumsOf(system, node, faulty).some((a) => all.some((b) => !(a & b & correct)));
        expect(maskOf(found.exposed)).toBe(where(correct, isExposed));
      }),
    ));

  test("the margins are the smallest sets that halt and that fork it", () =>
    forAll(systems(model), 40, (system) =>
      inBothForms(system, async (network) => {
        const [{ blocking, forking }] = (
          await modelMarginsOf(parsedForm(network), [groupingOf(parsedForm(network))], context())
        ).rows;
        const quorums = model === "heterogeneous" ? system.quorums.flat() : closedSets(system);
        expect(blocking.lowerBound ?? Infinity).toBe(Math.min(...hitting(system, quorums).map(sizeOf)));
        // A lone node's two survivor sets are no fork of two nodes.
        const hasTwo = (set) =>
          model !== "permissionless" ||
          sizeOf(where(allOf(system) & ~set, (node) => quorumsOf(system, node, set).length > 0)) > 1;
        const forkers = subsetsOf(allOf(system)).filter(
          (set) => hasTwo(set) && canFork(system, allOf(system) & ~set, set),
        );
        expect(forking.lowerBound ?? Infinity).toBe(Math.min(...forkers.map(sizeOf)));
        if (forkers.length > 0) expect(forkers).toContain(maskOfIds(forking.smallest.faulty));
      }),
    ));
});

test("with no time, nothing is called safe", async () => {
  const failed = { faulty: NodeSet.empty, crashed: NodeSet.empty };
  const found = await prospectsOf(await read(hardNetwork()), failed, { clock: new Clock({ timeLimit: 0 }) });
  expect(found).toMatchObject({ fork: null, isExposedWhole: false, intactSets: null });
});
