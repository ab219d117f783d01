export type StopReason = "time-limit" | "interrupted";

/** Thrown through a search to end it. Whoever catches it reports what had been proved, and nothing more. */
export class Stopped extends Error {
  constructor(readonly reason: StopReason) {
    super(reason);
  }
}

export interface Progress {
  /** What is being worked on, in words. */
  readonly stage: string;
  readonly seconds: number;
}

export interface Limits {
  /** In seconds. Default 60. */
  readonly timeLimit?: number | undefined;
  /** An `AbortSignal`. Ends the work early, with the same result as running out of time. */
  readonly signal?: { readonly aborted: boolean } | undefined;
  /** Called several times a second during long work. */
  readonly onProgress?: ((progress: Progress) => void) | undefined;
}

export const DEFAULT_TIME_LIMIT = 60;

/** How long a search may hold the thread. */
const SLICE_MS = 40;

/** Lets long work share its thread, and stops it: `if (clock.isDue) await clock.rest()`. */
export class Clock {
  stage = "working";
  /** Done so far by all searches. Unlike time it is the same on every run, so optional work is capped by it. */
  work = 0;
  private readonly started = Date.now();
  private readonly deadline: number;
  private nextRest: number;
  private workLimit = Number.POSITIVE_INFINITY;

  constructor(private readonly limits: Limits = {}) {
    this.deadline = this.started + 1000 * (limits.timeLimit ?? DEFAULT_TIME_LIMIT);
    this.nextRest = limits.signal?.aborted ? 0 : Math.min(this.started + SLICE_MS, this.deadline);
  }

  get isDue(): boolean {
    return this.work > this.workLimit || Date.now() >= this.nextRest;
  }

  /** Why all work must end, if it must. */
  get stoppedBy(): StopReason | undefined {
    if (this.limits.signal?.aborted) return "interrupted";
    return Date.now() >= this.deadline ? "time-limit" : undefined;
  }

  /** Runs a task that is stopped after so much work, as if time had run out. */
  async withAtMost<T>(work: number, task: () => Promise<T>): Promise<T> {
    const outer = this.workLimit;
    this.workLimit = Math.min(outer, this.work + work);
    try {
      return await task();
    } finally {
      this.workLimit = outer;
    }
  }

  async rest(): Promise<void> {
    await new Promise((resume) => (globalThis.setImmediate ?? setTimeout)(resume));
    this.report();
  }

  /** Waits for work on another thread. */
  async wait<T>(work: Promise<T>): Promise<T> {
    let timer: ReturnType<typeof setInterval> | undefined;
    const stopped = new Promise<never>((_, stop) => {
      timer = setInterval(() => this.rest().catch(stop), SLICE_MS);
    });
    try {
      return await Promise.race([work, stopped]);
    } finally {
      clearInterval(timer);
    }
  }

  private report(): void {
    const now = Date.now();
    const reason = this.stoppedBy ?? (this.work > this.workLimit ? "time-limit" : undefined);
    if (reason) throw new Stopped(reason);
    this.limits.onProgress?.({ stage: this.stage, seconds: (now - this.started) / 1000 });
    this.nextRest = Math.min(now + SLICE_MS, this.deadline);
  }
}

/** The result of the work, or why it was stopped. */
export async function unlessStopped<T>(work: Promise<T>): Promise<T | Stopped> {
  try {
    return await work;
  } catch (error) {
    if (error instanceof Stopped) return error;
    throw error;
  }
}
