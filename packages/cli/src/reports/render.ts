import type { Rule } from "@quorate/analysis";
import type { QuorateError } from "@quorate/core";
import { plainText } from "@quorate/text/lines";
import { errorFields, jsonText } from "../io/output.ts";
import { STDOUT, write } from "../io/streams.ts";
import { writeWhole } from "../io/write-file.ts";
import type { ReportFormat, Saved } from "../review-options.ts";
import { github } from "./github.ts";
import { junit } from "./junit.ts";
import { markdown } from "./markdown.ts";
import { isPath, type Report } from "./report.ts";
import { sarif } from "./sarif.ts";

export interface Destinations {
  /** Undefined if the caller prints. */
  readonly printed: ReportFormat | undefined;
  readonly saved: readonly Saved[];
  /** The files that were read, of which the last is the one under review. */
  readonly inputs: readonly string[];
}

export function emit(
  answer: Omit<Report, "file">,
  fields: Parameters<typeof jsonText>[0],
  { printed, saved, inputs }: Destinations,
): void {
  const report = { ...answer, file: inputs.findLast(isPath) };
  const writers = { markdown, github, junit, sarif, text: () => report.text, json: () => jsonText(fields) };
  for (const { format, file } of saved) writeWhole(file, writers[format](report), inputs);
  if (printed) write(STDOUT, writers[printed](report));
}

/** Bad input is reported in the same format, or CI would show an older result or none. */
export function emitError(command: string, error: QuorateError, destinations: Destinations): void {
  const { code, message, file, line } = error;
  const rule: Rule = { rule: code, ok: false, message, ...(file && { file, line }) };
  emit(
    { command, status: "error", rules: [rule], warnings: [], text: plainText([`error: ${message}`]) },
    errorFields(error),
    destinations,
  );
}
