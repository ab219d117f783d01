import { describe, expect, test } from "vitest";
import * as quorate from "../packages/library/src/index.ts";
import { Clock } from "../packages/search/src/index.ts";
import { morePiles } from "../packages/search/src/sides/piles.ts";
import { resultOf } from "../packages/search/src/steps.ts";
import * as oracle from "./support/oracle.ts";
import { forAll } from "./support/random.ts";

const { nodesOf, sizeOf } = oracle;

test("one unit of stake decides, above 2^53", async () => {
  const big = 2n ** 60n;
  const network = await quorate.readNetwork(`node,stake\na,${big}\nb,${big}\nc,${big + 1n}\n`);
  const k = async (limit) => (await quorate.consistency(network, { maxFaultyStake: String(limit) })).k;
  expect([await k(big), await k(big + 1n)]).toEqual([1, 2]);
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
