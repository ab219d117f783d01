import { nameOf, organizationOf } from "@quorate/core";
import { describe, expect, test } from "vitest";
import { codesOf, native, quorumSet, read, snapshot, trustOf } from "../../../test/support/read.ts";
import { readSources } from "./read.ts";

const SET = quorumSet(2, ["a"], quorumSet(1, ["b", "c"]));
const NODES = snapshot({ a: SET, b: SET, c: null });
const TRUST = { a: "2 of (a, 1 of (b, c))", b: "2 of (a, 1 of (b, c))", c: null };
const CORE_SET = { t: 2, v: ["a", { t: 1, v: ["b", "c"] }] };
const ACME = { id: "17", name: "Acme", validators: ["a", "b"] };

describe("each format is recognised from its content", () => {
  test.each([
    ["Stellarbeat, 2023 on", NODES],
    ["Stellarbeat, mid 2018", snapshot({ a: { ...SET, hashKey: "x", dateLastSeen: "2018" }, b: SET, c: undefined })],
    ["Stellarbeat, to 2020", snapshot({ a: SET, b: SET, c: quorumSet(Number.MAX_SAFE_INTEGER, []) })],
    ["a Radar network", { id: "public", nodes: NODES, organizations: [ACME], scc: [["a", "b"]], statistics: {} }],
    ["a MobileCoin crawl report", { timestamp: "2021", nodeInfo: {}, nodes: NODES }],
    [
      "stellar-core's input",
      {
        nodes: [
          { node: "a", qset: CORE_SET },
          { node: "b", qset: CORE_SET },
          { node: "c", qset: {} },
        ],
      },
    ],
    [
      "stellar-core's reply",
      {
        intersection: true,
        nodes: [
          { node: "c", status: "missing" },
          { node: "a", qset: CORE_SET, distance: 0 },
          { node: "b", qset: CORE_SET },
        ],
      },
    ],
    [
      "python-fbas",
      {
        validators: [
          { id: "a", qset: "top", attrs: {} },
          { id: "b", qset: "top" },
          { id: "c", qset: null },
        ],
        qsets: { top: { threshold: 2, members: ["in", "a"] }, in: { threshold: 1, members: ["b", "c"] } },
      },
    ],
    [
      "native JSON",
      { model: "federated", nodes: { a: { trusts: TRUST.a }, b: { quorumSet: SET }, c: { trusts: null } } },
    ],
    [
      "native YAML",
      "nodes:\n  a: &both\n    trusts: 2 of (a, any of (b, c))\n  b: { <<: *both, org: X }\n  c: { trusts: ~ }",
    ],
    [
      "native YAML in braces",
      '{ nodeGroups: [{ ids: [a, b], trusts: "2 of (a, 1 of (b, c))" }], nodes: { c: { trusts: null } } }',
    ],
  ])("%s", async (_, input) => {
    const network = await read(input);
    expect([trustOf(network), network.warnings]).toEqual([TRUST, []]);
  });

  test("unless a format is named", async () => {
    await expect(readSources([{ content: JSON.stringify(NODES), format: "stellar-core" }])).rejects.toThrow(
      "stellar-core's JSON",
    );
  });
});

describe("a file saved in an ordinary way reads like the clean one", () => {
  const nodes = NODES.map((node) => ({ ...node, name: "Zürich €" }));
  const texts = {
    JSON: JSON.stringify(nodes, null, 2),
    YAML: `# trust\nnodes:\n${Object.entries(TRUST)
      .map(([id, trusts]) => `  ${id}:\n    name: Zürich €\n    trusts: ${trusts}\n`)
      .join("")}`,
  };
  const utf16 = (text) => Buffer.from(text, "utf16le");
  const utf32 = (text) => Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0)).buffer);
  const savings = {
    "with a byte-order mark": (text) => Buffer.from(`\ufeff${text}`),
    "as a string with a byte-order mark": (text) => `\ufeff${text}`,
    "in UTF-16LE": (text) => utf16(`\ufeff${text}`),
    "in UTF-16BE": (text) => utf16(`\ufeff${text}`).swap16(),
    "in UTF-16LE without a mark": utf16,
    "in UTF-16BE without a mark": (text) => utf16(text).swap16(),
    "in UTF-32": (text) => utf32(`\ufeff${text}`),
    "with CRLF": (text) => text.replaceAll("\n", "\r\n"),
    "with CR": (text) => text.replaceAll("\n", "\r"),
    "in Windows-1252": (text) => Buffer.from(text.replaceAll("€", "\x80"), "latin1"),
  };
  test.each(Object.keys(texts).flatMap((syntax) => Object.keys(savings).map((how) => [syntax, how])))(
    "%s %s",
    async (syntax, how) => {
      const network = await read(savings[how](texts[syntax]));
      expect([trustOf(network), nameOf(network.nodes[0])]).toEqual([TRUST, "Zürich €"]);
      expect(codesOf(network)).toEqual(how.includes("1252") ? ["legacy-encoding"] : []);
    },
  );

  test("JSON with comments, trailing commas and padded keys", async () => {
    const typed = `// ours\n${JSON.stringify(NODES).replace('["a"]', '[" a ", /* us */]').replace(/]$/, ",]")}`;
    expect(trustOf(await read(typed))).toEqual(TRUST);
  });
});

