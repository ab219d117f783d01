import { native } from "./read.ts";

/**
 * Intersects, but only by a parity argument that neither the search nor the solver knows: each quorum needs half of the
 * weight, which is not a multiple of 4 as the weights are. One light node hides their common factor.
 */
export function hardNetwork() {
  const quarters = Array.from({ length: 61 }, (_, index) => (7n ** BigInt(40 + index) % 10n ** 6n) * 2n + 1n);
  const half = 2n * quarters.reduce((sum, quarter) => sum + quarter);
  const trusts = `${half} of (${quarters.map((quarter, index) => `n${index}:${4n * quarter}`).join(", ")}, light:1)`;
  const ids = [...quarters.map((_, index) => `n${index}`), "light"];
  return native(Object.fromEntries(ids.map((id) => [id, trusts])));
}
