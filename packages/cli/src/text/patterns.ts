import type { Census, SetPattern } from "@quorate/analysis";
import { at, counted, listed, sortNaturally, withCommas } from "@quorate/core";
import type { Line } from "../io/output.ts";
import type { Units } from "./groups.ts";

const MOST_PATTERNS = 12;

type Part = SetPattern["parts"][number];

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
  const explained = new Set<string>();
  const lines = shown.flatMap((pattern) => {
    const phrases = pattern.parts.map((part) => phraseFor(units, part));
    const details = phrases.flatMap(({ detail }) => (detail && !explained.has(detail) ? [detail] : []));
    if (details.length > 0) explained.clear();
    for (const { detail } of phrases) if (detail) explained.add(detail);
    const what = phrases.map(({ text }) => text).join(" + ") || "the empty set";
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

function phraseFor(units: Units, { from, take }: Part): { text: string; detail?: string } {
  const organizations = from.map((ids) =>
    units.by === "node" ? units.names.commonOrganization(units.names.nodesOf(ids)) : undefined,
  );
  const ids = at(from, 0);
  const { each, lists } = at(take, 0);
  if (from.length === 1) {
    const [organization] = organizations;
    const howMany = each === ids.length ? "all" : `any ${each} of`;
    if (organization) return { text: `${howMany} ${ids.length} validators of ${organization}` };
    if (each === ids.length && each <= 4) return { text: units.namesOf(ids).join(" + ") };
    if (ids.length <= 4) return { text: `${howMany} (${units.namesOf(ids).join(", ")})` };
    return {
      text: `${howMany} these ${units.count(ids.length)}`,
      detail: `the ${units.count(ids.length)}: ${units.list(ids)}`,
    };
  }
  const areOrganizations = organizations.every(Boolean) && new Set(organizations).size === from.length;
  const [kind, member] = areOrganizations ? ["organisations", "validator"] : ["groups", units.singular];
  const labels = from.map((list, index) =>
    areOrganizations ? at(organizations, index) : `(${units.namesOf(list).join(", ")})`,
  );
  const sorted = sortNaturally(labels, (label) => label.toLowerCase());
  const isShort = areOrganizations && from.length <= 3;
  const these = isShort ? `(${sorted.join(", ")})` : `these ${from.length} ${kind}`;
  const detail = isShort ? undefined : `the ${from.length} ${kind}: ${listed(sorted, 12)}`;
  const amount = (count: number): string =>
    `${count === ids.length ? "all " : ""}${counted(count, member, areOrganizations ? undefined : units.plural)}`;
  if (take.length === 1)
    return { text: `${lists === from.length ? "all" : `any ${lists}`} of ${these}, ${amount(each)} of each`, detail };
  const steps = take.map(
    (step, index) => `${index === 0 ? `any ${step.lists}` : `${step.lists} more`} with ${amount(step.each)}`,
  );
  return { text: `of ${these}, ${listed(steps)}`, detail };
}
