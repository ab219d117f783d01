import type { Rule } from "@quorate/analysis";
import { QuorateError, type Warning } from "@quorate/core";
import { isAssumption, isPartOfAnswer } from "@quorate/text/check";
import { type Line, plainText } from "@quorate/text/lines";
import { EXIT, type ExitCode } from "../exit-codes.ts";
import { printJson, printLines, printWarnings } from "../io/output.ts";
import type { CommonOptions } from "../options.ts";
import type { ReportFormat, Saved } from "../review-options.ts";

export interface GateOptions extends CommonOptions {
  readonly outputFormat?: ReportFormat;
  readonly save?: readonly Saved[];
}

export interface Judged {
  readonly result: { readonly warnings: readonly Warning[] };
  readonly rules: readonly Rule[];
  lines(): Promise<Line[]>;
}

/** Runs a command whose answer is a list of rules. `judge` is told whether a format needs the line of each. */
export async function gate(
  command: string,
  inputs: readonly string[],
  options: GateOptions,
  judge: (needsLines: boolean) => Promise<Judged>,
): Promise<ExitCode> {
  const { json, outputFormat: format = json ? "json" : "text", save: saved = [] } = options;
  if (json && format !== "json")
    throw new QuorateError("usage", {
      cause: "--json and --output-format both say what to print",
      remedy: "Keep one, and use --save for the other.",
    });
  const destinations = { printed: format === "text" || json ? undefined : format, saved, inputs };
  const reports = destinations.printed || saved.length > 0 ? await import("../reports/render.ts") : undefined;
  const { result, rules, lines } = await judge(reports !== undefined).catch((error: unknown) => {
    if (error instanceof QuorateError) reports?.emitError(command, error, destinations);
    throw error;
  });
  const broken = rules.filter(({ ok }) => !ok);
  const status = broken.length === 0 ? "pass" : broken.every(({ exact }) => exact === false) ? "undecided" : "fail";
  const text = json && !reports ? [] : await lines();
  reports?.emit({ command, status, rules, warnings: result.warnings, text: plainText(text) }, result, destinations);
  if (json) printJson(result);
  else if (format === "text") {
    await printLines(text);
    await printWarnings(result.warnings.filter((warning) => !isPartOfAnswer(warning) && !isAssumption(warning)));
  }
  return { pass: EXIT.ok, fail: EXIT.violation, undecided: EXIT.undecided }[status];
}
