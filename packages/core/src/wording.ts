import { withoutSecrets } from "./secrets.ts";

export function withCommas(value: number | bigint): string {
  return String(value).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** `1 node`, `2 nodes`. */
export function counted(count: number | bigint, singular: string, plural = `${singular}s`): string {
  return `${withCommas(count)} ${Number(count) === 1 ? singular : plural}`;
}

/** `a, b and c`, or `a, b and 7 more` past `most`. */
export function listed(items: readonly string[], most = 6): string {
  const shown =
    items.length > most ? [...items.slice(0, most - 1), `${withCommas(items.length - most + 1)} more`] : items;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}`;
}

/** Secrets go first: half of one would no longer be recognised. */
export function clipped(text: string, most: number): string {
  const safe = withoutSecrets(text);
  return safe.length > most ? `${safe.slice(0, most - 1).replace(/[\ud800-\udbff]$/, "")}…` : safe;
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what it finds
const CONTROLS = /[\x00-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ufeff]/g;

/** Spells out the characters that would steer a terminal, break a line or reorder it. */
export function printable(text: string, keep = ""): string {
  return text.replace(CONTROLS, (control) =>
    keep.includes(control) ? control : `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Indented JSON that is safe to show on a terminal. */
export function toJson(value: unknown): string {
  return `${printable(JSON.stringify(value, null, 2), "\n")}\n`;
}
