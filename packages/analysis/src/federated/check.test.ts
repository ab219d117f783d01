import { Clock } from "@quorate/search";
import { clingoThread } from "@quorate/search/node";
import { describe, expect, test } from "vitest";
import { hardNetwork } from "../../../../test/support/hard.ts";
import { awkwardNetwork, maskOfIds, nativeText } from "../../../../test/support/networks.ts";
import * as oracle from "../../../../test/support/oracle.ts";
import { forAll } from "../../../../test/support/random.ts";
import { codesOf, native, quorumSet, read, snapshot } from "../../../../test/support/read.ts";
import { checkNetwork } from "./check.ts";

async function check(input, { solver = clingoThread, ...options } = {}) {
  return checkNetwork(await read(input), options, { clock: new Clock(options), solver });
}

const question = (random) => ({
  network: awkwardNetwork(random, 9),
  unknown: random.pick(["absent", "permissive"]),
  scope: random.pick(["all", "core"]),
});

describe("against brute force", () => {
  test("the verdict, its witness and the note on the other reading are right", async () => {
    const seen = { split: 0, missing: 0, decide: 0 };
    await forAll(question, 900, async ({ network, unknown, scope }) => {
      const liars = unknown === "permissive" ? oracle.unknownIn(network) : 0;
      const result = await check(nativeText(network), { unknown, scope });
      expect(result.verdict).toBe(oracle.verdict(network, liars));
      expect([result.ok, result.witness !== null]).toEqual([
        result.verdict === "intersects",
        result.verdict === "split",
      ]);

      if (result.witness) {
        seen.split++;
        const [faulty, first, second] = [result.witness.faulty, ...result.witness.quorums].map(maskOfIds);
        const all = oracle.quorums(network, faulty);
        expect([first & second, faulty & ~liars]).toEqual([0, 0]);
        for (const side of [first, second]) expect(all.filter((quorum) => (quorum & ~side) === 0)).toEqual([side]);
      }
      if (result.missing?.nodes.length > 0) {
        seen.missing++;
        expect(oracle.isQuorum(network, maskOfIds(result.missing.quorum), maskOfIds(result.missing.nodes))).toBe(true);
      }
      const deciding = result.warnings.find(({ code }) => code === "unknown-nodes-decide");
      expect(deciding !== undefined).toBe(
        oracle.verdict(network, 0) !== oracle.verdict(network, oracle.unknownIn(network)),
      );
      if (deciding) {
        seen.decide++;
        expect(maskOfIds(deciding.nodes) & ~oracle.unknownIn(network)).toBe(0);
        expect(oracle.verdict(network, maskOfIds(deciding.nodes))).not.toBe(oracle.verdict(network, 0));
      }
    });
    expect(Math.min(...Object.values(seen))).toBeGreaterThan(80);
  });

  test("so is the second opinion", () =>
    forAll(question, 100, async ({ network, unknown, scope }) => {
      const expected = oracle.verdict(network, unknown === "permissive" ? oracle.unknownIn(network) : 0);
      const { verification } = await check(nativeText(network), { unknown, scope, verify: true });
      expect(verification).toEqual({ search: expected, solver: expected, agrees: true });
    }));
});

