import type { Census, SetPattern } from "@quorate/analysis";
import { at, counted, groupBy, listed, sortNaturally, withCommas } from "@quorate/core";
import type { Units } from "./groups.ts";
import type { Line } from "./lines.ts";

const MOST_PATTERNS = 12;

type Part = SetPattern["parts"][number];

/** A list that is too long for its line, and is spelt out under the first line that uses it. */
interface Legend {
  readonly key: string;
  /** Such as "5 organisations". */
  readonly what: string;
  readonly members: string;
}

interface Phrase {
  /** Given the words that refer to the legend. */
  readonly text: (these: string) => string;
  readonly legend?: Legend;
}

/** The counts and patterns of a family, such as "any 3 of these 7 organisations, 2 validators of each: 945 sets". */
export function censusLines(
  units: Units,
  { count, sizes = {}, complete, patterns = [], exact = true }: Census & { readonly exact?: boolean },
  noun: string,
): Line[] {
  if (count === undefined || (complete && count === "0")) return [];
  const total = counted(BigInt(count), noun);
  const bySize = Object.entries(sizes).map(([size, sets]) => `${withCommas(BigInt(sets))} of size ${size}`);
  const heading = `${complete ? total : `At least ${total}`}${bySize.length > 1 ? `: ${listed(bySize, 12)}` : ""}`;
  const shown = patterns.slice(0, MOST_PATTERNS);
  const lines = describePatterns(units, shown).flatMap(({ what, details }, index) => {
    const pattern = at(shown, index);
    const size = bySize.length > 1 ? ` of size ${pattern.size}` : "";
    return [
      `  - ${what}: ${counted(BigInt(pattern.count), "set")}${size}`,
      ...details.map((text): Line => ({ text: `      ${text}`, style: "quiet" })),
    ];
  });
  const rest = BigInt(count) - shown.reduce((sum, pattern) => sum + BigInt(pattern.count), 0n);
  if (rest > 0n) lines.push(`  - and ${counted(rest, "more set")}; --list gives each`);
  // Once the work has been stopped, it is time that was lacking, whether or not --count was given.
  if (!complete) lines.push(`  There may be more.${exact ? " --count goes on until it has them all." : ""}`);
  return ["", { text: heading, style: "heading" }, ...lines];
}

/** Each pattern in words. A long list is spelt out once, in the `details` of the first that uses it. */
export function describePatterns(units: Units, patterns: readonly SetPattern[]): { what: string; details: string[] }[] {
  const phrased = patterns.map(({ parts }) => parts.map((part) => phraseFor(units, part)));
  const labels = labelsFor(phrased.flat().flatMap(({ legend }) => legend ?? []));
  const called = ({ key, what }: Legend): string => `${what}${labels.get(key) ?? ""}`;
  const explained = new Set<string>();
  return phrased.map((phrases) => {
    const legends = phrases.flatMap(({ legend }) => (legend && !explained.has(legend.key) ? [legend] : []));
    for (const { key } of legends) explained.add(key);
    return {
      what:
        phrases.map(({ text, legend }) => text(legend ? `these ${called(legend)}` : "")).join(" + ") || "the empty set",
      details: legends.map((legend) => `the ${called(legend)}: ${legend.members}`),
    };
  });
}

/** " [1]", " [2]" and so on, by key, for the lists that would otherwise be called the same. */
function labelsFor(legends: readonly Legend[]): Map<string, string> {
  const distinct = [...new Map(legends.map((legend) => [legend.key, legend])).values()];
  const alike = groupBy(distinct, ({ what }) => what);
  const unclear = distinct.filter(({ what }) => alike.get(what)?.length !== 1);
  return new Map(unclear.map(({ key }, index) => [key, ` [${index + 1}]`]));
}

function phraseFor(units: Units, { from, take }: Part): Phrase {
  const organizations = from.map((ids) =>
    units.by === "node" ? units.names.commonOrganization(units.names.nodesOf(ids)) : undefined,
  );
  const key = JSON.stringify(from.map((list) => JSON.stringify(list)).sort());
  const ids = at(from, 0);
  const { each, lists } = at(take, 0);
  if (from.length === 1) {
    const [organization] = organizations;
    const howMany = each === ids.length ? "all" : `any ${each} of`;
    if (organization) return { text: () => `${howMany} ${ids.length} validators of ${organization}` };
    if (each === ids.length && each <= 4) return { text: () => units.namesOf(ids).join(" + ") };
    if (ids.length <= 4) return { text: () => `${howMany} (${units.namesOf(ids).join(", ")})` };
    return {
      text: (these) => `${howMany} ${these}`,
      legend: { key, what: units.countOf(ids), members: units.list(ids) },
    };
  }
  const areOrganizations = organizations.every(Boolean) && new Set(organizations).size === from.length;
  const [kind, member] = areOrganizations ? ["organisations", "validator"] : ["groups", units.singular];
  const labels = from.map((list, index) =>
    areOrganizations ? at(organizations, index) : `(${units.namesOf(list).join(", ")})`,
  );
  const sorted = sortNaturally(labels, (label) => label.toLowerCase());
  const amount = (count: number): string =>
    `${count === ids.length ? "all " : ""}${counted(count, member, areOrganizations ? undefined : units.plural)}`;
  const steps = take.map(
    (step, index) => `${index === 0 ? `any ${step.lists}` : `${step.lists} more`} with ${amount(step.each)}`,
  );
  const text = (these: string): string =>
    take.length === 1
      ? `${lists === from.length ? "all" : `any ${lists}`} of ${these}, ${amount(each)} of each`
      : `of ${these}, ${listed(steps)}`;
  if (areOrganizations && from.length <= 3) return { text: () => text(`(${sorted.join(", ")})`) };
  return { text, legend: { key, what: `${from.length} ${kind}`, members: listed(sorted, 12) } };
}
