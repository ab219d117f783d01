import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const PEAK_MEMORY = fileURLToPath(new URL("peak-memory.cjs", import.meta.url));
/** Slow commands are run fewer times than asked. */
const MOST_MS_PER_MEASUREMENT = 3000;

/** @typedef {{ ms: number, ratio: number, status: number | null, stdout: string }} Timing */

/**
 * @param {string[]} args
 * @param {number} seconds
 */
function runNode(args, seconds) {
  const started = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    encoding: "utf8",
    timeout: 1000 * seconds,
    killSignal: "SIGKILL",
    maxBuffer: 2 ** 28,
  });
  return { ms: performance.now() - started, status, stdout, stderr };
}

/** @param {number[]} values */
export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
}

/**
 * The median time of a whole process. Each run is paired with a bare start of Node, so that a busy moment slows both.
 * @param {string[]} args
 * @param {{ runs: number, seconds: number }} limits
 * @returns {Timing} with a null status if it ran out of time
 */
export function time(args, { runs, seconds }) {
  /** @type {number[]} */
  const bare = [];
  /** @type {number[]} */
  const times = [];
  for (;;) {
    bare.push(runNode(["-e", ""], seconds).ms);
    const { ms, status, stdout } = runNode(args, seconds);
    times.push(ms);
    const spent = times.reduce((sum, each) => sum + each);
    if (status === null || times.length >= runs || spent > MOST_MS_PER_MEASUREMENT) {
      return { ms: median(times), ratio: median(times) / median(bare), status, stdout };
    }
  }
}

/**
 * Peak resident memory in MB, from a run of its own.
 * @param {string[]} args
 * @param {number} seconds
 */
export function peakMemory(args, seconds) {
  const { stderr } = runNode(["--require", PEAK_MEMORY, ...args], seconds);
  return (Number(/peak-kib (\d+)\n$/.exec(stderr)?.[1]) * 1024) / 1e6;
}
