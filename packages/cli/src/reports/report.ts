import type { Rule } from "@quorate/analysis";
import { placeOf, type Warning } from "@quorate/core";
import { safe } from "@quorate/text/lines";
import { isUrl } from "../io/inputs.ts";

/** The answer of `check` or `diff`, as the formats for CI need it. */
export interface Report {
  readonly command: string;
  readonly status: "pass" | "fail" | "undecided" | "error";
  readonly rules: readonly Rule[];
  readonly warnings: readonly Warning[];
  /** The text output. */
  readonly text: string;
  /** For what has no place of its own. */
  readonly file: string | undefined;
}

/** A broken rule, or a warning. */
export interface Finding {
  readonly level: "error" | "warning";
  readonly code: string;
  readonly message: string;
  readonly file: string | undefined;
  readonly line: number | undefined;
}

export function findingsIn({ rules, warnings }: Pick<Report, "rules" | "warnings">): Finding[] {
  const finding = (level: Finding["level"], code: string, { message, file, line }: Rule | Warning): Finding => {
    const prefix = `${placeOf({ file, line })}: `;
    return {
      level,
      code,
      file: file && safe(file),
      line,
      message: safe(message.startsWith(prefix) ? message.slice(prefix.length) : message),
    };
  };
  return [
    ...rules.filter(({ ok }) => !ok).map((rule) => finding("error", rule.rule, rule)),
    ...warnings.map((warning) => finding("warning", warning.code, warning)),
  ];
}

/** Standard input and URLs are no files of the repository. */
export function isPath(name: string | undefined): name is string {
  return name !== undefined && name !== "-" && name !== "standard input" && !isUrl(name);
}
