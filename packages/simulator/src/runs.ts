import { at, withCommas } from "@quorate/core";
import type { Protocol } from "@quorate/protocols";
import type { Clock } from "@quorate/search";
import { outcomeOf, type RunResult } from "./outcome.ts";
import { Run } from "./run.ts";
import type { Scenario } from "./scenario.ts";
import { Timeline } from "./timeline.ts";
import { type TraceEvent, Tracer } from "./trace.ts";

/** Runs to be made, by one thread or several. */
export interface Batch {
  readonly scenario: Scenario;
  readonly seeds: readonly number[];
  /** One cell: the index of the next seed that no thread has taken. */
  readonly next: Int32Array;
}

/** Other threads, which take seeds from the batch until it has none left. */
export type Helpers = (
  batch: Batch,
  protocol: string,
  onRun: (run: RunResult) => void,
) => { readonly finished: Promise<unknown>; stop(): void };

export interface Means {
  readonly helpers?: Helpers | undefined;
  /** Takes every event of every run, in order. */
  readonly onEvent?: ((event: TraceEvent) => void) | undefined;
  /** Leave the messages out of those events, as they are most of the work. */
  readonly isTerse?: boolean | undefined;
}

const EVENTS_PER_STEP = 64;
/** A thread takes about this long to start and warm up. */
const WORTH_A_THREAD_MS = 500;
const BAR_WIDTH = 20;

export async function work(
  { scenario, seeds, next }: Batch,
  protocol: Protocol,
  clock: Clock,
  onRun: (run: RunResult) => void,
  { onEvent, isTerse }: Means = {},
): Promise<void> {
  const wire = scenario.wire ? await protocol.wire?.(scenario.ids) : undefined;
  for (let index = Atomics.add(next, 0, 1); index < seeds.length; index = Atomics.add(next, 0, 1)) {
    const run = new Run(scenario, protocol, at(seeds, index), wire);
    const timeline = seeds.length === 1 ? new Timeline(run) : undefined;
    const tracer = onEvent && new Tracer(run, onEvent);
    run.observers = [timeline, isTerse ? tracer?.steps : tracer].filter((observer) => observer !== undefined);
    let ending: ReturnType<Run["advance"]>;
    do {
      if (clock.isDue) await clock.rest();
      ending = run.advance(EVENTS_PER_STEP);
    } while (!ending);
    const outcome = outcomeOf(run, ending);
    tracer?.ended(outcome);
    onRun(timeline ? { ...outcome, timeline: timeline.entries } : outcome);
  }
}

/** Adds each finished run to `runs`, in no fixed order, so that they are kept if the work is stopped. */
export async function runAll(
  scenario: Scenario,
  protocol: Protocol,
  seeds: readonly number[],
  runs: RunResult[],
  clock: Clock,
  means: Means,
  stage: string,
): Promise<void> {
  const { helpers, onEvent } = means;
  const batch = { scenario, seeds, next: helpers ? new Int32Array(new SharedArrayBuffer(4)) : new Int32Array(1) };
  const started = Date.now();
  let helping: ReturnType<Helpers> | undefined;
  const showProgress = (): void => {
    const bar = "#".repeat(Math.floor((BAR_WIDTH * runs.length) / seeds.length)).padEnd(BAR_WIDTH, "-");
    clock.stage =
      seeds.length === 1 ? stage : `[${bar}] ${withCommas(runs.length)} of ${withCommas(seeds.length)} runs, ${stage}`;
  };
  const keep = (run: RunResult): void => {
    runs.push(run);
    showProgress();
    const [elapsed, left] = [Date.now() - started, seeds.length - runs.length];
    const isLong = elapsed > WORTH_A_THREAD_MS / 4 && left > 1 && (elapsed * left) / runs.length > WORTH_A_THREAD_MS;
    if (isLong && !onEvent) helping ??= helpers?.(batch, protocol.name, keep);
  };
  showProgress();
  try {
    await work(batch, protocol, clock, keep, means);
    if (helping && runs.length < seeds.length) await clock.wait(helping.finished);
  } finally {
    helping?.stop();
  }
}
