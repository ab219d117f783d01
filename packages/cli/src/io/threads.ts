import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { Helpers, RunResult } from "@quorate/simulator";

/** Lets runs use so many threads, this one included. By default, one for each core. */
export function threads(jobs = availableParallelism()): Helpers | undefined {
  if (jobs < 2) return undefined;
  return (batch, name, onRun) => {
    const count = Math.min(jobs, batch.seeds.length - Atomics.load(batch.next, 0)) - 1;
    const script = new URL("../worker/worker.cjs", import.meta.url);
    const workers = Array.from(
      { length: Math.max(0, count) },
      () => new Worker(script, { workerData: { batch, name }, execArgv: [] }),
    );
    let isStopped = false;
    const finished = Promise.all(
      workers.map(
        (worker) =>
          new Promise<void>((resolve, reject) => {
            worker
              .on("error", reject)
              .on("message", (run: RunResult | null) => (run && !isStopped ? onRun(run) : resolve()));
          }),
      ),
    );
    // A failure is reported when the runs are waited for, which may be later.
    finished.catch(() => {});
    const stop = (): void => {
      isStopped = true;
      for (const worker of workers) void worker.terminate();
    };
    return { finished, stop };
  };
}
