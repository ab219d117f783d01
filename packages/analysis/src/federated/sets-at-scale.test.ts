import { Clock } from "@quorate/search";
import { clingoThread } from "@quorate/search/node";
import { describe, expect, test } from "vitest";
import { almostSymmetric } from "../../../../bench/networks.mjs";
import { hardNetwork } from "../../../../test/support/hard.ts";
import { forAll } from "../../../../test/support/random.ts";
import { native, read } from "../../../../test/support/read.ts";
import { analysisOf, blockingSetsOf, quorumsOf, splittingSetsOf, toleratedSetsOf } from "../index.ts";
import { isGuaranteeExact } from "./tolerated.ts";

const ASK = { quorums: quorumsOf, blocking: blockingSetsOf, splitting: splittingSetsOf };
const ask = async (command, input, question = {}, limits = {}) =>
  command(await read(input), question, { clock: new Clock(limits), solver: clingoThread });

describe("past the reach of brute force", () => {
  test("forty identical organisations are counted exactly, as one pattern", async () => {
    const network = almostSymmetric({ organizations: 40, omitted: 0 });
    // 27 of 40, with 3 ways in each; 14 of 40 stop or fork it, also with 3 ways in each.
    const expected = {
      quorums: [54, 12033222880n * 3n ** 27n],
      blocking: [28, 23206929840n * 3n ** 14n],
      splitting: [14, 23206929840n * 3n ** 14n],
    };
    for (const [kind, [size, count]] of Object.entries(expected)) {
      expect(await ask(ASK[kind], network, { count: true })).toMatchObject({
        sizes: { [size]: String(count) },
        patterns: [{ size }],
      });
    }
    expect((await ask(splittingSetsOf, network, { count: true, by: "org" })).count).toBe("23206929840");
  });

  test("nodes that each list all the others are seen to be alike", async () => {
    const ids = Array.from({ length: 40 }, (_, index) => `p${index}`);
    const network = native(Object.fromEntries(ids.map((id) => [id, `26 of (${ids.filter((other) => other !== id)})`])));
    expect((await ask(splittingSetsOf, network, { count: true })).sizes).toEqual({ 14: "23206929840" });
  });

  test("the general solver finds no smaller set than the search", () =>
    forAll(
      (random) => ({
        organizations: random.int(5, 7),
        irregular: true,
        omitted: random.pick([0.1, 0.4]),
        dependants: 2,
        seed: random.int(1, 1e6),
      }),
      8,
      async (shape) => {
        for (const command of Object.values(ASK))
          expect((await ask(command, almostSymmetric(shape), { verify: true })).verified).toBe(true);
      },
    ));
});

describe("work that is stopped gives bounds, never a guess", () => {
  test("whenever it is stopped", async () => {
    const network = await read(almostSymmetric({ organizations: 14, omitted: 0.2 }));
    let stopped = 0;
    for (const command of Object.values(ASK)) {
      const { smallest } = await command(network, {}, { clock: new Clock() });
      for (let work = 1; work < 1e7; work *= 4) {
        const clock = new Clock();
        const result = await clock.withAtMost(work, () => command(network, {}, { clock }));
        expect(result.lowerBound).toBeLessThanOrEqual(smallest.size);
        expect(result.smallest?.size ?? smallest.size).toBeGreaterThanOrEqual(smallest.size);
        if (result.exact) expect(result.smallest.size).toBe(smallest.size);
        else stopped++;
      }
    }
    expect(stopped).toBeGreaterThan(10);
  });

  test("with a witness, if there has been time to find one", async () => {
    const clock = new Clock();
    const network = await read(almostSymmetric({ organizations: 90 }));
    const result = await clock.withAtMost(1e8, () => splittingSetsOf(network, {}, { clock }));
    expect(result.exact).toBe(false);
    expect(result.lowerBound).toBeGreaterThan(10);
    expect(result.smallest.size).toBeGreaterThan(result.lowerBound);
  });

  test("and no guarantee while a split is not ruled out", async () => {
    for (const command of [analysisOf, toleratedSetsOf]) {
      expect(await ask(command, hardNetwork(), {}, { timeLimit: 0.3 })).toMatchObject({
        exact: false,
        stoppedBy: "time-limit",
        guarantee: null,
      });
    }
  });
});

test("a guarantee is settled once the least margin is, however far the other searches got", () => {
  const between = (lowerBound, size) => ({ lowerBound, smallest: size === undefined ? null : { size } });
  expect(isGuaranteeExact([between(134, 900), between(0, 0)], [between(0), between(0)])).toBe(true);
  expect(isGuaranteeExact([between(3, 9), between(3, 3)], [between(2, 2), between(null)])).toBe(true);
  expect(isGuaranteeExact([between(2, 9), between(3, 3)])).toBe(false);
  expect(isGuaranteeExact([between(3, 3), between(3, 3)], [between(1), between(null)])).toBe(false);
});

describe("large networks of a simple shape are settled with little work", () => {
  const times = (count, each) => Array.from({ length: count }, (_, index) => each(index));
  const trusting = (count, trusts) => native(Object.fromEntries(times(count, (index) => [`c${index}`, trusts(index)])));
  const members = times(30, (org) => times((org % 5) + 1, (index) => [`o${org}v${index}`, `o${org}`])).flat();
  const everyone = `67% of (${members.map(([id]) => id)})`;
  const unequal = { nodes: Object.fromEntries(members.map(([id, org]) => [id, { org, trusts: everyone }])) };
  const trios = trusting(900, (index) => `2 of (${times(3, (step) => `c${index - (index % 3) + step}`)})`);
  const chain = {
    ...trusting(1000, (index) => (index > 0 ? `c${index - 1}` : "7 of (p1..p10)")),
    nodeGroups: [{ ids: "p1..p10", trusts: "7 of (p1..p10)" }],
  };

  test.each([
    ["splitting", "one threshold over unequal organisations", unequal, { by: "org" }, 7],
    ["quorums", "one threshold over unequal organisations", unequal, { by: "org" }, 15],
    ["blocking", "one threshold over unequal organisations", unequal, { by: "org" }, 6],
    ["blocking", "independent trios", trios, {}, 600],
    ["quorums", "a ring", trusting(1000, (index) => `c${(index + 1) % 1000}`), {}, 1000],
    ["quorums", "a chain", chain, { for: "c999" }, 1007],
  ])("%s of %s", async (kind, _, input, question, size) => {
    const [network, clock] = [await read(input), new Clock({ timeLimit: Number.POSITIVE_INFINITY })];
    const result = await clock.withAtMost(5e8, () => ASK[kind](network, question, { clock }));
    expect(result).toMatchObject({ exact: true, smallest: { size } });
  });
});
