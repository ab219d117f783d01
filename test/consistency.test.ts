import { describe, expect, test } from "vitest";
import { consistencyOf } from "../packages/analysis/src/index.ts";
import * as quorate from "../packages/library/src/index.ts";
import { Clock, SHORTCUTS } from "../packages/search/src/index.ts";
import { clingoThread } from "../packages/search/src/solver/clingo-thread.ts";
import { idsIn, inBothForms, inconsistency, isForeseen, quorumsOf, randomSystem } from "./support/models.ts";
import { awkwardNetwork, maskOfIds, nativeText } from "./support/networks.ts";
import * as oracle from "./support/oracle.ts";
import { forAll } from "./support/random.ts";
import { read } from "./support/read.ts";

const { nodesOf, sizeOf } = oracle;

describe.each(["asymmetric", "heterogeneous", "permissionless"])("k of a random %s system", (model) => {
  const kOf = (system, isAllowed) =>
    inconsistency(system.size, (node, faulty) => quorumsOf(system, node, faulty), isAllowed);

  test("is that of the definition, for each kind of fault model", () =>
    forAll(
      (random) => randomSystem(random, model),
      60,
      (system) =>
        inBothForms(system, async (network) => {
          const k = async (options) => (await quorate.consistency(network, options)).k;
          expect(await k({})).toBe(kOf(system, (set) => isForeseen(system.faults, set)));
          expect(await k({ source: "n0" })).toBe(kOf(system, (set) => isForeseen(system.faults, set) && set & 1));
          expect(await k({ faulty: idsIn(system.faulty) })).toBe(kOf(system, (set) => set === system.faulty));
          const { curve } = await quorate.consistency(network, { curve: true });
          for (let most = 0; most <= system.size; most++)
            expect((curve[most] ?? curve.at(-1)).k).toBe(kOf(system, (set) => sizeOf(set) <= most));
        }),
    ));

  test("is the same by packing for each faulty set", () =>
    forAll(
      (random) => randomSystem(random, model),
      60,
      async (system) => {
        const { k } = await consistencyOf(
          await read(system.texts[1]),
          { maxFaults: 2 },
          { clock: new Clock(), without: ["size", "overlap"] },
        );
        expect(k).toBe(kOf(system, (set) => sizeOf(set) <= 2));
      },
    ));

  test("is the same by the general solver alone", () =>
    forAll(
      (random) => randomSystem(random, model),
      2,
      async (system) => {
        const { k } = await consistencyOf(
          await read(system.texts[0]),
          { maxFaults: 1 },
          { clock: new Clock(), solver: clingoThread, without: SHORTCUTS },
        );
        expect(k).toBe(kOf(system, (set) => sizeOf(set) <= 1));
      },
    ));
});

test("k of a random federated network is that of the definition, by node, group and stake", () =>
  forAll(
    (random) => {
      const plain = awkwardNetwork(random, 7);
      return {
        plain,
        most: random.int(0, 3),
        unknown: random.pick(["absent", "absent", "permissive"]),
        attributes: plain.map(() => ({ org: `o${random.int(0, 3)}`, stake: random.int(0, 3) })),
      };
    },
    120,
    async ({ plain, most, unknown, attributes }) => {
      const network = await quorate.readNetwork(nativeText(plain, (node) => attributes[node]));
      const free = unknown === "permissive" ? oracle.unknownIn(plain) : 0;
      const quorumsFor = (node, faulty) => oracle.quorums(plain, faulty).filter((quorum) => quorum & (1 << node));
      const kOf = (costOf) =>
        inconsistency(
          plain.length,
          quorumsFor,
          (set) => oracle.isInside(free, set) && costOf(nodesOf(set & ~free).map((node) => attributes[node])) <= most,
        );
      const k = async (options) => (await quorate.consistency(network, { ...options, unknown })).k;
      expect(await k({ maxFaults: most })).toBe(kOf((nodes) => nodes.length));
      expect(await k({ maxFaults: most, by: "org", curve: true })).toBe(
        kOf((nodes) => new Set(nodes.map(({ org }) => org)).size),
      );
      expect(await k({ maxFaultyStake: String(most) })).toBe(
        kOf((nodes) => nodes.reduce((sum, { stake }) => sum + stake, 0)),
      );
    },
  ));

