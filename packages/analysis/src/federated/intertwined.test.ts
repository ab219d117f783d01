import { idsOf, NodeSet } from "@quorate/core";
import { Clock } from "@quorate/search";
import { expect, test } from "vitest";
import { native, read } from "../../../../test/support/read.ts";
import { maximalIntertwinedSets } from "./intertwined.ts";

const named = (prefix, count) => Array.from({ length: count }, (_, index) => `${prefix}${index}`);

test("thousands of dependants, and more kinds of node than one question takes", async () => {
  const [left, right, both, either] = [named("a", 150), named("b", 150), named("c", 3000), named("d", 3)];
  const chain = (ids) => ids.map((id, index) => [id, ids[Math.max(0, index - 1)]]);
  const trusts = [
    ...chain(left),
    ...chain(right),
    ...both.map((id) => [id, `3 of (a0, b0, ${id})`]),
    ...either.map((id) => [id, `2 of (a0, b0, ${id})`]),
  ];
  const network = await read(native(Object.fromEntries(trusts)));
  const sets = await maximalIntertwinedSets(network.system, NodeSet.empty, 100, { clock: new Clock() });
  expect(sets.map((set) => idsOf(network, set))).toEqual([
    [...left, ...both],
    [...right, ...both],
    ...either.map((id) => [...both, id]),
  ]);
});
