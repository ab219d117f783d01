import { describe, expect, test } from "vitest";
import { consistencyOf } from "../packages/analysis/src/index.ts";
import * as quorate from "../packages/library/src/index.ts";
import { Clock, SHORTCUTS } from "../packages/search/src/index.ts";
import { morePiles } from "../packages/search/src/sides/piles.ts";
import { clingoThread } from "../packages/search/src/solver/clingo-thread.ts";
import { resultOf } from "../packages/search/src/steps.ts";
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
    200,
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
    60,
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

test("one unit of stake decides, above 2^53", async () => {
  const big = 2n ** 60n;
  const network = await quorate.readNetwork(`node,stake\na,${big}\nb,${big}\nc,${big + 1n}\n`);
  const k = async (limit) => (await quorate.consistency(network, { maxFaultyStake: String(limit) })).k;
  expect([await k(big), await k(big + 1n)]).toEqual([1, 2]);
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

describe("a shared weighted threshold", () => {
  /** The most piles that reach `need`, for each set of nodes, by dynamic programming. */
  function pilesBySet(stakes, need) {
    const states = [[0, 0]];
    for (let set = 1; set < 2 ** stakes.length; set++) {
      const ways = nodesOf(set).map((node) => {
        const [piles, open] = states[set & ~(1 << node)];
        return open + stakes[node] >= need ? [piles + 1, 0] : [piles, open + stakes[node]];
      });
      states.push(ways.reduce((a, b) => ((a[0] - b[0] || a[1] - b[1]) >= 0 ? a : b)));
    }
    return states.map(([piles]) => piles);
  }

  test("is dealt into the most piles, also where that is tight", () =>
    forAll(
      (random) => {
        const most = random.pick([8, 30, 200]);
        const stakes = Array.from({ length: random.int(8, 12) }, () => random.int(most >> 3, most));
        const need = Math.floor(stakes.reduce((a, b) => a + b) / random.int(2, 5)) - random.int(0, most >> 3);
        return { stakes: stakes.sort((a, b) => b - a), need };
      },
      400,
      async ({ stakes, need }) => {
        let piles = [];
        await resultOf(
          morePiles(stakes.map(BigInt), BigInt(need), 0, (found) => (piles = found)),
          new Clock(),
        );
        expect(piles.length).toBe(pilesBySet(stakes, need).at(-1));
        expect(new Set(piles.flat()).size).toBe(piles.flat().length);
        expect(piles.every((pile) => pile.reduce((sum, item) => sum + stakes[item], 0) >= need)).toBe(true);
      },
    ));

  test("has the k of the definition, by node, group and stake, and for a source", () =>
    forAll(
      (random) => {
        const [least, most] = random.pick([
          [0, 3],
          [1, 12],
          [6, 11],
        ]);
        const stakes = Array.from({ length: random.int(2, 9) }, () => random.int(least, most));
        stakes[0] += 2;
        const total = stakes.reduce((a, b) => a + b);
        return {
          stakes,
          costs: random.chance(0.7) ? stakes : stakes.map(() => random.int(0, 9)),
          orgs: stakes.map(() => `o${random.int(0, 4)}`),
          threshold: random.int(1, total + 1),
          limit: random.int(0, total),
          most: random.int(0, 3),
          model: random.pick(["federated", "heterogeneous"]),
        };
      },
      300,
      async ({ stakes, costs, orgs, threshold, limit, most, model }) => {
        const gate = `${threshold} of (${stakes.flatMap((stake, node) => (stake ? `n${node}:${stake}` : []))})`;
        const field = model === "federated" ? "trusts" : "quorums";
        const nodes = costs.map((stake, node) => [`n${node}`, { stake, org: orgs[node], [field]: gate }]);
        const network = await quorate.readNetwork(JSON.stringify({ model, nodes: Object.fromEntries(nodes) }));
        const all = 2 ** stakes.length - 1;
        const stakeOf = (set, amounts = stakes) => nodesOf(set).reduce((sum, node) => sum + amounts[node], 0);
        const piles = [];
        const kOf = (isAllowed) => {
          const counts = oracle
            .subsetsOf(all)
            .filter(isAllowed)
            .map((faulty) => {
              const need = Math.max(0, threshold - stakeOf(faulty));
              piles[need] ??= pilesBySet(stakes, need);
              return piles[need][all & ~faulty];
            });
          return counts.length > 0 ? Math.max(...counts) : 1;
        };
        const k = async (options) => (await quorate.consistency(network, options)).k;
        const orgsIn = (set) => new Set(nodesOf(set).map((node) => orgs[node])).size;
        expect(await k({ maxFaultyStake: String(limit) })).toBe(kOf((set) => stakeOf(set, costs) <= limit));
        expect(await k({ maxFaults: most, by: "org" })).toBe(kOf((set) => orgsIn(set) <= most));
        expect(await k({ maxFaults: most, by: "org", source: "n1" })).toBe(
          kOf((set) => set & 2 && orgsIn(set) <= most),
        );
        const { curve } = await quorate.consistency(network, { curve: true });
        for (let count = 0; count <= stakes.length; count++)
          expect((curve[count] ?? curve.at(-1)).k).toBe(kOf((set) => sizeOf(set) <= count));
      },
    ));

  test("is decided for a hundred stakes of twenty digits", async () => {
    const rows = Array.from(
      { length: 100 },
      (_, node) => `n${node},${10n ** 19n + (7n ** BigInt(40 + node) % 10n ** 19n)}`,
    );
    const network = await quorate.readNetwork(`node,stake\n${rows.join("\n")}`);
    const answers = [];
    for (const maxFaultyStake of ["33%", "34%", "50%", "52%"])
      answers.push(await quorate.consistency(network, { maxFaultyStake, timeLimit: 5 }));
    expect(answers).toMatchObject([1, 2, 2, 3].map((k) => ({ k, exact: true })));
  });
});

test.each([
  ["heterogeneous", (id, others) => ({ quorums: `all of (${id}, 66 of (${others}))` })],
  ["asymmetric", (_, others) => ({ failProne: `33 of (${others})` })],
  ["permissionless", (id, others) => ({ trusted: [id, ...others], failProne: `33 of (${others})` })],
])("67 of 100 has the paper's curve when each %s node spells out that it takes part", async (model, entry) => {
  const ids = Array.from({ length: 100 }, (_, node) => `n${node}`);
  const nodes = Object.fromEntries(
    ids.map((id) => [
      id,
      entry(
        id,
        ids.filter((other) => other !== id),
      ),
    ]),
  );
  const network = await quorate.readNetwork(JSON.stringify({ model, nodes }));
  const { curve } = await quorate.consistency(network, { curve: true, timeLimit: 5 });
  expect(curve.map(({ k }) => k)).toEqual(Array.from({ length: 67 }, (_, f) => Math.floor((100 - f) / (67 - f))));
});

test("a stake written as a long JSON number keeps every digit", async () => {
  const entry = (id, stake) => `"${id}": { "stake": ${stake}, "trusts": "2 of (a, b, c)" }`;
  const big = 2n ** 60n;
  const network = await quorate.readNetwork(
    `{ "nodes": { ${[entry("a", big), entry("b", big + 1n), entry("c", big ** 2n)]} } }`,
  );
  const k = async (limit) => (await quorate.consistency(network, { maxFaultyStake: String(limit) })).k;
  expect([await k(big - 1n), await k(big)]).toEqual([1, 2]);
});

test("a share of stake may be a fraction, but is never mistaken for an amount", async () => {
  const network = await quorate.readNetwork("node,stake\na,25\nb,25\nc,25\nd,25\n");
  const k = async (maxFaultyStake) => (await quorate.consistency(network, { maxFaultyStake })).k;
  expect([await k("1/3"), await k("1/2"), await k("49.9 %")]).toEqual([1, 2, 1]);
  for (const limit of ["0.5", "3/2", "1/0", "1/2%", "101%"])
    await expect(k(limit)).rejects.toMatchObject({ code: "usage" });
});

test.each(["asymmetric", "heterogeneous"])("a stake table becomes %s without listing its quorums", async (model) => {
  const rows = Array.from({ length: 60 }, (_, node) => `n${node},${1000 + node ** 2}`);
  const stakes = await quorate.readNetwork(`node,stake\n${rows.join("\n")}`);
  const { network } = await quorate.translate(stakes, model, { timeLimit: 5 });
  const k = async (maxFaultyStake) => (await quorate.consistency(network, { maxFaultyStake, timeLimit: 5 })).k;
  expect([await k("33%"), await k("35%")]).toEqual([1, 2]);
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
