import { describe, expect, test } from "vitest";
import { check, odds, readNetwork } from "../packages/library/src/index.ts";
import { systems } from "./support/model-definitions.ts";
import { closedSets, inBothForms, quorumsOf } from "./support/models.ts";
import { awkwardGroups, awkwardNetwork, maskOfIds, nativeText, nearlySymmetric } from "./support/networks.ts";
import { expectNear, expectStrategy, haltProbability, leastLoad } from "./support/odds.ts";
import * as oracle from "./support/oracle.ts";
import { forAll } from "./support/random.ts";

const { maskOf } = oracle;
const DOWNTIMES = [0, 1, 0.5, 0.25, 0.1, 0.1, 0.01, 0.01, 0.001];

function question(random) {
  const network = random.chance(0.25) ? nearlySymmetric(random, 8) : awkwardNetwork(random, 8);
  const known = [...network.keys()].filter((node) => network[node]);
  const asker = random.chance(0.3) ? random.pick(known) : undefined;
  const groupOf = random.chance(0.4) ? awkwardGroups(random, network) : undefined;
  const crashed = random.some([...network.keys()], 0.04).filter((node) => node !== asker);
  const downtimes = network.map(() => random.pick(DOWNTIMES));
  return { network, asker, groupOf, crashed, downtimes, unknown: random.pick(["absent", "absent", "permissive"]) };
}

async function posed({ network, asker, groupOf, crashed, downtimes, unknown }) {
  const attributes = (node) => ({ uptime: 1 - downtimes[node], ...(groupOf && { org: `g${groupOf[node]}` }) });
  const liars = unknown === "permissive" ? oracle.unknownIn(network) & ~maskOf(crashed) : 0;
  const quorums = oracle
    .quorums(network, liars)
    .filter((set) => !(set & maskOf(crashed)) && (asker === undefined || set & (1 << asker)));
  const members = (group) => maskOf([...network.keys()].filter((node) => groupOf[node] === group));
  const events = [
    ...downtimes.map((chance, node) => ({ id: `n${node}`, chance, nodes: 1 << node })),
    ...[...new Set(groupOf)].map((group) => ({ id: `g${group}`, chance: 0.125, nodes: members(group) })),
  ];
  const options = {
    unknown,
    for: asker === undefined ? undefined : `n${asker}`,
    ...(groupOf && { by: "org", groupUptime: "87.5%" }),
  };
  return {
    network: await readNetwork(nativeText(network, attributes)),
    options,
    crashed: crashed.map((node) => `n${node}`),
    quorums,
    events,
  };
}

test("the odds, the shares and the load of a random federated network are those of brute force", () =>
  forAll(question, 200, async (asked) => {
    const { network, options, crashed, quorums, events } = await posed(asked);
    const result = await odds(network, { ...options, crashed });
    const expected = haltProbability(quorums, events);
    expect(result).toMatchObject({ exact: true, loadExact: true, interval: null });
    expectNear(result.haltProbability, expected);
    const without = (spared) =>
      haltProbability(
        quorums,
        events.filter((event) => !spared(event)),
      );
    for (const { id, share } of result.contributions.node?.slice(0, 2) ?? [])
      expect(share).toBeCloseTo(1 - without((event) => event.id === id) / expected, 9);
    for (const { id, share } of result.contributions.org?.slice(0, 1) ?? []) {
      const { nodes } = events.find((event) => event.id === id);
      expect(share).toBeCloseTo(1 - without((event) => event.nodes & nodes) / expected, 9);
    }
    const own = asked.asker === undefined ? 0 : 1 << asked.asker;
    if (own)
      expectNear(
        result.haltProbabilityWhileUp,
        without(({ nodes }) => nodes & own),
      );
    if (expected > 0) expect(quorums.every((quorum) => quorum & maskOfIds(result.likeliest.nodes))).toBe(true);
    expectNear(result.load, leastLoad(quorums, asked.network.length, own), 1e-6);
    expectStrategy(result, quorums, asked.network.length, own);
  }));

