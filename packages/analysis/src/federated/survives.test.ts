import { Clock } from "@quorate/search";
import { describe, expect, test } from "vitest";
import { hardNetwork } from "../../../../test/support/hard.ts";
import { maskOfIds } from "../../../../test/support/networks.ts";
import * as oracle from "../../../../test/support/oracle.ts";
import { forAll } from "../../../../test/support/random.ts";
import { native, read } from "../../../../test/support/read.ts";
import { idsIn, prepare, scenario } from "../../../../test/support/scenario.ts";
import { blockingSetsOf, quorumsOf, splittingSetsOf, survivalOf, toleratedSetsOf } from "../index.ts";

const masks = (sets) => oracle.inOrder(sets.map(maskOfIds));
const plain = (random) => ({ ...scenario(random), scope: "all", unknown: "absent", crashed: 0 });

async function survival(asked, changes = {}) {
  const { parsed, question, context } = await prepare(asked);
  return survivalOf(parsed, { ...question, faulty: idsIn(asked.faulty) }, { ...context, ...changes });
}

test("every field agrees with brute force, with shortcuts on and off", async () => {
  const seen = { unsafe: 0, clusterNotIntact: 0, halted: 0 };
  await forAll(
    (random) => ({ ...scenario(random), without: random.some(["strip", "modules", "twins", "overlap"], 0.25) }),
    500,
    async (asked) => {
      const { inScope, crashed, liars } = await prepare(asked);
      const result = await survival(asked, { without: asked.without });
      const faulty = asked.faulty & inScope;
      const system = oracle.settled(asked.network, liars & ~faulty, oracle.everyone(asked.network) & ~inScope);
      const lying = faulty | (asked.unknown === "permissive" ? crashed & oracle.unknownIn(asked.network) : 0);
      const failed = faulty | crashed;
      const union = (sets) => sets.reduce((a, b) => a | b, 0);

      const live = union(oracle.quorums(system).filter((quorum) => !(quorum & failed)));
      expect([result.safe, maskOfIds(result.live), result.exact]).toEqual([!oracle.forks(system, lying), live, true]);
      const intact = oracle.maximal(oracle.intactSets(system, failed));
      expect([masks(result.intactSets), maskOfIds(result.befouled)]).toEqual([intact, inScope & ~union(intact)]);
      expect(masks(result.clusters)).toEqual(oracle.maximal(oracle.clusters(system, failed, false)));
      expect(masks(result.strongClusters)).toEqual(oracle.maximal(oracle.clusters(system, failed, true)));
      const intertwined = oracle
        .subsetsOf(union(oracle.quorums(system, lying)))
        .filter((set) => set && !oracle.forks(system, lying, [set, set]));
      expect(masks(result.intertwined)).toEqual(oracle.maximal(intertwined));

      expect(maskOfIds(result.halted.flatMap(({ nodes }) => nodes))).toBe(
        inScope & ~failed & ~live & ~oracle.unknownIn(asked.network),
      );
      for (const { nodes, blockedBy } of result.halted) {
        const [node] = oracle.nodesOf(maskOfIds(nodes));
        expect([oracle.satisfies(asked.network[node], ~maskOfIds(blockedBy)), maskOfIds(blockedBy) & live]).toEqual([
          false,
          0,
        ]);
      }
      if (!result.safe) seen.unsafe++;
      if (result.halted.length > 0) seen.halted++;
      if (String(masks(result.clusters)) !== String(intact)) seen.clusterNotIntact++;
    },
  );
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(15);
});