describe("cases on which other tools differ", () => {
  const pair = quorumSet(2, ["a", "b"]);
  const withOutsider = (set) => snapshot({ a: pair, b: pair, x: set, y: quorumSet(1, ["x"]) });
  const everyoneHas = (ids, set) => snapshot(Object.fromEntries([...ids].map((id) => [id, set])));

  test.each([
    ["an absent quorum set", undefined],
    ["a null quorum set", null],
    ["the threshold 9007199254740991", quorumSet(Number.MAX_SAFE_INTEGER, [])],
  ])("%s is unknown, and no mistake", async (_, set) => {
    const absent = await check(withOutsider(set));
    expect([absent.verdict, codesOf(absent), absent.stuck]).toEqual(["intersects", ["unknown-nodes-decide"], ["y"]]);
    const permissive = await check(withOutsider(set), { unknown: "permissive" });
    expect(permissive.witness).toEqual({ faulty: ["x"], quorums: [["a", "b"], ["y"]] });
  });

  test.each([
    ["threshold 0 is a quorum by itself", withOutsider(quorumSet(0, [])), "split", ["zero-threshold"]],
    ["a node that trusts only itself is a quorum", withOutsider(quorumSet(1, ["x"])), "split", []],
    [
      "a threshold above the members is never met",
      withOutsider(quorumSet(2, ["x"])),
      "intersects",
      ["unreachable-threshold"],
    ],
    [
      "a key with no entry leaves the threshold as it is",
      everyoneHas("ab", quorumSet(3, [..."abz"])),
      "no-quorum",
      ["undefined-node", "unknown-nodes-decide"],
    ],
    ["innerQuorumSets may be left out", everyoneHas("abcd", { threshold: 2, validators: [..."abcd"] }), "split", []],
    [
      "a key listed twice counts once",
      snapshot({ a: quorumSet(2, [..."aab"]), b: quorumSet(2, [..."abb"]) }),
      "intersects",
      ["duplicate-member", "duplicate-member"],
    ],
    [
      "five layers are read",
      everyoneHas(
        "ab",
        [1, 2, 3, 4].reduce((inner) => quorumSet(1, [], inner), quorumSet(1, [..."ab"])),
      ),
      "split",
      [],
    ],
    [
      "inactive nodes count",
      everyoneHas("ab", quorumSet(1, [..."ab"])).map((node) => ({ ...node, active: false })),
      "split",
      [],
    ],
    [
      "2 of the other three is 3 of 4",
      native({ a: "2 of (b,c,d)", b: "2 of (a,c,d)", c: "2 of (a,b,d)", d: "2 of (a,b,c)" }),
      "intersects",
      [],
    ],
  ])("%s", async (_, input, verdict, warnings) => {
    const result = await check(input);
    expect([result.verdict, codesOf(result)]).toEqual([verdict, warnings]);
  });

  test("an unsatisfiable node is not a wildcard, even under the permissive reading", async () => {
    expect((await check(withOutsider(quorumSet(2, ["x"])), { unknown: "permissive" })).verdict).toBe("intersects");
  });

  test("unknown nodes alone are no quorum", async () => {
    expect((await check(snapshot({ a: null, b: null }), { unknown: "permissive" })).verdict).toBe("no-quorum");
  });
});

test("no quorum comes with the nodes that are missing", async () => {
  const { missing } = await check(native({ a: "3 of (a, b, x, y)", b: "3 of (a, b, x, y)" }));
  expect(missing).toEqual({ nodes: ["x", "y"], quorum: ["a"], unsatisfiable: [] });
  const impossible = await check(native({ a: "2 of (a, b)", b: "3 of (a, b)" }));
  expect(impossible.missing).toEqual({ nodes: ["b"], quorum: ["a"], unsatisfiable: ["b"] });
});

describe("what is not proved is not a pass", () => {
  const undecided = { ok: false, verdict: "undecided", exact: false, witness: null };
  const safe = native({ a: "all of (a, b)", b: "all of (a, b)" });
  const answering = (answer) => () => ({ answer: Promise.resolve(answer), stop: () => {} });

  test("when time runs out", async () => {
    expect(await check(hardNetwork(), { timeLimit: 0.2 })).toMatchObject({ ...undecided, stoppedBy: "time-limit" });
  });

  test("when the caller aborts", async () => {
    const controller = new AbortController();
    const options = { signal: controller.signal, onProgress: () => controller.abort() };
    expect(await check(hardNetwork(), options)).toMatchObject({ ...undecided, stoppedBy: "interrupted" });
  });

  test("when the second opinion is missing", async () => {
    const result = await check(safe, { verify: true, solver: answering({ kind: "gave-up", reason: "no memory" }) });
    expect(result).toMatchObject({
      ...undecided,
      stoppedBy: "solver",
      verification: { search: "intersects", agrees: null },
    });
  });

  test("when the second opinion differs", async () => {
    const result = await check(safe, { verify: true, solver: answering({ kind: "unsatisfiable" }) });
    expect(result).toMatchObject({ ok: false, verification: { search: "intersects", agrees: false } });
  });

  test("and a false witness is never shown", async () => {
    const solver = answering({ kind: "satisfiable", atoms: ["in(1,0)", "in(2,1)"], conflicts: 0 });
    await expect(check(safe, { verify: true, solver })).rejects.toThrow("witness");
  });
});
