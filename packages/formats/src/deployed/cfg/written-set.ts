import type { QuorumTree } from "@quorate/core";
import type { Place } from "../../place.ts";

/** A quorum set with the places that a message can point to. */
export interface WrittenSet extends QuorumTree {
  readonly inner: readonly WrittenSet[];
  /** `[QUORUM_SET.1]`, or what a generated set stands for. */
  readonly label: string;
  readonly place: Place;
  /** One for each key. */
  readonly keyPlaces: readonly Place[];
  /** Undefined for a generated set. */
  readonly percent?: { readonly value: number; readonly place: Place; readonly isGiven: boolean };
}

/** Each set with its level, from 0 at the root. */
export function setsUnder(set: WrittenSet, level = 0): [WrittenSet, number][] {
  return [[set, level], ...set.inner.flatMap((inner) => setsUnder(inner, level + 1))];
}

export const majorityOf = (count: number): number => Math.floor(count / 2) + 1;

/** Enough to outvote the third that may be faulty. */
export const twoThirdsOf = (count: number): number => count - Math.floor((count - 1) / 3);

export const thresholdAt = (percent: number, count: number): number => Math.ceil((count * percent) / 100);

/** A percentage that gives this threshold; a customary one if possible. */
export function percentFor(threshold: number, count: number): number | undefined {
  const choices = [...(threshold === count ? [100] : []), 67, 51, 66, Math.floor((100 * threshold) / count)];
  return choices.find((percent) => percent > 0 && thresholdAt(percent, count) === threshold);
}
