import { printable, QuorateError, withCommas } from "@quorate/core";
import * as YAML from "yaml";
import { DOCUMENT_DEPTH, LIMITS, TOO_DEEP } from "../limits.ts";
import { type Path, type Problem, quoted, Rejection } from "../place.ts";
import { isFields } from "../shape.ts";
import type { Parsed } from "./document.ts";
import { setOnce } from "./repeated-key.ts";

/** The parser's own messages can quote the text, which may be a secret. */
const CAUSES: Partial<Record<YAML.ErrorCode, string>> = {
  TAB_AS_INDENT: "it is indented with a tab, where YAML needs spaces",
  BAD_INDENT: "the indentation does not line up, or a bracket is not closed",
  MISSING_CHAR: "a quote, bracket, comma or colon is missing",
  BLOCK_AS_IMPLICIT_KEY: "the indentation is off, or a value that holds a colon lacks quotes",
  MULTILINE_IMPLICIT_KEY: "a name is not followed by a colon and an ordinary space",
};

export function parseYaml(text: string): Parsed {
  if (text.length > LIMITS.yamlBytes) {
    const cause = `the input is not JSON, and is larger than the limit for YAML of ${LIMITS.yamlBytes / 2 ** 20} MiB`;
    throw new Rejection("too-large", [], { cause, remedy: "Save it as JSON." }, 0);
  }
  const composer = new YAML.Composer({ uniqueKeys: false, schema: "core" });
  const [document = new YAML.Document(), ...others] = composer.compose(shallowTokens(text), true, text.length);
  const second = others.find(({ contents }) => contents && !(YAML.isScalar(contents) && contents.value === null));
  if (second) {
    const problem = { cause: "a second YAML document starts here", remedy: "Give each a file of its own." };
    throw new Rejection("syntax", [], problem, second.range[0]);
  }
  const [error] = document.errors;
  if (error) {
    const cause = `invalid YAML: ${CAUSES[error.code] ?? "this was not expected here"}`;
    throw new Rejection("syntax", [], { cause, remedy: "Correct the text at that place." }, error.pos[0]);
  }
  return {
    value: new PlainValues().of(document.contents, []),
    offsetOf: async (path) => offsetOf(document.contents, path),
  };
}

/** Composing is recursive, so depth is checked before it, while the parser still keeps its own stack. */
function* shallowTokens(text: string): Iterable<YAML.CST.Token> {
  const parser = new YAML.Parser();
  for (const lexeme of new YAML.Lexer().lex(text)) {
    yield* parser.next(lexeme);
    if (parser.stack.length > DOCUMENT_DEPTH) throw new Rejection("too-deep", [], TOO_DEEP, parser.offset);
  }
  yield* parser.end();
}

const NAME_FIELDS = ["id", "ids", "node", "publicKey", "qset", "trusts", "name", "alias", "org", "orgName"];

interface Anchored {
  readonly value: unknown;
  readonly size: number;
  readonly height: number;
}

/** Turns the syntax tree into plain values, keeping ids as typed: `007` and `1e3` are names, not numbers. */
class PlainValues {
  private readonly anchors = new Map<string, Anchored | undefined>();
  /** Counts an alias as all that it stands for, since that is what readers will walk. */
  private size = 0;
  private deepest = 0;

  of(node: unknown, path: Path): unknown {
    if (!YAML.isNode(node)) return null;
    if (YAML.isAlias(node)) {
      const anchored = this.anchors.get(node.source) ?? reject("syntax", node, path, this.badAlias(node.source));
      this.count(node, path, anchored.size, anchored.height);
      return anchored.value;
    }
    const [sizeBefore, deepestBefore] = [this.size, this.deepest];
    this.deepest = 0;
    this.count(node, path, 1, 0);
    if (node.anchor) this.anchors.set(node.anchor, undefined);
    const value = this.contents(node, path);
    const [size, height] = [this.size - sizeBefore, this.deepest - path.length];
    if (node.anchor) this.anchors.set(node.anchor, { value, size, height });
    this.deepest = Math.max(this.deepest, deepestBefore);
    return value;
  }

