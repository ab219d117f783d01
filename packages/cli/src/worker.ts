// A thread that helps with `--runs`. It is bundled by itself.
import { parentPort, workerData } from "node:worker_threads";
import { PROTOCOLS } from "@quorate/protocols";
import { Clock } from "@quorate/search";
import { type Batch, work } from "@quorate/simulator";

const { batch, name } = workerData as { batch: Batch; name: string };
const protocol = PROTOCOLS.find((each) => each.name === name);
// The main thread keeps the time, and ends this one.
const clock = new Clock({ timeLimit: Number.POSITIVE_INFINITY });
if (protocol)
  void work(batch, protocol, clock, (run) => parentPort?.postMessage(run)).then(() => parentPort?.postMessage(null));
