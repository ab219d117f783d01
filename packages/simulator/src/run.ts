import { at } from "@quorate/core";
import type { Protocol, Wire } from "@quorate/protocols";
import { Random } from "@quorate/search";
import FlatQueue from "flatqueue";
import { Actor, type Stage } from "./actor.ts";
import { castOf } from "./cast.ts";
import { Links } from "./links.ts";
import type { Scenario } from "./scenario.ts";

/** One message, however many receive it. */
export interface Letter {
  readonly id: number;
  readonly from: Actor;
  readonly message: unknown;
}

type Event =
  | { readonly to: Actor; readonly letter: Letter; readonly timer: undefined }
  | { readonly to: Actor; readonly letter: undefined; readonly timer: string };

/** Sees a run, and has no say in it. */
export interface Observer {
  sent?(letter: Letter): void;
  received?(actor: Actor, letter: Letter): void;
  timedOut?(actor: Actor, timer: string): void;
  did(actor: Actor, kind: "note" | "output" | "accuse", detail: string): void;
  changed(event: "sides rejoin" | "faulty nodes stop"): void;
}

export type Ending = "done" | "stalled" | "max-time";

/** Faulty nodes with good timing can delay SCP for ever, so they get this long for each slot after `gst`. */
const MISCHIEF_MS = 10_000;

/** One run in virtual time. It depends on nothing but its arguments. */
export class Run implements Stage {
  readonly random: Random;
  readonly shared: { readonly seed: number };
  readonly faulty: readonly number[];
  readonly actors: readonly Actor[];
  readonly signed = new Set<string>();
  readonly links: Links;
  /** The correct nodes that have something to output. */
  readonly expected: readonly Actor[];
  observers: readonly Observer[] = [];
  now = 0;
  droppedEnvelopes = 0;
  private readonly queue = new FlatQueue<Event>();
  /** A correct source outside the network only sends. */
  private readonly audience: readonly Actor[];
  private readonly unfinished: Set<Actor>;
  private readonly toBeForked: Set<Actor>;
  /** Messages between the sides of a fork. Undefined once they may pass. */
  private held: Event[] | undefined;
  /** When the newest message on each link arrives, while none may overtake another. */
  private readonly lastArrivals = new Map<number, number>();
  private readonly apartUntil: number;
  private faultyStopAt: number;
  private inFlight = 0;
  private letters = 0;
  private isStarting = true;

  constructor(
    readonly scenario: Scenario,
    readonly protocol: Protocol,
    seed: number,
    private readonly wire?: Wire<unknown>,
  ) {
    const { conditions, sides, slots, ids, requirements } = scenario;
    [this.random, this.shared] = [new Random(seed), { seed }];
    this.links = new Links(conditions, this.random);
    const { faulty, roles } = castOf(scenario, protocol, this.random);
    this.faulty = faulty;
    this.actors = roles.map((role) => new Actor(role, this));
    this.audience = this.actors.filter(({ role }) => role.node < ids.length || role.conduct !== "correct");
    this.expected = this.actors.filter(({ role }) => role.conduct === "correct" && requirements[role.node]);
    this.unfinished = new Set(this.expected);
    const listeners = new Set(sides.flatMap((side) => side.listeners));
    this.toBeForked = new Set(this.expected.filter(({ role }) => listeners.has(role.node)));
    this.held = scenario.attack === "fork" ? [] : undefined;
    this.apartUntil = roles.some(({ conduct }) => conduct === "twin") ? this.random.below(conditions.gst + 1) : 0;
    this.faultyStopAt =
      this.held || faulty.length === 0
        ? Number.POSITIVE_INFINITY
        : Math.max(conditions.gst, conditions.heal) + MISCHIEF_MS * slots;
  }

  /** Handles up to so many events. Undefined until the run is over. */
  advance(events: number): Ending | undefined {
    if (this.isStarting) for (const { machine } of this.actors) machine.start();
    this.isStarting = false;
    const { queue, scenario } = this;
    for (let left = events; left > 0; left--) {
      if (this.unfinished.size === 0 && this.protocol.kind === "consensus") return "done";
      const time = queue.peekValue();
      const isQuiet = time === undefined || (this.inFlight === 0 && this.actors.every(({ isIdle }) => isIdle));
      if (this.held && (isQuiet || time > scenario.maxTime / 2)) this.rejoin();
      else if (isQuiet) return this.unfinished.size === 0 ? "done" : "stalled";
      else if (time > scenario.maxTime) return "max-time";
      else if (time > this.faultyStopAt) this.stopFaulty();
      else this.handle(queue.pop() as Event, time);
    }
    return undefined;
  }

