const { readFileSync, writeSync } = require("node:fs");
const { isMainThread } = require("node:worker_threads");

/** On Linux, maxRSS can carry over the peak of the parent that forked this process. */
function peakKibibytes() {
  if (process.platform !== "linux") return process.resourceUsage().maxRSS;
  return /VmHWM:\s*(\d+)/.exec(readFileSync("/proc/self/status", "utf8"))?.[1];
}

if (isMainThread) process.on("exit", () => writeSync(2, `peak-kib ${peakKibibytes()}\n`));
