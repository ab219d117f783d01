import { at, getOrCreate, isNode, quotedId, toNotation } from "@quorate/core";
import type { Slices } from "@quorate/protocols";
import type { Actor } from "./actor.ts";
import { sideValue } from "./cast.ts";
import type { RunResult } from "./outcome.ts";
import type { Letter, Observer, Run } from "./run.ts";

/** Rises only if a field changes its meaning; new fields and new types of event do not count. */
const TRACE_VERSION = 1;
const LONGEST_NOTATION = 100_000;

/** One line of a trace. `t` is in virtual milliseconds. */
export interface TraceEvent {
  readonly type: "start" | "slices" | "send" | "receive" | "timeout" | "note" | "output" | "accuse" | "network" | "end";
  readonly t: number;
  readonly [field: string]: unknown;
}

const isSlices = (value: unknown): value is Slices => typeof (value as Slices | undefined)?.threshold === "bigint";

export class Tracer implements Observer {
  private readonly slices = new Map<Slices, number>();

  constructor(
    private readonly run: Run,
    private readonly onEvent: (event: TraceEvent) => void,
  ) {
    const { ids, model, slots, crashed, attack, source, conditions } = run.scenario;
    const { delay, gst, loss, duplicate, heal } = conditions;
    const named = (nodes: readonly number[]): string[] => nodes.flatMap((node) => ids[node] ?? []);
    this.emit("start", {
      traceVersion: TRACE_VERSION,
      protocol: run.protocol.name,
      seed: run.shared.seed,
      model,
      slots,
      nodes: ids,
      crashed: named(crashed),
      faulty: named(run.faulty),
      attack: run.faulty.length > 0 || attack === "fork" ? attack : null,
      source: ids[source] ?? null,
      conditions: { delay, gst, loss, duplicate, heal },
    });
  }

  /** Sees what nodes do, and not what they send. */
  get steps(): Observer {
    return { did: this.did.bind(this), changed: this.changed.bind(this) };
  }

  sent({ id, from, message }: Letter): void {
    // Slices would be most of each line, so they are written once and then given by number.
    const text = JSON.stringify(message, (_, value) =>
      isSlices(value) ? this.numberOf(value) : typeof value === "bigint" ? String(value) : value,
    );
    this.emit("send", { ...this.who(from), id, message: JSON.parse(text) });
  }

  received(actor: Actor, { id }: Letter): void {
    this.emit("receive", { ...this.who(actor), id });
  }

  timedOut(actor: Actor, timer: string): void {
    this.emit("timeout", { ...this.who(actor), timer });
  }

  did(actor: Actor, kind: "note" | "output" | "accuse", value: string): void {
    this.emit(kind, { ...this.who(actor), value });
  }

  changed(value: string): void {
    this.emit("network", { value });
  }

  ended({ ended, outputs, messages }: RunResult): void {
    this.emit("end", { ended, outputs, messages });
  }

  private numberOf(slices: Slices): number {
    return getOrCreate(this.slices, slices, () => {
      const trusts = toNotation(
        slices,
        (member) => (isNode(member) ? quotedId(at(this.run.scenario.ids, member)) : undefined),
        LONGEST_NOTATION,
      );
      this.emit("slices", { id: this.slices.size + 1, trusts });
      return this.slices.size + 1;
    });
  }

  private who({ role }: Actor): object {
    return {
      node: this.run.scenario.ids[role.node] ?? null,
      ...(role.conduct === "twin" && { twin: sideValue(role.side) }),
    };
  }

  private emit(type: TraceEvent["type"], fields: object): void {
    this.onEvent({ type, t: this.run.now, ...fields });
  }
}