  send(from: Actor, given: unknown, isPartial: boolean): void {
    const letter = { id: ++this.letters, from, message: this.wire ? this.overWire(this.wire, from, given) : given };
    if (letter.message === undefined) return;
    for (const observer of this.observers) observer.sent?.(letter);
    const { side, conduct } = from.role;
    for (const to of this.audience) {
      if (to.isStopped || (isPartial && this.random.below(2) === 0)) continue;
      const event = { to, letter, timer: undefined };
      // A node must echo its own side's value, even if it is then to deliver that of another.
      const isSameSide = side === (this.isStarting ? to.role.side : to.role.listens);
      if (this.held && !isSameSide) this.held.push(event);
      else if (this.held && this.isStarting) this.enqueue(event, 0, 1);
      else if (isSameSide) this.post(event, this.now);
      else if (conduct !== "twin") this.post(event, Math.max(this.now, this.apartUntil));
    }
  }

  schedule(to: Actor, timer: string, milliseconds: number): object {
    const event = { to, letter: undefined, timer };
    this.queue.push(event, this.now + (milliseconds > 0 ? Math.ceil(milliseconds) : 0));
    return event;
  }

  report(actor: Actor, kind: "note" | "output", text: string): void {
    for (const observer of this.observers) observer.did(actor, kind, text);
    if (kind === "note" || actor.outputs.push(text) < this.scenario.slots) return;
    this.unfinished.delete(actor);
    if (this.toBeForked.delete(actor) && this.toBeForked.size === 0) this.rejoin();
  }

  accuse(actor: Actor, node: number): void {
    if (actor.accused.has(node)) return;
    actor.accused.add(node);
    for (const observer of this.observers) observer.did(actor, "accuse", this.idOf(node));
  }

  idOf(node: number): string {
    return this.scenario.ids[node] ?? "the source";
  }

  private handle(event: Event, time: number): void {
    const { to, letter, timer } = event;
    if (letter) this.inFlight--;
    if (to.isStopped || (!letter && to.timers.get(timer) !== event)) return;
    this.now = time;
    if (letter) {
      for (const observer of this.observers) observer.received?.(to, letter);
      to.machine.receive(letter.from.role.node, letter.message);
    } else {
      to.timers.delete(timer);
      for (const observer of this.observers) observer.timedOut?.(to, timer);
      to.machine.timeout?.(timer);
    }
  }

  private post(event: Event, time: number): void {
    const [from, to] = [(event.letter as Letter).from.role.node, event.to.role.node];
    this.enqueue(event, from === to ? time + 1 : this.links.arrival(from, to, time));
    if (from !== to && this.links.duplicates()) this.enqueue(event, this.links.arrival(from, to, time));
  }

  private enqueue(event: Event, time: number, transmissions = 0): void {
    if (event.letter?.from.role.node !== event.to.role.node) this.links.transmissions += transmissions;
    this.inFlight++;
    this.queue.push(event, this.inOrder(event, time));
  }

  /**
   * An SCP node that hears a ballot before the nomination behind it stops nominating, which can strand those that need it.
   * So the schedule of a fork keeps each link in order, as does a fixed delay.
   */
  private inOrder({ letter, to }: Event, time: number): number {
    if (!(this.links.isSteady || (this.held && this.protocol.kind === "consensus")) || !letter) return time;
    const link = letter.from.role.node * (this.scenario.ids.length + 1) + to.role.node;
    const arrival = Math.max(time, (this.lastArrivals.get(link) ?? -1) + 1);
    this.lastArrivals.set(link, arrival);
    return arrival;
  }

  private rejoin(): void {
    const { held } = this;
    if (!held) return;
    this.held = undefined;
    for (const observer of this.observers) observer.changed("sides rejoin");
    for (const event of held) if (event.to.role.conduct === "correct") this.post(event, this.now);
    this.faultyStopAt = this.now + MISCHIEF_MS;
  }

  private stopFaulty(): void {
    [this.now, this.faultyStopAt] = [this.faultyStopAt, Number.POSITIVE_INFINITY];
    const running = this.actors.filter(({ role, isStopped }) => role.conduct !== "correct" && !isStopped);
    for (const actor of running) actor.isStopped = true;
    if (running.length > 0) for (const observer of this.observers) observer.changed("faulty nodes stop");
  }

  /** All receivers would read the same bytes alike, so they are read once. A forger also tries a damaged copy. */
  private overWire(wire: Wire<unknown>, { role }: Actor, message: unknown): unknown {
    const bytes = wire.seal(role.node, message);
    const place = (this.letters * 7) % bytes.length;
    const damaged = role.conduct === "arbitrary" ? [bytes.with(place, at(bytes, place) ^ 1)] : [];
    const opened = [...damaged, bytes]
      .map((envelope) => wire.open(envelope))
      .filter((each) => each?.sender === role.node);
    this.droppedEnvelopes += damaged.length + 1 - opened.length;
    return opened[0]?.message;
  }
}