describe("several inputs", () => {
  test("a later definition replaces an earlier one, with its warnings and what only it mentioned", async () => {
    const first = [{ publicKey: "a", name: "Ours", quorumSet: quorumSet(5, ["gone"]) }];
    const network = await read(first, native({ a: "1 of (b)", b: "1 of (a)" }));
    expect([trustOf(network), network.warnings, nameOf(network.nodes[0])]).toEqual([
      { a: "1 of (b)", b: "1 of (a)" },
      [],
      "Ours",
    ]);
  });

  test("mentioning a node does not replace it", async () => {
    expect(trustOf(await read(NODES, native({ d: "1 of (a)" })))).toEqual({ ...TRUST, d: "1 of (a)" });
  });

  test("losing a quorum set that way is pointed out", async () => {
    const network = await read(NODES, snapshot({ a: null }));
    expect([trustOf(network).a, codesOf(network)]).toEqual([null, ["quorum-set-replaced"]]);
  });

  test("organisations apply in either order, by list or by id, and else the home domain does", async () => {
    const nodes = [...NODES, { publicKey: "d", organizationId: "17" }, { publicKey: "e", homeDomain: "e.example" }];
    for (const inputs of [
      [nodes, [ACME]],
      [[ACME], nodes],
    ]) {
      const network = await read(...inputs);
      expect(network.nodes.map((node) => organizationOf(node)?.name)).toEqual([
        "Acme",
        "Acme",
        undefined,
        "Acme",
        "e.example",
      ]);
    }
  });
});

test.each([
  ["repeated-node", [[...NODES, { ...NODES[0], ip: "192.0.2.7" }]]],
  ["undefined-node", [native({ a: "1 of (typo)" })]],
  ["no-trust-stated", [{ nodes: { a: { org: "Acme" } } }]],
  ["unused-set", [{ ...native({ a: "a" }), sets: { spare: "1 of (b)" } }]],
  ["duplicate-member", [native({ a: "1 of (a, a)" })]],
  ["duplicate-member", [{ nodes: [{ node: "a", qset: { t: 1, v: ["a", "a"] } }] }]],
  ["short-key", [{ nodes: [{ node: "a", qset: {} }, { node: `G${"A".repeat(55)}` }] }]],
  ["two-organizations", [NODES, [ACME, { name: "Other", validators: ["a"] }]]],
  ["unused-organizations", [NODES, [{ name: "Other", validators: ["z"] }]]],
])("the warning %s names its file", async (code, inputs) => {
  const { warnings } = await read(...inputs);
  expect(warnings).toMatchObject([{ code, message: expect.stringMatching(/^[ab]\.json: /) }]);
});

test("a warning about a shared set names every node that has it", async () => {
  const odd = quorumSet(1, [], quorumSet(3, ["a", "b"]));
  const named = { ...native({ a: "$odd", b: "1 of ($odd)" }), sets: { odd: "3 of (a, b)" } };
  for (const input of [snapshot({ a: odd, b: odd }), named]) {
    expect((await read(input)).warnings).toMatchObject([{ code: "unreachable-threshold", nodes: ["a", "b"] }]);
  }
});

test("equal inner sets count twice, except in python-fbas, which merges them", async () => {
  const inner = quorumSet(1, ["a"]);
  expect(trustOf(await read(snapshot({ a: quorumSet(2, [], inner, inner) }))).a).toBe("2 of (1 of (a):2)");
  const qsets = {
    top: { threshold: 1, members: ["x", "y"] },
    x: { threshold: 1, members: ["a"] },
    y: { threshold: 1, members: ["a"] },
  };
  const merged = await read({ validators: [{ id: "a", qset: "top" }], qsets });
  expect([trustOf(merged).a, codesOf(merged)]).toEqual(["1 of (1 of (a))", ["duplicate-member"]]);
});

test("ids that JavaScript or YAML would treat specially are ordinary", async () => {
  const ids = ["007", "1e3", "__proto__", "constructor", "toString", "true"];
  const yaml = `nodes:\n${ids.map((id) => `  ${id}: { slices: [[${ids}]] }\n`).join("")}`;
  const json = `{"nodes": {${ids.map((id) => `"${id}": {"trusts": "all of (${ids})"}`)}}}`;
  for (const input of [yaml, json, `${json}//`]) {
    const network = await read(input);
    expect(network.nodes.map(({ id }) => id).sort()).toEqual(ids);
    expect([network.warnings, network.system.requirements.map(({ threshold }) => threshold)]).toEqual([
      [],
      Array(6).fill(6n),
    ]);
  }
});
