import { expect, test } from "vitest";
import { sampleSize } from "../packages/library/src/index.ts";
import { expectNear } from "./support/odds.ts";
import { forAll } from "./support/random.ts";

const digits = (value) => value.toExponential(3);

// Evaluated from the formulas of Anikina et al. 2023, App. B.
test.each([
  [102, { size: 100 }, 100, 36, "8.018e-12"],
  [102, { size: 100, threshold: 51 }, 100, 51, "1.127e-6"],
  [102, { size: 50 }, 50, 18, "3.181e-6"],
  [102, { epsilon: 1e-9 }, 82, 30, "9.666e-10"],
  [102, { size: 200 }, 200, 69, "3.484e-25"],
  [256, { size: 100 }, 100, 46, "1.056e-4"],
  [256, { size: 300 }, 300, 134, "2.281e-14"],
  [102, { size: 30, threshold: 16 }, 30, 16, "8.065e-3"],
])(
  "of 1,024 nodes with %i faulty, %j gives %i witnesses and threshold %i",
  (faulty, options, size, threshold, risk) => {
    const result = sampleSize({ nodes: 1024, faulty, ...options });
    expect([result.size, result.threshold, digits(result.failureProbability)]).toEqual([size, threshold, risk]);
  },
);

test("three of five witnesses among ten nodes fail with probability 331/1024", () => {
  expectNear(sampleSize({ nodes: 10, faulty: 3, size: 5, threshold: 3 }).failureProbability, 331 / 1024, 1e-13);
});

/** The chance of each count, one node at a time. */
function binomial(count, p) {
  let chances = [1];
  for (let node = 0; node < count; node++)
    chances = [...chances, 0].map((same, k) => same * (1 - p) + (chances[k - 1] ?? 0) * p);
  return chances;
}
const sum = (values) => values.reduce((total, value) => total + value, 0);

test("the size is the least, and the threshold the best, of all that there are", () =>
  forAll(
    (random) => {
      const nodes = random.int(1, 60);
      return {
        nodes,
        faulty: random.int(0, (nodes - 1) >> 1),
        epsilon: random.int(1, 99) * 1.01 * 10 ** -random.int(2, 8),
      };
    },
    120,
    (question) => {
      const { nodes, faulty, epsilon } = question;
      const leastRisk = (size) => {
        const [correct, hostile] = [binomial(nodes - faulty, size / nodes), binomial(faulty, size / nodes)];
        const risks = correct.map((_, k) => [sum(correct.slice(0, k)), sum(hostile.slice(k))]).slice(1);
        return Math.min(...risks.map(([liveness, safety]) => liveness + safety - liveness * safety));
      };
      let size = 1;
      while (leastRisk(size) > epsilon) size++;
      const result = sampleSize(question);
      expect(result.size).toBe(size);
      expectNear(result.failureProbability, leastRisk(size));
    },
  ));

const sample = (size, threshold) => ({ size, threshold });
const AT2 = {
  scheme: "gossip",
  nodes: 1024,
  faulty: "10%",
  echo: sample(200, 150),
  ready: sample(100, 35),
  delivery: sample(100, 70),
};

test("the gossip bounds have their computed values", () => {
  const bounds = [10, 15, 20].map((gossip) => sampleSize({ ...AT2, gossip }).bounds);
  expect(bounds.map(({ gossip }) => digits(gossip))).toEqual(["1.301e-5", "1.445e-9", "1.534e-13"]);
  const { validity, echo, ready, consistency } = bounds[1];
  expect([validity, echo, ready].map(digits)).toEqual(["2.452e-7", "6.984e-6", "1.198e-8"]);
  expect(consistency).toBe(echo + ready);
});

test("so has the ready feedback", () => {
  const { silent, helping } = sampleSize({
    ...AT2,
    nodes: 20,
    faulty: 2,
    gossip: 5,
    ready: sample(5, 3),
    readyAtFirst: 6,
  }).feedback;
  expect([silent, helping].map(({ allReady, meanReady }) => [allReady.toFixed(5), meanReady.toFixed(3)])).toEqual([
    ["0.40479", "13.327"],
    ["0.92870", "17.453"],
  ]);
});

test("samples that are found for a target meet it, and one fewer echo would not meet its share", () => {
  const question = { scheme: "gossip", nodes: 1024, faulty: 102 };
  const { samples, bounds } = sampleSize({ ...question, epsilon: 1e-9 });
  expect(Math.max(bounds.validity, bounds.consistency)).toBeLessThan(1e-9);
  const size = samples.echo.size - 1;
  const [correct, rival] = [binomial(size, 922 / 1024), binomial(size, 563 / 1024)];
  const meets = (k) => 922 * sum(correct.slice(0, k)) <= 1e-9 / 3 && 2 * 922 * sum(rival.slice(k)) <= 1e-9 / 3;
  expect([...correct.keys()].filter(meets)).toEqual([]);
});

test("a given parameter may take more than its third of the target", () => {
  const question = { scheme: "gossip", nodes: 1024, faulty: 102, gossip: 15, epsilon: 1.6e-9 };
  expect(sampleSize(question).failureProbability).toBeLessThan(1.6e-9);
});

test("a share of faulty nodes is the same as a fraction and as a percentage", () => {
  for (const faulty of [0.1, "0.1", "1e-1", "10%"])
    expect(sampleSize({ nodes: 1024, faulty, size: 9 }).faulty).toBe(102);
});

test.each([
  [{ nodes: 10, faulty: 11, epsilon: 0.1 }, "usage", "there are only 10"],
  [{ nodes: 10, faulty: 1, epsilon: 2 }, "usage", "from 0 to 1"],
  [{ nodes: 10, faulty: 1 }, "usage", "no target"],
  [{ nodes: 10, faulty: 1, size: 11 }, "usage", "cannot be 11 witnesses"],
  [{ nodes: 10, faulty: 1, size: 5, gossip: 3 }, "usage", "for the gossip scheme"],
  [{ nodes: 100, faulty: 50, epsilon: 1e-3 }, "unreachable", "Fewer than half"],
  [{ nodes: 100, faulty: 20, epsilon: 1e-9, threshold: 3 }, "unreachable", "threshold of 3"],
  [{ nodes: 100, faulty: 20, epsilon: 1e-9, size: 10 }, "unreachable", "do not reach"],
  [{ scheme: "gossip", nodes: 100, faulty: 34, epsilon: 1e-3 }, "unreachable", "a third"],
  [{ scheme: "gossip", nodes: 1e6, faulty: "33.3%", epsilon: 1e-9 }, "unreachable", "close to a third"],
  [{ nodes: 1e9, faulty: "49.99%", epsilon: 1e-9 }, "unreachable", "up to 1,000,000 witnesses"],
  [{ nodes: 1e9, faulty: "49.9999%", epsilon: 0.74 }, "unreachable", "up to 10,000 witnesses"],
  [{ nodes: 100, faulty: 10, epsilon: 1e-320 }, "unreachable", "below 1e-300"],
  [{ ...AT2, gossip: 15, echo: sample(200, 100) }, "usage", "above half"],
])("%j is refused", (question, code, cause) => {
  expect(() => sampleSize(question)).toThrow(
    expect.objectContaining({ code, message: expect.stringContaining(cause) }),
  );
});