describe.each(["asymmetric", "heterogeneous", "permissionless"])("a random %s system", (model) => {
  test("has the odds and the load of brute force", () =>
    forAll(systems(model), 25, (system) =>
      inBothForms(system, async (network) => {
        const events = system.quorums.map((_, node) => ({ chance: 0.1, nodes: 1 << node }));
        const all = model === "heterogeneous" ? system.quorums.flat() : closedSets(system);
        for (const [options, quorums] of [
          [{}, all],
          [{ for: "n0" }, quorumsOf(system, 0)],
        ]) {
          const result = await odds(network, { ...options, uptime: 0.9 });
          expectNear(result.haltProbability, haltProbability(quorums, events));
          expectNear(result.load, leastLoad(quorums, system.size), 1e-6);
          expectStrategy(result, quorums, system.size);
        }
      }),
    ));
});

test("an estimate's interval holds the true value about as often as it says", async () => {
  const misses = [];
  await forAll(question, 60, async (asked) => {
    const downtimes = asked.downtimes.map((chance, node) => (chance === 1 ? 1 : 2 ** -(2 + 3 * node)));
    const { network, options, crashed, quorums, events } = await posed({ ...asked, downtimes });
    const { exact, haltProbability: value, interval } = await odds(network, { ...options, crashed, samples: 1500 });
    const expected = haltProbability(quorums, events);
    expectNear(value, expected, exact ? 1e-9 : 0.3);
    if (!exact) misses.push(expected < interval[0] * (1 - 1e-9) || expected > interval[1] * (1 + 1e-9));
  });
  expect(misses.length).toBeGreaterThan(20);
  expect(misses.filter(Boolean).length / misses.length).toBeLessThan(0.15);
});

test("a policy's greatest halt probability holds exactly when brute force says so", () =>
  forAll(question, 40, async (asked) => {
    const { network, options, quorums, events } = await posed({ ...asked, crashed: [] });
    const { rules } = await check(network, { ...options, maxHaltProbability: 0.0101 });
    expect(rules.at(-1)).toMatchObject({
      rule: "max-halt-probability",
      ok: haltProbability(quorums, events) <= 0.0101,
    });
  }));

const threshold = (count, size) => `nodeGroups: [{ ids: n1..n${size}, trusts: "${count} of (n1..n${size})" }]`;

function organizations(count, needed, listedBy = (_own, all) => all) {
  const all = Array.from({ length: count }, (_, index) => `2 of (o${index}v1..o${index}v3)`);
  const groups = all.map((_, own) => ({
    ids: `o${own}v1..o${own}v3`,
    org: `o${own}`,
    trusts: `${needed} of (${listedBy(own, all)})`,
  }));
  return readNetwork(JSON.stringify({ nodeGroups: groups }));
}

/** That at least `least` of `count` fail. */
function tail(count, chance, least) {
  let [term, sum] = [(1 - chance) ** count, 0];
  for (let failed = 0; failed <= count; term *= ((count - failed) / (failed + 1)) * (chance / (1 - chance)), failed++)
    if (failed >= least) sum += term;
  return sum;
}

test("the load is 2/3 for two of three, and (5/7)(2/3) for five of seven such organisations", async () => {
  expectNear((await odds(await readNetwork(threshold(2, 3)), { uptime: 1 })).load, 2 / 3);
  const { load, strategy } = await odds(await organizations(7, 5), { uptime: 1 });
  expectNear(load, (5 / 7) * (2 / 3));
  expect(strategy).toMatchObject([{ probability: 1, pattern: { size: 10, count: "5103" } }]);
});

test.each([
  ["99.99999999995%", 2, 3, 5e-13],
  ["0.99", 67, 100, 0.01],
  ["90%", 150, 200, 0.1],
])("tiny odds keep their precision: uptime %s, %i of %i", async (uptime, count, size, chance) => {
  const result = await odds(await readNetwork(threshold(count, size)), { uptime });
  expectNear(result.haltProbability, tail(size, chance, size - count + 1), 1e-12);
});

