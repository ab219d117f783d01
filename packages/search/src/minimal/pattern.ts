import { groupBy } from "@quorate/core";
import type { Symmetry } from "./symmetry.ts";

/** "`each` atoms from each of any `classes` classes", for every entry of `takes`, with no class used twice. */
export interface Choice {
  /** Classes of one size. */
  readonly from: readonly (readonly number[])[];
  readonly takes: readonly { readonly classes: number; readonly each: number }[];
}

/** All the sets made by one way of taking each choice. Choices have no atom in common. */
export type Pattern = readonly Choice[];

export function patternOf({ families }: Symmetry, counts: Int32Array): Pattern {
  const choices: Choice[] = [];
  let start = 0;
  for (const from of families) {
    const taken = counts.subarray(start, start + from.length).filter((count) => count > 0);
    const takes = Array.from(
      groupBy(taken, (count) => count),
      ([each, { length }]) => ({ classes: length, each }),
    );
    if (takes.length > 0) choices.push({ from, takes });
    start += from.length;
  }
  return choices;
}

export function patternSize(pattern: Pattern): number {
  return pattern.reduce((sum, { takes }) => takes.reduce((inner, { classes, each }) => inner + classes * each, sum), 0);
}

export function patternCount(pattern: Pattern): bigint {
  let count = 1n;
  for (const { from, takes } of pattern) {
    let unused = from.length;
    for (const { classes, each } of takes) {
      count *= binomial(unused, classes) * binomial(from[0]!.length, each) ** BigInt(classes);
      unused -= classes;
    }
  }
  return count;
}

function binomial(n: number, k: number): bigint {
  let result = 1n;
  for (let step = 1; step <= Math.min(k, n - k); step++) result = (result * BigInt(n - step + 1)) / BigInt(step);
  return result;
}

/** Every set of the pattern, one at a time. */
export function setsOf(pattern: Pattern): Iterable<number[]> {
  return product(pattern.map((choice) => () => waysToTake(choice)));
}

function* waysToTake({ from, takes: [take, ...others] }: Choice): Iterable<number[]> {
  if (!take) {
    yield [];
    return;
  }
  for (const chosen of combinations(from, take.classes)) {
    const used = new Set(chosen);
    const rest = (): Iterable<number[]> =>
      waysToTake({ from: from.filter((atoms) => !used.has(atoms)), takes: others });
    yield* product([...chosen.map((atoms) => () => combinations(atoms, take.each)), rest]);
  }
}

/** Like an odometer, so that thousands of factors need no deep recursion. No factor may be empty. */
function* product(factors: readonly (() => Iterable<number[]>)[]): Iterable<number[]> {
  const wheels = factors.map((factor) => factor()[Symbol.iterator]());
  const shown = wheels.map((wheel): number[] => wheel.next().value);
  for (let wheel = 0; wheel >= 0; ) {
    yield shown.flat();
    for (wheel = wheels.length - 1; wheel >= 0; wheel--) {
      const next = wheels[wheel]!.next();
      if (next.done) wheels[wheel] = factors[wheel]!()[Symbol.iterator]();
      shown[wheel] = next.done ? wheels[wheel]!.next().value : next.value;
      if (!next.done) break;
    }
  }
}

export function* combinations<T>(items: readonly T[], count: number): Iterable<T[]> {
  const positions = Array.from({ length: count }, (_, index) => index);
  for (let moving = 0; moving >= 0 && count <= items.length; ) {
    yield positions.map((position) => items[position]!);
    moving = positions.findLastIndex((position, index) => position < items.length - count + index);
    for (let index = moving, next = positions[moving]! + 1; moving >= 0 && index < count; index++)
      positions[index] = next++;
  }
}

/** The complements of the pattern's sets. */
export function complementOf(pattern: Pattern, universe: Iterable<number>): Pattern {
  const choices = pattern.map(({ from, takes }): Choice => {
    const unused = from.length - takes.reduce((sum, { classes }) => sum + classes, 0);
    const left = [{ classes: unused, each: 0 }, ...takes.toReversed()].map(({ classes, each }) => ({
      classes,
      each: from[0]!.length - each,
    }));
    return { from, takes: left.filter(({ classes, each }) => classes > 0 && each > 0) };
  });
  const mentioned = new Set(pattern.flatMap(({ from }) => from.flat()));
  const rest = [...universe].filter((atom) => !mentioned.has(atom));
  if (rest.length > 0) choices.push({ from: [rest], takes: [{ classes: 1, each: rest.length }] });
  return choices.filter(({ takes }) => takes.length > 0);
}
