import { attributeText, organizationOf } from "@quorate/core";
import { describe, expect, test } from "vitest";
import { awkwardNetwork, nativeText, plainOf } from "../../../test/support/networks.ts";
import * as oracle from "../../../test/support/oracle.ts";
import { forAll } from "../../../test/support/random.ts";
import { codesOf, native, quorumSet, read, SEED, trustOf } from "../../../test/support/read.ts";
import { Clock } from "../../search/src/index.ts";
import { clingoThread } from "../../search/src/solver/clingo-thread.ts";
import { writeAs } from "./write.ts";

const READABLE = [
  ["native", {}],
  ["native", { yaml: true }],
  ["stellarbeat", {}],
  ["stellar-core", {}],
  ["python-fbas", {}],
];
const WITH_ATTRIBUTES = READABLE.filter(([format]) => format !== "stellar-core");

function meaningOf(network) {
  const sets = oracle.subsetsOf(oracle.everyone(network));
  return network.map((gate) => gate && sets.filter((set) => oracle.satisfies(gate, set)).join());
}

describe.each(READABLE)("a round trip through %s %j", (format, options) => {
  test("keeps every node's slices, unless it refuses weights that it cannot hold", () =>
    forAll(
      (random) => awkwardNetwork(random, 6),
      200,
      async (network) => {
        const written = await writeAs(format, await read(nativeText(network)), options).catch((error) => error);
        if (written instanceof Error) {
          expect([written.code, format === "native", /:\d{9}/.test(nativeText(network))]).toEqual([
            "not-expressible",
            false,
            true,
          ]);
        } else expect(meaningOf(plainOf((await read(written.text)).system))).toEqual(meaningOf(network));
      },
    ));

  test("keeps awkward ids, and writes no control character", async () => {
    const ids = [
      "__proto__",
      "_q0",
      "a b",
      "a,b",
      "$x",
      "<<",
      "007",
      "null",
      "p1..p2",
      'q"\\',
      "x\u001b[2J\u009b\u202e",
      "of",
      "#",
      "a\nb",
    ];
    const network = await read(ids.map((publicKey) => ({ publicKey, quorumSet: quorumSet(3, ids) })));
    const { text } = await writeAs(format, network, options);
    expect(Object.entries(trustOf(await read(text)))).toEqual(Object.entries(trustOf(network)));
    expect(text.replaceAll("\n", "")).not.toMatch(/\p{C}/u);
  });
});

test.each(WITH_ATTRIBUTES)("%s %j keeps attributes and organisations, but no secrets", async (format, options) => {
  const secrets = {
    note: `was ${SEED}`,
    dbPassword: "hunter2",
    url: "https://h.example/?token=hunter2",
    history: { url: "postgres://me:hunter2@db" },
  };
  const nodes = [
    {
      publicKey: "a",
      name: "A",
      isp: "H",
      geoData: { countryName: "Peru" },
      ...secrets,
      quorumSet: quorumSet(1, ["a"]),
    },
  ];
  const written = await writeAs(format, await read(nodes, [{ id: "7", name: "Acme", validators: ["a"] }]), options);
  const [node] = (await read(written.text)).nodes;
  expect([...["name", "isp", "country"].map((key) => attributeText(node, key)), organizationOf(node)]).toEqual([
    "A",
    "H",
    "Peru",
    { id: "7", name: "Acme" },
  ]);
  expect(written.text).not.toMatch(/hunter2|X7X7/);
  expect(codesOf(written)).toEqual(["attributes-dropped"]);
});

test("sets that double at every level stay shared, or are refused where they cannot be", async () => {
  const level = (index) => [
    `s${index}`,
    index === 0 ? "1 of (a)" : `2 of (1 of ($s${index - 1}), 1 of (a, $s${index - 1}))`,
  ];
  const network = await read({
    ...native({ a: "$s45" }),
    sets: Object.fromEntries(Array.from({ length: 46 }, (_, index) => level(index))),
  });
  for (const format of ["native", "python-fbas", "dot", "dimacs"])
    expect((await writeAs(format, network)).text.length).toBeLessThan(30_000);
  await expect(writeAs("stellarbeat", network)).rejects.toMatchObject({ code: "not-expressible" });
});

test("the core alone can be written, with its thresholds unchanged", async () => {
  const network = await read(native({ a: "2 of (a, b, x)", b: "1 of (a)", leaf: "1 of (a)" }));
  const { text } = await writeAs("native", network, { scope: "core" });
  expect(trustOf(await read(text))).toEqual({ a: "2 of (a, b)", b: "1 of (a)" });
});

test("DOT has an edge for each listed node, and keeps names as text", async () => {
  const nodes = { a: { org: "R&D", name: '"]; x -> y; \\N\u001b', trusts: "2 of (a, 1 of (b))" }, b: { trusts: null } };
  expect((await writeAs("dot", await read({ nodes }))).text).toBe(String.raw`digraph trust {
  node [shape=box];
  subgraph cluster_0 {
    label="R&amp;D";
    "a" [label="\"]; x -> y; \\N\\u001b (a)"];
  }
  "b" [label="b", style=dashed];
  "a" -> "b";
}
`);
});

test("DIMACS is satisfiable exactly when the network is split, and a model names the quorums", () =>
  forAll(
    (random) => ({ network: awkwardNetwork(random, 6), unknown: random.pick(["absent", "permissive"]) }),
    200,
    async ({ network, unknown }) => {
      const { text } = await writeAs("dimacs", await read(nativeText(network)), { unknown });
      const [header, ...clauses] = text
        .trim()
        .split("\n")
        .filter((line) => !line.startsWith("c"));
      const [, variables, count] = /^p cnf (\d+) (\d+)$/.exec(header);
      expect(clauses.length).toBe(Number(count));
      const rules = clauses.map(
        (line) =>
          `:-${line
            .split(" ")
            .slice(0, -1)
            .map((literal) => (literal < 0 ? `v(${-literal})` : `not v(${literal})`))}.`,
      );
      const answer = await new Clock().wait(clingoThread(`{v(1..${variables})}.${rules.join("")}`).answer);
      const liars = unknown === "permissive" ? oracle.unknownIn(network) : 0;
      expect(answer.kind).toBe(oracle.verdict(network, liars) === "split" ? "satisfiable" : "unsatisfiable");
      for (const side of answer.atoms ? [1, 2] : []) {
        const members = [...text.matchAll(/^c node (\d+) (\d+) "n(\d+)"$/gm)].filter((match) =>
          answer.atoms.includes(`v(${match[side]})`),
        );
        expect(oracle.isQuorum(network, oracle.maskOf(members.map((match) => Number(match[3]))), liars)).toBe(true);
      }
    },
  ));

test("a graph too large to draw is refused", async () => {
  const network = await read({ nodeGroups: [{ ids: "p1..p1100", trusts: "all of (p1..p1100)" }] });
  await expect(writeAs("dot", network)).rejects.toMatchObject({ code: "not-expressible" });
});
