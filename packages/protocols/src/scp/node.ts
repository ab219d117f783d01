import { getOrCreate } from "@quorate/core";
import type { Environment, Machine, Waiting } from "../protocol.ts";
import { Balloting } from "./balloting.ts";
import type { Host } from "./host.ts";
import type { Leaders } from "./leaders.ts";
import { Nomination } from "./nomination.ts";
import { isValid, type Statement, type Value } from "./statement.ts";

/** The application, in terms of bytes. */
export interface Values {
  input(slot: number): Value;
  isValid(value: Value, slot: number): boolean;
  combine(candidates: readonly Value[], slot: number): Value;
  output(value: Value): void;
}

interface Slot {
  readonly nomination: Nomination;
  readonly balloting: Balloting;
  nominationEndedAt?: number;
}

/** Between the end of one slot's nomination and the start of the next slot. */
const PAUSE_MS = 5000;

/** Runs consecutive slots. Statements for a later one are kept until it starts. */
export class ScpNode implements Machine<Statement> {
  private readonly slots = new Map<number, Slot>();
  private current = 0;
  private decided = 0;
  private startedAt = 0;

  constructor(
    private readonly environment: Environment<Statement>,
    private readonly values: Values,
    private readonly leaders: Leaders,
  ) {}

  start(): void {
    this.startedAt = this.environment.now();
    const slot = this.slot(++this.current);
    slot.nomination.nextRound();
    this.advance(slot, true);
  }

  receive(sender: number, { slot: index, slices, body }: Statement): void {
    const { self, slots } = this.environment;
    if (
      sender === self ||
      index <= this.decided ||
      index > slots ||
      !isValid(body, (value) => this.values.isValid(value, index))
    )
      return;
    const slot = this.slot(index);
    const matters =
      body.type === "nominate"
        ? slot.nomination.store(sender, body, slices)
        : slot.balloting.store(sender, body, slices);
    if (matters && index === this.current) this.advance(slot, body.type === "nominate");
  }

  timeout(name: string): void {
    const slot = this.slot(this.current);
    if (name === "round") slot.nomination.nextRound();
    if (name === "ballot") slot.balloting.timeout();
    if (name === "slot") this.start();
    else if (this.decided < this.current) this.advance(slot, name === "round", true);
  }

  isIdle(timer: string): boolean {
    const { nomination, balloting } = this.slot(this.current);
    return timer === "ballot" ? balloting.isInRut : timer === "round" && nomination.isExhausted();
  }

  waiting(): Waiting {
    const { balloting, nomination } = this.slot(this.current);
    return balloting.ballot ? balloting.waiting() : nomination.waiting();
  }

  private advance(slot: Slot, isNominating: boolean, isTimer = false): void {
    const { environment } = this;
    const { nomination, balloting } = slot;
    if (isNominating) nomination.advance();
    // Once there is a ballot, a new candidate waits for the next counter.
    if (!isNominating || isTimer || !balloting.ballot) balloting.advance();
    if (slot.nominationEndedAt === undefined && (balloting.confirmed || balloting.phase !== "prepare")) {
      slot.nominationEndedAt = environment.now();
      nomination.end();
    }
    if (balloting.phase !== "externalize" || !balloting.ballot) return;
    this.slots.delete(this.current);
    this.decided = this.current;
    this.values.output(balloting.ballot.value);
    if (this.current < environment.slots)
      environment.setTimer("slot", Math.max(0, (slot.nominationEndedAt ?? 0) + PAUSE_MS - environment.now()));
  }

  private slot(index: number): Slot {
    return this.slots.get(index) ?? getOrCreate(this.slots, index, () => this.newSlot(index));
  }

  private newSlot(index: number): Slot {
    const { environment, values } = this;
    const { self, slices } = environment;
    const host: Host = {
      nodeCount: environment.ids.length,
      self,
      slices,
      isValid: (value) => values.isValid(value, index),
      send: (body) => environment.send({ slot: index, slices, body }),
      setTimer: (name, seconds) => environment.setTimer(name, 1000 * seconds),
      cancelTimer: (name) => environment.cancelTimer(name),
      note: (event) => environment.note(environment.slots > 1 ? `${event} in slot ${index}` : event),
      seconds: () => (environment.now() - this.startedAt) / 1000,
    };
    const nomination = new Nomination(host, values.input(index), (round) =>
      this.leaders.leaderOf(self, slices, index, round),
    );
    const composite = (): Value | undefined => {
      const value =
        nomination.candidates.size > 0 ? values.combine([...nomination.candidates].sort(), index) : undefined;
      return value !== undefined && host.isValid(value) ? value : undefined;
    };
    return { nomination, balloting: new Balloting(host, composite) };
  }
}
