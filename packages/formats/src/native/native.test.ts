import { readFileSync } from "node:fs";
import Ajv from "ajv";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { sample } from "../../../../test/support/command.ts";
import { native, quorumSet, read, trustOf } from "../../../../test/support/read.ts";
import schema from "../../network.schema.json";
import { writeAs } from "../write.ts";

test.each([
  ["all of (b, a)", "2 of (a, b)"],
  ["ANY OF(a,b,)", "1 of (a, b)"],
  ["67% of (a, b, c)", "3 of (a, b, c)"],
  ["66.6 % of (a, b, c)", "2 of (a, b, c)"],
  ["51% of (a:10, b:10)", "11 of (a:10, b:10)"],
  ["all of (a:9007199254740993, 1 of (b):2)", "9007199254740995 of (a:9007199254740993, 1 of (b):2)"],
  ["2 of (1, 2, of, all)", "2 of (1, 2, all, of)"],
  ["2 of (p9..p11, q08..q10:2)", "2 of (p9, p10, p11, q08:2, q09:2, q10:2)"],
  [`1 of ("host:443", 'p1..p2', x/y+z=)`, '1 of ("host:443", "p1..p2", x/y+z=)'],
  ["b", "1 of (b)"],
])("%s means %s", async (typed, meaning) => {
  expect(trustOf(await read(native({ a: typed }))).a).toBe(meaning);
});

test("slices are a choice of one", async () => {
  const network = await read({
    nodes: {
      1: {
        slices: [
          [1, 2],
          [2, 3],
        ],
      },
    },
  });
  expect(trustOf(network)[1]).toBe("1 of (2 of (1, 2), 2 of (2, 3))");
});

test("a hundred nodes fit in one entry, to which a node's own entry adds", async () => {
  const network = await read(
    "nodeGroups:\n- { ids: p1..p100, org: A, trusts: 67% of (p1..p100) }\nnodes: { p7: { name: Seven } }",
  );
  expect([network.nodes.length, new Set(network.system.requirements).size, network.warnings]).toEqual([100, 1, []]);
  expect(network.nodes[6]).toEqual({ id: "p7", attributes: { org: "A", name: "Seven" } });
});

describe("the JSON Schema", () => {
  const isValid = new Ajv({ strictTypes: false }).compile(schema);

  test("accepts the samples and what is written", async () => {
    const written = await writeAs("native", await read(readFileSync(sample("stellarbeat.json"))));
    for (const text of [
      written.text,
      ...["network.yaml", "change.yaml"].map((name) => readFileSync(sample(name), "utf8")),
    ]) {
      expect(isValid(parse(text)), JSON.stringify(isValid.errors)).toBe(true);
    }
  });

  test.each([
    [true, { a: { slices: [[1, "b"]], anything: [1] }, b: null, c: { quorumSet: null } }],
    [true, { a: { quorumSet: quorumSet(1, ["a"], { threshold: 0 }) } }],
    [false, { a: { quorumSet: quorumSet(-1, ["a"]) } }],
    [false, { a: { quorumSet: quorumSet(1.5, ["a"]) } }],
    [false, { a: { quorumSet: { threshold: 1, members: ["a"] } } }],
    [false, { a: { trusts: "a", slices: [["a"]] } }],
    [false, { a: { trusts: ["a"] } }],
    [false, { a: { slices: [] } }],
    [false, { a: { slices: ["a"] } }],
    [false, { a: { quorums: [["a"]] } }],
    [false, { a: "1 of (a)" }],
  ])("agrees with the reader (%s): %j", async (expected, nodes) => {
    const isRead = await read({ model: "federated", nodes }).then(
      () => true,
      () => false,
    );
    expect([isValid({ model: "federated", nodes }), isRead]).toEqual([expected, expected]);
  });
});

test("a list of ids in a group may hold ranges, and YAML attributes keep their types", async () => {
  const { nodes } = await read(
    "nodeGroups:\n- { ids: [a1..a2, 7], trusts: a1, uptime: 0.990, active: True, name: 1.10, rack: 007 }",
  );
  expect(nodes.map(({ id }) => id)).toEqual(["7", "a1", "a2"]);
  expect(nodes[0].attributes).toEqual({ uptime: 0.99, active: true, name: "1.10", rack: "007" });
});
