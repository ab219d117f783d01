import fc from "fast-check";
import { expect, test } from "vitest";
import { Document } from "./document.ts";
import { parseCleanJson } from "./json.ts";

const awkwardText = fc.string({
  unit: fc.constantFrom("{", "}", '"', ":", "\\", "\0", "é", "😀", " ", "a long stretch of text"),
});
const key = fc.oneof(awkwardText, fc.constantFrom("a", "b", "__proto__"));
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.integer(),
    fc.constant(null),
    awkwardText,
    fc.array(tie("value"), { maxLength: 3 }),
    tie("object"),
  ),
  object: fc.array(fc.tuple(key, tie("value")), { maxLength: 3 }).map(Object.fromEntries),
}));

test("sharing repeated objects never changes the value, even with braces and quotes inside strings", () =>
  fc.assert(
    fc.asyncProperty(value, fc.constantFrom(0, 2), async (part, indent) => {
      const text = JSON.stringify([part, { again: part }], null, indent);
      const parsed = await new Document(Buffer.from(text), "a.json", () => {}).parse();
      expect(JSON.stringify(parsed, null, indent)).toBe(text);
    }),
    { seed: 1, numRuns: 1500 },
  ));

test("a long input is read in pieces, and its repeats are one object", () => {
  const list = Array.from({ length: 9000 }, (_, index) => ({
    index,
    set: { names: ["Zürich", "😀", index % 7], threshold: 2 },
  }));
  const parsed = parseCleanJson(Buffer.from(JSON.stringify(list)));
  expect(parsed).toEqual(list);
  expect(parsed[8400].set).toBe(parsed[0].set);
});
