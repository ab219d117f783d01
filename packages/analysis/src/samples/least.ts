/** The first whole number from `low` to `high` that passes a test which, once passed, stays passed. Else `high`. */
export function firstWhere(low: number, high: number, passes: (value: number) => boolean): number {
  let [from, to] = [low, high];
  while (from < to) {
    const middle = Math.floor((from + to) / 2);
    if (passes(middle)) to = middle;
    else from = middle + 1;
  }
  return from;
}

/**
 * The least size that will do, where a larger one need not: thresholds are whole numbers, so the risk has ripples.
 * `mayDo` must pass every range that holds such a size, and be exact for a range of one.
 */
export function leastSize(most: number, mayDo: (low: number, high: number) => boolean): number | undefined {
  const leastIn = (low: number, high: number): number | undefined => {
    if (!mayDo(low, high)) return undefined;
    const middle = Math.floor((low + high) / 2);
    return low === high ? low : (leastIn(low, middle) ?? leastIn(middle + 1, high));
  };
  for (let low = 1; low <= most; low *= 2) {
    const found = leastIn(low, Math.min(most, 2 * low - 1));
    if (found !== undefined) return found;
  }
  return undefined;
}
