import { allNodes, NodeSet, range } from "@quorate/core";
import { expect, test } from "vitest";
import { systemOf } from "../../../../test/support/networks.ts";
import * as oracle from "../../../../test/support/oracle.ts";
import { forAll } from "../../../../test/support/random.ts";
import { Atoms, Clock, confirmQuorums } from "../index.ts";
import { resultOf } from "../steps.ts";
import { BudgetSearch } from "./budget-search.ts";
import { BARRED, faultsCost, IMPOSSIBLE, VICTIM } from "./unit-cost.ts";

test("a unit's cost in faults is that of the best way to assign its members", () =>
  forAll(
    (random) => {
      const members = range(random.int(1, 5));
      const abilities = members.map(() => random.int(0, 3));
      for (const side of [0, 1])
        if (side < members.length && random.chance(0.3)) abilities[side] = VICTIM | (1 << side);
      return {
        members,
        abilities,
        prices: members.map(() => random.int(0, 2)),
        threshold: random.int(1, members.length),
        wanted: random.int(0, 3),
      };
    },
    1500,
    ({ members, abilities, prices, threshold, wanted }) => {
      let least = IMPOSSIBLE;
      const mayLie = oracle.maskOf(
        members.filter((member) => prices[member] !== BARRED && !(abilities[member] & VICTIM)),
      );
      const able = [1, 2].map((bit) => oracle.maskOf(members.filter((member) => abilities[member] & bit)));
      for (const faulty of oracle.subsetsOf(mayLie)) {
        const serves = (side, set) => !(wanted & (1 << side)) || oracle.sizeOf(set | faulty) >= threshold;
        const isEnough = oracle
          .subsetsOf(able[0] & ~faulty)
          .some((first) => serves(0, first) && serves(1, able[1] & ~first));
        if (isEnough)
          least = Math.min(
            least,
            oracle.nodesOf(faulty).reduce((sum, member) => sum + prices[member], 0),
          );
      }
      expect(
        faultsCost(
          { members, threshold, isOneAtom: false },
          wanted,
          Uint8Array.from(abilities),
          Uint8Array.from(prices),
        ),
      ).toBe(least);
    },
  ));

/** Too large for brute force, and with enough organisations for the bounds on size to do most of the work. */
function almostSymmetric(random) {
  const sizes = range(random.int(7, 11)).map(() => random.pick(random.chance(0.7) ? [3] : [1, 2, 4]));
  let next = 0;
  const groups = sizes.map((size) => range(size).map(() => next++));
  const gates = groups.map((members) => ({ threshold: Math.floor(members.length / 2) + 1, members }));
  const [kept, share, odd] = [random.pick([0.9, 0.75]), random.pick([0.6, 0.67, 0.75]), random.pick([0, 0.15])];
  const top = () => {
    const members = [...new Set([...random.some(gates, kept), random.pick(gates)])];
    return { threshold: Math.ceil(members.length * share), members };
  };
  const network = groups
    .flatMap((members) => Array(members.length).fill(top()))
    .map((gate) => (random.chance(odd) ? top() : gate));
  return {
    network,
    atoms: random.chance(0.25) ? groups : network.map((_, node) => [node]),
    sides: random.pick([1, 2, 2, 2]),
  };
}

test("past the reach of brute force, the least budget is the same with the bounds on size as without", () =>
  forAll(almostSymmetric, 150, async ({ network, atoms, sides }) => {
    const system = systemOf(network);
    const side = { correct: allNodes(system), victims: allNodes(system) };
    const question = { system, atoms: new Atoms(network.length, atoms), sides: Array(sides).fill(side) };
    const context = { clock: new Clock() };
    const search = new BudgetSearch(question, context);
    let [budget, found] = [-1, undefined];
    while (!found && budget < atoms.length) found = await resultOf(search.within(++budget), context.clock);
    if (found)
      confirmQuorums(system, sides === 1 ? [found.picked] : found.quorums, sides === 1 ? NodeSet.empty : found.picked);
    if (found) expect(question.atoms.touching(found.picked).size).toBe(budget);
    const plain = new BudgetSearch(question, { ...context, without: ["size"] });
    expect(await resultOf(plain.within(budget - 1), context.clock)).toBeUndefined();
  }));