  private contents(node: YAML.Scalar | YAML.YAMLMap | YAML.YAMLSeq, path: Path): unknown {
    if (YAML.isSeq(node)) return node.items.map((item, index) => this.of(item, [...path, index]));
    if (YAML.isMap(node)) return this.fields(node, path);
    const { value, source = "" } = node;
    const key = path.at(-1);
    if (value === null || key === "threshold" || key === "t") return value;
    if (typeof key === "number" && typeof value === "number" && String(value) === source) return value;
    if (typeof key === "number" || NAME_FIELDS.includes(key ?? "")) return source;
    return typeof value === "number" && String(value) !== source && !/^-?\d+\.\d+$/.test(source) ? source : value;
  }

  private fields(map: YAML.YAMLMap, path: Path): Record<string, unknown> {
    const own: Record<string, unknown> = Object.create(null);
    const inherited: unknown[] = [];
    for (const { key, value } of map.items) {
      if (!YAML.isScalar(key)) {
        return reject("syntax", map, path, { cause: "a key is not plain text", remedy: "Put it in quotes." });
      }
      const name = key.source ?? "";
      if (value === null) {
        const remedy = "Inside { }, a comma ends a value: put quotes around the whole of one that holds commas.";
        reject("syntax", key, path, { cause: `${quoted(name)} stands alone, with no colon and value`, remedy });
      }
      const parsed = this.of(value, [...path, name]);
      const isMerge = name === "<<" && key.type === "PLAIN" && [parsed].flat().every(isFields);
      if (isMerge) inherited.unshift(...[parsed].flat().reverse());
      else setOnce(own, [...path, name], parsed, key.range?.[0] ?? 0);
    }
    return inherited.length > 0 ? Object.assign(Object.create(null), ...inherited, own) : own;
  }

  private count(node: YAML.Node, path: Path, size: number, height: number): void {
    this.size += size;
    this.deepest = Math.max(this.deepest, path.length + height);
    if (this.deepest > DOCUMENT_DEPTH) reject("too-deep", node, path, TOO_DEEP);
    if (this.size <= LIMITS.members) return;
    const cause = `the aliases expand to more than the limit of ${withCommas(LIMITS.members)} values`;
    reject("too-large", node, path, { cause, remedy: 'Name shared parts under "sets" instead.' });
  }

  private badAlias(name: string): Problem {
    const fault = this.anchors.has(name) ? "is circular: it is inside its own anchor" : "has no anchor before it";
    return {
      cause: `the alias ${quoted(name)} ${fault}`,
      remedy: "Point it at an anchor that ends earlier in the file.",
    };
  }
}

function reject(code: string, node: YAML.Node, path: Path, problem: Problem): never {
  throw new Rejection(code, path, problem, node.range?.[0]);
}

function offsetOf(root: YAML.Node | null, path: Path): number {
  let node = root;
  for (const step of path) {
    const hasName = ({ key }: YAML.Pair): boolean => YAML.isScalar(key) && key.source === step;
    const child = YAML.isMap(node) ? node.items.find(hasName)?.value : YAML.isSeq(node) && node.items[Number(step)];
    if (!YAML.isNode(child)) break;
    node = child;
  }
  return node?.range?.[0] ?? 0;
}

export function toYaml(value: unknown): string {
  const document = new YAML.Document(value, { aliasDuplicateObjects: false });
  YAML.visit(document, {
    Scalar(_key, scalar) {
      const text = scalar.value;
      // Escapes are read as such only between double quotes.
      if (typeof text === "string" && (text === "<<" || printable(text) !== text)) scalar.type = "QUOTE_DOUBLE";
    },
  });
  const text = printable(document.toString({ lineWidth: 0, doubleQuotedAsJSON: true }), "\n");
  if (text.length <= LIMITS.yamlBytes) return text;
  throw new QuorateError("not-expressible", {
    cause: "as YAML, the network would be too large to be read back",
    remedy: "Write it as JSON.",
  });
}
