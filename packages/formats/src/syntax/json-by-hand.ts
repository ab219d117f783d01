import { type ParseErrorCode, printParseErrorCode, visit } from "jsonc-parser";
import { DOCUMENT_DEPTH, TOO_DEEP } from "../limits.ts";
import { type Path, type Problem, Rejection } from "../place.ts";
import { mayBeRounded } from "./json.ts";
import { setOnce } from "./repeated-key.ts";

const AS_TYPED = { allowTrailingComma: true, disallowComments: false };

const CAUSES: Readonly<Record<string, string>> = {
  InvalidSymbol: "this is not a JSON value; text needs straight double quotes",
  InvalidNumberFormat: "this number is malformed",
  UnexpectedEndOfNumber: "this number is malformed",
  PropertyNameExpected: "a field name in double quotes is missing",
  ValueExpected: "a value is missing",
  ColonExpected: "a colon is missing",
  CommaExpected: "a comma or a closing bracket is missing before this",
  CloseBraceExpected: "a closing } is missing",
  CloseBracketExpected: "a closing ] is missing",
  EndOfFileExpected: "more text follows the end of the document",
  UnexpectedEndOfString: "this text has no closing quote on its line",
  InvalidCharacter: "this text holds a tab or another control character that is not escaped",
};

interface Open {
  readonly container: unknown[] | Record<string, unknown>;
  key: string;
  keyOffset: number;
}

/** JSON as people edit it, with comments and trailing commas; or the exact place where it is broken. */
export function parseJsonByHand(text: string): unknown {
  const open: Open[] = [];
  let result: unknown;
  const path = (): Path => open.map(({ container, key }) => (Array.isArray(container) ? container.length : key));
  const add = (value: unknown): void => {
    const parent = open.at(-1);
    if (!parent) result = value;
    else if (Array.isArray(parent.container)) parent.container.push(value);
    else setOnce(parent.container, path(), value, parent.keyOffset);
  };
  const begin = (container: Open["container"], offset: number): void => {
    if (open.length >= DOCUMENT_DEPTH) throw new Rejection("too-deep", path(), TOO_DEEP, offset);
    open.push({ container, key: "", keyOffset: offset });
  };
  const end = (): void => add(open.pop()?.container);
  visit(
    text,
    {
      onObjectBegin: (offset) => begin(Object.create(null), offset),
      onArrayBegin: (offset) => begin([], offset),
      onObjectProperty: (key, keyOffset) => void Object.assign(open.at(-1) ?? {}, { key, keyOffset }),
      onObjectEnd: end,
      onArrayEnd: end,
      onLiteralValue: (value, offset, length) =>
        add(open.at(-1)?.key === "stake" && mayBeRounded(value) ? text.slice(offset, offset + length) : value),
      onError: (code, offset, length) => {
        const isLast = text.slice(offset + length).trim() === "" && !/[\]}]/.test(text[offset] ?? "");
        const isCutShort = isLast && (open.length > 0 || length === 0);
        throw new Rejection(isCutShort ? "truncated" : "syntax", [], isCutShort ? CUT_SHORT : malformed(code), offset);
      },
    },
    AS_TYPED,
  );
  return result;
}

const CUT_SHORT: Problem = {
  cause: "the JSON ends before it is complete",
  remedy: "The file is truncated or lacks a closing bracket. Fetch it again, or add what is missing.",
};

function malformed(code: ParseErrorCode): Problem {
  const cause = CAUSES[printParseErrorCode(code)] ?? "an escape or a comment is malformed";
  return { cause: `invalid JSON: ${cause}`, remedy: "Correct the text at that place." };
}

export function offsetInJson(text: string, path: Path): number {
  let found = 0;
  // Returning false skips the inside of a value that is not on the way.
  const reach = (offset: number, _length: number, _line: number, _column: number, pathHere: () => Path): boolean => {
    const isOnTheWay = pathHere().every((key, depth) => key === path[depth]);
    if (isOnTheWay) found = offset;
    return isOnTheWay;
  };
  const onLiteralValue = (_value: unknown, ...where: Parameters<typeof reach>): void => void reach(...where);
  // Skipping ends only if there is a handler for the end.
  const resume = (): void => {};
  visit(
    text,
    { onObjectBegin: reach, onArrayBegin: reach, onObjectEnd: resume, onArrayEnd: resume, onLiteralValue },
    AS_TYPED,
  );
  return found;
}
