import { Gate } from "../gate.ts";
import type { Slices, Waiting } from "../protocol.ts";
import type { Host } from "./host.ts";
import { isNewerNomination, type Nominate, nominates, type Value } from "./statement.ts";
import { Voting } from "./voting.ts";

/** Turns the nodes' inputs into a growing set of candidates (draft §3.4). */
export class Nomination {
  readonly candidates = new Set<Value>();
  private readonly voting: Voting<Nominate>;
  private readonly voted = new Set<Value>();
  private readonly accepted = new Set<Value>();
  /** Valid values that some node has accepted. Only these, and its own votes, can this one accept. */
  private readonly heard = new Set<Value>();
  private readonly leaders = new Set<number>();
  private round = 0;
  private isOver = false;

  constructor(
    private readonly host: Host,
    private readonly input: Value,
    private readonly leaderOf: (round: number) => number,
  ) {
    this.voting = new Voting(host.nodeCount, host.self, host.slices);
  }

  /** Returns whether `advance` may have something to do. */
  store(sender: number, body: Nominate, slices: Slices): boolean {
    if (this.isOver || !isNewerNomination(body, this.voting.latest[sender])) return false;
    for (const value of body.accepted) if (this.host.isValid(value)) this.heard.add(value);
    return this.voting.store(sender, body, slices);
  }

  nextRound(): void {
    if (this.isOver || this.candidates.size > 0) return;
    const leader = this.leaderOf(++this.round);
    this.leaders.add(leader);
    this.host.setTimer("round", this.round + 1);
    this.echoLeaders();
    if (leader === this.host.self && this.voted.size + this.accepted.size === 0 && this.host.isValid(this.input))
      this.voted.add(this.input);
  }

  end(): void {
    this.isOver = true;
    this.host.cancelTimer("round");
  }

  advance(): void {
    if (this.isOver) return;
    const { voting, voted, accepted, candidates, host } = this;
    const before = voting.latest[host.self];
    this.echoLeaders();
    this.restate();
    for (const value of [...voted, ...this.heard]) {
      if (accepted.has(value)) continue;
      if (
        !(voted.has(value) && voting.isQuorum((body) => nominates(body, value))) &&
        !voting.isBlocking((body) => body.accepted.includes(value))
      )
        continue;
      voted.delete(value);
      accepted.add(value);
      this.restate();
    }
    for (const value of accepted) {
      if (candidates.has(value) || !voting.isQuorum((body) => body.accepted.includes(value))) continue;
      if (candidates.size === 0) host.note("has a candidate");
      candidates.add(value);
    }
    const after = voting.latest[host.self];
    if (after && after !== before) host.send(after);
  }

  /** Whether no further leader could bring a new vote. */
  isExhausted(): boolean {
    const { voted, accepted, host, voting } = this;
    if (this.isOver || this.candidates.size > 0) return true;
    const isSettled = (value: Value): boolean => voted.has(value) || accepted.has(value) || !host.isValid(value);
    const offersNothing = (body: Nominate | undefined): boolean =>
      !body || (body.voted.every(isSettled) && body.accepted.every(isSettled));
    return (
      (voted.size + accepted.size > 0 || !host.isValid(this.input)) &&
      Gate.of(host.slices).nodes.every((node) => offersNothing(voting.latest[node]))
    );
  }

  waiting(): Waiting {
    const [value] = [...this.accepted, ...this.voted];
    if (value === undefined) return { step: "a leader to nominate", nodes: [...this.leaders].sort((a, b) => a - b) };
    const agrees = (body: Nominate): boolean =>
      this.accepted.has(value) ? body.accepted.includes(value) : nominates(body, value);
    return { step: "a quorum to nominate", nodes: this.voting.lacking(agrees) };
  }

  private echoLeaders(): void {
    for (const leader of this.candidates.size === 0 ? this.leaders : []) {
      const { voted = [], accepted = [] } = this.voting.latest[leader] ?? {};
      for (const values of [voted, accepted])
        for (const value of values) if (!this.accepted.has(value) && this.host.isValid(value)) this.voted.add(value);
    }
  }

  private restate(): void {
    const { voting, host } = this;
    const last = voting.latest[host.self];
    if (this.voted.size === (last?.voted.length ?? 0) && this.accepted.size === (last?.accepted.length ?? 0)) return;
    voting.store(
      host.self,
      { type: "nominate", voted: [...this.voted].sort(), accepted: [...this.accepted].sort() },
      host.slices,
    );
  }
}
