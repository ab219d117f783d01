import { afterEach, describe, expect, test, vi } from "vitest";
import { readNetwork } from "../packages/library/src/index.ts";
import { confirm, scp, simulate } from "../packages/library/src/simulator.ts";
import { Gate } from "../packages/protocols/src/gate.ts";
import { Balloting } from "../packages/protocols/src/scp/balloting.ts";
import { Voting } from "../packages/protocols/src/scp/voting.ts";
import { idsIn } from "./support/models.ts";
import { awkwardNetwork, nativeText } from "./support/networks.ts";
import { everyone, forks, maskOf, nodesOf, quorums } from "./support/oracle.ts";
import { forAll, randomFrom } from "./support/random.ts";
import { brokenPromises, randomTrial } from "./support/scp.ts";

const FOUR = JSON.stringify({ nodeGroups: [{ ids: "a, b, c, d", trusts: "3 of (a, b, c, d)" }] });

function withFailures(random) {
  const network = awkwardNetwork(random, 7);
  return { network, failed: maskOf(random.some(nodesOf(everyone(network)), 0.25)), seed: random.int(0, 1000) };
}

afterEach(() => vi.restoreAllMocks());

test("intertwined nodes agree, intact ones decide, and every statement is valid", () =>
  forAll(randomTrial, 120, async (trial) => expect(await brokenPromises(trial)).toEqual([])));

test("with one input, silent faults and no overtaking, exactly the nodes that have a quorum decide", () =>
  forAll(withFailures, 120, async ({ network, failed, seed }) => {
    const { runs } = await simulate(await readNetwork(nativeText(network)), {
      crashed: idsIn(failed),
      sameInput: true,
      delay: [50, 50],
      seed,
    });
    const live = quorums(network).reduce((all, set) => (set & failed ? all : all | set), 0);
    const expected = nodesOf(everyone(network) & ~failed).map((node) => [`n${node}`, live & (1 << node) ? ["v"] : []]);
    expect(runs[0].outputs).toEqual(Object.fromEntries(expected));
  }));

test("the attack forks the network exactly when the faulty nodes can", () =>
  forAll(withFailures, 300, async ({ network, failed, seed }) => {
    const { runs, warnings } = await simulate(await readNetwork(nativeText(network)), {
      faulty: idsIn(failed),
      attack: "fork",
      seed,
    });
    const canFork = forks(network, failed);
    expect(runs[0].values > 1).toBe(canFork);
    expect(warnings.some(({ code }) => code === "no-fork")).toBe(!canFork);
  }));

describe("the application", () => {
  test("combines the candidates", async () => {
    const protocol = scp({ combine: (candidates, slot) => `${slot}: ${candidates.join("+")} ✓` });
    const { runs } = await simulate(await readNetwork(FOUR), { protocol, runs: 30, slots: 2, delay: [0, 3000] });
    const decided = runs.flatMap(({ outputs }) => Object.values(outputs));
    for (const values of decided)
      expect(values).toEqual([expect.stringMatching(/^1: v.* ✓$/), expect.stringMatching(/^2: v.* ✓$/)]);
    expect(decided.some(([value]) => value.includes("+"))).toBe(true);
  });

  test("keeps invalid values out, whoever proposes them", async () => {
    const protocol = scp({ isValid: (value) => value === "v2" });
    const { runs } = await simulate(await readNetwork(FOUR), { protocol, runs: 30, faulty: "d", attack: "mixed" });
    for (const { outputs } of runs) expect(outputs).toEqual({ a: ["v2"], b: ["v2"], c: ["v2"] });
  });
});

/** Lets `change` answer in place of a method, with the real one at hand. */
function replace(prototype, method, change) {
  const real = prototype[method];
  vi.spyOn(prototype, method).mockImplementation(function (...args) {
    return change(this, () => real.apply(this, args));
  });
}

const BROKEN = {
  "judges a quorum by its own slices only": ["quorum", () => vi.spyOn(Gate, "close").mockImplementation(() => {})],
  "never accepts through a blocking set": ["liveness", () => replace(Voting.prototype, "isBlocking", () => false)],
  "externalizes as soon as it accepts a commit": [
    "safety",
    () =>
      replace(Balloting.prototype, "confirmCommit", (node) => {
        if (node.phase === "commit") node.phase = "externalize";
        return node.phase === "externalize";
      }),
  ],
  "does not clamp `prepared` to its ballot": [
    "validity",
    () =>
      replace(Balloting.prototype, "statement", (node, real) => {
        const [statement, [value, counter] = []] = [real(), [...node.prepared].at(-1)];
        return statement?.prepared ? { ...statement, prepared: { counter, value } } : statement;
      }),
  ],
};

describe("the properties catch a variant that", () => {
  test.each(Object.entries(BROKEN))("%s", async (_, [promise, breakIt]) => {
    breakIt();
    let kinds = [];
    for (let seed = 0; seed < 300 && !kinds.includes(promise); seed++) {
      kinds = (await brokenPromises(randomTrial(randomFrom(seed)))).map(([kind]) => kind);
      vi.clearAllMocks();
    }
    expect(kinds).toContain(promise);
  });
});

test("confirm reports a protocol that goes against a prediction, with the one run that shows it", async () => {
  replace(Voting.prototype, "isQuorum", (voting, real) => real() || voting.latest.filter(Boolean).length >= 2);
  const network = await readNetwork(FOUR);
  const { ok, exact, claims } = await confirm(network, { runs: 2, inputs: ["my net.json"] });
  expect([ok, exact]).toEqual([false, true]);
  expect(claims[0]).toMatchObject({
    id: "blocking-halts",
    confirmed: false,
    evidence: "contradicted",
    observed: expect.stringMatching(/output a value/),
  });
  expect(claims[0].replay).toMatch(/^quorate simulate 'my net.json' --crashed \w,\w --seed 1$/);
});
