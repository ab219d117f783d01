import type { Clock } from "./clock.ts";

/** A search that pauses now and then, saying how much work it has done since the last pause. */
export type Steps<T> = Generator<number, T | undefined>;

/** A search that can be run a little at a time. Work is a measure of time that is the same on every machine. */
export interface Search<T> {
  readonly work: number;
  /** Set once `advance` has returned true, unless there is nothing to find. */
  readonly found: T | undefined;
  /** Works for about this long. True once the search is over. */
  advance(work: number): boolean;
}

/** Work between looks at the clock: about a millisecond. */
export const STRIDE = 200_000;

export function searchBy<T>(steps: Steps<T>): Search<T> {
  const search = {
    work: 0,
    found: undefined as T | undefined,
    advance(work: number): boolean {
      for (const until = search.work + work; search.work < until; ) {
        const step = steps.next();
        if (step.done) {
          search.found = step.value;
          return true;
        }
        search.work += step.value;
      }
      return false;
    },
  };
  return search;
}

/** Lets the search do so much work, as steps of another. True if it is over. */
export function* advancing<T>(search: Search<T>, work: number): Generator<number, boolean> {
  for (const until = search.work + work; search.work < until; ) {
    const before = search.work;
    const isOver = search.advance(STRIDE);
    yield search.work - before;
    if (isOver) return true;
  }
  return false;
}

/** Runs the search until it is over (true) or `shouldPause` (false). */
export async function runSearch<T>(
  search: Search<T>,
  clock: Clock,
  shouldPause = (): boolean => false,
): Promise<boolean> {
  while (!shouldPause()) {
    if (clock.isDue) await clock.rest();
    const before = search.work;
    const isOver = search.advance(STRIDE);
    clock.work += search.work - before;
    if (isOver) return true;
  }
  return false;
}

export async function resultOf<T>(steps: Steps<T>, clock: Clock): Promise<T | undefined> {
  const search = searchBy(steps);
  await runSearch(search, clock);
  return search.found;
}