test("a halt too unlikely for a double is still not impossible", async () => {
  const uptime = `0.${"9".repeat(25)}`;
  // The second underflows inside one module.
  for (const network of [await readNetwork(threshold(51, 100)), await readNetwork(threshold(1, 16))]) {
    for (const samples of [undefined, 100]) {
      const { haltProbability } = await odds(network, { uptime, samples });
      expect([haltProbability > 0, haltProbability < 1e-300]).toEqual([true, true]);
    }
    const judged = async (maxHaltProbability) => (await check(network, { uptime, maxHaltProbability })).rules.at(-1).ok;
    expect([await judged(0), await judged(1e-300)]).toEqual([false, true]);
    await expect(judged(1e-320)).rejects.toMatchObject({ code: "usage" });
  }
});

test.each([0.99, 0])("an estimate for while a node is up is not drowned by its own uptime of %d", async (uptime) => {
  const network = await readNetwork(`${threshold(16, 30)}\nnodes: { n1: { uptime: ${uptime} } }`);
  const result = await odds(network, { defaultUptime: 0.99, for: "n1", samples: 2000 });
  expect(result.whileUpExact).toBe(false);
  expectNear(result.haltProbabilityWhileUp, tail(29, 0.01, 15), 0.5);
});

test("while a node is up, so is its group, even if it is in none of its own quorums", async () => {
  const nodes = { a: { org: "X", quorums: [["b"]] }, b: { org: "X", quorums: [["b"]] } };
  const network = await readNetwork(JSON.stringify({ model: "heterogeneous", nodes }));
  const result = await odds(network, { for: "a", uptime: 0.9, by: "org", groupUptime: 0.5 });
  expectNear(result.haltProbability, 0.55);
  expectNear(result.haltProbabilityWhileUp, 0.1);
});

test("an interval does not shrink to a point when one cause is nearly all the risk", async () => {
  const network = await readNetwork(threshold(11, 20));
  for (let seed = 0; seed < 60; seed++) {
    const { interval } = await odds(network, { uptime: 0.99, for: "n1", samples: 100, seed });
    expect(interval[1]).toBeGreaterThan(interval[0]);
  }
});

test("99.9% and 0.999 give the same answer", async () => {
  const network = await organizations(7, 5);
  expect(await odds(network, { uptime: "99.9%" })).toEqual(await odds(network, { uptime: 0.999 }));
});

test("with many distinct quorum sets, the exact answer lies in the estimate's interval, and a seed repeats it", async () => {
  const network = await organizations(12, 8, (own, all) => all.filter((_, index) => index !== (own + 1) % 12));
  const ask = (options) => odds(network, { uptime: "99.99%", ...options });
  const [exact, estimate] = [await ask({}), await ask({ samples: 5000, seed: 3 })];
  expect(exact.haltProbability).toBeLessThan(1e-25);
  expect(estimate).toMatchObject({ exact: false, samples: 5000, seed: 3, stoppedBy: null });
  expect([estimate.interval[0] < exact.haltProbability, exact.haltProbability < estimate.interval[1]]).toEqual([
    true,
    true,
  ]);
  expectNear(estimate.haltProbability, exact.haltProbability, 0.15);
  expect(await ask({ samples: 5000, seed: 3 })).toEqual(estimate);
});

test("forty organisations are exact when they agree, also with outages of each", async () => {
  const result = await odds(await organizations(40, 27), { uptime: 0.99, by: "org", groupUptime: 0.999 });
  expectNear(result.haltProbability, tail(40, 0.001 + 0.999 * tail(3, 0.01, 2), 14));
});

test("a policy on a network too irregular for an exact answer is settled only by a proved bound", async () => {
  const network = await organizations(30, 24, (own, all) => all.filter((_, index) => index !== (own + 1) % 30));
  const judged = async (maxHaltProbability) =>
    (await check(network, { uptime: 0.99, maxHaltProbability })).rules.at(-1);
  expect(await judged(1e-6)).toMatchObject({ ok: true, message: expect.stringContaining("at most") });
  expect(await judged(1e-40)).toMatchObject({ ok: false, message: expect.stringContaining("at least") });
});
