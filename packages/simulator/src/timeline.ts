import { getOrCreate } from "@quorate/core";
import type { Actor } from "./actor.ts";
import type { Observer, Run } from "./run.ts";

export interface TimelineEntry {
  readonly fromMs: number;
  readonly toMs: number;
  readonly event: string;
  /** The correct nodes that did it. Empty for what happened to the network. */
  readonly nodes: readonly string[];
}

/** Gathers the same step of many nodes into one entry. */
export class Timeline implements Observer {
  private readonly steps = new Map<string, { fromMs: number; toMs: number; nodes: Set<number> }>();

  constructor(private readonly run: Run) {}

  did({ role }: Actor, kind: "note" | "output" | "accuse", detail: string): void {
    if (role.conduct !== "correct") return;
    const events = { note: detail, output: `outputs ${detail}`, accuse: `accuses ${detail}` };
    this.step(events[kind]).add(role.node);
  }

  changed(event: string): void {
    this.step(event);
  }

  get entries(): TimelineEntry[] {
    const { run } = this;
    const { gst, heal } = run.scenario.conditions;
    const planned = Object.entries({ "delays become bounded": gst, "the partition heals": heal })
      .filter(([, time]) => time > 0 && time <= run.now)
      .map(([event, time]) => ({ fromMs: time, toMs: time, event, nodes: [] }));
    const seen = Array.from(this.steps, ([event, { fromMs, toMs, nodes }]) => ({
      fromMs,
      toMs,
      event,
      nodes: [...nodes].sort((a, b) => a - b).map((node) => run.idOf(node)),
    }));
    return [...planned, ...seen].sort((a, b) => a.fromMs - b.fromMs);
  }

  private step(event: string): Set<number> {
    const { now } = this.run;
    const step = getOrCreate(this.steps, event, () => ({ fromMs: now, toMs: now, nodes: new Set<number>() }));
    step.toMs = now;
    return step.nodes;
  }
}
