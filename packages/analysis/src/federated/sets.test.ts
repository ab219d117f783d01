import { Clock } from "@quorate/search";
import { clingoThread } from "@quorate/search/node";
import { describe, expect, test } from "vitest";
import { almostSymmetric } from "../../../../bench/networks.mjs";
import { maskOfIds } from "../../../../test/support/networks.ts";
import * as oracle from "../../../../test/support/oracle.ts";
import { forAll } from "../../../../test/support/random.ts";
import { codesOf, read } from "../../../../test/support/read.ts";
import { prepare, scenario } from "../../../../test/support/scenario.ts";
import { analysisOf, blockingSetsOf, quorumsOf, splittingSetsOf, toleratedSetsOf } from "../index.ts";

const ASK = { quorums: quorumsOf, blocking: blockingSetsOf, splitting: splittingSetsOf };
const ask = async (command, input, question = {}, limits = {}) =>
  command(await read(input), question, { clock: new Clock(limits), solver: clingoThread });
const leastSize = (sets) => (sets.length > 0 ? Math.min(...sets.map(oracle.sizeOf)) : null);

/** The sets of nodes of one kind, by definition. */
function setsByDefinition(kind, { network, unknown }, { active, liars }, { node, slices } = {}) {
  const system = oracle.settled(network, liars, oracle.everyone(network) & ~active);
  const self = node === undefined ? 0 : 1 << node;
  const local = system.map((gate, other) =>
    slices && other !== node && active & (1 << other) ? { threshold: 0, members: [] } : gate,
  );
  if (kind === "quorums") return oracle.quorums(local).filter((quorum) => oracle.isInside(self, quorum));
  if (kind === "blocking") return oracle.blockingSets(local, active & ~self, self || -1);
  const core = oracle.core(network, unknown === "permissive" ? oracle.unknownIn(network) : 0);
  return oracle.splittingSets(system, active & ~self, self ? [self, core] : undefined);
}

function expectCensus(result, expected) {
  const sizes = {};
  for (const set of expected) sizes[oracle.sizeOf(set)] = String(Number(sizes[oracle.sizeOf(set)] ?? 0) + 1);
  expect(result.sets.map(maskOfIds).sort((a, b) => a - b)).toEqual(expected);
  expect(result).toMatchObject({ exact: true, complete: true, truncated: false, count: String(expected.length) });
  expect(result.sizes).toEqual(sizes);
  expect(result.patterns.reduce((sum, { count }) => sum + Number(count), 0)).toBe(expected.length);
}

test.each(Object.keys(ASK))("%s agrees with brute force under every option", (kind) =>
  forAll(
    (random) => ({
      ...scenario(random),
      by: random.pick(["node", "org"]),
      focus: random.pick(["none", "none", "for", "slices"]),
    }),
    300,
    async (asked) => {
      const prepared = await prepare(asked);
      const { network, node, by } = asked;
      const isFocused = asked.focus !== "none" && network[node] && prepared.active & (1 << node);
      const focus = isFocused ? { node, slices: asked.focus === "slices" && kind !== "splitting" } : {};
      const question = {
        ...prepared.question,
        by,
        count: true,
        list: true,
        for: isFocused ? `n${node}` : undefined,
        slices: focus.slices,
      };
      const result = await ASK[kind](prepared.parsed, question, prepared.context);
      const sets = setsByDefinition(kind, asked, prepared, focus);
      const expected = oracle.minimalByGroup(sets, by === "org" ? asked.groupOf : [...network.keys()]);
      expectCensus(result, expected);
      expect([result.smallest?.size ?? null, result.lowerBound]).toEqual([leastSize(expected), leastSize(expected)]);
      if (result.smallest) expect(expected).toContain(maskOfIds(result.smallest.nodes));
      if (result.smallest?.members) expect(sets).toContain(maskOfIds(result.smallest.members));
      if (kind === "quorums") expect(maskOfIds(result.topTier)).toBe(expected.reduce((a, b) => a | b, 0));
      for (const side of result.smallest?.quorums ?? []) {
        expect(oracle.isQuorum(network, maskOfIds(side), maskOfIds(result.smallest.faulty))).toBe(true);
      }
    },
  ),
);

function guaranteeByDefinition(asked, prepared, kinds) {
  const survived = (groupOf) => {
    const sizes = kinds.map((kind) =>
      leastSize(oracle.minimalByGroup(setsByDefinition(kind, asked, prepared), groupOf)),
    );
    return Math.min(...sizes.filter((size) => size !== null)) - 1;
  };
  const nodes = survived([...asked.network.keys()]);
  return nodes < 0 ? null : { nodes, organizations: survived(asked.groupOf) };
}

