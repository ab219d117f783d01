import { expect } from "vitest";
import { greatestRates } from "../../packages/analysis/src/odds/load-program.ts";
import { maskOfIds } from "./networks.ts";
import { isInside, minimal, nodesOf, subsetsOf } from "./oracle.ts";

/** Sums over every outcome. Each event is the chance that it happens, and the mask of the nodes that it takes down. */
export function haltProbability(quorums, events) {
  const needed = minimal(quorums);
  const from = (index, down) => {
    if (index === events.length) return needed.every((quorum) => quorum & down) ? 1 : 0;
    const { chance, nodes } = events[index];
    return chance * from(index + 1, down | nodes) + (1 - chance) * from(index + 1, down);
  };
  return from(0, 0);
}

/** The linear program over every minimal quorum. */
export function leastLoad(quorums, size, spared = 0) {
  const sets = minimal(quorums.map((quorum) => quorum & ~spared));
  if (sets.length === 0 || sets.includes(0)) return sets.length === 0 ? null : 0;
  const columns = sets.map((set) => Array.from({ length: size }, (_, node) => (set >> node) & 1));
  return 1 / greatestRates(columns, size).reduce((sum, rate) => sum + rate);
}

export function expectNear(actual, expected, tolerance = 1e-9) {
  if (!expected) expect(actual).toBe(expected);
  else expect(Math.abs(actual / expected - 1), `${actual} against ${expected}`).toBeLessThan(tolerance);
}

/** Every set of a pattern, as masks. */
function setsIn({ parts }) {
  const ways = (from, [take, ...rest]) => {
    if (!take) return [0];
    const next = take.lists > 1 ? [{ ...take, lists: take.lists - 1 }, ...rest] : rest;
    return from.flatMap((list, index) => {
      const own = subsetsOf(maskOfIds(list)).filter((set) => nodesOf(set).length === take.each);
      return own.flatMap((set) => ways(from.toSpliced(index, 1), next).map((other) => set | other));
    });
  };
  return parts.reduce(
    (sets, { from, take }) => sets.flatMap((set) => [...new Set(ways(from, take))].map((more) => set | more)),
    [0],
  );
}

/** The strategy picks only quorums, and puts the stated load on its busiest node. */
export function expectStrategy({ strategy, load }, quorums, size, spared = 0) {
  const loads = Array(size).fill(0);
  for (const { probability, pattern } of strategy) {
    const sets = setsIn(pattern);
    expect(String(sets.length)).toBe(pattern.count);
    expect(sets.filter((set) => !quorums.some((quorum) => isInside(quorum, set)))).toEqual([]);
    for (const node of sets.flatMap((set) => nodesOf(set & ~spared))) loads[node] += probability / sets.length;
  }
  expectNear(
    strategy.reduce((sum, { probability }) => sum + probability, 0),
    load === null ? 0 : 1,
    1e-8,
  );
  expectNear(Math.max(...loads), load ?? 0, 1e-8);
}
