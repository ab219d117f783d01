/* Tails of the binomial law, as logarithms: results go far below what 1 − x could hold. */

/** ln n! less Stirling's approximation of it. */
function stirlingError(n: number): number {
  if (n > 15) return (1 / 12 - (1 / 360 - (1 / 1260 - 1 / 1680 / n ** 2) / n ** 2) / n ** 2) / n;
  let factorial = 1;
  for (let factor = 2; factor <= n; factor++) factorial *= factor;
  return Math.log(factorial / Math.sqrt(2 * Math.PI * n)) - n * (Math.log(n) - 1);
}

export function logChoose(n: number, taken: number): number {
  const k = Math.min(taken, n - taken);
  if (k === 0) return 0;
  const errors = stirlingError(n) - stirlingError(k) - stirlingError(n - k);
  return k * Math.log(n / k) - (n - k) * Math.log1p(-k / n) + 0.5 * Math.log(n / (2 * Math.PI * k * (n - k))) + errors;
}

export function logExactly(n: number, p: number, k: number): number {
  return logChoose(n, k) + (k === 0 ? 0 : k * Math.log(p)) + (k === n ? 0 : (n - k) * Math.log1p(-p));
}

/** From k away from the mean, where each term is a falling share of the one before. */
function logOutward(n: number, p: number, k: number, step: 1 | -1): number {
  const odds = p / (1 - p);
  let [sum, term] = [1, 1];
  for (let count = k; count !== (step === 1 ? n : 0) && term > sum * 1e-17; count += step) {
    term *= step === 1 ? ((n - count) / (count + 1)) * odds : count / (n - count + 1) / odds;
    sum += term;
  }
  return logExactly(n, p, k) + Math.log(sum);
}

/** ln P[X < k] and ln P[X ≥ k]. The tail without the mean is summed; the other is then large, and found from it. */
function logTails(n: number, p: number, k: number): [below: number, atLeast: number] {
  if (k <= 0 || (p === 1 && k <= n)) return [Number.NEGATIVE_INFINITY, 0];
  if (k > n || p === 0) return [0, Number.NEGATIVE_INFINITY];
  const isAbove = k > n * p;
  const small = Math.min(0, isAbove ? logOutward(n, p, k, 1) : logOutward(n, p, k - 1, -1));
  const large = Math.log(-Math.expm1(small));
  return isAbove ? [large, small] : [small, large];
}

export const logBelow = (n: number, p: number, k: number): number => logTails(n, p, k)[0];
export const logAtLeast = (n: number, p: number, k: number): number => logTails(n, p, k)[1];
export const below = (n: number, p: number, k: number): number => Math.exp(logBelow(n, p, k));
export const atLeast = (n: number, p: number, k: number): number => Math.exp(logAtLeast(n, p, k));
