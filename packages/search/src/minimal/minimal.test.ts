import { NodeSet, range } from "@quorate/core";
import { describe, expect, test } from "vitest";
import { awkwardGroups, awkwardNetwork, nearlySymmetric, systemOf } from "../../../../test/support/networks.ts";
import * as oracle from "../../../../test/support/oracle.ts";
import { forAll } from "../../../../test/support/random.ts";
import {
  Atoms,
  blocksQuorums,
  Clock,
  containsQuorum,
  containsSplittingSet,
  Enumeration,
  patternCount,
  patternOf,
  regroup,
  setsOf,
  smallestWith,
  unionOfMinimalSets,
} from "../index.ts";
import { clingoThread } from "../solver/clingo-thread.ts";
import { groupsToHold } from "./smallest.ts";

const setOf = (mask) => NodeSet.of(oracle.nodesOf(mask));

function question(random) {
  const network = random.chance(0.3) ? nearlySymmetric(random, 8) : awkwardNetwork(random, 8);
  return {
    network,
    groupOf: awkwardGroups(random, network),
    member: random.chance(0.3) ? random.int(0, network.length - 1) : undefined,
    others: oracle.maskOf(random.some(range(network.length), 0.6)),
    without: random.chance(0.5) ? [] : random.some(["strip", "modules", "twins", "overlap", "size"], 0.4),
  };
}

function atomsFor({ network, groupOf }, among) {
  return new Atoms(
    network.length,
    range(network.length).map((group) => oracle.nodesOf(among).filter((node) => groupOf[node] === group)),
  );
}

/** For each kind: the property, the sets of nodes that have it by definition, and a test of a witness. */
const KINDS = {
  quorums(asked, context) {
    const { network, member } = asked;
    const sets = oracle.quorums(network).filter((quorum) => member === undefined || quorum & (1 << member));
    return {
      sets,
      property: containsQuorum(systemOf(network), atomsFor(asked, oracle.everyone(network)), member, context),
    };
  },
  blocking(asked, context) {
    const { network, member } = asked;
    const among = oracle.everyone(network) & ~(member === undefined ? 0 : 1 << member);
    const sets = oracle.blockingSets(network, among, member === undefined ? -1 : 1 << member);
    return { sets, property: blocksQuorums(systemOf(network), atomsFor(asked, among), member, context) };
  },
  splitting(asked, context) {
    const { network, member, others } = asked;
    const victims = member === undefined ? undefined : [1 << member, others];
    if (!victims && oracle.forks(network, 0)) return undefined;
    const among = oracle.everyone(network) & ~(victims?.[0] ?? 0);
    const property = containsSplittingSet(systemOf(network), atomsFor(asked, among), victims?.map(setOf), context);
    return { sets: oracle.splittingSets(network, among, victims), property, victims };
  },
};

async function expectSmallest(asked, { sets, property, victims }, context) {
  const sizes = oracle.minimalByGroup(sets, asked.groupOf).map(oracle.sizeOf);
  const { witness, stoppedBy } = await smallestWith(property, context);
  expect([witness && property.atoms.touching(witness.nodes).size, stoppedBy]).toEqual([
    sizes.length ? Math.min(...sizes) : undefined,
    undefined,
  ]);
  if (witness) expect(sets).toContain(oracle.maskOf(witness.nodes));
  for (const [side, quorum] of witness?.quorums?.map(oracle.maskOf).entries() ?? []) {
    expect(oracle.isQuorum(asked.network, quorum, oracle.maskOf(witness.nodes))).toBe(true);
    expect([witness.quorums[0].meets(witness.quorums[1]), (quorum & (victims?.[side] ?? -1)) !== 0]).toEqual([
      false,
      true,
    ]);
  }
}

describe.each(Object.keys(KINDS))("%s, against brute force", (kind) => {
  test("the whole family, its counts, its union and a smallest set, with shortcuts on and off", async () => {
    let large = 0;
    await forAll(question, 600, async (asked) => {
      const context = { clock: new Clock(), without: asked.without };
      const problem = KINDS[kind](asked, context);
      if (!problem) return;
      const expected = oracle.minimalByGroup(problem.sets, asked.groupOf);
      if (expected.length > 3) large++;
      await expectSmallest(asked, problem, context);

      const enumeration = new Enumeration(problem.property, context.clock);
      const patterns = [];
      for await (const counts of enumeration.orbits())
        if (counts) patterns.push(patternOf(enumeration.symmetry, counts));
      for (const family of [patterns, regroup(patterns)]) {
        expect(family.flatMap((pattern) => Array.from(setsOf(pattern), oracle.maskOf)).sort((a, b) => a - b)).toEqual(
          expected,
        );
        expect(family.reduce((sum, pattern) => sum + patternCount(pattern), 0n)).toBe(BigInt(expected.length));
      }
      const { atoms } = await unionOfMinimalSets(problem.property, context.clock);
      expect(oracle.maskOf(atoms)).toBe(expected.reduce((a, b) => a | b, 0));
    });
    expect(large).toBeGreaterThan(100);
  });

  test("the bound by group that follows from the smallest set by node", () =>
    forAll(question, 400, async (asked) => {
      const context = { clock: new Clock(), without: asked.without };
      const { property, sets } = KINDS[kind](asked, context) ?? {};
      const byNode = property?.byNode?.();
      if (!byNode) return;
      const { lowerBound } = await smallestWith(byNode, context);
      const least = Math.min(...oracle.minimalByGroup(sets, asked.groupOf).map(oracle.sizeOf));
      expect(groupsToHold(lowerBound, byNode, property.atoms).fewest).toBeLessThanOrEqual(least);
    }));

  test("a smallest set by the general solver", () =>
    forAll(question, 60, async (asked) => {
      const context = { clock: new Clock(), solver: clingoThread, without: ["branch"] };
      const problem = KINDS[kind](asked, context);
      if (problem) await expectSmallest(asked, problem, context);
    }));
});
