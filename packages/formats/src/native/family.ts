import type { Requirement } from "@quorate/core";
import type { Draft } from "../draft.ts";
import { LIMITS, TOO_DEEP } from "../limits.ts";
import type { Place } from "../place.ts";
import { thresholdOf, weightOf } from "./notation.ts";
import { is, Tokens } from "./tokens.ts";

/** A family of sets that may fail, as it was written. It stands for those sets and all their subsets. */
export type Family =
  /** Any nodes whose weights add up to at most `count`. A plain set is all of its nodes. */
  | {
      readonly kind: "nodes";
      readonly count: bigint;
      readonly nodes: readonly number[];
      readonly weights?: readonly bigint[];
    }
  /** One set from each of any `count` parts. */
  | { readonly kind: "choice"; readonly count: number; readonly parts: readonly Family[] }
  /** Whatever leaves the requirement met. */
  | { readonly kind: "sparing"; readonly requirement: Requirement };

export const setOf = (nodes: readonly number[]): Family => ({ kind: "nodes", count: BigInt(nodes.length), nodes });
export const unionOf = (parts: readonly Family[]): Family => ({ kind: "choice", count: 1, parts });
export const productOf = (parts: readonly Family[]): Family => ({ kind: "choice", count: parts.length, parts });

const HOW = 'Write it like "1 of (p1, p2) * 1 of (p4, p5) | {p3}".';

/**
 * Reads the fail-prone notation:
 *
 *     union   = product "|" …
 *     product = factor "*" …
 *     factor  = threshold "of" "(" member, … ")" | "{" ids "}" | "(" union ")" | "$" name | id
 *     member  = range [":" weight] | union
 */
export class FamilyReader {
  private depth = 0;

  constructor(
    private readonly draft: Draft,
    private readonly named: (name: string, place: Place) => Family,
  ) {}

  read(text: string, place: Place): Family {
    const tokens = new Tokens(text, place);
    const family = this.union(tokens);
    if (tokens.current.kind !== "end") tokens.unexpected('"*", "|" or the end', HOW);
    return family;
  }

  private union(tokens: Tokens): Family {
    if (++this.depth > LIMITS.nesting) tokens.place.reject("too-deep", TOO_DEEP);
    const separated = (mark: string, part: () => Family, join: (parts: Family[]) => Family): Family => {
      const first = part();
      const parts = [first];
      while (tokens.accept(mark)) parts.push(part());
      return parts.length === 1 ? first : join(parts);
    };
    const family = separated("|", () => separated("*", () => this.factor(tokens), productOf), unionOf);
    this.depth--;
    return family;
  }

  private factor(tokens: Tokens): Family {
    if (tokens.accept("$")) return this.named(tokens.take().value, tokens.place);
    if (tokens.accept("(")) {
      const family = this.union(tokens);
      if (!tokens.accept(")")) tokens.unexpected('")"', HOW);
      return family;
    }
    if (tokens.accept("{"))
      return setOf(this.distinct(this.list(tokens, "}", () => this.nodes(tokens)).flat(), tokens));
    return startsThreshold(tokens) ? this.choice(tokens) : setOf(this.nodes(tokens));
  }

  private choice(tokens: Tokens): Family {
    const countOf = thresholdOf(tokens, "down");
    if (!tokens.accept("of") || !tokens.accept("(")) tokens.unexpected('"of ("', HOW);
    const listed: { nodes: readonly number[]; weight: bigint }[] = [];

    const parts: Family[] = [];
    this.list(tokens, ")", () => {
      const isPlain =
        tokens.current.kind !== "mark" &&
        !startsThreshold(tokens) &&
        !["*", "|"].some((mark) => is(tokens.following, mark));
      if (!isPlain) return void parts.push(this.union(tokens));
      listed.push({ nodes: this.nodes(tokens), weight: tokens.accept(":") ? weightOf(tokens) : 1n });
    });
    const nodes = this.distinct(
      (listed.length === 1 && listed[0]?.nodes) || listed.flatMap((entry) => entry.nodes),
      tokens,
    );
    const isWeighted = listed.some(({ weight }) => weight !== 1n);
    const weights = new Map<number, bigint>();
    for (const { nodes: members, weight } of isWeighted ? listed : []) {
      if (members.some((node) => (weights.get(node) ?? weight) !== weight))
        tokens.place.reject("bad-notation", { cause: "a node has two weights", remedy: "Keep one." });
      for (const node of members) weights.set(node, weight);
    }
    if (isWeighted && parts.length > 0) tokens.unexpected("weights only in a list of plain nodes", HOW);
    const total = [...weights.values()].reduce(
      (sum, weight) => sum + weight,
      BigInt(parts.length + nodes.length - weights.size),
    );
    const count = countOf(total);
    if (count > total) {
      const cause = `"${count} of" members that count for only ${total} is an empty family`;
      tokens.place.reject("empty-family", { cause, remedy: 'Lower the number, or write "all of".' });
    }
    if (parts.length > 0)
      return { kind: "choice", count: Number(count), parts: [...nodes.map((node) => setOf([node])), ...parts] };
    return {
      kind: "nodes",
      count,
      nodes,
      ...(isWeighted && { weights: nodes.map((node) => weights.get(node) ?? 1n) }),
    };
  }

  private list<T>(tokens: Tokens, close: string, item: () => T): T[] {
    const items: T[] = [];
    while (!tokens.accept(close)) {
      items.push(item());
      if (!tokens.accept(",") && !is(tokens.current, close)) tokens.unexpected(`"," or "${close}"`, HOW);
    }
    return items;
  }

  private nodes(tokens: Tokens): number[] {
    const nodes = tokens.takeNodes(this.draft);
    this.draft.count(nodes.length, tokens.place);
    return nodes;
  }

  private distinct(nodes: readonly number[], tokens: Tokens): readonly number[] {
    return this.draft.distinct(nodes, tokens.place);
  }
}

function startsThreshold({ current, following }: Tokens): boolean {
  return current.kind === "word" && (is(following, "of") || is(following, "%"));
}
