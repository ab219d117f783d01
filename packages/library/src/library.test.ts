import { expect, test } from "vitest";
import { hardNetwork } from "../../../test/support/hard.ts";
import { nativeText } from "../../../test/support/networks.ts";
import * as oracle from "../../../test/support/oracle.ts";
import { forAll } from "../../../test/support/random.ts";
import { idsIn, scenario } from "../../../test/support/scenario.ts";
import * as formats from "./formats.ts";
import * as library from "./index.ts";
import * as simulator from "./simulator.ts";

const { check, readNetwork } = library;
const TEXT = "nodes: { b: { name: Bee, org: Acme, trusts: '1 of (a)' }, a: { trusts: null } }";

test("the exports are these, and each is a promise to keep", () => {
  expect(Object.keys(library).sort()).toEqual(
    "QuorateError advise analyze areIntertwined blocking check consistency deleteNodes diff isDispensable isLeague isQuorum isVBlocking odds quorums readNetwork sampleSize splitting survives tolerated translate trustGraph viewWith".split(
      " ",
    ),
  );
  expect(Object.keys(formats).sort()).toEqual(["LIMITS", "readNetwork", "writeNetwork"]);
  expect(Object.keys(simulator).sort()).toEqual(["confirm", "scp", "simulate"]);
});

test("a network shows its nodes by id, and nothing of its insides", async () => {
  expect(await readNetwork(TEXT)).toEqual({
    model: "federated",
    warnings: [],
    nodes: [
      { id: "a", known: false, attributes: {} },
      {
        id: "b",
        known: true,
        name: "Bee",
        organization: { id: "Acme", name: "Acme" },
        attributes: { name: "Bee", org: "Acme" },
      },
    ],
  });
});

test("inputs may be text, bytes or named, and merge in order", async () => {
  const network = await readNetwork([
    new TextEncoder().encode(TEXT),
    { name: "mine", content: "nodes: { a: { trusts: b } }" },
  ]);
  expect((await check(network)).verdict).toBe("intersects");
  await expect(readNetwork([TEXT, { name: "mine", content: "{" }])).rejects.toMatchObject({
    code: "truncated",
    file: "mine",
    line: 1,
  });
});

test.each([
  ["a parsed value as input", () => readNetwork([{ publicKey: "a" }])],
  ["no input", () => readNetwork([])],
  ["a forgotten await", () => check(readNetwork(TEXT))],
  ["a misspelt reading", async () => check(await readNetwork(TEXT), { unknown: "permisive" })],
  ["a misspelt option", async () => check(await readNetwork(TEXT), { unkown: "permissive" })],
  ["a view that is not bytes", () => readNetwork(new DataView(new ArrayBuffer(1)))],
  ["a time limit that is no number", async () => check(await readNetwork(TEXT), { timeLimit: Number.NaN })],
  ["an unknown format", async () => formats.writeNetwork(await readNetwork(TEXT), "xml")],
])("%s is a usage error", async (_, call) => {
  await expect(call()).rejects.toMatchObject({ name: "QuorateError", code: "usage" });
});

test("a yes or no that is not decided in time is an error, not a no", async () => {
  const network = await readNetwork(JSON.stringify(hardNetwork()));
  await expect(library.isDispensable(network, [], { timeLimit: 0.1 })).rejects.toMatchObject({ code: "undecided" });
});

test("a view may name nodes that the network lacks, and leaves the network as it was", async () => {
  const network = await readNetwork(TEXT);
  const view = await library.viewWith(network, { a: { trusts: "1 of (b, z)" } });
  expect([view.nodes.map(({ id }) => id), library.isQuorum(view, "a,b"), library.isQuorum(network, "a,b")]).toEqual([
    ["a", "b", "z"],
    true,
    false,
  ]);
});

test("the predicates agree with brute force, and dispensable sets are closed under intersection when quorums intersect", () =>
  forAll(
    (random) => ({ ...scenario(random, 5), other: random.int(0, 31) }),
    120,
    async ({ network, faulty, node, other }) => {
      const read = await readNetwork(nativeText(network));
      const all = oracle.everyone(network);
      const dispensable = [];
      for (const set of oracle.subsetsOf(all)) {
        expect(library.isQuorum(read, idsIn(set))).toBe(oracle.isQuorum(network, set));
        const blocks = Boolean(set & (1 << node)) || !network[node] || !oracle.satisfies(network[node], ~set);
        expect(library.isVBlocking(read, idsIn(set), `n${node}`)).toBe(blocks);
        if (await library.isDispensable(read, idsIn(set))) dispensable.push(set);
      }
      expect(oracle.inOrder(dispensable)).toEqual(
        oracle.inOrder([all, ...oracle.intactSets(network).map((set) => all & ~set)]),
      );
      if (!oracle.forks(network, 0))
        for (const a of dispensable) for (const b of dispensable) expect(dispensable).toContain(a & b);

      const members = other & all & ~faulty;
      expect(await library.areIntertwined(read, idsIn(members), { faulty: idsIn(faulty) })).toBe(
        !oracle.forks(network, faulty, [members, members]),
      );
      expect((await check(library.deleteNodes(read, idsIn(faulty)))).verdict).toBe(oracle.verdict(network, faulty));
    },
  ));
