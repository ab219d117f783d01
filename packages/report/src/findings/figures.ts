import {
  blockingSetsOf,
  type Census,
  consistencyOf,
  type Grouping,
  nounsFor,
  quorumsOf,
  type SetPattern,
  type SetsResult,
  splittingSetsOf,
} from "@quorate/analysis";
import { at, nodesInScope, type Reading } from "@quorate/core";
import type { Context } from "@quorate/search";
import { Units } from "@quorate/text/groups";
import { closedNoun } from "@quorate/text/models/sets";
import { describePatterns } from "@quorate/text/patterns";
import type { Curve, Family } from "../model.ts";
import type { Roster } from "./roster.ts";

/** For each figure. It is a count of steps and not a time, so that the same input gives the same page. */
const MOST_WORK = 60_000_000;
const MOST_PATTERNS = 30;

/** Undefined if time has already run out. The solver's work cannot be counted, so it is left out. */
export async function briefly<T>({ clock }: Context, task: (context: Context) => Promise<T>): Promise<T | undefined> {
  return clock.stoppedBy ? undefined : clock.withAtMost(MOST_WORK, () => task({ clock }));
}

export async function familiesOf(roster: Roster, reading: Reading, context: Context): Promise<Family[]> {
  const { network } = roster;
  const noun = closedNoun(network.model);
  const families: Family[] = [];
  const add = async (kind: Family["kind"], title: string, meaning: string, scope = reading.scope): Promise<void> => {
    const ask = { quorums: quorumsOf, blocking: blockingSetsOf, splitting: splittingSetsOf }[kind];
    const result = await briefly<SetsResult>(context, (brief) =>
      ask(network, { ...reading, scope, count: true }, brief),
    );
    families.push({ kind, title, meaning, ...censusOf(roster, kind, result ?? {}) });
  };
  await add("quorums", `Minimal ${noun}s`, "Each is enough to agree on a value.");
  await add("blocking", "Minimal blocking sets", `If the nodes of any one set stop, no ${noun} is left.`);
  if (network.model !== "federated") return families;
  const hasOthers = !nodesInScope(network.system, { ...reading, scope: "core" }).equals(
    nodesInScope(network.system, reading),
  );
  const title = "Minimal splitting sets";
  await add(
    "splitting",
    hasOthers ? `${title} of the core` : title,
    "If the nodes of any one set lie, the core can fork.",
    "core",
  );
  const isSplit = families.at(-1)?.sizes[0]?.[0] === 0;
  if (hasOthers && !isSplit)
    await add("splitting", `${title} of all nodes`, "If the nodes of any one set lie, some two others can be forked.");
  return families;
}

function censusOf(roster: Roster, kind: Family["kind"], result: Census): Omit<Family, "kind" | "title" | "meaning"> {
  const { count = "0", complete = false, sizes = {}, patterns = [] } = result;
  const shown = kind === "quorums" ? [] : patterns.filter(({ size }) => size > 0).slice(0, MOST_PATTERNS);
  return {
    count,
    complete,
    sizes: Object.entries(sizes).map(([size, sets]) => [Number(size), sets]),
    patterns: describePatterns(new Units(roster.names, "node"), shown).map((words, index) => {
      const pattern = at(shown, index);
      const ids = firstSetOf(pattern);
      const failures = roster.failures(kind === "blocking" ? { crashed: ids } : { faulty: ids });
      return { ...words, size: pattern.size, count: pattern.count, failures };
    }),
  };
}

function firstSetOf({ parts }: SetPattern): string[] {
  return parts.flatMap(({ from, take }) =>
    take
      .flatMap(({ lists, each }) => Array<number>(lists).fill(each))
      .flatMap((each, list) => at(from, list).slice(0, each)),
  );
}

/** In a federated network nearly every outer node adds to k once its few friends lie, so the curve is of the core. */
export async function curvesOf(
  { network }: Roster,
  groupings: readonly Grouping[],
  { unknown }: Reading,
  context: Context,
): Promise<Curve[]> {
  const isOfCore = network.model === "federated";
  const curves: Curve[] = [];
  for (const { by } of groupings.filter((grouping) => ["node", "org"].includes(grouping.by))) {
    const question = { by, unknown, scope: isOfCore ? "core" : "all", curve: true } as const;
    const plain = { ...network, faultModel: undefined };
    const { curve = [], exact = false } =
      (await briefly(context, (brief) => consistencyOf(plain, question, brief))) ?? {};
    curves.push({ plural: nounsFor(by)[1], isOfCore, k: curve.map(({ k }) => k), complete: exact });
  }
  return curves;
}
