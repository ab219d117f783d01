import type { Slices, Waiting } from "../protocol.ts";
import { NamedCounters } from "./counters.ts";
import type { Host } from "./host.ts";
import { acceptsCommit, acceptsPrepare, counterOf, votesCommit, votesPrepare } from "./meaning.ts";
import { Rut } from "./rut.ts";
import { type Ballot, type BallotStatement, compare, isNewerBallot, type Value } from "./statement.ts";
import { Voting } from "./voting.ts";

/** A counter stays below this plus the seconds spent, so that faulty nodes cannot use the counters up. */
const COUNTER_CAP = 1000;

/** PREPARE, COMMIT and EXTERNALIZE for one slot (draft §3.5–3.8). Each step returns whether it changed anything. */
export class Balloting {
  phase: BallotStatement["type"] = "prepare";
  ballot: Ballot | undefined;
  /** The highest ballot that is confirmed prepared. */
  confirmed: Ballot | undefined;
  private readonly voting: Voting<BallotStatement>;
  private readonly named = new NamedCounters();
  private readonly rut = new Rut();
  /** Per value, the highest counter that is accepted as prepared. */
  private readonly prepared = new Map<Value, number>();
  /** The lowest ballot that it votes to commit. */
  private commit: Ballot | undefined;
  private abortedBelow = 0;
  private range: readonly [number, number] = [0, 0];
  private timedCounter = 0;
  private highestHeard = 0;

  constructor(
    private readonly host: Host,
    private readonly composite: () => Value | undefined,
  ) {
    this.voting = new Voting(host.nodeCount, host.self, host.slices);
  }

  /** Returns whether `advance` may have something to do. */
  store(sender: number, body: BallotStatement, slices: Slices): boolean {
    const last = this.voting.latest[sender];
    if (!isNewerBallot(body, last)) return false;
    this.named.add(body);
    if (body.type !== "externalize") this.highestHeard = Math.max(this.highestHeard, body.ballot.counter);
    // A node that has externalized has seen a quorum of its own, so its slices need not be met again.
    const matters = this.voting.store(sender, body, body.type === "externalize" ? undefined : slices);
    if (matters) this.rut.heard(body, last, this.ballot?.counter ?? 0, this.host.seconds());
    return matters;
  }

  advance(): void {
    const { host, voting } = this;
    const before = voting.latest[host.self];
    for (let isChanged = true; isChanged && this.phase !== "externalize"; ) {
      const changes = [
        this.acceptPrepared(),
        this.confirmPrepared(),
        this.begin(),
        this.voteToCommit(),
        this.acceptCommit(),
        this.confirmCommit(),
        this.catchUp(),
      ];
      const statement =
        (changes.includes(true) || this.ballot !== voting.latest[host.self]?.ballot) && this.statement();
      if (statement) this.store(host.self, statement, host.slices);
      isChanged = changes.includes(true) || (statement !== undefined && voting.latest[host.self] === statement);
    }
    this.armTimer();
    const after = voting.latest[host.self];
    if (after && after !== before) host.send(after);
  }

  get isInRut(): boolean {
    return this.rut.isDeep && this.nextValue() === this.ballot?.value;
  }

  timeout(): void {
    if (this.ballot && this.phase !== "externalize" && !this.moveTo(this.ballot.counter + 1))
      this.host.setTimer("ballot", 1);
  }

  waiting(): Waiting {
    const { counter = 0, value } = this.ballot ?? {};
    const isAlong = (other: BallotStatement): boolean =>
      counterOf(other) >= counter &&
      other.ballot.value === value &&
      (this.phase === "prepare" || other.type !== "prepare");
    return { step: `a quorum to ${this.phase} ballot ${counter}`, nodes: this.voting.lacking(isAlong) };
  }

  isAborted(counter: number, value: Value): boolean {
    for (const [other, highest] of this.prepared)
      if (other !== value && (highest > counter || (highest === counter && other > value))) return true;
    return false;
  }

  private nextValue(): Value | undefined {
    if (this.phase !== "prepare") return this.ballot?.value;
    return (
      this.confirmed?.value ??
      this.composite() ??
      Array.from(this.prepared, ([value, counter]) => ({ counter, value }))
        .sort(compare)
        .at(-1)?.value
    );
  }

  private acceptPrepared(): boolean {
    const { voting } = this;
    let isChanged = false;
    for (const [value, counters] of this.named.prepares) {
      if (this.phase !== "prepare" && value !== this.ballot?.value) continue;
      const known = this.prepared.get(value) ?? -1;
      const counter = counters.find(
        (n) =>
          n > known &&
          (voting.isQuorum((other) => votesPrepare(other, n, value)) ||
            voting.isBlocking((other) => acceptsPrepare(other, n, value))),
      );
      if (counter === undefined) continue;
      this.prepared.set(value, counter);
      isChanged = true;
    }
    return isChanged;
  }

  private confirmPrepared(): boolean {
    const before = this.confirmed;
    for (const [value, counters] of this.phase === "prepare" ? this.named.prepares : []) {
      const counter = counters.find(
        (n) =>
          compare({ counter: n, value }, this.confirmed) > 0 &&
          this.voting.isQuorum((other) => acceptsPrepare(other, n, value)),
      );
      if (counter !== undefined) this.confirmed = { counter, value };
    }
    if (this.confirmed && !before) this.host.note("confirms a ballot as prepared");
    return this.confirmed !== before;
  }

