import fc from "fast-check";

/** Helpers around a seeded generator. */
export function randomFrom(seed) {
  let state = seed >>> 0;
  const next = () => {
    state = (state + 0x9e3779b9) >>> 0;
    const mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    const again = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return ((again ^ (again >>> 15)) >>> 0) / 2 ** 32;
  };
  const int = (least, most) => least + Math.floor(next() * (most - least + 1));
  const shuffled = (items) =>
    items
      .map((item) => [next(), item])
      .sort(([a], [b]) => a - b)
      .map(([, item]) => item);
  return {
    int,
    shuffled,
    chance: (probability) => next() < probability,
    pick: (items) => items[int(0, items.length - 1)],
    some: (items, probability) => items.filter(() => next() < probability),
  };
}

/** More runs, or other ones, for a longer soak: QUORATE_RUNS=20 QUORATE_SEED=7 npx vitest run. */
const SCALE = Number(process.env.QUORATE_RUNS ?? 1);
const SEED = Number(process.env.QUORATE_SEED ?? 1);

/** Checks a property of generated values. A failure shows the value. */
export function forAll(generate, runs, property) {
  const values = fc.noBias(fc.integer()).map((seed) => generate(randomFrom(seed)));
  return fc.assert(
    fc.asyncProperty(values, async (value) => void (await property(value))),
    { seed: SEED, numRuns: runs * SCALE, endOnFailure: true },
  );
}
