import type { Location } from "./configuration.ts";
import { withoutSecrets } from "./secrets.ts";

export interface ErrorDetails {
  /** What is wrong. */
  readonly cause: string;
  /** What to do about it. */
  readonly remedy: string;
  readonly file?: string | undefined;
  readonly line?: number | undefined;
  readonly column?: number | undefined;
  /** Where in the document, such as `[3].quorumSet.threshold`. */
  readonly path?: string | undefined;
}

/** Bad input or usage. The message names the file, the place, the cause and the remedy. */
export class QuorateError extends Error {
  override readonly name = "QuorateError";
  /** Stable across releases, unlike the message. */
  readonly code: string;
  readonly remedy: string;
  readonly file: string | undefined;
  readonly line: number | undefined;
  readonly column: number | undefined;
  readonly path: string | undefined;

  constructor(code: string, { cause, remedy, file, line, column, path }: ErrorDetails) {
    const position = [file, line, column].filter((part) => part !== undefined).join(":");
    super(withoutSecrets(`${[position, path && `at ${path}`, cause].filter(Boolean).join(": ")}. ${remedy}`));
    this.code = code;
    this.remedy = withoutSecrets(remedy);
    this.file = file && withoutSecrets(file);
    this.line = line;
    this.column = column;
    this.path = path && withoutSecrets(path);
  }
}

/** What an error says before its remedy. */
export function causeOf({ message, remedy }: QuorateError): string {
  return message.slice(0, -remedy.length - 2);
}

/** Something that did not stop the work but that the user should know. */
export interface Warning {
  /** Stable across releases, unlike the message. */
  readonly code: string;
  readonly message: string;
  /** The ids of the nodes concerned. */
  readonly nodes?: readonly string[];
  /** Where it is about one place. The message then starts with it. */
  readonly file?: string;
  readonly line?: number;
}

/** `file:line`, as far as they are known. */
export function placeOf({ file, line }: Partial<Location>): string {
  return file ? `${file}${line ? `:${line}` : ""}` : "";
}

export function warningAt({ file, line }: Location, code: string, text: string, nodes?: readonly string[]): Warning {
  return { code, message: `${placeOf({ file, line })}: ${text}`, file, ...(line && { line }), ...(nodes && { nodes }) };
}
