// npm run bench -- [PART OF A NAME] [--alone] [--runs N] [--limit SECONDS]
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { cases } from "./cases.mjs";
import { peakMemory, time } from "./measure.mjs";

const QUORATE = fileURLToPath(new URL("../bin/quorate.js", import.meta.url));
const FBAS_ANALYZER = fileURLToPath(new URL("fbas-analyzer.cjs", import.meta.url));
const OWN_SECONDS = 90;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    alone: { type: "boolean" },
    runs: { type: "string", default: "7" },
    limit: { type: "string", default: "5" },
  },
});
const [runs, limit] = [Number(values.runs), Number(values.limit)];

/** @param {import("./measure.mjs").Timing} timing */
function answerOf({ stdout }) {
  return stdout ? String(JSON.parse(stdout.slice(stdout.indexOf("{"))).verdict) : undefined;
}

/**
 * @param {string[]} args
 * @param {string | undefined} expected
 */
function rival(args, expected) {
  if (values.alone) return "";
  const timing = time(args, { runs: Math.min(runs, 3), seconds: limit });
  if (timing.status === null) return `over ${limit} s`;
  const answer = answerOf(timing);
  if (answer === undefined || answer === "undecided") return "no answer";
  return `${timing.ratio.toFixed(1)}${answer === expected ? "" : ` (${answer})`}`;
}

/** @param {string[]} cells */
function printRow(cells) {
  const widths = [44, 11, 6, 6, 5, 16, 14, 0];
  console.log(
    cells
      .map((cell, column) => cell.padEnd(widths[column] ?? 0))
      .join(" ")
      .trimEnd(),
  );
}

/**
 * @param {import("./cases.mjs").Case} target
 * @param {string} file
 * @returns {boolean} whether the target is met
 */
function measure({ name, ratio = Number.POSITIVE_INFINITY, megabytes = Number.POSITIVE_INFINITY }, file) {
  const args = [QUORATE, "check", file, "--json"];
  const timing = time(args, { runs, seconds: OWN_SECONDS });
  const memory = peakMemory(args, OWN_SECONDS);
  const answer = answerOf(timing);
  const isMet = (timing.status === 0 || timing.status === 1) && timing.ratio <= ratio && memory <= megabytes;
  const goals = [Number.isFinite(ratio) && `${ratio}`, Number.isFinite(megabytes) && `${megabytes} MB`].filter(Boolean);
  printRow([
    name,
    answer ?? "no answer",
    timing.ms.toFixed(0),
    timing.ratio.toFixed(2),
    memory.toFixed(0),
    goals.length > 0 ? `${isMet ? "met" : "MISSED"} ${goals.join(", ")}` : "",
    rival([FBAS_ANALYZER, file], answer),
    rival([...args, "--verify"], answer),
  ]);
  return isMet || goals.length === 0;
}

const bare = time(["-e", ""], { runs, seconds: limit });
console.log(
  `Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}. node -e "" takes ${bare.ms.toFixed(0)} ms.`,
);
console.log(`Whole process, median of up to ${runs} runs; "times" and the last two columns are multiples of that.\n`);
printRow(["input", "answer", "ms", "times", "MB", "target", "fbas_analyzer", "unreduced solver"]);

const scratch = mkdtempSync(join(tmpdir(), "quorate-bench-"));
let missed = 0;
try {
  for (const target of cases(scratch).filter(({ name }) => positionals.every((part) => name.includes(part)))) {
    const file = target.file();
    if (file === undefined) printRow([target.name, "skipped: ../shared/data is absent"]);
    else if (!measure(target, file)) missed++;
  }
} finally {
  rmSync(scratch, { recursive: true });
}
console.log(`\nTargets missed: ${missed}`);
