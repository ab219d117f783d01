import { logAtLeast, logBelow } from "./binomial.ts";
import { firstWhere, leastSize } from "./least.ts";

/* Anikina et al. 2023, App. B. Each node is a witness with probability size / nodes, so the law is binomial. */

export interface Population {
  readonly nodes: number;
  readonly faulty: number;
}

export interface WitnessRisk {
  /** The expected number of witnesses. */
  readonly size: number;
  readonly threshold: number;
  readonly failureProbability: number;
  /** Fewer correct witnesses than the threshold. */
  readonly livenessFailure: number;
  /** As many faulty witnesses as the threshold. */
  readonly safetyFailure: number;
}

/** At the given threshold, or at the best one. */
export function witnessRisk(population: Population, size: number, threshold?: number): WitnessRisk {
  return leastRiskAmong(population, size, size, threshold);
}

/** Close to half faulty the risk falls so slowly, above all while it is high, that a further search would take hours. */
export const mostWitnesses = (target: number): number => (target > 0.1 ? 10_000 : 1_000_000);

export function smallestWitnessSet(
  population: Population,
  target: number,
  threshold?: number,
): WitnessRisk | undefined {
  const mayDo = (low: number, high: number): boolean => {
    const { logRisk } = leastRiskAmong(population, low, high, threshold);
    // Rounding must not turn away a size whose risk is the target itself.
    return logRisk <= Math.log(target) + 1e-12;
  };
  const size = leastSize(
    threshold === undefined ? Math.min(population.nodes, mostWitnesses(target)) : population.nodes,
    mayDo,
  );
  return size === undefined ? undefined : witnessRisk(population, size, threshold);
}

/** A floor for all sizes in the range, since liveness is best at the largest and safety at the smallest. */
function leastRiskAmong(
  { nodes, faulty }: Population,
  low: number,
  high: number,
  given?: number,
): WitnessRisk & { logRisk: number } {
  const logsAt = (k: number): [number, number] => [
    logBelow(nodes - faulty, high / nodes, k),
    logAtLeast(faulty, low / nodes, k),
  ];
  const logRiskAt = (k: number): number => {
    const [larger = 0, smaller = 0] = logsAt(k).sort((a, b) => (a < b ? 1 : -1));
    return Number.isFinite(larger) ? larger + Math.log1p(Math.exp(smaller - larger) * -Math.expm1(larger)) : larger;
  };
  const isPast = (liveness: number, safety: number): boolean => liveness >= safety;
  // The chance of success is a product of log-concave tails, so the risk has one valley, near where the two cross.
  let threshold = given ?? firstWhere(1, faulty + 1, (k) => isPast(...logsAt(k)));
  for (const step of given === undefined ? [-1, 1] : [])
    while (threshold + step >= 1 && logRiskAt(threshold + step) < logRiskAt(threshold)) threshold += step;
  const [liveness, safety] = logsAt(threshold);
  const logRisk = logRiskAt(threshold);
  return {
    size: high,
    threshold,
    failureProbability: Math.min(1, Math.exp(logRisk)),
    livenessFailure: Math.exp(liveness),
    safetyFailure: Math.exp(safety),
    logRisk,
  };
}
