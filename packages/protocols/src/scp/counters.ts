import { getOrCreate } from "@quorate/core";
import type { BallotStatement, Value } from "./statement.ts";

type ByValue = Map<Value, number[]>;

/** The counters that statements have named with each value, highest first. Only these are ever worth trying. */
export class NamedCounters {
  readonly prepares: ByValue = new Map();
  readonly commits: ByValue = new Map();

  add(statement: BallotStatement): void {
    const { ballot, h } = statement;
    insert(this.prepares, ballot.value, ballot.counter);
    if (h !== 0) insert(this.prepares, ballot.value, h);
    if (statement.type === "prepare" && statement.prepared)
      insert(this.prepares, statement.prepared.value, statement.prepared.counter);
    if (statement.type === "commit") insert(this.prepares, ballot.value, statement.preparedCounter);
    const low = statement.type === "externalize" ? ballot.counter : statement.c;
    if (low !== 0) insert(this.commits, ballot.value, low);
    if (h !== 0) insert(this.commits, ballot.value, h);
  }

  /** The highest boundary that passes alone, with the lowest from which the whole range passes. */
  range(value: Value, passes: (low: number, high: number) => boolean): readonly [number, number] | undefined {
    const boundaries = this.commits.get(value) ?? [];
    const high = boundaries.find((counter) => passes(counter, counter));
    if (high === undefined) return undefined;
    return [boundaries.findLast((counter) => counter < high && passes(counter, high)) ?? high, high];
  }
}

function insert(byValue: ByValue, value: Value, counter: number): void {
  const counters = getOrCreate(byValue, value, () => []);
  if (counters.includes(counter)) return;
  counters.push(counter);
  counters.sort((a, b) => b - a);
}
