import { DOCUMENT_DEPTH } from "../limits.ts";

const [SPACE, QUOTE, CLOSE_OBJECT] = [32, 34, 125];
/** Small enough that a decoded piece is collected young. */
const PIECE_BYTES = 60_000;
const SHORTEST_SHARED = 24;

/** The key of an object that stands in for a shared one, and how JSON must spell it. */
const STAND_IN = "\0";
const STAND_IN_SPELLING = "\\u0000";

/** A `Uint8Array`, or something that gives its bytes a part at a time. A part lasts until the next is asked for. */
export interface Bytes {
  readonly length: number;
  subarray(start: number, end: number): Uint8Array;
}

/**
 * The value of well-formed UTF-8 JSON, by the fastest route; undefined if the careful parser has to look at it.
 *
 * A snapshot spells out the same few organisations again for every node. So each object that holds no other is parsed
 * once and shared, and only the text around them is parsed whole. Braces are found without regard to strings: a
 * stand-in that lands inside one is a syntax error, so the worst that can come of it is the careful parser.
 */
export function parseCleanJson(content: string | Bytes): unknown {
  const shared: unknown[] = [];
  const standIns = new Map<string, string>();
  const outline: string[] = [];
  try {
    for (const piece of piecesOf(content)) {
      if (piece.includes(STAND_IN_SPELLING) || piece.includes("\ufffd")) return undefined;
      const parts: string[] = [];
      let copied = 0;
      for (let open = piece.indexOf("{"); open >= 0; ) {
        const end = piece.indexOf("}", open) + 1;
        if (end === 0) break;
        let next = piece.indexOf("{", open + 1);
        for (; next >= 0 && next < end; next = piece.indexOf("{", next + 1)) open = next;
        if (end - open >= SHORTEST_SHARED) {
          const text = piece.slice(open, end);
          let standIn = standIns.get(text);
          if (standIn === undefined) {
            standIn = `{"${STAND_IN_SPELLING}":${shared.push(parseWithoutLoss(text, shared)) - 1}}`;
            standIns.set(text, standIn);
          }
          parts.push(piece.slice(copied, open), standIn);
          copied = end;
        }
        open = next;
      }
      parts.push(piece.slice(copied));
      outline.push(parts.join(""));
    }
    const value = parseWithoutLoss(`[${outline.join("")}]`, shared) as unknown[];
    return value.length === 1 && typeof value[0] === "object" ? (value[0] ?? undefined) : undefined;
  } catch {
    return undefined;
  }
}

/** Each piece but the last ends in a closing brace, so no character and no shared object spans two. */
function* piecesOf(content: string | Bytes): Iterable<string> {
  if (typeof content === "string") {
    yield content;
    return;
  }
  for (let start = 0, size = PIECE_BYTES; start < content.length; ) {
    const bytes = content.subarray(start, start + size);
    const length = start + size >= content.length ? size : bytes.lastIndexOf(CLOSE_OBJECT) + 1;
    if (length > 0) yield new TextDecoder("utf-8", { ignoreBOM: start > 0 }).decode(bytes.subarray(0, length));
    start += length;
    size = length > 0 ? PIECE_BYTES : 2 * size;
  }
}

/** `JSON.parse` keeps only the last of two equal keys, so the keys in the text are counted against those kept. */
function parseWithoutLoss(text: string, shared: readonly unknown[]): unknown {
  const value: unknown = JSON.parse(text);
  if (restore(value, shared, 0) !== mostKeysIn(text)) throw new SyntaxError("a key may be repeated");
  return value;
}

/** Every key ends in a quote and a colon. Rarely so does part of a string, which only costs the careful parser. */
function mostKeysIn(text: string): number {
  let keys = 0;
  for (let colon = text.indexOf(":"); colon >= 0; colon = text.indexOf(":", colon + 1)) {
    let before = colon - 1;
    while (text.charCodeAt(before) <= SPACE) before--;
    if (text.charCodeAt(before) === QUOTE) keys++;
  }
  return keys;
}

/** A double holds neither every long whole number nor every fraction as it was written. */
export function mayBeRounded(value: unknown): boolean {
  return typeof value === "number" && !Number.isSafeInteger(value);
}

/** Puts the shared objects in place of their stand-ins, and returns the number of keys that were parsed. */
function restore(value: unknown, shared: readonly unknown[], depth: number): number {
  if (depth > DOCUMENT_DEPTH) throw new RangeError("too deep");
  const container = value as Record<string | number, Record<string, number> | null>;
  const names = Array.isArray(value) ? undefined : Object.keys(container);
  const length = (names ?? (value as unknown[])).length;
  let keys = names ? length : 0;
  for (let index = 0; index < length; index++) {
    const key = names?.[index] ?? index;
    const item = container[key];
    if (key === "stake" && mayBeRounded(item)) throw new RangeError("digits may be lost");
    if (typeof item !== "object" || !item) continue;
    const number = item[STAND_IN];
    if (number !== undefined) container[key] = shared[number] as typeof item;
    keys += number === undefined ? restore(item, shared, depth + 1) : 1;
  }
  return keys;
}
