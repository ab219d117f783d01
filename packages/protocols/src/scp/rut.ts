import type { BallotStatement } from "./statement.ts";

/** Nodes that can decide do so within three ballots that each have time to settle. */
const FRUITLESS_BALLOTS = 8;

const preparedValue = (statement: BallotStatement): string | undefined =>
  statement.type === "prepare" ? statement.prepared?.value : undefined;

/** Notices when ballots only count up. It lets a simulation end, and has no effect on what a node says. */
export class Rut {
  private fruitless = 0;
  private heardAt = 0;
  private movedAt = 0;

  get isDeep(): boolean {
    return this.fruitless >= FRUITLESS_BALLOTS;
  }

  heard(next: BallotStatement, last: BallotStatement | undefined, ownCounter: number, now: number): void {
    if (next.ballot.counter <= ownCounter) this.heardAt = now;
    const isAlike = last?.type === next.type && last.ballot.value === next.ballot.value;
    if (!isAlike || preparedValue(last) !== preparedValue(next)) this.fruitless = 0;
  }

  /** A ballot that was still busy in its second half may just have been too short. */
  moved(now: number): void {
    if (this.heardAt - this.movedAt < (now - this.movedAt) / 2) this.fruitless++;
    this.movedAt = now;
  }
}
