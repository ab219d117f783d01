import { NodeSet } from "@quorate/core";
import { describe, expect, test } from "vitest";
import { awkwardNetwork, systemOf } from "../../../test/support/networks.ts";
import * as oracle from "../../../test/support/oracle.ts";
import { forAll } from "../../../test/support/random.ts";
import { Clock } from "./clock.ts";
import { disjointQuorums } from "./separate.ts";
import { askSolver } from "./solver/ask.ts";
import { clingoThread } from "./solver/clingo-thread.ts";
import { encodeQuorums } from "./solver/program.ts";
import { confirmQuorums } from "./witness.ts";

const SWITCHES = ["strip", "modules", "twins", "overlap"];
const COMBINATIONS = oracle.subsetsOf(15).map((mask) => oracle.nodesOf(mask).map((bit) => SWITCHES[bit]));

function question(random) {
  const network = awkwardNetwork(random, 11);
  const liars = random.pick([0, 0, oracle.unknownIn(network), oracle.maskOf(random.some([...network.keys()], 0.15))]);
  return { network, liars, without: random.pick(COMBINATIONS) };
}

async function expectOracleAnswer({ network, liars }, contexts) {
  const expected = oracle.verdict(network, liars);
  for (const context of contexts) {
    const found = await disjointQuorums(systemOf(network), NodeSet.of(oracle.nodesOf(liars)), {
      clock: new Clock(),
      ...context,
    });
    expect(found !== undefined, `without ${context.without}`).toBe(expected === "split");
    if (!found) continue;
    const [first, second] = found.map(oracle.maskOf);
    expect([oracle.isQuorum(network, first, liars), oracle.isQuorum(network, second, liars), first & second]).toEqual([
      true,
      true,
      0,
    ]);
  }
  return expected;
}

describe("two disjoint quorums are found exactly when brute force finds them", () => {
  test("with every combination of shortcuts", async () => {
    const seen = { split: 0, intersects: 0, "no-quorum": 0 };
    await forAll(question, 1200, async (asked) => {
      seen[
        await expectOracleAnswer(
          asked,
          COMBINATIONS.map((without) => ({ without })),
        )
      ]++;
    });
    expect(Math.min(seen.split, seen.intersects)).toBeGreaterThan(250);
    expect(seen["no-quorum"]).toBeGreaterThan(50);
  });

  test("by the general solver in place of branching", async () => {
    await forAll(question, 250, (asked) =>
      expectOracleAnswer(asked, [{ solver: clingoThread, without: [...asked.without, "branch"] }]),
    );
  });
});

test("past the reach of brute force, the search agrees with the solver on the unreduced formula", async () => {
  const seen = { true: 0, false: 0 };
  await forAll(
    (random) => systemOf(awkwardNetwork(random, 20)),
    400,
    async (system) => {
      const found = await disjointQuorums(system, NodeSet.empty, { clock: new Clock() });
      const expected = await askSolver(encodeQuorums({ system, count: 2 }), clingoThread, new Clock());
      expect(found !== undefined).toBe(expected !== undefined);
      if (found) confirmQuorums(system, found, []);
      seen[found !== undefined]++;
    },
  );
  expect(Math.min(seen.true, seen.false)).toBeGreaterThan(40);
});
