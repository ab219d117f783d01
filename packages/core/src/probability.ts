/** Each to full precision, which 1 − p would not give. */
export interface Probability {
  readonly p: number;
  readonly complement: number;
}

/** Below this a double loses digits, and then becomes 0. */
export const LEAST_PRECISE = 1e-300;

export const PROBABILITY_REMEDY = "Give a number from 0 to 1, such as 0.999, or a percentage such as 99.9%";

const DECIMAL = /^\+?(?=[.,]?\d)(\d*)(?:[.,](\d*))?(?:e([+-]?\d{1,3}))?\s*(%)?$/i;

/** Reads `0.999`, `99.9%`, `99,9 %` or `1e-9`. Undefined for anything else, and outside 0 to 1. */
export function probabilityIn(value: unknown): Probability | undefined {
  const match = typeof value === "number" || typeof value === "string" ? DECIMAL.exec(String(value).trim()) : null;
  if (!match) return undefined;
  const [, whole = "", fraction = "", exponent = "0", percent] = match;
  const places = fraction.length - Number(exponent) + (percent ? 2 : 0);
  const digits = BigInt(whole + fraction) * 10n ** BigInt(Math.max(0, -places));
  const scale = Math.max(0, places);
  const rest = 10n ** BigInt(scale) - digits;
  return rest < 0n ? undefined : { p: Number(`${digits}e-${scale}`), complement: Number(`${rest}e-${scale}`) };
}

/** To three digits: `0.0312`, `4.66e-7`. One that is not 1 never looks it. */
export function probabilityText(p: number, digits = 3): string {
  if (p === 0 || p === 1) return String(p);
  if (p < 1e-3) return p.toExponential(digits - 1).replace(/\.?0+e/, "e");
  const rounded = Number(p.toPrecision(digits));
  return rounded === 1 ? probabilityText(p, digits + 1) : String(rounded);
}

/** For one that was worked out, whose digits mean nothing when it is too small. */
export function chanceText(p: number, digits = 3): string {
  return p > 0 && p < LEAST_PRECISE ? `below ${LEAST_PRECISE}` : probabilityText(p, digits);
}
