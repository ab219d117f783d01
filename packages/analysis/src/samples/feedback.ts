import { at, getOrCreate } from "@quorate/core";
import { below, logExactly } from "./binomial.ts";
import type { Sample } from "./gossip.ts";
import type { Population } from "./witnesses.ts";

export interface Spread {
  /** The probability that every correct node ends up ready. */
  readonly allReady: number;
  readonly meanReady: number;
}

/** The chain has a state for each two counts, and a step for each third. */
export const MOST_FEEDBACK_NODES = 2000;
const NEGLIGIBLE = 1e-30;

/**
 * AT2's ready feedback, as a Markov chain on the counts of ready correct nodes before and after a step. A node that
 * was not ready at the earlier count becomes so with the chance that its sample tips between the two.
 */
export function readySpread(
  { nodes, faulty }: Population,
  { size, threshold }: Sample,
  atFirst: number,
  isHelped: boolean,
): Spread {
  const correct = nodes - faulty;
  const waits = (count: number): number => below(size, (count + (isHelped ? faulty : 0)) / nodes, threshold);
  /** By the count now, and then by the chance of still waiting at the count before. */
  const states = new Map([[atFirst, new Map([[1, 1]])]]);
  let [allReady, meanReady] = [0, 0];
  for (let count = atFirst; count <= correct; count++) {
    const [left, waiting] = [correct - count, waits(count)];
    const steps = new Float64Array(left + 1);
    for (const [waited, chance] of states.get(count) ?? []) {
      if (chance > NEGLIGIBLE) addBinomial(steps, waited > 0 ? Math.max(0, 1 - waiting / waited) : 1, chance);
    }
    states.delete(count);
    meanReady += count * at(steps, 0);
    if (left === 0) allReady = Math.min(1, at(steps, 0));
    steps.forEach((chance, added) => {
      if (added === 0 || chance === 0) return;
      const next = getOrCreate(states, count + added, () => new Map<number, number>());
      next.set(waiting, (next.get(waiting) ?? 0) + chance);
    });
  }
  return { allReady, meanReady };
}

/** From the mode outwards, as far as the terms matter. */
function addBinomial(sums: Float64Array, p: number, weight: number): void {
  const n = sums.length - 1;
  const mode = Math.min(n, Math.floor((n + 1) * p));
  const [peak, odds] = [weight * Math.exp(logExactly(n, p, mode)), p / (1 - p)];
  for (let [k, term] = [mode, peak]; k <= n && term > NEGLIGIBLE; term *= ((n - k) / (k + 1)) * odds, k++)
    sums[k] = at(sums, k) + term;
  for (let [k, term] = [mode, peak]; k > 0 && term > NEGLIGIBLE; k--) {
    term *= k / (n - k + 1) / odds;
    sums[k - 1] = at(sums, k - 1) + term;
  }
}
