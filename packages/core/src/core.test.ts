import { DirectedGraph } from "graphology";
import { stronglyConnectedComponents } from "graphology-components";
import { describe, expect, test } from "vitest";
import { awkwardNetwork, plainOf, systemOf } from "../../../test/support/networks.ts";
import * as oracle from "../../../test/support/oracle.ts";
import { forAll } from "../../../test/support/random.ts";
import {
  allNodes,
  closure,
  components,
  coreNodes,
  gatesUnder,
  isNode,
  loweringWeights,
  NodeSet,
  RequirementTable,
  range,
  satisfiedBy,
  simplifying,
  sortNaturally,
  totalWeight,
  trustedBy,
} from "./index.ts";

const setOf = (mask) => NodeSet.of(oracle.nodesOf(mask));

function withSubsets(random) {
  const network = awkwardNetwork(random, 8);
  const subset = (probability) => oracle.maskOf(random.some([...network.keys()], probability));
  return { network, candidates: subset(0.85), liars: subset(0.15) };
}

test("node sets behave like plain sets, across word boundaries", () =>
  forAll(
    (random) => [0, 1].map(() => random.some(range(random.pick([0, 31, 32, 33, 100])), random.pick([0.05, 0.5, 1]))),
    300,
    ([a, b]) => {
      const [first, second] = [NodeSet.of(a.toReversed()), NodeSet.where(100, (node) => b.includes(node))];
      const common = a.filter((node) => b.includes(node));
      expect([[...first], first.size, first.isEmpty]).toEqual([a, a.length, a.length === 0]);
      expect([...first.intersection(second)]).toEqual(common);
      expect([...first.minus(second)]).toEqual(a.filter((node) => !b.includes(node)));
      expect([...first.union(second)]).toEqual(range(100).filter((node) => a.includes(node) || b.includes(node)));
      expect([first.meets(second), first.isSubsetOf(second)]).toEqual([common.length > 0, common.length === a.length]);
      expect(first.equals(second)).toBe(String(a) === String(b));
      expect([first.with(31).has(31), first.without(31).has(31), first.has(500)]).toEqual([true, false, false]);
    },
  ));

describe("requirements", () => {
  test("equal ones are the same object, whatever the order of their members", () => {
    const table = new RequirementTable();
    const inner = table.of(1n, [3, 4]);
    expect(table.of(2n, [table.of(1n, [4, 3]), 1, 0])).toBe(table.of(2n, [0, 1, inner], [1n, 1n, 1n]));
    expect(table.of(2n, [0, 1])).not.toBe(table.of(1n, [0, 1]));
    expect(table.of(2n, [0, 1], [1n, 2n])).not.toBe(table.of(2n, [0, 1], [2n, 1n]));
  });

  test("weights beyond 2^53 are exact", () => {
    const gate = new RequirementTable().of(2n ** 60n + 1n, [0, 1], [2n ** 60n, 1n]);
    expect([[0], [0, 1]].map((nodes) => satisfiedBy(NodeSet.of(nodes))(gate))).toEqual([false, true]);
  });

  test("simplifying and lowering weights keep the sets that satisfy them", () =>
    forAll(withSubsets, 150, ({ network, liars }) => {
      const simplify = simplifying((member) => (isNode(member) ? setOf(liars).has(member) || member : undefined));
      const lower = loweringWeights(3n);
      systemOf(network).requirements.forEach((gate, node) => {
        if (!gate) return;
        const sets = oracle.subsetsOf(oracle.everyone(network)).filter((set) => set % 3 === node % 3);
        const truth = (rewritten) => sets.map((set) => satisfiedBy(setOf(set))(rewritten)).join();
        expect(truth(simplify(gate))).toBe(sets.map((set) => oracle.satisfies(network[node], set | liars)).join());
        expect(truth(lower(gate))).toBe(sets.map((set) => oracle.satisfies(network[node], set)).join());
        expect(gatesUnder([lower(gate)]).filter((part) => totalWeight(part) > 40n)).toEqual([]);
      });
    }));
});

describe("closure", () => {
  test("is the union of the quorums inside a set", () =>
    forAll(withSubsets, 500, ({ network, candidates, liars }) => {
      const inside = oracle.quorums(network, liars).filter((quorum) => (quorum & ~candidates) === 0);
      expect(oracle.maskOf(closure(systemOf(network), setOf(candidates), setOf(liars)))).toBe(
        inside.reduce((a, b) => a | b, 0),
      );
    }));

  test("gives the maximal guild when requirements are the complements of fail-prone sets", () => {
    // Alpos et al. 2024, Example 1, with p1 as 0: without p2 and p4 there is no guild, and without p2 there is.
    const table = new RequirementTable();
    const failProne = [
      [[1], [2], [3], [4]],
      [[0], [2], [3], [4]],
      [
        [0, 3],
        [0, 4],
        [1, 3],
        [1, 4],
      ],
      [[0], [1], [2], [4]],
      [[1, 3]],
    ];
    const complement = (set) => table.allOf(range(5).filter((node) => !set.includes(node)));
    const system = { requirements: failProne.map((sets) => table.anyOf(sets.map(complement))) };
    expect([...closure(system, NodeSet.of([0, 2, 4]))]).toEqual([]);
    expect([...closure(system, NodeSet.of([0, 2, 3, 4]))]).toEqual([0, 2, 3, 4]);
  });

  test("follows a chain too long for recursion", () => {
    const system = systemOf(range(50_000).map((node) => ({ threshold: 1, members: [(node + 1) % 50_000] })));
    expect(closure(system, allNodes(system).without(0)).isEmpty).toBe(true);
    expect(components(system, allNodes(system)).length).toBe(1);
  });
});

describe("the trust graph", () => {
  test("has the components that graphology finds, each after those that it depends on", () =>
    forAll(withSubsets, 300, ({ network, candidates }) => {
      const system = systemOf(network);
      const found = components(system, setOf(candidates));
      const rank = (node) => found.findIndex((component) => component.includes(node));
      const graph = new DirectedGraph();
      for (const node of oracle.nodesOf(candidates)) {
        graph.mergeNode(node);
        expect(oracle.maskOf(trustedBy(system, node))).toBe(oracle.mentioned(network[node]) & ~(1 << node));
        for (const other of oracle.nodesOf(oracle.mentioned(network[node]) & candidates)) {
          graph.mergeEdge(node, other);
          expect(rank(other)).toBeLessThanOrEqual(rank(node));
        }
      }
      const expected = stronglyConnectedComponents(graph).map((component) => oracle.maskOf(component.map(Number)));
      expect(found.map(oracle.maskOf).sort()).toEqual(expected.sort());
    }));

  test("has as its core the components that contain a quorum", () =>
    forAll(withSubsets, 500, ({ network, liars }) => {
      const system = systemOf(network);
      expect(oracle.maskOf(coreNodes(system, setOf(liars)))).toBe(oracle.core(plainOf(system), liars));
    }));
});

test("natural order counts numbers as numbers", () => {
  expect(sortNaturally(["p10", "p2", "org10v1", "org2v10", "org2v2", "p"], String).join()).toBe(
    "org2v2,org2v10,org10v1,p,p2,p10",
  );
});
