import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { type Assets, pageFor, type Report, type ReportQuestion, reportOf } from "@quorate/report";
import type { Line } from "@quorate/text/lines";
import { version } from "../../../../package.json";
import { EXIT, type ExitCode } from "../exit-codes.ts";
import { isUrl, loadNetwork, loadPolicy } from "../io/inputs.ts";
import { whileInterruptible } from "../io/interrupt.ts";
import { longWork } from "../io/long-work.ts";
import { printJson, printLines, printWarnings } from "../io/output.ts";
import { WholeFile } from "../io/write-file.ts";
import type { CommonOptions } from "../options.ts";

interface Options extends CommonOptions, Omit<ReportQuestion, "policy"> {
  readonly output: string;
  readonly policy?: string;
}

const STYLES = { pass: "good", fail: "bad", undecided: "caution" } as const;

/** A failing verdict is an answer like any other: it is `check` that gates. */
export async function report(inputs: readonly string[], options: Options): Promise<ExitCode> {
  const [policy, network] = await whileInterruptible(
    options.json,
    async () => [await loadPolicy(options.policy, inputs), await loadNetwork(inputs, options)] as const,
  );
  // Opened first, so that a bad path is not found only after the work.
  const file = new WholeFile(options.output, [options.policy ?? [], ...inputs].flat());
  try {
    const question = { ...options, policy };
    const { check, report } = await longWork(options.timeLimit, (context) =>
      reportOf(network, inputs.map(titleOf), question, context),
    );
    const page = await pageFor(report, assets());
    file.append(page);
    file.finish();
    const [{ exact }, { ok, verdict, warnings }] = [report, check];
    const fields = { file: options.output, bytes: Buffer.byteLength(page), ok, verdict, exact, warnings };
    if (options.json) printJson(fields);
    else {
      await printLines(summaryOf(report, options.output));
      await printWarnings(warnings);
    }
    return exact ? EXIT.ok : EXIT.undecided;
  } finally {
    file.discard();
  }
}

function summaryOf({ verdict: { status, sentence }, exact }: Report, file: string): Line[] {
  return [
    { text: `${status.toUpperCase()}  ${sentence}`, style: STYLES[status] },
    ...(exact ? [] : ["The work was stopped, so the page has only what was proved. Allow longer with --time-limit."]),
    `Wrote ${file}. Open it in a browser.`,
  ];
}

/** Without a URL's password and query. */
function titleOf(input: string): string {
  if (input === "-") return "standard input";
  if (!isUrl(input)) return basename(input);
  const { host, pathname } = new URL(input);
  return host + pathname;
}

function assets(): Assets {
  const read = (path: string): string => readFileSync(join(__filename, "../../report", path), "utf8");
  return {
    version,
    script: read("page/main.iife.js"),
    styles: read("page/styles.css"),
    worker: read("worker/main.iife.js"),
    licences: ["page", "worker"].map((part) => read(`${part}/THIRD-PARTY-LICENSES.txt`)).join("\n\n"),
  };
}
