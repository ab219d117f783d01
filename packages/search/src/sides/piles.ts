import { at, range } from "@quorate/core";
import type { Steps } from "../steps.ts";

/* Bin covering: dealing weights into as many piles as possible that each reach `need`. Weights come heaviest first. */

const MOST_TRADES = 30;

/** Positions in the list of weights. */
type Piles = number[][];

export function sumOf(weights: readonly bigint[]): bigint {
  return weights.reduce((sum, weight) => sum + weight, 0n);
}

/** Reports each way to make more than `start` piles as it is found. `need` is positive. */
export function* morePiles(
  weights: readonly bigint[],
  need: bigint,
  start: number,
  report: (piles: Piles) => void,
): Steps<never> {
  const most = mostPiles(weights, need);
  let best = start;
  const keep = (piles: Piles): void => {
    if (piles.length <= best) return;
    best = piles.length;
    report(piles);
  };
  for (let high = most; high > best; ) {
    const goal = Math.ceil((best + 1 + high) / 2);
    keep(greedyPiles(weights, need, goal));
    if (best < goal) high = goal - 1;
    yield 200 * weights.length;
  }
  while (best < most) {
    const piles = yield* exactPiles(weights, need, best + 1);
    if (!piles) break;
    keep(piles);
  }
  return undefined;
}

/** An upper bound, by weight and by count. The heaviest j serve at most j piles, whatever j is. */
function mostPiles(weights: readonly bigint[], need: bigint): number {
  const count = weights.length;
  const alone = firstBelow(count, (position) => weights[position]!, need);
  let pairs = 0;
  for (let heavy = alone, light = count - 1; heavy < light; light--) {
    if (weights[heavy]! + weights[light]! < need) continue;
    pairs++;
    heavy++;
  }
  let most = alone + pairs + Math.floor((count - alone - 2 * pairs) / 3);
  let [rest, end, window] = [sumOf(weights), 0, 0n];
  for (let first = 0; first < most; first++) {
    if (rest < need) return first;
    while (window < need) window += weights[end++]!;
    most = Math.min(most, first + Number(rest / need), first + Math.floor((count - first) / (end - first)));
    rest -= weights[first]!;
    window -= weights[first]!;
  }
  return most;
}

function firstBelow(count: number, weightAt: (position: number) => bigint, limit: bigint): number {
  let [low, high] = [0, count];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (weightAt(middle) < limit) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Fills each pile from the heaviest down, then trades weights for lighter ones until it wastes only its share. */
function greedyPiles(weights: readonly bigint[], need: bigint, goal: number): Piles {
  const left = range(weights.length);
  const weightAt = (position: number): bigint => weights[left[position]!]!;
  const below = (limit: bigint): number => firstBelow(left.length, weightAt, limit);
  const piles: Piles = [];
  for (let spare = sumOf(weights) - BigInt(goal) * need; ; ) {
    const share = spare / BigInt(Math.max(1, goal - piles.length));
    const pile: number[] = [];
    let excess = -need;
    while (excess < 0n) {
      if (left.length === 0) return piles;
      const position = Math.max(0, below(-excess) - 1);
      excess += weightAt(position);
      pile.push(...left.splice(position, 1));
    }
    for (let trades = 0; excess > share && trades < MOST_TRADES; trades++) {
      const offers = pile.map((item, place) => {
        const position = below(weights[item]! - excess) - 1;
        return { place, position, gain: position < 0 ? 0n : weights[item]! - weightAt(position) };
      });
      const { place, position, gain } = offers.reduce((a, b) => (b.gain > a.gain ? b : a));
      if (gain <= 0n) break;
      const [item = 0] = pile.splice(place, 1, ...left.splice(position, 1));
      left.splice(below(weights[item]!), 0, item);
      excess -= gain;
    }
    piles.push(pile);
    spare -= excess;
  }
}

interface State {
  /** Piles still to be finished, the open one among them. */
  readonly goal: number;
  readonly lacking: bigint;
  /** A pile takes its weights in order, so the next is at this position or later. */
  readonly from: number;
  /** The weight that all piles together may still waste, and that the open one may. */
  readonly spare: bigint;
  readonly waste: bigint;
}

/**
 * Each pile starts with the heaviest weight left. Of the weights that would end it, only the lightest is tried, and
 * several lighter ones only if they waste less than that: otherwise the two could trade places.
 */
function* exactPiles(weights: readonly bigint[], need: bigint, goal: number): Steps<Piles> {
  const left = range(weights.length);
  const weightAt = (position: number): bigint => weights[left[position]!]!;
  const taken: number[] = [];

  function* take(state: State, position: number, waste: bigint): Generator<State> {
    const lacking = state.lacking - weightAt(position);
    const spare = state.spare + lacking;
    taken.push(...left.splice(position, 1));
    yield lacking > 0n
      ? { ...state, lacking, from: position, waste }
      : { goal: state.goal - 1, lacking: need, from: 0, spare, waste: spare };
    left.splice(position, 0, taken.pop()!);
  }

  function* moves(state: State): Generator<State> {
    const { lacking, from } = state;
    const rest = left.map((item) => weights[item]!);
    if (lacking === need) {
      if (mostPiles(rest, need) >= state.goal) yield* take(state, 0, state.waste);
      return;
    }
    const filler = firstBelow(left.length, weightAt, lacking);
    const excess = filler > 0 ? weightAt(filler - 1) - lacking : state.waste + 1n;
    const canEnd = filler > from && excess <= state.waste;
    const isFair = excess * BigInt(state.goal) <= state.spare;
    if (canEnd && isFair) yield* take(state, filler - 1, 0n);
    const waste = canEnd ? excess - 1n : state.waste;
    const first = Math.max(from, filler);
    let within = waste < 0n ? 0n : sumOf(rest.slice(first));
    for (let position = first; within >= lacking; within -= at(rest, position++))
      if (position === first || rest[position] !== rest[position - 1]) yield* take(state, position, waste);
    if (canEnd && !isFair) yield* take(state, filler - 1, 0n);
  }

  const spare = sumOf(weights) - BigInt(goal) * need;
  const stack = [moves({ goal, lacking: need, from: 0, spare, waste: spare })];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const step = top.next();
    if (step.done) stack.pop();
    else if (step.value.goal === 0) return pilesIn(taken, weights, need);
    else stack.push(moves(step.value));
    yield 100 + 10 * left.length;
  }
  return undefined;
}

function pilesIn(taken: readonly number[], weights: readonly bigint[], need: bigint): Piles {
  const piles: Piles = [];
  let lacking = 0n;
  for (const item of taken) {
    if (lacking <= 0n) {
      piles.push([]);
      lacking = need;
    }
    piles.at(-1)?.push(item);
    lacking -= at(weights, item);
  }
  return piles;
}
