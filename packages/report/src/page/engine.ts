import type { Questions, Reply } from "../messages.ts";
import type { Trust } from "../model.ts";

export type Engines = Readonly<Record<keyof Questions, Engine>>;

export type Answered<T> = { readonly answer: T } | { readonly error: string };

/** The worker keeps the time limit itself, except in steps that cannot be interrupted. */
const GRACE_SECONDS = 10;

/** Asks one worker one question at a time. Only the latest question gets an answer. */
export class Engine {
  private worker: Worker | undefined;
  private trust: Trust | undefined;
  private asked = 0;
  private settle: ((reply: Answered<unknown>) => void) | undefined;
  private watchdog: number | undefined;

  constructor(private readonly source: string) {}

  start(): Worker | undefined {
    try {
      this.worker ??= new Worker(this.source);
    } catch {
      return undefined;
    }
    this.worker.onmessage = ({ data }: MessageEvent<Reply>) => data.id === this.asked && this.finish(data);
    this.worker.onerror = (event) => {
      event.preventDefault();
      this.giveUp(CANNOT_RUN);
    };
    return this.worker;
  }

  ask<Kind extends keyof Questions>(
    kind: Kind,
    ask: Questions[Kind]["ask"],
    seconds: number,
    trust?: Trust,
  ): Promise<Answered<Questions[Kind]["answer"]>> {
    const worker = this.start();
    if (!worker) return Promise.resolve({ error: CANNOT_RUN });
    worker.postMessage({ id: ++this.asked, kind, ask, seconds, trust: trust === this.trust ? undefined : trust });
    this.trust = trust;
    clearTimeout(this.watchdog);
    this.watchdog = setTimeout(() => this.giveUp("The time limit ran out."), 1000 * (seconds + GRACE_SECONDS));
    return new Promise((resolve) => {
      this.settle = resolve as typeof this.settle;
    });
  }

  private finish(reply: Answered<unknown>): void {
    clearTimeout(this.watchdog);
    this.settle?.(reply);
  }

  private giveUp(error: string): void {
    this.worker?.terminate();
    this.worker = this.trust = undefined;
    this.finish({ error });
  }
}

const CANNOT_RUN = "The browser would not run the analysis. If this page is served, save it and open the file.";
