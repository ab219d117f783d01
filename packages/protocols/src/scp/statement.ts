import type { Slices } from "../protocol.ts";

/** Bytes, one to a character, so that `<` is the draft's order. */
export type Value = string;

export interface Ballot {
  readonly counter: number;
  readonly value: Value;
}

export interface Nominate {
  readonly type: "nominate";
  /** Both sorted, without repeats, and disjoint. */
  readonly voted: readonly Value[];
  readonly accepted: readonly Value[];
}

/** `a`, `h` and `c` are the draft's aCounter, hCounter and cCounter. */
export interface Prepare {
  readonly type: "prepare";
  readonly ballot: Ballot;
  readonly prepared: Ballot | undefined;
  readonly a: number;
  readonly h: number;
  readonly c: number;
}

export interface Commit {
  readonly type: "commit";
  readonly ballot: Ballot;
  readonly preparedCounter: number;
  readonly h: number;
  readonly c: number;
}

export interface Externalize {
  readonly type: "externalize";
  /** The lowest ballot that is confirmed committed. */
  readonly ballot: Ballot;
  readonly h: number;
}

export type BallotStatement = Prepare | Commit | Externalize;

export interface Statement {
  readonly slot: number;
  readonly slices: Slices;
  readonly body: Nominate | BallotStatement;
}

/** An absent ballot is the lowest. */
export function compare(a: Ballot | undefined, b: Ballot | undefined): number {
  if (!a || !b) return Number(Boolean(a)) - Number(Boolean(b));
  return a.counter - b.counter || (a.value < b.value ? -1 : Number(a.value > b.value));
}

export function isValid(body: Statement["body"], isValidValue: (value: Value) => boolean): boolean {
  if (body.type === "nominate") {
    const { voted, accepted } = body;
    const isRising = (values: readonly Value[]): boolean =>
      values.every((value, index) => index === 0 || (values[index - 1] as Value) < value);
    return (
      voted.length + accepted.length > 0 &&
      isRising(voted) &&
      isRising(accepted) &&
      !voted.some((value) => accepted.includes(value))
    );
  }
  const { ballot, h } = body;
  if (ballot.counter < 1 || !isValidValue(ballot.value)) return false;
  if (body.type === "externalize") return ballot.counter <= h;
  if (body.type === "commit") return body.c >= 1 && body.c <= h;
  const { prepared, a, c } = body;
  if (c > h || h > ballot.counter) return false;
  return prepared ? compare(prepared, ballot) <= 0 && a <= prepared.counter && isValidValue(prepared.value) : a === 0;
}

const PHASES = { prepare: 0, commit: 1, externalize: 2 };

export function isNewerBallot(next: BallotStatement, last: BallotStatement | undefined): boolean {
  if (!last) return true;
  if (next.type === "prepare" && last.type === "prepare") {
    return (
      (compare(next.ballot, last.ballot) ||
        compare(next.prepared, last.prepared) ||
        next.a - last.a ||
        next.h - last.h ||
        next.c - last.c) > 0
    );
  }
  if (next.type === "commit" && last.type === "commit") {
    return (
      (next.ballot.counter - last.ballot.counter ||
        next.preparedCounter - last.preparedCounter ||
        next.h - last.h ||
        last.c - next.c) > 0
    );
  }
  return PHASES[next.type] > PHASES[last.type];
}

export function isNewerNomination(next: Nominate, last: Nominate | undefined): boolean {
  if (!last) return true;
  const keepsAll =
    last.accepted.every((value) => next.accepted.includes(value)) &&
    last.voted.every((value) => nominates(next, value));
  return keepsAll && (next.accepted.length > last.accepted.length || next.voted.length > last.voted.length);
}

export function nominates({ voted, accepted }: Nominate, value: Value): boolean {
  return voted.includes(value) || accepted.includes(value);
}
