import {
  at,
  attributeText,
  clipped,
  counted,
  getOrCreate,
  idsOf,
  labelOf,
  listed,
  type Network,
  NodeSet,
  QuorateError,
  type Warning,
} from "@quorate/core";
import { attributeName, countryCodes, groupingOf, USUAL_GROUPINGS } from "./grouping.ts";

/** Ids, names, aliases or unambiguous prefixes of nodes and groups. A string may hold several, with commas between. */
export type Selection = string | readonly string[];

interface Candidate {
  readonly by: string;
  readonly label: string;
  /** The id first. */
  readonly names: readonly string[];
  readonly members: readonly number[];
}

/** Finds the nodes that people mean. */
export class Selector {
  private readonly candidates = new Map<string, Candidate[]>();
  private readonly kinds: readonly string[];

  /** The ids of the `preferred` grouping win over all other names. An id that hides another meaning adds to `warnings`. */
  constructor(
    private readonly network: Network,
    preferred = "node",
    private readonly warnings: Warning[] = [],
  ) {
    this.kinds = [...new Set([attributeName(preferred), "node", ...USUAL_GROUPINGS])];
  }

  nodes(selection: Selection | undefined): NodeSet {
    const words = [selection ?? []].flat().flatMap((text) => this.words(text));
    return NodeSet.of([...new Set(words)].flatMap((word) => this.find(word, this.kinds).members));
  }

  node(typed: string): number {
    return at(this.find(typed.trim(), ["node"]).members, 0);
  }

  /** Splits at commas, except for those inside a name such as `SatoshiPay (US, Iowa)`. */
  private words(text: string): string[] {
    const pieces = text.split(",");
    const words: string[] = [];
    for (let start = 0; start < pieces.length; ) {
      const joined = (end: number): string => pieces.slice(start, end).join(",").trim();
      let end = Math.min(pieces.length, start + 4);
      while (end > start + 1 && !this.isName(joined(end))) end--;
      words.push(joined(end));
      start = end;
    }
    // An unset shell variable must not pass for "nobody fails".
    if (words.includes(""))
      throw new QuorateError("usage", {
        cause: `a name is missing in ${JSON.stringify(clipped(text, 80))}`,
        remedy: "Give names with commas between, or leave the option out.",
      });
    return words;
  }

  private isName(text: string): boolean {
    const wanted = [text, text.replace(/^[\w.]+[:=]\s*/, "")].map((name) => name.toLowerCase());
    return this.kinds.some((by) =>
      this.of(by).some(({ names }) => names.some((name) => wanted.includes(name.toLowerCase()))),
    );
  }

  private find(word: string, kinds: readonly string[]): Candidate {
    const lower = word.toLowerCase();
    const [, qualifier, rest] = /^([\w.]+)[:=]\s*(.+)$/.exec(word) ?? [];
    for (const by of kinds.filter((kind, index) => index === 0 || kind === "node")) {
      const exact = this.of(by).find(({ names }) => names[0] === word);
      if (!exact) continue;
      this.warnIfHiding(word, exact, kinds);
      return exact;
    }
    if (
      qualifier &&
      rest &&
      (kinds.length > 1 || qualifier === "node") &&
      this.of(attributeName(qualifier)).length > 0
    ) {
      return this.find(rest, [attributeName(qualifier)]);
    }
    const all = kinds.flatMap((by) => this.of(by));
    // Where there are countries, two letters are the code of one, even of one that has no node: IN is not Indonesia.
    const isCode = /^[a-z]{2}$/.test(lower) && kinds.includes("country") && this.of("country").length > 0;
    const tests = [
      (name: string) => name === word,
      (name: string) => name.toLowerCase() === lower,
      (name: string) => word !== "" && !isCode && name.toLowerCase().startsWith(lower),
    ];
    for (const test of tests) {
      const matches = all.filter(({ names }) => names.some(test));
      if (matches.length > 0) return theOne(word, matches, test === tests[2]);
    }
    if (isCode)
      throw new QuorateError("unknown-name", {
        cause: `no node is in a country with the code ${JSON.stringify(word)}`,
        remedy: "Give the country's name, or more of the name that you mean.",
      });
    const similar = all.filter(
      ({ names }) => lower.length > 2 && names.some((name) => name.toLowerCase().includes(lower)),
    );
    throw new QuorateError("unknown-name", {
      cause: `no ${kinds.length === 1 ? kinds[0] : "node or group"} is called ${JSON.stringify(clipped(word, 80))}`,
      remedy:
        similar.length > 0
          ? `Similar are ${listed(similar.map(({ label }) => label))}.`
          : "Give its id, name or alias, or the start of one.",
    });
  }

  private warnIfHiding(word: string, taken: Candidate, kinds: readonly string[]): void {
    const lower = word.toLowerCase();
    const hidden = kinds
      .flatMap((by) => (by === taken.by || by === "node" ? [] : this.of(by)))
      .filter(({ names }) => names.some((name) => name.toLowerCase() === lower))
      .filter(({ members }) => members.some((node) => !taken.members.includes(node)));
    const typed = clipped(word, 80);
    for (const { by, members } of hidden) {
      const message =
        `${JSON.stringify(typed)} was taken as ${taken.by}:${typed}, but it also names a group of ` +
        `${counted(members.length, "node")}. For that group, say ${by}:${typed}.`;
      this.warnings.push({ code: "name-also-group", message, nodes: idsOf(this.network, members) });
    }
  }

  private of(by: string): Candidate[] {
    return getOrCreate(this.candidates, by, () => {
      if (by === "node") {
        return this.network.nodes.map((node, index) => {
          const names = [node.id, ...["name", "alias", "localName"].flatMap((key) => attributeText(node, key) ?? [])];
          return { by, label: labelOf(node), names, members: [index] };
        });
      }
      const groups = groupingOf(this.network, by).groups.filter(({ spellings }) => spellings.length > 0);
      const codes = by === "country" ? countryCodes(this.network.nodes) : undefined;
      return groups.map(({ id, name, spellings, members }) => ({
        by,
        label: `${by}:${name}`,
        names: [id, name, ...spellings, ...spellings.flatMap((spelling) => codes?.get(spelling.toLowerCase()) ?? [])],
        members,
      }));
    });
  }
}

/** A prefix that fits one group, and otherwise only members of it, means that group. */
function theOne(word: string, matches: readonly Candidate[], isPrefix: boolean): Candidate {
  const groups = matches.filter(({ by }) => by !== "node");
  const best = groups[0] ?? at(matches, 0);
  const members = NodeSet.of(best.members);
  const agrees = (other: Candidate): boolean =>
    isPrefix && other.by === "node" ? members.has(at(other.members, 0)) : members.equals(NodeSet.of(other.members));
  if (matches.every(agrees)) return best;
  throw new QuorateError("ambiguous-name", {
    cause: `${JSON.stringify(clipped(word, 80))} fits ${listed(matches.map(({ label }) => label))}`,
    remedy: "Give more of the name, or the id, or put the kind before it, as in org:Acme or node:Acme.",
  });
}
