import { at, isNode, type Member, type Requirement, totalWeight } from "@quorate/core";
import type { Draft } from "../draft.ts";
import { LIMITS, TOO_DEEP } from "../limits.ts";
import type { NamedSets } from "../named-sets.ts";
import { type Place, quoted } from "../place.ts";
import { is, type Token, Tokens } from "./tokens.ts";

const WHOLE = new RegExp(`^\\d{1,${LIMITS.digits}}$`);
const PERCENTAGE = /^(\d{1,3})(?:\.(\d{1,20}))?$/;

/**
 * Reads the federated notation:
 *
 *     term      = threshold "of" "(" member, … ")" | "$" name | id
 *     member    = (term | range) [":" weight]
 *     threshold = count | percentage "%" | "all" | "any"
 */
export class NotationReader {
  /** Counted across named sets, which are read from within the terms that use them. */
  private depth = 0;
  private remarked: unknown;

  constructor(
    private readonly draft: Draft,
    private readonly sets: () => NamedSets<Requirement>,
  ) {}

  read(text: string, place: Place): Requirement {
    const tokens = new Tokens(text, place);
    const members = this.term(tokens);
    if (tokens.current.kind !== "end" || members.length > 1) {
      tokens.unexpected(
        "one threshold around all members",
        "Write it like 2 of (a, b, c), in quotes if it is inside { }.",
      );
    }
    const only = at(members, 0);
    return isNode(only) ? this.draft.gate(place, 1n, [only]) : only;
  }

  private term(tokens: Tokens): Member[] {
    if (tokens.accept("$")) {
      if (tokens.current.kind !== "word" && tokens.current.kind !== "text") tokens.unexpected("the name of a set");
      return [this.sets().get(tokens.take().value, tokens.place)];
    }
    if (tokens.current.kind === "word" && (is(tokens.following, "of") || is(tokens.following, "%"))) {
      return [this.gate(tokens)];
    }
    return tokens.takeNodes(this.draft);
  }

  private gate(tokens: Tokens): Requirement {
    if (++this.depth > LIMITS.nesting) tokens.place.reject("too-deep", TOO_DEEP);
    const thresholdFor = thresholdOf(tokens, "up");
    if (!tokens.accept("of")) tokens.unexpected('"of"');
    if (!tokens.accept("(")) tokens.unexpected('"("');
    const weighted = new Map<Member, bigint>();
    while (!tokens.accept(")")) {
      const start = tokens.current;
      const members = this.term(tokens);
      const weight = tokens.accept(":") ? weightOf(tokens) : 1n;
      for (const member of members) this.add(weighted, member, weight, tokens, start);
      if (!tokens.accept(",") && !is(tokens.current, ")")) {
        const remedy = "Close each bracket, and put quotes around an id with spaces, and around notation inside { }.";
        tokens.unexpected('"," or ")"', remedy);
      }
    }
    this.depth--;
    const [members, weights] = [[...weighted.keys()], [...weighted.values()]];
    return this.draft.gate(tokens.place, thresholdFor(totalWeight({ members, weights })), members, weights);
  }

  private add(weighted: Map<Member, bigint>, member: Member, weight: bigint, tokens: Tokens, start: Token): void {
    const earlier = weighted.get(member);
    if (earlier === undefined || !isNode(member)) {
      weighted.set(member, (earlier ?? 0n) + weight);
      return;
    }
    const what = (): string => `${quoted(at(this.draft.ids, member))} is listed twice in one list`;
    if (earlier !== weight) tokens.reject("bad-notation", start, `${what()}, with different weights`, "Keep one.");
    this.draft.count(1, tokens.place);
    // One warning is enough for a list, which may repeat a whole range.
    if (this.remarked !== weighted) this.draft.repeated(what(), tokens.place);
    this.remarked = weighted;
  }
}

/** The threshold, given the total weight of the members that follow it. */
export function thresholdOf(tokens: Tokens, rounding: "up" | "down"): (total: bigint) => bigint {
  const token = tokens.take();
  if (tokens.accept("%")) {
    const [, whole, fraction = ""] = PERCENTAGE.exec(token.value) ?? [];
    const hundred = 100n * 10n ** BigInt(fraction.length);
    const share = whole === undefined ? undefined : BigInt(whole + fraction);
    if (share !== undefined && share <= hundred)
      return (total) => (total * share + (rounding === "up" ? hundred - 1n : 0n)) / hundred;
    return tokens.reject(
      "bad-threshold",
      token,
      `${quoted(token.value)} is not a percentage`,
      "Give one from 0% to 100%.",
    );
  }
  if (is(token, "all")) return (total) => total;
  if (is(token, "any")) return () => 1n;
  if (WHOLE.test(token.value)) return () => BigInt(token.value);
  const remedy = 'Give a whole number such as 2, a percentage such as 67%, "all" or "any".';
  return tokens.reject("bad-threshold", token, `the threshold ${quoted(token.value)} ${faultOf(token.value)}`, remedy);
}

export function weightOf(tokens: Tokens): bigint {
  const token = tokens.take();
  if (token.kind === "word" && WHOLE.test(token.value)) return BigInt(token.value);
  const remedy = "Give a whole number, as in a:10. An id that holds a colon needs quotes.";
  return tokens.reject("bad-weight", token, `the weight ${quoted(token.value)} ${faultOf(token.value)}`, remedy);
}

function faultOf(number: string): string {
  if (/^\d+$/.test(number)) return `has more than the limit of ${LIMITS.digits} digits`;
  return /^-\d/.test(number) ? "is negative" : "is not a whole number";
}
