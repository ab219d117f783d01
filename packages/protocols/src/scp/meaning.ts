import type { BallotStatement, Value } from "./statement.ts";

/* What each ballot statement implies. A vote includes an acceptance. */

export function counterOf(statement: BallotStatement): number {
  return statement.type === "externalize" ? Number.POSITIVE_INFINITY : statement.ballot.counter;
}

export function acceptsPrepare(statement: BallotStatement, counter: number, value: Value): boolean {
  const isSame = statement.ballot.value === value;
  if (statement.type === "externalize") return isSame;
  if (statement.type === "commit") return isSame && counter <= Math.max(statement.preparedCounter, statement.h);
  const { prepared, a, h } = statement;
  if (counter < a || (isSame && h !== 0 && counter <= h)) return true;
  // With aCounter, an earlier acceptance stays visible after `prepared` has moved to another value.
  return (
    prepared !== undefined &&
    counter <= prepared.counter &&
    (value === prepared.value || (counter === a && value < prepared.value))
  );
}

export function votesPrepare(statement: BallotStatement, counter: number, value: Value): boolean {
  const isSame = statement.ballot.value === value;
  if (statement.type !== "prepare") return isSame;
  return (isSame && counter <= statement.ballot.counter) || acceptsPrepare(statement, counter, value);
}

export function acceptsCommit(statement: BallotStatement, low: number, high: number, value: Value): boolean {
  if (statement.type === "prepare" || statement.ballot.value !== value) return false;
  return statement.type === "commit" ? statement.c <= low && high <= statement.h : statement.ballot.counter <= low;
}

export function votesCommit(statement: BallotStatement, low: number, high: number, value: Value): boolean {
  if (statement.ballot.value !== value) return false;
  if (statement.type === "externalize") return statement.ballot.counter <= low;
  return statement.c !== 0 && statement.c <= low && (statement.type === "commit" || high <= statement.h);
}
