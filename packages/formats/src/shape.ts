import { LIMITS } from "./limits.ts";
import { type Place, quoted } from "./place.ts";

const BEYOND_DIGITS = 10 ** LIMITS.digits;

export type Fields = Readonly<Record<string, unknown>>;

export function isFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function isAbsent(value: unknown): value is null | undefined {
  return value === undefined || value === null;
}

function described(value: unknown): string {
  if (typeof value === "string") return `the text ${quoted(value)}`;
  if (typeof value === "number") return `the number ${value}`;
  if (typeof value !== "object" || value === null) return String(value);
  return Array.isArray(value) ? "a list" : "an object";
}

export function wrongType(value: unknown, place: Place, expected: string, example: string): never {
  const remedy = `Write it like ${example}.`;
  if (value === undefined) return place.reject("missing-field", { cause: `${expected} is missing`, remedy });
  return place.reject("wrong-type", { cause: `expected ${expected}, found ${described(value)}`, remedy });
}

export function asFields(value: unknown, place: Place, expected: string, example: string): Fields {
  return isFields(value) ? value : wrongType(value, place, expected, example);
}

export function asList(value: unknown, place: Place, expected: string, example: string): readonly unknown[] {
  return Array.isArray(value) ? value : wrongType(value, place, expected, example);
}

export function asThreshold(value: unknown, place: Place): bigint {
  if (typeof value !== "number") return wrongType(value, place, "a threshold", "2, a whole number without quotes");
  if (Number.isInteger(value) && value >= 0 && value < BEYOND_DIGITS) return BigInt(value);
  const fault =
    value < 0 ? "negative" : Number.isFinite(value) && !Number.isInteger(value) ? "not whole" : "out of range";
  return place.reject("bad-threshold", {
    cause: `the threshold ${value} is ${fault}`,
    remedy: "Give the number of members that must agree, as a whole number such as 2.",
  });
}

/** Refuses a field that looks like a slip for an absent one, since ignoring it would change whom a node trusts. */
export function rejectMisspelt(fields: Fields, place: Place, expected: readonly string[]): void {
  for (const key of Object.keys(fields)) {
    const meant = expected.find(
      (name) => fields[name] === undefined && !expected.includes(key) && isSlipFor(key, name),
    );
    if (meant) unknownField(key, place, `Rename it to "${meant}".`);
  }
}

export function rejectOthers(fields: Fields, place: Place, allowed: readonly string[]): void {
  const key = Object.keys(fields).find((name) => !allowed.includes(name));
  if (key === undefined) return;
  const meant = allowed.find((name) => isSlipFor(key, name));
  unknownField(key, place, meant ? `Rename it to "${meant}".` : `The fields here are ${allowed.join(", ")}.`);
}

export function unknownField(key: string, place: Place, remedy: string): never {
  return place.at(key).reject("unknown-field", { cause: `the field ${quoted(key)} has no meaning here`, remedy });
}

/** Equal but for case, separators and one letter added, dropped, changed or swapped. */
export function isSlipFor(typed: string, name: string): boolean {
  if (Math.abs(typed.length - name.length) > 3) return false;
  const [a, b] = [typed.toLowerCase().replace(/[\s_-]/g, ""), name.toLowerCase().replaceAll("_", "")];
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  const agreeAfter = (inA: number, inB: number): boolean => a.slice(same + inA) === b.slice(same + inB);
  const swapped = a[same] === b[same + 1] && a[same + 1] === b[same] && agreeAfter(2, 2);
  return agreeAfter(1, 1) || agreeAfter(1, 0) || agreeAfter(0, 1) || swapped;
}

/** Deep equality of parsed values, whatever the order of their fields. */
export function sameValue(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (Array.isArray(a)) return Array.isArray(b) && a.length === b.length && a.every((item, i) => sameValue(item, b[i]));
  if (!isFields(a) || !isFields(b)) return false;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length && keys.every((key) => Object.hasOwn(b, key) && sameValue(a[key], b[key]))
  );
}