test("tolerated gives the maximal dispensable sets, or the complements of the minimal quorums", () =>
  forAll(
    (random) => ({
      ...scenario(random),
      by: random.pick(["node", "org"]),
      faults: random.pick(["byzantine", "byzantine", "crash"]),
    }),
    240,
    async (asked) => {
      const prepared = await prepare(asked);
      const { network, by, faults } = asked;
      const result = await toleratedSetsOf(
        prepared.parsed,
        { ...prepared.question, by, faults, count: true, list: true },
        prepared.context,
      );
      const system = oracle.settled(network, prepared.liars, oracle.everyone(network) & ~prepared.inScope);
      const kept =
        faults === "crash" ? setsByDefinition("quorums", asked, prepared) : oracle.intactSets(system, prepared.crashed);
      const groupOf = by === "org" ? asked.groupOf : [...network.keys()];
      const [universe] = oracle.minimalByGroup([prepared.active], groupOf);
      const expected = oracle.inOrder(oracle.minimalByGroup(kept, groupOf).map((set) => universe & ~set));
      expectCensus(result, expected);
      expect(result.largest?.size).toBe(expected.length > 0 ? Math.max(...expected.map(oracle.sizeOf)) : undefined);
      expect(result.smallest?.size ?? null).toBe(leastSize(expected));
      expect(result.guarantee).toEqual(guaranteeByDefinition(asked, prepared, ["blocking", "splitting"]));
      expect(result.crashGuarantee).toEqual(guaranteeByDefinition(asked, prepared, ["blocking"]));
    },
  ));

test("analyze gives the verdict, the top tier and every margin", () =>
  forAll(scenario, 180, async (asked) => {
    const prepared = await prepare(asked);
    const result = await analysisOf(prepared.parsed, prepared.question, prepared.context);
    const inCore = await prepare({ ...asked, scope: "core" });
    const minimalQuorums = oracle.minimal(setsByDefinition("quorums", asked, prepared));
    expect(maskOfIds(result.topTier.nodes)).toBe(minimalQuorums.reduce((a, b) => a | b, 0));
    const isSplit = setsByDefinition("splitting", asked, prepared).includes(0);
    expect(result.verdict).toBe(minimalQuorums.length === 0 ? "no-quorum" : isSplit ? "split" : "intersects");
    expect(result.guarantee).toEqual(guaranteeByDefinition(asked, prepared, ["blocking", "splitting"]));
    for (const [by, groupOf] of [
      ["node", [...asked.network.keys()]],
      ["org", asked.groupOf],
    ]) {
      for (const kind of ["blocking", "splitting"]) {
        const sizeIn = (scope) => leastSize(oracle.minimalByGroup(setsByDefinition(kind, asked, scope), groupOf));
        const { core, all } = result[kind][by];
        expect([core.smallest?.size ?? null, all && (all.smallest?.size ?? null)]).toEqual([
          sizeIn(inCore),
          asked.scope === "all" ? sizeIn(prepared) : null,
        ]);
      }
    }
  }));

describe("lists", () => {
  const threeOfFour = { nodeGroups: [{ ids: "p1..p4", trusts: "3 of (p1..p4)" }] };

  test.each([
    [0, true],
    [3, true],
    [4, false],
    [5, false],
  ])("with a limit of %d, truncated is %s", async (limit, truncated) => {
    const result = await ask(quorumsOf, threeOfFour, { list: true, limit });
    expect([result.sets.length, result.truncated, result.exact]).toEqual([Math.min(limit, 4), truncated, true]);
  });

  test("are streamed, and end when the reader has had enough", async () => {
    let seen = 0;
    const result = await ask(quorumsOf, almostSymmetric({ organizations: 40, omitted: 0 }), {
      onSet: () => ++seen < 1000,
    });
    expect([seen, result.truncated, result.sets]).toEqual([1000, true, undefined]);
  });
});

test("--crashed-from-snapshot takes the nodes marked as not validating, and says if there are no marks", async () => {
  const group = { ids: "p1..p4", trusts: "3 of (p1..p4)" };
  const marked = {
    nodeGroups: [group],
    nodes: { p1: { isValidating: false }, p2: { isValidating: true }, p3: { active: false } },
  };
  expect(await ask(blockingSetsOf, marked, { crashedFromSnapshot: true })).toMatchObject({
    crashed: ["p1"],
    smallest: { size: 1 },
  });
  expect(codesOf(await ask(blockingSetsOf, { nodeGroups: [group] }, { crashedFromSnapshot: true }))).toEqual([
    "no-validating-marks",
  ]);
});

test("a crashed liar does not change the core that a node is forked from", async () => {
  const nodes = {
    n0: { org: "o0", trusts: "3 of (n0, n1, n2, n4, n5)" },
    n1: { org: "o0", trusts: "3 of (n0, n2, n3, n4)" },
    n2: { trusts: "4 of (n1, n2, n3, n5, 4 of (n1, n3, n5, 1 of (n3)))" },
    n3: { org: "o1", trusts: null },
    n4: { org: "o2", trusts: "4 of (n0, n1, n3, n4, n5, 4 of (n2, n3, n4, 3 of (n0, n1, n3, n5), 1 of (n5)))" },
    n5: { org: "o2", trusts: "2 of (n1, n2, n4)" },
  };
  const question = { for: "n0", by: "org", unknown: "permissive", crashed: "n3", count: true };
  expect(await ask(splittingSetsOf, { nodes }, question)).toMatchObject({ exact: true, count: "3", sizes: { 2: "3" } });
});
