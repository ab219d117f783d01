import { WORD } from "@quorate/core";
import type { Draft } from "../draft.ts";
import { TOO_MANY_NODES } from "../draft.ts";
import { LIMITS } from "../limits.ts";
import { type Place, quoted } from "../place.ts";

export interface Token {
  readonly kind: "word" | "text" | "mark" | "end";
  readonly value: string;
  readonly offset: number;
}

const TOKEN = new RegExp(String.raw`\s*(?:(${WORD.source})|("(?:[^"\\]|\\.)*"|'[^']*')|(\S)|$)`, "uy");

/** The notation as a stream of words, quoted texts and marks, with a lookahead of two. */
export class Tokens {
  current: Token;
  following: Token;
  private offset = 0;

  constructor(
    private readonly source: string,
    readonly place: Place,
  ) {
    this.current = this.scan();
    this.following = this.scan();
  }

  take(): Token {
    const taken = this.current;
    this.current = this.following;
    this.following = this.scan();
    return taken;
  }

  /** Takes the mark or keyword if it is next. */
  accept(value: string): boolean {
    const found = is(this.current, value);
    if (found) this.take();
    return found;
  }

  unexpected(expected: string, remedy = "Write it like 2 of (a, b, 2 of (c, d, e))."): never {
    const found = this.current.kind === "end" ? "the end" : quoted(this.current.value);
    return this.reject("bad-notation", this.current, `expected ${expected} but found ${found}`, remedy);
  }

  reject(code: string, { offset }: Pick<Token, "offset">, cause: string, remedy: string): never {
    return this.place.reject(code, { cause: `${cause}, at character ${offset + 1} of the notation`, remedy });
  }

  /** The ids that the next token stands for: itself, or each of a range such as `p1..p20`. */
  takeNodes(draft: Draft): number[] {
    if (this.current.kind !== "word" && this.current.kind !== "text") this.unexpected("a node id");
    const token = this.take();
    return token.kind === "word" && token.value.includes("..")
      ? this.range(token, draft)
      : [draft.node(token.value, this.place)];
  }

  private range(token: Token, draft: Draft): number[] {
    const [from, to, more] = token.value.split("..").map((end) => /^(.*\D|)(\d{1,15})$/.exec(end));
    const [prefix, digits = ""] = [from?.[1], from?.[2]];
    const count = Number(to?.[2]) - Number(digits) + 1;
    if (!from || !to || more !== undefined || prefix !== to[1] || count < 1) {
      const remedy = "Write a range like p1..p20, or put an id that holds two dots in quotes.";
      this.reject("bad-notation", token, `${quoted(token.value)} is not a rising range of numbered ids`, remedy);
    }
    if (count > LIMITS.nodes) this.place.reject("too-large", TOO_MANY_NODES);
    return draft.numbered(prefix ?? "", digits, count, this.place);
  }

  private scan(): Token {
    TOKEN.lastIndex = this.offset;
    const [whole = "", word, text, mark] = TOKEN.exec(this.source) ?? [];
    this.offset += whole.length;
    const offset = this.offset - (word ?? text ?? mark ?? "").length;
    if (word !== undefined) return { kind: "word", value: word, offset };
    if (text === undefined) return { kind: mark === undefined ? "end" : "mark", value: mark ?? "", offset };
    try {
      return { kind: "text", value: text.startsWith("'") ? text.slice(1, -1) : JSON.parse(text), offset };
    } catch {
      return this.reject("bad-notation", { offset }, "a quoted id has a bad escape", "Escape it as in JSON.");
    }
  }
}

export function is(token: Token, value: string): boolean {
  return token.kind !== "text" && token.value.toLowerCase() === value;
}
