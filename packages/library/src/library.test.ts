import { expect, test } from "vitest";
import * as formats from "./formats.ts";
import * as library from "./index.ts";

const { check, readNetwork } = library;
const TEXT = "nodes: { b: { name: Bee, org: Acme, trusts: '1 of (a)' }, a: { trusts: null } }";

test("the exports are these, and each is a promise to keep", () => {
  expect(Object.keys(library).sort()).toEqual(
    "QuorateError analyze areIntertwined blocking check deleteNodes isDispensable isQuorum isVBlocking quorums readNetwork splitting survives tolerated viewWith".split(
      " ",
    ),
  );
  expect(Object.keys(formats).sort()).toEqual(["LIMITS", "readNetwork", "writeNetwork"]);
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
