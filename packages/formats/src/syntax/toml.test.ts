import fc from "fast-check";
import * as strict from "smol-toml";
import { expect, test } from "vitest";
import { Rejection } from "../place.ts";
import { parseToml } from "./toml.ts";

const plain = (value) => JSON.parse(JSON.stringify(value));

function outcome(parse, text) {
  try {
    return { value: plain(parse(text)) };
  } catch (error) {
    return { error };
  }
}

test("what a strict library writes is read as that library reads it", () => {
  const text = fc.string({
    unit: fc.constantFrom("a", "é", "😀", '"', "'", "\\", "\n", "\t", "#", ".", " ", "[", "="),
  });
  const { table } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(text, fc.integer(), fc.boolean()),
      fc.array(tie("value"), { maxLength: 3 }),
      tie("table"),
    ),
    table: fc.dictionary(text, tie("value"), { maxKeys: 4 }),
  }));
  const property = fc.property(
    table,
    (value) => void expect(plain(parseToml(strict.stringify(value)).value)).toEqual(plain(value)),
  );
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("any jumble is read or refused with a place, and is read as strict TOML would be if it is that", () => {
  const pieces = [
    '"',
    "'",
    '"""',
    "'''",
    "[",
    "]",
    "[[",
    "]]",
    "{",
    "}",
    ",",
    ".",
    "=",
    "#",
    "\\",
    "\\u00e9",
    " ",
    "\n",
    "\r\n",
  ];
  const words = [
    "a",
    "b",
    "1",
    "-1_0",
    "0x1f",
    "1.5e1",
    "true",
    "a=1\n",
    "[a]\n",
    "[[b]]\n",
    "[a.b]\n",
    "b=[",
    "a.b=",
    'c="x"\n',
    "__X__",
  ];
  let agreed = 0;
  const property = fc.property(fc.array(fc.constantFrom(...pieces, ...words, ...words), { maxLength: 9 }), (parts) => {
    const text = parts.join("");
    const [ours, theirs] = [outcome((each) => parseToml(each).value, text), outcome(strict.parse, text)];
    if (ours.error)
      expect([ours.error instanceof Rejection, ours.error.offset <= text.length], text).toEqual([true, true]);
    if (!theirs.value) return;
    agreed++;
    expect(ours.value, text).toEqual(theirs.value);
  });
  fc.assert(property, { seed: 1, numRuns: 20_000 });
  expect(agreed).toBeGreaterThan(2000);
});

test.each([
  ["a bare key with signs", "[a.$é@/]\nb=1", { a: { "$é@/": { b: 1 } } }],
  ["a repeated header", "[a]\nb=[1]\n[a]\nc=2", { a: { b: [1], c: 2 } }],
  ["an inline table that is added to", "a={b=1,}\na.c=2", { a: { b: 1, c: 2 } }],
  ["placeholders", "a=__A__\nb={{ b }}\nc=[$C, <d>]", { a: "__A__", b: "{{ b }}", c: ["$C", "<d>"] }],
])("%s is read, as by stellar-core", (_, text, value) => expect(plain(parseToml(text).value)).toEqual(value));

test.each([
  ['a=["x"\n"y"]', "a comma is missing", 6],
  ['a=["x",\n[B]\nc=1', "not closed", 2],
  ['a="x\nb=1', "no closing quote", 2],
  ["a=“x”", "curly", 2],
  ["a=67%", "percent sign", 2],
  ["a=True", "lower case", 2],
  ["a=1\n[b]\nc=1\n[b]", "already set", 12],
  ["a=1\n{% if x %}", "template", 4],
  ["a=1\n<<<<<<< HEAD", "merge conflict", 4],
  [`a=${"[".repeat(100_000)}`, "deeper", 218],
])("mistake %# is named", (text, cause, offset) => {
  expect(outcome(parseToml, text).error).toMatchObject({ message: expect.stringContaining(cause), offset });
});
