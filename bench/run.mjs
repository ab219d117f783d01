// npm run bench -- [PARTS OF A ROW'S NAME] [--alone] [--runs N] [--limit SECONDS]
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { browserPath, launchBrowser } from "../scripts/browser.mjs";
import { cases, pageCases } from "./cases.mjs";
import { peakMemory, time } from "./measure.mjs";
import { measurePage } from "./page.mjs";

const QUORATE = fileURLToPath(new URL("../bin/quorate.js", import.meta.url));
const FBAS_ANALYZER = fileURLToPath(new URL("fbas-analyzer.cjs", import.meta.url));
const OWN_SECONDS = 90;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    alone: { type: "boolean" },
    runs: { type: "string", default: "5" },
    limit: { type: "string", default: "2" },
  },
});
const [runs, limit] = [Number(values.runs), Number(values.limit)];

/**
 * @param {import("./measure.mjs").Timing} timing
 * @param {string[]} command
 * @returns {{ exact: boolean, text: string }}
 */
function answerOf({ stdout }, command) {
  const start = stdout.indexOf("{");
  if (start < 0) return { exact: false, text: "no answer" };
  const {
    exact = false,
    verdict,
    count,
    smallest,
    lowerBound,
    k,
    curve,
    guild,
    ...rest
  } = JSON.parse(stdout.slice(start));
  if (rest.haltProbability !== undefined)
    return { exact, text: `${exact ? "" : "about "}${rest.haltProbability?.toExponential(1)}` };
  if (rest.suggestions) return { exact, text: `${rest.suggestions.length} found` };
  if (rest.changes) return { exact, text: `${rest.changes.length} changes` };
  if (rest.claims) return { exact: exact && rest.ok, text: `${rest.claims.length} claims` };
  if (command[0] === "simulate") return { exact, text: `${rest.runs?.length} runs` };
  if (guild) return { exact, text: `guild of ${guild.length}` };
  if (k !== undefined) return { exact, text: curve ? `k up to ${curve.at(-1)?.k}` : `k = ${k}` };
  if (verdict) return { exact, text: verdict };
  if (command.includes("--count"))
    return { exact, text: `${count.length > 8 ? Number(count).toExponential(1) : count} sets` };
  return { exact, text: exact ? `size ${smallest?.size}` : `${lowerBound} to ${smallest?.size}` };
}

/**
 * @param {string[] | false} args false if it cannot do this
 * @param {string[]} command
 * @param {string} expected
 */
function rival(args, command, expected) {
  if (values.alone || !args) return "";
  const timing = time(args, { runs: 1, seconds: limit });
  if (timing.status === null) return `over ${limit} s`;
  const { exact, text } = answerOf(timing, command);
  return exact ? `${timing.ratio.toFixed(1)}${text === expected ? "" : ` (${text})`}` : "no answer";
}

/** @param {string[]} cells */
function printRow(cells) {
  const widths = [62, 13, 6, 6, 5, 11, 17, 0];
  console.log(
    cells
      .map((cell, column) => cell.padEnd(widths[column] ?? 0))
      .join(" ")
      .trimEnd(),
  );
}

/** @param {import("./cases.mjs").Case} target */
function nameOf({ command, input }) {
  return `${command.join(" ")} ${input.name}`;
}

/**
 * @param {import("./cases.mjs").Case} target
 * @param {string[]} files
 * @returns {boolean} whether the target is met
 */
function measure(target, files) {
  const { command, ratio, megabytes = Number.POSITIVE_INFINITY } = target;
  const [name = ""] = command;
  const args = [QUORATE, ...command, ...files, "--json"];
  const timing = time(args, { runs, seconds: OWN_SECONDS });
  const memory = peakMemory(args, OWN_SECONDS);
  const { exact, text } = answerOf(timing, command);
  const isMet = memory <= megabytes && (ratio === undefined || (exact && timing.ratio <= ratio));
  const hasRivals =
    !["tolerated", "consistency", "simulate", "confirm", "advise", "odds"].includes(name) &&
    files.length === 1 &&
    !target.input.name.startsWith("model") &&
    !command.includes("--time-limit");
  printRow([
    nameOf(target),
    text,
    timing.ms.toFixed(0),
    timing.ratio.toFixed(2),
    memory.toFixed(0),
    ratio === undefined && isMet ? "" : `${isMet ? "met" : "MISSED"} ${ratio ?? ""}`,
    rival(hasRivals && [FBAS_ANALYZER, name, ...files], command, text),
    rival(hasRivals && name !== "analyze" && !command.includes("--count") && [...args, "--verify"], command, text),
  ]);
  return isMet;
}

/**
 * @param {string} scratch
 * @returns {Promise<number>} how many targets are missed
 */
async function measurePages(scratch) {
  const wanted = pageCases(scratch).filter(({ input }) => isWanted(`report ${input.name}`));
  if (wanted.length === 0) return 0;
  const browser = browserPath ? await launchBrowser() : undefined;
  console.log(`\nThe report, ${browser ? `in Chromium ${browser.version()}` : "skipped: no Chromium is on PATH"}.`);
  let missed = 0;
  try {
    for (const { input, targets } of browser ? wanted : []) {
      const file = input.file();
      if (!browser || file === undefined) continue;
      const found = await measurePage(browser, [QUORATE, "report", ...[file].flat(), "-o"], { scratch, runs });
      for (const [name, figure] of Object.entries(found)) {
        const target = targets[name];
        const verdict = target === undefined ? "" : `${figure <= target ? "met" : "MISSED"} ${target}`;
        printRow([`report ${input.name}`, name, figure.toFixed(figure < 10 ? 2 : 0), "", "", verdict]);
        missed += Number(figure > (target ?? figure));
      }
    }
  } finally {
    await browser?.close();
  }
  return missed;
}

/** @param {string} name */
function isWanted(name) {
  return positionals.every((part) => name.includes(part));
}

const bare = time(["-e", ""], { runs, seconds: OWN_SECONDS });
console.log(
  `Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}. node -e "" takes ${bare.ms.toFixed(0)} ms.`,
);
console.log(`Whole process, median of up to ${runs} runs; "times" and the last two columns are multiples of that.\n`);
printRow(["task", "answer", "ms", "times", "MB", "target", "fbas_analyzer", "unreduced solver"]);

const scratch = mkdtempSync(join(tmpdir(), "quorate-bench-"));
let missed = 0;
try {
  for (const target of cases(scratch).filter((each) => isWanted(nameOf(each)))) {
    const file = target.input.file();
    if (file === undefined) printRow([nameOf(target), "skipped: ../shared/data is absent"]);
    else if (!measure(target, [file].flat())) missed++;
  }
  missed += await measurePages(scratch);
} finally {
  rmSync(scratch, { recursive: true });
}
console.log(`\nTargets missed: ${missed}`);
