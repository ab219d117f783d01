import { getOrCreate } from "@quorate/core";
import { DOCUMENT_DEPTH, TOO_DEEP } from "../limits.ts";
import { type Path, Rejection } from "../place.ts";
import { isFields } from "../shape.ts";
import { PLACEHOLDER, TomlScanner } from "./toml-values.ts";

type Table = Record<string, unknown>;

export interface ParsedToml {
  readonly value: Table;
  /** Where the value at the path is set, or else its nearest ancestor. */
  offsetOf(path: Path): number;
  /** Whether only the header of a table inside it made this one. */
  isImplied(table: unknown): boolean;
  readonly placeholders: readonly number[];
}

/**
 * TOML as stellar-core's parser, cpptoml, reads it: bare keys may hold nearly anything, some headers may be repeated,
 * and inline tables may be added to. A template's placeholder is read as text.
 */
export function parseToml(text: string): ParsedToml {
  return new TomlParser(text).document();
}

class TomlParser extends TomlScanner {
  private readonly root: Table = Object.create(null);
  private readonly offsets = new Map<unknown, Map<string | number, number>>();
  private readonly implied = new Set<unknown>();

  document(): ParsedToml {
    let [table, depth] = [this.root, 0];
    for (this.skipLines(); this.offset < this.text.length; this.skipLines()) {
      if (this.peek("[")) [table, depth] = this.header();
      else this.assignment(table, depth);
      this.skipSpaces();
      if (this.peek(/#|\n|$/y) === undefined)
        this.fail(
          "more follows the value or header",
          "Give each setting a line of its own, and start a comment with #.",
        );
    }
    return {
      value: this.root,
      placeholders: this.placeholders,
      isImplied: (each) => this.implied.has(each),
      offsetOf: (path) => {
        let [value, offset]: [unknown, number] = [this.root, 0];
        for (const key of path) [value, offset] = [Object(value)[key], this.offsets.get(value)?.get(key) ?? offset];
        return offset;
      },
    };
  }

  private header(): [Table, number] {
    const start = this.offset;
    const isEntry = this.take(/\[\[?/y) === "[[";
    const [parent, key, depth] = this.destination(this.root, 0, start);
    if (!this.take(isEntry ? "]]" : "]"))
      this.fail(
        "this header is not closed",
        `End it with ${isEntry ? "]]" : "]"}, and quote a name that holds spaces.`,
        start,
      );
    const [existing, table] = [parent[key], Object.create(null) as Table];
    if (isEntry) {
      const entries = existing ?? this.set(parent, key, [], start);
      if (!Array.isArray(entries) || !isFields(entries.at(-1) ?? {})) return this.repeated(start);
      return [this.set(entries, entries.length, table, start), depth];
    }
    if (existing === undefined) return [this.set(parent, key, table, start), depth];
    const held = isFields(existing) ? Object.values(existing) : [];
    if (held.length === 0 || held.some((value) => typeof value !== "object")) this.repeated(start);
    if (this.implied.delete(existing)) this.set(parent, key, existing, start);
    return [existing as Table, depth];
  }

  private assignment(table: Table, depth: number): void {
    const start = this.offset;
    if (this.peek(/\{%/y) || (this.peek(PLACEHOLDER) && !this.peek(/[^\s=]+\s*=/y)))
      this.fail("this line is part of a template", "Fill the template in first: it may change the quorum set.");
    if (this.peek(/<{7}|={7}|>{7}/y)) this.fail("this is the mark of a merge conflict", "Resolve the conflict.");
    const [parent, key, inner] = this.destination(table, depth, start);
    if (!this.take("=")) this.fail("this line is no setting", "Write NAME=value, or start a comment with #.", start);
    if (key in parent) this.repeated(start);
    this.skipSpaces();
    this.set(parent, key, this.value(inner), start);
  }

  /** Reads a dotted key, and makes the tables on the way to its last part. */
  private destination(from: Table, outer: number, start: number): [Table, string, number] {
    for (let [table, depth] = [from, outer + 1]; ; depth++) {
      this.checkDepth(depth);
      this.skipSpaces();
      const key = this.quoted() ?? this.take(/[^\s#[\].=]+/y) ?? this.fail("a name is missing", "Fill it in.");
      this.skipSpaces();
      if (!this.take(".")) return [table, key, depth];
      if (!(key in table)) this.implied.add(this.set(table, key, Object.create(null), start));
      const next = table[key];
      const last = Array.isArray(next) ? next.at(-1) : next;
      table = isFields(last) ? last : this.repeated(start);
    }
  }

  private value(depth: number): unknown {
    this.checkDepth(depth);
    if (this.peek("[")) {
      const items: unknown[] = [];
      this.entries("]", (start) => this.set(items, items.length, this.value(depth + 1), start));
      return items;
    }
    if (!this.peek("{") || this.peek("{{")) return this.scalar();
    const table: Table = Object.create(null);
    this.entries("}", () => this.assignment(table, depth));
    return table;
  }

  private entries(closing: string, read: (start: number) => void): void {
    const opening = this.offset++;
    for (this.skipLines(); !this.take(closing); this.skipLines()) {
      const refuseUnclosed = (): void => {
        if (this.offset < this.text.length && (closing === "}" || !this.peek(/\[+[A-Z]|\w+\s*=/y))) return;
        this.fail(
          "this bracket is not closed",
          `Add ${closing} after its last entry, or fetch the whole file.`,
          opening,
        );
      };
      refuseUnclosed();
      read(this.offset);
      const end = this.offset;
      this.skipLines();
      if (this.take(",") || this.peek(closing)) continue;
      refuseUnclosed();
      this.fail("a comma is missing after this entry", "Add it.", end);
    }
  }

  private set<T>(container: Table | unknown[], key: string | number, value: T, offset: number): T {
    (container as Table)[key] = value;
    getOrCreate(this.offsets, container, () => new Map()).set(key, offset);
    return value;
  }

  private repeated(offset: number): never {
    const problem = { cause: "this setting or table is already set above", remedy: "Keep one, or rename this one." };
    throw new Rejection("duplicate-field", [], problem, offset);
  }

  private checkDepth(depth: number): void {
    if (depth > DOCUMENT_DEPTH) throw new Rejection("too-deep", [], TOO_DEEP, this.offset);
  }
}
