import { groupBy, NodeSet } from "@quorate/core";
import { type Pattern, patternCount, patternOf, patternSize, setsOf } from "./pattern.ts";
import { Symmetry } from "./symmetry.ts";

/** Past this many sets, smallest first, patterns are left as they are. */
const MOST_SETS = 1600n;

/**
 * The same sets in fewer patterns. Nodes that the network tells apart are often alike as far as the sets of one size
 * go, as when outsiders have opinions about the top tier, so the symmetry is found again from those sets alone.
 */
export function regroup(patterns: readonly Pattern[]): Pattern[] {
  let room = MOST_SETS;
  return [...groupBy(patterns, patternSize)]
    .sort(([a], [b]) => a - b)
    .flatMap(([, layer]) => {
      const count = layer.reduce((sum, pattern) => sum + patternCount(pattern), 0n);
      if (layer.length === 1 || count > room) return layer;
      room -= count;
      const fewer = patternsAmong(layer.flatMap((pattern) => [...setsOf(pattern)]));
      return fewer.length < layer.length ? fewer : layer;
    });
}

function patternsAmong(sets: readonly number[][]): Pattern[] {
  const keyOf = (set: readonly number[]): string => set.toSorted((a, b) => a - b).join();
  const keys = new Set(sets.map(keyOf));
  const holding = groupBy(
    sets.flatMap((set) => set.map((atom) => ({ atom, set }))),
    ({ atom }) => atom,
  );
  const canSwap = (first: readonly number[], second: readonly number[]): boolean => {
    if (first.length !== second.length || holding.get(first[0]!)!.length !== holding.get(second[0]!)!.length)
      return false;
    const images = new Map(
      first.flatMap((atom, index) => [
        [atom, second[index]!],
        [second[index]!, atom],
      ]),
    );
    return [...images.keys()].every((atom) =>
      holding.get(atom)!.every(({ set }) => keys.has(keyOf(set.map((each) => images.get(each) ?? each)))),
    );
  };
  const classes = partition(
    [...holding.keys()].sort((a, b) => a - b),
    (a, b) => canSwap([a], [b]),
  );
  const symmetry = new Symmetry(partition(classes, canSwap));
  const orbits = groupBy(
    sets.map((set) => symmetry.countsOf(NodeSet.of(set))),
    (counts) => counts.join(),
  );
  return Array.from(orbits.values(), ([counts]) => patternOf(symmetry, counts!));
}

function partition<T>(items: readonly T[], areAlike: (a: T, b: T) => boolean): T[][] {
  const classes: T[][] = [];
  for (const item of items) {
    const home = classes.find(([first]) => areAlike(first!, item));
    if (home) home.push(item);
    else classes.push([item]);
  }
  return classes;
}