test("a federated network keeps its quorums in each translation", () =>
  forAll(
    (random) => awkwardNetwork(random, 6),
    35,
    async (plain) => {
      const network = await quorate.readNetwork(nativeText(plain));
      const isSound = oracle.verdict(plain) === "intersects";
      for (const model of ["permissionless", "heterogeneous", ...(isSound ? ["asymmetric"] : [])]) {
        const translated = (await quorate.translate(network, model)).network;
        const { sets } = await quorate.quorums(translated, { list: true });
        expect(oracle.inOrder(sets.map(maskOfIds))).toEqual(oracle.inOrder(oracle.minimal(oracle.quorums(plain))));
        expect((await quorate.check(translated)).verdict).toBe(oracle.verdict(plain));
      }
    },
  ));

/** Letters are nodes: `a: "ac"` gives a the one quorum {a, c}. */
function letters(quorums, faultModel) {
  const nodes = Object.fromEntries(Object.entries(quorums).map(([id, quorum]) => [id, { quorums: [[...quorum]] }]));
  return quorate.readNetwork(
    JSON.stringify({ model: "heterogeneous", nodes, faultModel: faultModel && [[...faultModel]] }),
  );
}

describe("known traps", () => {
  test("a smaller faulty set can be worse", async () => {
    const network = await letters({ a: "ac", b: "bc", c: "abc" }, "ac");
    expect(await quorate.consistency(network)).toMatchObject({ k: 2, witness: { faulty: ["c"] } });
    expect((await quorate.consistency(network, { faulty: "a,c" })).k).toBe(1);
  });

  test("forks that need different faulty sets do not add up", async () => {
    const network = await letters({ a: "axy", b: "byz", c: "cxz", x: "abcxyz", y: "abcxyz", z: "abcxyz" });
    expect((await quorate.consistency(network, { maxFaults: 3, curve: true })).curve.map(({ k }) => k)).toEqual([
      1, 2, 2, 3,
    ]);
  });

  test("a source inside the system attains less", async () => {
    const network = await letters({ a: "a", b: "b", c: "c" });
    expect((await quorate.consistency(network, { maxFaults: 1 })).k).toBe(3);
    expect((await quorate.consistency(network, { maxFaults: 1, source: "a" })).k).toBe(2);
    expect(await quorate.consistency(network, { source: "a" })).toMatchObject({
      k: 1,
      witness: null,
      faultModel: "none",
    });
  });

  test("a node is not added to its own quorums, but is warned of", async () => {
    expect(await quorate.consistency(await letters({ a: "b", b: "a" }))).toMatchObject({
      k: 2,
      warnings: [{ code: "not-in-own-quorum" }],
    });
  });

  test("correct nodes are counted, not quorums or live nodes", async () => {
    expect((await quorate.consistency(await letters({ a: "c", b: "c", c: "c" }, "c"))).k).toBe(2);
  });
});

test("a stopped search gives bounds, and is not exact", async () => {
  const network = await letters({ a: "ac", b: "bc", c: "abc" }, "ac");
  const result = await quorate.consistency(network, { timeLimit: 0 });
  expect(result).toMatchObject({ exact: false, stoppedBy: "time-limit" });
  expect([result.k <= 2, result.upperBound >= 2]).toEqual([true, true]);
  expect(await quorate.check(network, { timeLimit: 0 })).toMatchObject({ ok: false, verdict: "undecided" });
});

test("the trust graph takes any id, in graphology and in DOT", async () => {
  const ids = ["__proto__", "constructor", 'say "hi"'];
  const nodes = Object.fromEntries(ids.map((id) => [id, { quorums: [ids] }]));
  const network = await quorate.readNetwork(JSON.stringify({ model: "heterogeneous", nodes }));
  const { graph, dot, independenceNumber } = await quorate.trustGraph(network);
  expect([graph.order, graph.size, graph.neighbors("constructor").length, independenceNumber]).toEqual([3, 3, 2, 1]);
  expect(dot).toContain('"constructor" -- "say \\"hi\\""');
  await expect(quorate.trustGraph(network, { choice: { constructor: ["constructor"] } })).rejects.toThrow(
    "is not a quorum",
  );
});

test("k = 1 is proved for products of thresholds, whose quorums cannot be listed", async () => {
  const product = (node) =>
    Array.from(
      { length: 20 },
      (_, org) => `${org < 2 ? 0 : 1 + ((node * org) % 3)} of (p${5 * org + 1}..p${5 * org + 5})`,
    ).join(" * ");
  const nodes = Object.fromEntries(
    Array.from({ length: 100 }, (_, node) => [`p${node + 1}`, { failProne: product(node) }]),
  );
  const network = await quorate.readNetwork(JSON.stringify({ model: "asymmetric", nodes }));
  expect(await quorate.consistency(network, { maxFaults: 9, timeLimit: 5 })).toMatchObject({ k: 1, exact: true });
});
