import { QuorateError } from "@quorate/core";
import { describe, expect, test } from "vitest";
import { awkwardNetwork, nativeText } from "../../../test/support/networks.ts";
import { forAll } from "../../../test/support/random.ts";
import { native, quorumSet, read, SEED, snapshot } from "../../../test/support/read.ts";
import { LIMITS } from "./limits.ts";
import { writeAs } from "./write.ts";

async function errorFrom(input) {
  const error = await read(input).then(
    () => undefined,
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(QuorateError);
  return error;
}

const one = (set) => snapshot({ a: set });
const nest = (levels) =>
  Array(levels - 1)
    .fill()
    .reduce((inner) => quorumSet(1, [], inner), quorumSet(1, ["a"]));
const python = (qsets, qset = "x") => ({ validators: [{ id: "a", qset }], qsets });

test.each([
  ["nothing", " \n", "empty-input", /empty/],
  ["only comments", "# later\n", "empty-input", /no data/],
  ["an empty list", [], "no-nodes", /no nodes/],
  ["organisations alone", [{ name: "Acme", validators: ["a"] }], "no-nodes", /organisations but no nodes/],
  ["a web page", "<!DOCTYPE html><title>502</title>", "html-input", /HTML/],
  ["plain words", "Service Unavailable", "unknown-format", /not a network/],
  ["a policy", { version: 1, margins: [{ minBlocking: 2 }] }, "unknown-format", /a policy.*--policy/],
  ["another kind of JSON", { error: "rate limit" }, "unknown-format", /not a network/],
  ["TOML", '# ours\n[package]\nname="a"', "unknown-format", /TOML/],
  ["gzip", Uint8Array.of(0x1f, 0x8b, 8, 0), "not-text", /gzip/],
  ["half a UTF-16 character", Buffer.from("\ufeff[]", "utf16le").subarray(0, 5), "not-text", /UTF-16/],
  ["a missing comma", '[\n {"publicKey": "a"}\n {"publicKey": "b"}]', "syntax", /:3:2: .*comma/],
  ["two documents", "[1],[2]", "syntax", /more text follows/],
  ["a tab in YAML", "nodes:\n\ta: {}", "syntax", /:2:1: .*tab/],
  ["a threshold in quotes", one(quorumSet("2", ["a"])), "wrong-type", /at \[0\]\.quorumSet\.threshold: .*the text "2"/],
  ["a negative threshold", one(quorumSet(-1, ["a"])), "bad-threshold", /-1 is negative/],
  [
    "a fractional threshold",
    one(quorumSet(1, [], quorumSet(1.5, ["a"]))),
    "bad-threshold",
    /innerQuorumSets\[0\]\.threshold: .*1\.5 is not whole/,
  ],
  ["no threshold", one({ validators: ["a"] }), "missing-field", /threshold is missing/],
  ["a number for a key", one(quorumSet(1, [7])), "wrong-type", /validators\[0\]: expected a node id/],
  ["text for a list", one(quorumSet(1, "a")), "wrong-type", /expected a list/],
  ["a node without a key", [{ quorumSet: null }], "missing-field", /\[0\]\.publicKey/],
  [
    "a misspelt quorumSet",
    [{ publicKey: "a", quorum_set: quorumSet(1, ["a"]) }],
    "unknown-field",
    /Rename it to "quorumSet"/,
  ],
  ["a misspelt list", one({ threshold: 1, innerSets: [] }), "unknown-field", /innerSets/],
  ["a misspelt trusts", { nodes: { a: { trust: "1 of (a)" } } }, "unknown-field", /Rename it to "trusts"/],
  ["a misspelt heading", { ...native({ a: "a" }), nodegroup: [] }, "unknown-field", /"nodeGroups"/],
  ["two kinds of trust", { nodes: { a: { trusts: "a", slices: [["a"]] } } }, "duplicate-field", /at once/],
  ["no slices", { nodes: { a: { slices: [] } } }, "empty-family", /slices is empty/],
  [
    "a node twice in a list",
    [...one(null), ...one(quorumSet(1, ["a"]))],
    "duplicate-node",
    /at \[1\]: .*"a" .* here and at \[0\]/,
  ],
  [
    "a node twice in a JSON map",
    '{"nodes": {"a": {"trusts": "a"},\n"a": {"trusts": "b"}}}',
    "duplicate-node",
    /:2:1: .*"a" is defined twice/,
  ],
  ["a node twice in a YAML map", "nodes:\n  1: {trusts: a}\n  '1': {trusts: b}", "duplicate-node", /:3:3: /],
  [
    "a node in a group and by itself",
    { ...native({ a: "a" }), nodeGroups: [{ ids: "a", trusts: "b" }] },
    "duplicate-node",
    /nodeGroups\[0\]/,
  ],
  [
    "a field twice",
    '[{"publicKey": "a", "quorumSet": {"threshold": 1, "threshold": 2, "validators": []}}]',
    "duplicate-field",
    /"threshold"/,
  ],
  [
    "circular native sets",
    { ...native({ a: "$x" }), sets: { x: "1 of ($y)", y: "1 of (a, $x)" } },
    "circular-set",
    /"x" → "y" → "x"/,
  ],
  ["circular python-fbas sets", python({ x: { threshold: 1, members: ["x"] } }, null), "circular-set", /"x" → "x"/],
  ["a circular alias", "nodes: &all\n  a: *all", "syntax", /circular/],
  ["an undefined set", python({}, "toString"), "undefined-set", /"toString"/],
  ["a set named like a validator", python({ a: { threshold: 1, members: [] } }), "bad-id", /both/],
  ["a compact reply", { nodes: [{ node: "a", status: "tracking" }] }, "no-quorum-sets", /compact=true/],
  ["a later version", { ...native({ a: "a" }), version: 2 }, "unsupported-version", /Upgrade/],
  ["a misspelt model", { model: "federal", nodes: {} }, "wrong-type", /federated, asymmetric/],
  ["a model that is not text", { model: { toString: 1 }, nodes: {} }, "wrong-type", /federated, asymmetric/],
  ["an unclosed bracket", native({ a: "2 of (a, b" }), "bad-notation", /found the end, at character 11/],
  ["a list without a threshold", native({ a: "a, b" }), "bad-notation", /one threshold/],
  ["a negative count", native({ a: "-1 of (a)" }), "bad-threshold", /negative/],
  ["a fractional count", native({ a: "0.67 of (a)" }), "bad-threshold", /not a whole number/],
  ["over 100%", native({ a: "101% of (a)" }), "bad-threshold", /percentage/],
  ["a fractional weight", native({ a: "1 of (a:0.5)" }), "bad-weight", /not a whole number/],
  ["two weights for one node", native({ a: "1 of (a:1, a:2)" }), "bad-notation", /different weights/],
  ["a comma inside braces", "nodeGroups:\n- { ids: a, b, trusts: a }", "syntax", /:2:13: .*"b" stands alone.*quotes/],
  [
    "a node indented under another",
    "nodes:\n  a:\n    trusts: a\n    b:\n      trusts: b",
    "unknown-field",
    /at nodes.a.b: .*indentation/,
  ],
  [
    "inner sets beside the quorum set",
    [{ ...one(quorumSet(1, ["a"]))[0], innerQuorumSets: [] }],
    "unknown-field",
    /innerQuorumSets/,
  ],
  [
    "an inner set that is not in a list",
    one({ threshold: 1, innerQuorumSet: quorumSet(1, ["a"]) }),
    "unknown-field",
    /innerQuorumSet"/,
  ],
  ["a quorum set spread over its node", [{ publicKey: "a", ...quorumSet(1, ["a"]) }], "unknown-field", /"threshold"/],
  ["notation in stellar-core's JSON", { nodes: [{ node: "a", trusts: "a" }] }, "unknown-field", /"trusts"/],
  [
    "a quorum set among python-fbas attributes",
    { validators: [{ id: "a", attrs: one(quorumSet(1, []))[0] }], qsets: {} },
    "unknown-field",
    /attrs.quorumSet/,
  ],
  ["groups beside a config", { config: native({ a: "a" }), nodeGroups: [] }, "unknown-field", /under "config"/],
  ["a range as an id", native({ "p1..p3": "2 of (p1..p3)" }), "bad-id", /Ranges work only/],
  ["a falling range", native({ a: "1 of (p3..p1)" }), "bad-notation", /range/],
])("%s is refused with the file, the cause and a remedy", async (_, input, code, pattern) => {
  const error = await errorFrom(input);
  expect([error.code, error.file]).toEqual([code, "a.json"]);
  expect(error.message).toMatch(pattern);
  expect(error.message).toMatch(/^a\.json.*\. [A-Z].*\.$/);
});

test("the place is given as a line and column, in JSON and in YAML", async () => {
  const json = JSON.stringify(snapshot({ a: quorumSet(1, ["a"]), b: quorumSet(1, ["a", null]) }), null, 1);
  const line = json.split("\n").findIndex((text) => text.includes("null")) + 1;
  expect(await errorFrom(json)).toMatchObject({ line, column: 5, path: "[1].quorumSet.validators[1]" });
  expect(await errorFrom("nodes:\n  a:\n    quorumSet:\n      threshold: -2")).toMatchObject({ line: 4, column: 18 });
});

test("JSON cut at any point is called truncated", async () => {
  const text = JSON.stringify(
    [{ publicKey: "a b", active: true, index: -1.5, quorumSet: quorumSet(1, ["a"]) }],
    null,
    1,
  );
  for (let length = 1; length < text.length; length++)
    expect((await errorFrom(text.slice(0, length))).code).toBe("truncated");
});

test.each([
  `NODE_SEED="${SEED} self`,
  `nodes:\n  a: [${SEED}\n b`,
  `{"seed": ${SEED}}`,
  JSON.stringify(one(quorumSet(1, [SEED]))),
  JSON.stringify(one(quorumSet(`the first twenty bytes ${SEED}`, []))),
  JSON.stringify({ nodes: { [SEED]: { trusts: 5 } } }),
])("no part of a secret seed is repeated (%#)", async (input) => {
  const error = await errorFrom(input);
  expect(`${error.message} ${JSON.stringify(error)}`).not.toContain(SEED.slice(0, 8));
});

describe("limits", () => {
  test("nesting is read up to the limit", async () => {
    expect((await read(one(nest(LIMITS.nesting)))).system.requirements[0].depth).toBe(LIMITS.nesting);
  });

  const chain = (length, text) =>
    Object.fromEntries(Array.from({ length }, (_, index) => [`s${index}`, text(`$s${index + 1}`)]));
  const aliases = Array.from({ length: 40 }, (_, index) => `x${index + 1}: &x${index + 1} [*x${index}, *x${index}]`);
  test.each([
    ["quorum sets", () => one(nest(LIMITS.nesting + 1)), "too-deep"],
    ["JSON", () => `${"[".repeat(200_000)}${"]".repeat(200_000)}`, "too-deep"],
    ["YAML", () => `nodes: ${"[".repeat(20_000)}${"]".repeat(20_000)}`, "too-deep"],
    ["notation", () => native({ a: `${"1 of (".repeat(50_000)}a` }), "too-deep"],
    ["named sets", () => ({ ...native({ a: "$s0" }), sets: chain(50_000, (next) => next) }), "too-deep"],
    [
      "nested named sets",
      () => ({ ...native({ a: "$s0" }), sets: chain(90, (next) => `${"1 of (".repeat(90)}${next}${")".repeat(90)}`) }),
      "too-deep",
    ],
    ["nodes", () => Array.from({ length: LIMITS.nodes + 1 }, (_, index) => ({ publicKey: `n${index}` })), "too-large"],
    ["a range", () => native({ a: "1 of (p1..p999999999999)" }), "too-large"],
    ["aliases", () => `x0: &x0 a\n${aliases.join("\n")}`, "too-large"],
    ["bytes", () => new Uint8Array(LIMITS.bytes + 1), "too-large"],
  ])("and refused past them: %s", async (_, input, code) => {
    const error = await errorFrom(input());
    expect([error.code, error.message]).toEqual([code, expect.stringContaining("limit")]);
  });
});

test("a damaged file of any format gives a network or a clear error, never a crash", async () => {
  const SPLINTERS = [
    '"',
    "{",
    "}",
    "[",
    "]",
    ",",
    ":",
    "null",
    "-",
    "$",
    "(",
    ")",
    "%",
    "\n",
    "*",
    "&a ",
    "..",
    "1e999",
    "\\",
    " of ",
    "",
  ];
  const VALUES = [null, true, -1, 0.5, "", "x", [], {}, [[]], [null], { toString: 0 }];
  let refused = 0;
  await forAll(
    (random) => ({ random, network: awkwardNetwork(random, 3) }),
    800,
    async ({ random, network }) => {
      const [format, yaml] = [
        random.pick(["native", "stellarbeat", "stellar-core", "python-fbas"]),
        random.chance(0.5),
      ];
      const source = await read(nativeText(network));
      let { text } = await writeAs(format, source, { yaml }).catch(() => writeAs("native", source));
      if (/^[[{]/.test(text) && random.chance(0.6)) {
        text = JSON.stringify(JSON.parse(text, (_, value) => (random.chance(0.06) ? random.pick(VALUES) : value)));
      } else {
        const cut = random.int(0, text.length);
        text = text.slice(0, cut) + random.pick(SPLINTERS) + text.slice(cut + random.int(0, 3));
      }
      await read(text).catch((error) => {
        if (!(error instanceof QuorateError)) throw new Error(text, { cause: error });
        refused++;
      });
    },
  );
  expect(refused).toBeGreaterThan(500);
});
