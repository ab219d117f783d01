import { readdirSync, readFileSync } from "node:fs";
import Ajv from "ajv";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { ROOT, sample } from "../../../test/support/command.ts";
import { codesOf, read, trustOf } from "../../../test/support/read.ts";
import schema from "../network.schema.json";
import { writeAs } from "./write.ts";

const validate = new Ajv({ strict: false }).compile(schema);
const asymmetric = (nodes) => ({ model: "asymmetric", nodes });

test("the schema accepts the samples and the papers' examples, and what is written for them", async () => {
  const samples = ["asymmetric", "heterogeneous", "permissionless", "shards"].map((name) =>
    parse(readFileSync(sample(`${name}.yaml`), "utf8")),
  );
  const examples = readdirSync(`${ROOT}/fixtures/models`).map(
    (name) => JSON.parse(readFileSync(`${ROOT}/fixtures/models/${name}`, "utf8")).config,
  );
  for (const document of [...samples, ...examples.filter(({ model }) => model !== "uniform")]) {
    const { text } = await writeAs("native", await read(document));
    expect([validate(document), validate(JSON.parse(text))]).toEqual([true, true]);
  }
  expect(validate(asymmetric({ a: { trusts: "1 of (a)" } }))).toBe(false);
  expect(validate({ nodes: { a: { failProne: [[]] } } })).toBe(false);
});

test.each([
  ["an empty list of fail-prone sets", [asymmetric({ a: { failProne: [] } })], "empty-family", "write [[]]"],
  ["an empty family in notation", [asymmetric({ a: { failProne: "2 of (a)" } })], "empty-family", "Lower the number"],
  ["a mistyped node", [asymmetric({ ada: { failProne: "{adda}" } })], "undefined-node", '"adda" has no entry'],
  [
    "a failure outside the trusted set",
    [{ model: "permissionless", nodes: { a: { trusted: ["a"], failProne: [["b"]] } } }],
    "undefined-node",
    '"trusted"',
  ],
  ["a field of another model", [asymmetric({ a: { trusts: "1 of (a)" } })], "unknown-field", "asymmetric model"],
  ["inputs of two models", [asymmetric({ a: { failProne: [[]] } }), "node,stake\na,1\n"], "mixed-models", "asymmetric"],
  ["a rounded stake", ["node,stake\na,1.2E+19\n"], "bad-weight", "spreadsheet"],
  ["a fraction in exponent form", ["node,stake\na,1.25E+1\n"], "bad-weight", "not a whole number"],
  ["a missing stake", ["node,stake\na,1\nb,\n"], "bad-weight", "no stake"],
  ["a table in a code fence", ["```csv\nnode,stake\na,1\n```\n"], "syntax", "code fence"],
  ["two columns that could be the stake", ["node,balance,weight\na,1,2\n"], "bad-weight", '"balance" or "weight"'],
  ["an ambiguous stake", ["node;stake\na;2.000\n"], "bad-weight", "fraction or thousands"],
  ["a node in two rows", ["node,stake\na,1\na,2\n"], "duplicate-node", "one row"],
  ["a key with a wrong checksum", [`[validators]\nn${"H".repeat(51)}\n`], "bad-id", "checksum"],
])("%s is refused, with the cause", async (_, inputs, code, cause) => {
  await expect(read(...inputs)).rejects.toMatchObject({ code, message: expect.stringContaining(cause) });
});

test("a mistyped member of a heterogeneous quorum, and a missing owner, are warned of", async () => {
  const network = await read({ model: "heterogeneous", nodes: { ada: { quorums: [["adda"]] } } });
  expect(codesOf(network).sort()).toEqual(["not-in-own-quorum", "undefined-node"]);
});

test.each([
  "node,stake\na,2000\nb,1000\n",
  "sep=,\nnode,stake\na,2000\nb,1000\n",
  "sep=;\r\nnode;stake\r\na;2000\r\nb;1000\r\n",
  "sep=\t\nnode\tstake\na\t2000\nb\t1000\n",
  '\ufeffNode;Stake\r\n"a";2 000\r\nb;1 000\r\n;\r\n',
  'Validator,Stake\na,"2,000"\n b , 1000 \n',
  "stake\tid\n2000\ta\n1000\tb",
  "node,weight,stake\na,1,2000\nb,1,1000\n",
  "node,Stake (%),Stake (XYZ)\na,67,2000\nb,33,1000\n",
  "Rank,Moniker,Tokens\n1,a,2000.000000\n2,b,1000.000\n3,c,0.000\n",
  "node,stake\nTotal stake,3000\na,2.000E+3\nb,1.00000e+03\n",
  "node;stake;note\na;2000;x, stake, y\nb;1000;z\n",
])("the stake table %j needs more than two thirds", async (text) => {
  expect(trustOf(await read(text)).a).toBe("2001 of (a:2000, b:1000)");
});

test("a stake in exponent form is exact if all its digits are there", async () => {
  const { nodes } = await read("node,stake\na,3.1000000000000000001E+19\n");
  expect(nodes[0].attributes.stake).toBe("31000000000000000001");
});

test.each([
  ["a,1\nb,2\nc,4\nGesamt,7", ["doubtful-stake"]],
  ["a,12345678901234500000\nb,2", ["doubtful-stake"]],
  ["a,32000000000000000000\nb,2", []],
  ["a,1\nb,2\nSum,7", ["row-skipped"]],
])("the rows %j are warned of as %j", async (rows, codes) => {
  expect(codesOf(await read(`node,stake\n${rows}\n`))).toEqual(codes);
});

describe("an XRP Ledger list", () => {
  const keys = Array.from({ length: 6 }, (_, index) => ({ validation_public_key: `ED${String(index).repeat(64)}` }));
  const blob = (sequence, validators) => Buffer.from(JSON.stringify({ sequence, validators })).toString("base64");

  test("needs 80%, rounded up, whether published or in validators.txt", async () => {
    const published = await read({ public_key: "ED", version: 1, blob: blob(1, keys) });
    const text = await read(`[validators]\n${published.nodes.map(({ id }) => id).join("\n")}\n`);
    expect([published.model, published.system.requirements[0].threshold]).toEqual(["heterogeneous", 5n]);
    expect(trustOf(text)).toEqual(trustOf(published));
  });

  test("is read in its newest version, and says so", async () => {
    const network = await read({
      public_key: "ED",
      version: 2,
      blobs_v2: [{ blob: blob(2, keys.slice(1)) }, { blob: blob(1, keys) }],
    });
    expect([network.nodes.length, codesOf(network)]).toEqual([5, ["list-superseded", "list-assumed"]]);
  });
});
