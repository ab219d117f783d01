import { type Environment, type Machine, type Protocol, Senders, type Slices, type Tally } from "@quorate/protocols";
import type { Random } from "@quorate/search";
import { chanceFor, inSlot, type Role } from "./cast.ts";
import type { Scenario } from "./scenario.ts";

/** What an actor needs from the run that it is in. */
export interface Stage {
  readonly scenario: Scenario;
  readonly protocol: Protocol;
  readonly random: Random;
  readonly shared: { readonly seed: number };
  readonly actors: readonly Actor[];
  readonly signed: Set<string>;
  readonly now: number;
  /** With `isPartial`, only to about half of the nodes. */
  send(from: Actor, message: unknown, isPartial: boolean): void;
  /** Returns the timer's identity. */
  schedule(actor: Actor, timer: string, milliseconds: number): object;
  report(actor: Actor, kind: "note" | "output", text: string): void;
  accuse(actor: Actor, node: number): void;
}

/** Per slot: a node that crashes does so within this many sends, and one that says anything sends this many. */
const SENDS_BEFORE_CRASH = 6;
const FORGERIES = 40;

/** A machine, and the world as it sees it. */
export class Actor {
  readonly machine: Machine<unknown>;
  readonly timers = new Map<string, object>();
  readonly outputs: string[] = [];
  readonly accused = new Set<number>();
  isStopped = false;
  private sendsLeft = Number.POSITIVE_INFINITY;

  constructor(
    readonly role: Role,
    private readonly stage: Stage,
  ) {
    const { random, scenario, protocol } = stage;
    if (role.conduct === "crash") this.sendsLeft = 1 + random.below(SENDS_BEFORE_CRASH * scenario.slots);
    if (role.conduct === "arbitrary") this.sendsLeft = FORGERIES * scenario.slots;
    const environment = this.environment();
    this.machine = role.conduct === "arbitrary" ? this.forger(environment) : protocol.create(environment);
  }

  /** Whether only a message could make it act again. */
  get isIdle(): boolean {
    return this.isStopped || [...this.timers.keys()].every((name) => this.machine.isIdle?.(name));
  }

  private environment(): Environment<unknown> {
    const { role, stage } = this;
    const { ids, model, source, slots, foreseen } = stage.scenario;
    const slices: Slices = role.slices;
    const environment: Environment<unknown> = {
      ids,
      model,
      source,
      slots,
      slices,
      self: role.node,
      foreseen: foreseen[role.node],
      run: stage.shared,
      input: (slot) => inSlot(role.input, slot),
      now: () => stage.now,
      send: (message) => {
        if (this.isStopped) return;
        this.isStopped = --this.sendsLeft === 0;
        stage.send(this, message, this.isStopped || role.conduct === "arbitrary");
      },
      setTimer: (name, milliseconds) => void this.timers.set(name, stage.schedule(this, name, milliseconds)),
      cancelTimer: (name) => void this.timers.delete(name),
      output: (value) => stage.report(this, "output", value),
      note: (event) => stage.report(this, "note", event),
      accuse: (node) => stage.accuse(this, node),
      tally: (): Tally => new Senders(environment),
      sign: (text) => void stage.signed.add(`${role.node} ${text}`),
      isSigned: (signer, text) => stage.signed.has(`${signer} ${text}`),
    };
    return environment;
  }

  /** It answers what it hears, so that its messages keep pace with the others' progress. */
  private forger(environment: Environment<unknown>): Machine<unknown> {
    const { stage, role } = this;
    const { random, scenario, protocol } = stage;
    const someInput = (): string => inSlot(random.pick(stage.actors).role.input, 1 + random.below(scenario.slots));
    const chance = chanceFor(scenario, role.node, someInput, random);
    const forge = (count: number): void => {
      for (let left = count; left > 0; left--) environment.send(protocol.forge?.(environment, chance));
    };
    return {
      start: () => forge(4),
      receive: (sender) => forge(sender !== role.node && random.below(stage.actors.length) < 2 ? 2 : 0),
    };
  }
}