describe("the theorems", () => {
  test("maximal intact sets and clusters are disjoint, and intact implies strong implies cluster", () =>
    forAll(plain, 300, async (asked) => {
      const result = await survival(asked);
      const [intact, strong, clusters] = [result.intactSets, result.strongClusters, result.clusters].map(masks);
      for (const family of [result.intactSets, result.strongClusters, result.clusters])
        expect(new Set(family.flat()).size).toBe(family.flat().length);
      const isCovered = (inner, outer) => inner.every((set) => outer.some((other) => oracle.isInside(set, other)));
      expect([
        isCovered(intact, strong),
        isCovered(strong, clusters),
        isCovered(clusters, masks(result.intertwined)),
      ]).toEqual([true, true, true]);
    }));

  test("quorums that meet an intact set meet inside it, what blocks a member meets it, and a cascade reaches all of it", () =>
    forAll(plain, 200, async (asked) => {
      const { network } = asked;
      const blocks = (set, node) => set & (1 << node) || !oracle.satisfies(network[node], ~set);
      for (const intact of masks((await survival(asked)).intactSets)) {
        const meeting = oracle.quorums(network).filter((quorum) => quorum & intact);
        expect(meeting.every((first) => meeting.every((second) => first & second & intact))).toBe(true);
        expect(oracle.nodesOf(intact).filter((node) => blocks(~intact, node))).toEqual([]);
        for (const quorum of meeting) {
          const grow = (set) => oracle.maskOf(oracle.nodesOf(intact).filter((node) => blocks(set, node)));
          expect(network.reduce(grow, quorum & intact)).toBe(intact);
        }
      }
    }));

  test("a further fault never makes a node intact", () =>
    forAll(plain, 200, async (asked) => {
      const [before, after] = [
        await survival(asked),
        await survival({ ...asked, faulty: asked.faulty | (1 << asked.node) }),
      ];
      expect(oracle.isInside(maskOfIds(before.befouled), maskOfIds(after.befouled))).toBe(true);
    }));

  test("with 3f + 1 nodes and threshold 2f + 1, the correct nodes are intact up to f faults, and then nobody is", async () => {
    const network = await read({ nodeGroups: [{ ids: "p1..p31", trusts: "21 of (p1..p31)" }] });
    const intactWith = async (faults) => {
      const faulty = Array.from({ length: faults }, (_, index) => `p${index + 1}`);
      return (await survivalOf(network, { faulty }, { clock: new Clock() })).intactSets.map(({ length }) => length);
    };
    expect([await intactWith(10), await intactWith(11)]).toEqual([[21], []]);
  });

  test("the minimal blocking sets are the minimal hitting sets of the minimal quorums, and the guarantee holds", () =>
    forAll(plain, 150, async (asked) => {
      const { parsed, context } = await prepare(asked);
      const [quorums, blocking, splitting] = await Promise.all(
        [quorumsOf, blockingSetsOf, splittingSetsOf].map(async (ask) =>
          masks((await ask(parsed, { list: true }, context)).sets),
        ),
      );
      const all = oracle.subsetsOf(oracle.everyone(asked.network));
      expect(blocking).toEqual(oracle.minimal(all.filter((set) => quorums.every((quorum) => quorum & set))));
      for (const faulty of splitting.slice(0, 3)) expect((await survival({ ...asked, faulty })).safe).toBe(false);
      const { guarantee } = await toleratedSetsOf(parsed, {}, context);
      if (!guarantee || oracle.sizeOf(asked.faulty) > guarantee.nodes) return;
      const { safe, live } = await survival(asked);
      expect([safe, live.length > 0]).toEqual([true, true]);
    }));
});

test("many islands do not make the search branch on each", async () => {
  const network = await read(
    native(Object.fromEntries(Array.from({ length: 60 }, (_, index) => [`p${index}`, `p${index}`]))),
  );
  const result = await survivalOf(network, {}, { clock: new Clock() });
  expect([result.exact, result.intactSets.length, result.intertwined.length]).toEqual([true, 60, 60]);
});

test("safety that is not proved is not claimed", async () => {
  const result = await survivalOf(await read(hardNetwork()), {}, { clock: new Clock({ timeLimit: 0.2 }) });
  expect(result).toMatchObject({ safe: false, witness: null, exact: false, intactSets: null, befouled: null });
  expect(result.live.length).toBe(62);
});
