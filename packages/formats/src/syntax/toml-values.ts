import { Rejection } from "../place.ts";

/** `__NAME__`, `${NAME}`, `$NAME`, `{{ name }}`, `<%= name %>`, `<name>`, `%NAME%` and `@NAME@`. */
export const PLACEHOLDER = /__\w+__|\$\{[^}\n]*\}|\$\w+|\{\{[^\n]*?\}\}|<%[^\n]*?%>|<[^<>\n]+>|%\w+%|@\w+@/y;

const ESCAPES: Readonly<Record<string, string>> = { b: "\b", t: "\t", n: "\n", f: "\f", r: "\r", '"': '"', "\\": "\\" };
const DATE = /\d{4}-\d\d-\d\d([T ]\d\d:\d\d[\d:.]*(Z|[+-]\d\d:\d\d)?)?|\d\d:\d\d:[\d.]+/iy;
const NUMBER = /0x[\da-fA-F_]+|0o[0-7_]+|0b[01_]+|[+-]?(inf|nan|\d[\d_]*(\.[\d_]+)?([eE][+-]?[\d_]+)?)/y;
const VALUE_ENDS = /[\s,\]}#]|$/y;

/** The words and values of TOML. No message quotes the text, since any line may hold a secret. */
export class TomlScanner {
  offset = 0;
  /** Where a template has a placeholder in place of a value. */
  readonly placeholders: number[] = [];

  constructor(protected readonly text: string) {}

  protected take(pattern: RegExp | string): string | undefined {
    const found = this.peek(pattern);
    this.offset += found?.length ?? 0;
    return found;
  }

  protected peek(pattern: RegExp | string): string | undefined {
    if (typeof pattern === "string") return this.text.startsWith(pattern, this.offset) ? pattern : undefined;
    pattern.lastIndex = this.offset;
    return pattern.exec(this.text)?.[0];
  }

  protected skipSpaces(): void {
    this.take(/[^\S\n]*/y);
  }

  protected skipLines(): void {
    do this.take(/\s*/y);
    while (this.take(/#[^\n]*/y));
  }

  protected fail(cause: string, remedy: string, offset = this.offset): never {
    throw new Rejection("syntax", [], { cause: `invalid TOML: ${cause}`, remedy }, offset);
  }

  protected scalar(): string | number | boolean {
    const start = this.offset;
    const text = this.quoted();
    if (text !== undefined) return text;
    const word = (pattern: RegExp): string | undefined => {
      const found = this.take(pattern);
      if (found !== undefined && this.peek(VALUE_ENDS) !== undefined) return found;
      this.offset = start;
      return undefined;
    };
    const truth = word(/true|false/y);
    if (truth) return truth === "true";
    const number = word(NUMBER)?.replaceAll("_", "");
    if (number) return Number(number.replace("inf", "Infinity"));
    const date = word(DATE);
    if (date) return date;
    const placeholder = word(PLACEHOLDER);
    if (!placeholder) return this.badValue();
    this.placeholders.push(start);
    return placeholder;
  }

  protected quoted(): string | undefined {
    const start = this.offset;
    const quote = this.take(/"""|'''|"|'/y);
    if (!quote) return undefined;
    const [isLong, isLiteral] = [quote.length > 1, quote.startsWith("'")];
    const closing = new RegExp(isLong ? `${quote[0]}{3,5}` : quote, "y");
    if (isLong) this.take(/\r?\n/y);
    for (let text = ""; ; ) {
      text += this.take(/[^"'\\\r\n]*/y);
      const end = this.take(closing);
      if (end) return text + end.slice(quote.length);
      const next = this.take(isLong ? /\r\n|./sy : /[^\r\n]/y);
      if (!next)
        this.fail("this text has no closing quote", `End it with ${quote}${isLong ? "" : " on the same line"}.`, start);
      text += next === "\\" && !isLiteral ? this.escaped(isLong) : next.replace("\r\n", "\n");
    }
  }

  private escaped(isLong: boolean): string {
    if (isLong && this.take(/[ \t]*\r?\n\s*/y)) return "";
    const code = Number.parseInt(this.take(/u[\da-fA-F]{4}|U[\da-fA-F]{8}/y)?.slice(1) ?? "", 16);
    if (code <= 0x10ffff) return String.fromCodePoint(code);
    return (
      ESCAPES[this.take(/[btnfr"\\]/y) ?? ""] ??
      this.fail("this backslash starts no known escape", "Double it, or put the text in single quotes.")
    );
  }

  private badValue(): never {
    if (this.peek(/[“”„‘’]/y)) this.fail("the quotes are curly", 'Type straight ones: ".');
    if (this.peek(/true|false/iy)) this.fail("true and false are written in lower case, and alone", "Correct it.");
    if (this.peek(/[\d.]+\s*%/y)) this.fail("a number has no percent sign", "Remove it.");
    if (this.peek(VALUE_ENDS) !== undefined) this.fail("a value is missing", "Fill it in, or remove the setting.");
    return this.fail("this is not a value", 'Put text in double quotes, as in "text".');
  }
}
