import { counted, type QuorateError, toJson, type Warning, withoutSecrets } from "@quorate/core";
import { type Line, safe } from "@quorate/text/lines";
import { STDERR, STDOUT, type Stream, terminalOf, write } from "./streams.ts";

/** Rises only if a field changes its meaning; new fields do not count. */
const SCHEMA_VERSION = 1;
const MOST_WARNINGS = 12;

export async function printLines(lines: readonly Line[], stream: Stream = STDOUT): Promise<void> {
  if (lines.length === 0) return;
  const terminal = terminalOf(stream);
  const paint = wantsColour(terminal !== undefined) ? (await import("./colour.ts")).paint : undefined;
  const rendered = lines.map((line) => {
    const plain = safe(line);
    // A command must stay on one line, to be copied.
    const isCommand = typeof line !== "string" && line.style === "command";
    const text = terminal && terminal.columns >= 40 && !isCommand ? wrapped(plain, terminal.columns) : plain;
    return `${paint && typeof line !== "string" ? paint[line.style](text) : text}\n`;
  });
  write(stream, rendered.join(""));
}

export const JSON_OPENING = `{\n  "schemaVersion": ${SCHEMA_VERSION},`;

type Fields = object & { readonly warnings: readonly Warning[] };

export function jsonText(fields: Fields): string {
  return JSON_OPENING + withoutSecrets(toJson(fields)).slice(1);
}

/** `isBegun` says that the opening, and some fields, are already out. */
export function printJson(fields: Fields, isBegun = false): void {
  write(STDOUT, jsonText(fields).slice(isBegun ? JSON_OPENING.length : 0));
}

export function printWarnings(warnings: readonly Warning[]): Promise<void> {
  const lines = warnings
    .slice(0, MOST_WARNINGS)
    .map(({ message }): Line => ({ text: `warning: ${message}`, style: "caution" }));
  const rest = warnings.length - lines.length;
  if (rest > 0) lines.push({ text: `${counted(rest, "more warning")}: --json lists them all.`, style: "caution" });
  return printLines(lines, STDERR);
}

export function errorFields({
  code,
  message,
  remedy,
  file,
  line,
  column,
  path,
}: QuorateError): Fields & { error: object } {
  return { error: { code, message, remedy, file, line, column, path }, warnings: [] };
}

export function printError(error: QuorateError, json: boolean): Promise<void> {
  if (json && error.file !== "standard output") printJson(errorFields(error));
  return printLines([{ text: `error: ${error.message}`, style: "bad" }], STDERR);
}

function wantsColour(isTerminal: boolean): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  if (FORCE_COLOR) return FORCE_COLOR !== "0" && FORCE_COLOR !== "false";
  return isTerminal && TERM !== "dumb";
}

/** Breaks at spaces, and keeps the indentation. */
function wrapped(text: string, width: number): string {
  const indent = " ".repeat(/^\s*(- )?/.exec(text)?.[0].length ?? 0);
  const lines: string[] = [];
  let rest = text;
  while (rest.length > width) {
    const space = rest.lastIndexOf(" ", width);
    const cut = space > indent.length ? space : rest.indexOf(" ", width);
    if (cut <= indent.length) break;
    lines.push(rest.slice(0, cut));
    rest = indent + rest.slice(cut + 1);
  }
  return [...lines, rest].join("\n");
}
