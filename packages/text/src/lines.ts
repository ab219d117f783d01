import { printable, withoutSecrets } from "@quorate/core";

export type Style = "good" | "bad" | "caution" | "heading" | "quiet" | "command";

/** Styles apply to whole lines, so that all text can be made safe for a terminal in one place. */
export type Line = string | { readonly text: string; readonly style: Style };

/** Nothing, if there are no lines. */
export function section(heading: string, lines: readonly Line[]): Line[] {
  return lines.length > 0 ? ["", { text: heading, style: "heading" }, ...lines] : [];
}

export function safe(line: Line): string {
  return printable(withoutSecrets(typeof line === "string" ? line : line.text));
}

/** For a file. */
export function plainText(lines: readonly Line[]): string {
  return lines.map((line) => `${safe(line)}\n`).join("");
}
