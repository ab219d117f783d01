import { at, sortNaturally } from "@quorate/core";
import {
  type Clock,
  complementOf,
  Enumeration,
  type Pattern,
  type Property,
  patternCount,
  patternOf,
  patternSize,
  regroup,
  Stopped,
  setsOf,
  unlessStopped,
} from "@quorate/search";
import type { Grouping } from "../groups/grouping.ts";
import type { Census, SetPattern, Wanted } from "./sets-result.ts";

/** Work in which a family that is not asked for in full may still be gathered, and so be sorted by size. */
const MOMENT = 6_000_000;
const MOST_KEPT = 5000;
const MOST_SHOWN = 300;

export interface Taken {
  readonly census: Census;
  /** Whether everything that was wanted is there. */
  readonly isDone: boolean;
  /** The smallest set seen. */
  readonly smallest: readonly string[] | undefined;
}

/** Counts, describes and lists the minimal sets with a property; or their complements in `universe`, if it is given. Without a property, the work was stopped before it began. */
export async function takeCensus(
  property: Property | undefined,
  grouping: Grouping,
  wanted: Wanted,
  clock: Clock,
  universe?: readonly number[],
): Promise<Taken> {
  const isListing = wanted.list === true || wanted.onSet !== undefined;
  if (!wanted.count && !wanted.patterns && !isListing) return { census: {}, isDone: true, smallest: undefined };
  const shown = (pattern: Pattern): Pattern => (universe ? complementOf(pattern, universe) : pattern);
  const idsOf = (atoms: readonly number[]): string[] =>
    atoms.toSorted((a, b) => a - b).map((atom) => at(grouping.groups, atom).id);
  const tally = new Tally();
  const list = new List(wanted, idsOf, clock);
  const enumeration = property && new Enumeration(property, clock);
  const orbits = enumeration?.orbits();
  const kept: Pattern[] = [];
  let complete = false;

  const next = async (): Promise<Pattern | undefined> => {
    if (!enumeration || !orbits) throw new Stopped("time-limit");
    const { done, value } = await orbits.next();
    complete = done === true;
    const pattern = value ? patternOf(enumeration.symmetry, value) : undefined;
    if (pattern) tally.add(shown(pattern));
    if (pattern && kept.length < MOST_KEPT) kept.push(pattern);
    return pattern;
  };
  const gather = async (): Promise<void> => {
    for (const until = clock.work + MOMENT; !complete && clock.work < until && kept.length < MOST_KEPT; ) await next();
    for (const pattern of isListing ? kept.toSorted((a, b) => patternSize(a) - patternSize(b)) : [])
      await list.add(shown(pattern));
    while (!complete && (wanted.count || (isListing && !list.isFull))) {
      const pattern = await next();
      if (pattern && isListing) await list.add(shown(pattern));
    }
  };
  const isDone = !((await unlessStopped(gather())) instanceof Stopped);
  const describe = (pattern: Pattern): SetPattern => setPatternOf(pattern, idsOf);
  const patterns = (): SetPattern[] => regroup(kept).slice(0, MOST_SHOWN).map(shown).map(describe);
  const [smallest] = tally.smallest ? setsOf(tally.smallest) : [];
  return {
    isDone,
    smallest: smallest && idsOf(smallest),
    census: {
      ...((wanted.count || wanted.patterns) && { ...tally.totals, complete, patterns: patterns() }),
      ...(isListing && { ...(!wanted.onSet && { sets: list.sets }), truncated: list.isFull || !isDone }),
    },
  };
}

export function setPatternOf(pattern: Pattern, idsOf: (atoms: readonly number[]) => string[]): SetPattern {
  return {
    size: patternSize(pattern),
    count: String(patternCount(pattern)),
    parts: pattern.map(({ from, takes }) => ({
      from: from.map(idsOf),
      take: takes.map(({ classes, each }) => ({ lists: classes, each })),
    })),
  };
}

class Tally {
  smallest: Pattern | undefined;
  private readonly sizes = new Map<number, bigint>();

  add(pattern: Pattern): void {
    const size = patternSize(pattern);
    this.sizes.set(size, (this.sizes.get(size) ?? 0n) + patternCount(pattern));
    if (!this.smallest || size < patternSize(this.smallest)) this.smallest = pattern;
  }

  get totals(): Pick<Census, "count" | "sizes"> {
    const sizes = sortNaturally(this.sizes, ([size]) => String(size)).map(([size, count]) => [size, String(count)]);
    return {
      count: String([...this.sizes.values()].reduce((sum, count) => sum + count, 0n)),
      sizes: Object.fromEntries(sizes),
    };
  }
}

class List {
  readonly sets: string[][] = [];
  /** Set when there is a further set that is not wanted. */
  isFull = false;
  private room: number;

  constructor(
    private readonly wanted: Wanted,
    private readonly idsOf: (atoms: readonly number[]) => string[],
    private readonly clock: Clock,
  ) {
    this.room = wanted.limit ?? Number.POSITIVE_INFINITY;
  }

  async add(pattern: Pattern): Promise<void> {
    for (const atoms of this.isFull ? [] : setsOf(pattern)) {
      this.isFull = this.room-- <= 0;
      if (this.isFull) return;
      if (this.clock.isDue) await this.clock.rest();
      if (!this.wanted.onSet) this.sets.push(this.idsOf(atoms));
      else if (this.wanted.onSet(this.idsOf(atoms)) === false) this.room = 0;
    }
  }
}