  private begin(): boolean {
    const value = this.ballot ? undefined : this.nextValue();
    if (value !== undefined) this.ballot = { counter: 1, value };
    return value !== undefined;
  }

  /** The vote never starts below the current ballot: the node may have voted to abort anything lower. */
  private voteToCommit(): boolean {
    const { ballot, commit } = this;
    if (this.phase !== "prepare" || !ballot) return false;
    if (commit && (commit.value !== ballot.value || this.isAborted(commit.counter, commit.value)))
      this.commit = undefined;
    if (!this.commit && compare(this.confirmed, ballot) === 0 && !this.isAborted(ballot.counter, ballot.value))
      this.commit = ballot;
    return this.commit !== commit;
  }

  private acceptCommit(): boolean {
    const { voting } = this;
    for (const value of this.named.commits.keys()) {
      if (this.phase !== "prepare" && value !== this.ballot?.value) continue;
      const found = this.named.range(
        value,
        (low, high) =>
          !this.isAborted(low, value) &&
          (voting.isQuorum((other) => votesCommit(other, low, high, value)) ||
            voting.isBlocking((other) => acceptsCommit(other, low, high, value))),
      );
      if (!found) continue;
      const [low, high] = this.range;
      if (this.phase === "prepare") {
        [this.phase, this.ballot, this.range] = ["commit", { counter: this.ballot?.counter ?? 1, value }, found];
        this.host.note("accepts a commit");
        return true;
      }
      if (found[0] > high + 1) this.range = found;
      else if (found[1] >= low - 1) this.range = [Math.min(low, found[0]), Math.max(high, found[1])];
      return this.range[0] !== low || this.range[1] !== high;
    }
    return false;
  }

  private confirmCommit(): boolean {
    if (this.phase !== "commit" || !this.ballot) return false;
    const { value } = this.ballot;
    const found = this.named.range(value, (low, high) =>
      this.voting.isQuorum((other) => acceptsCommit(other, low, high, value)),
    );
    if (!found) return false;
    [this.phase, this.range] = ["externalize", found];
    this.host.cancelTimer("ballot");
    return true;
  }

  /** A blocking set that has externalized has no counter to catch up with; its commit is accepted instead. */
  private catchUp(): boolean {
    const { ballot, voting } = this;
    const isBehind = (counter: number): boolean => voting.isBlocking((other) => counterOf(other) > counter);
    if (!ballot || this.phase === "externalize" || this.highestHeard <= ballot.counter || !isBehind(ballot.counter))
      return false;
    const counters = voting.relevant.flatMap((node) => voting.latest[node] ?? []).map(counterOf);
    const target = counters
      .sort((a, b) => a - b)
      .find((counter) => counter > ballot.counter && Number.isFinite(counter) && !isBehind(counter));
    if (target === undefined) return false;
    const isMoved = this.moveTo(target);
    if (!isMoved) this.host.setTimer("cap", 1);
    return isMoved;
  }

  private moveTo(wanted: number): boolean {
    const counter = Math.min(wanted, COUNTER_CAP - 1 + Math.floor(this.host.seconds()));
    const value = this.nextValue();
    if (value === undefined || counter <= (this.ballot?.counter ?? 0)) return false;
    this.ballot = { counter, value };
    this.rut.moved(this.host.seconds());
    this.host.cancelTimer("ballot");
    return true;
  }

  private armTimer(): void {
    const counter = this.ballot?.counter ?? 0;
    if (
      this.phase === "externalize" ||
      counter === this.timedCounter ||
      !this.voting.isQuorum((other) => counterOf(other) >= counter)
    )
      return;
    this.timedCounter = counter;
    this.host.setTimer("ballot", counter + 1);
  }

  private statement(): BallotStatement | undefined {
    const { ballot, confirmed } = this;
    if (!ballot) return undefined;
    const [low, high] = this.range;
    if (this.phase === "externalize")
      return { type: "externalize", ballot: { counter: low, value: ballot.value }, h: high };
    if (this.phase === "commit")
      return {
        type: "commit",
        ballot,
        preparedCounter: Math.min(this.prepared.get(ballot.value) ?? 0, ballot.counter),
        h: high,
        c: low,
      };
    // Clamping comes before the maximum, or `prepared` could move backwards.
    const clamped = Array.from(this.prepared, ([value, counter]) => ({
      counter: Math.min(counter, ballot.counter - (value > ballot.value ? 1 : 0)),
      value,
    }));
    const [prepared, other] = clamped.sort((a, b) => compare(b, a));
    if (prepared && other)
      this.abortedBelow = Math.max(this.abortedBelow, other.counter + (other.value < prepared.value ? 0 : 1));
    const h = confirmed?.value === ballot.value ? confirmed.counter : 0;
    return { type: "prepare", ballot, prepared, a: this.abortedBelow, h, c: h === 0 ? 0 : (this.commit?.counter ?? 0) };
  }
}
