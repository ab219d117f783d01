import { readFileSync } from "node:fs";
import { join } from "node:path";
import Ajv from "ajv";
import { describe, expect, test } from "vitest";
import { check, consistency, readNetwork } from "../packages/library/src/index.ts";
import { folderWith, quorateJson, ROOT, sample } from "./support/command.ts";
import { hardNetwork } from "./support/hard.ts";
import { idsIn } from "./support/models.ts";
import { maskOfIds, nativeText } from "./support/networks.ts";
import { forks, quorums } from "./support/oracle.ts";
import { expectedRules, randomReview } from "./support/policy.ts";
import { forAll } from "./support/random.ts";

const FOUR = "nodeGroups: [{ ids: [a, b, c, d], trusts: '3 of (a, b, c, d)' }]";

test("each rule holds exactly when the definitions say so, and each witness is true", () =>
  forAll(randomReview, 250, async (trial) => {
    const { network, text, policy } = trial;
    const result = await check(await readNetwork(text), { policy: JSON.stringify(policy) });
    expect(result.rules.map(({ ok }) => ok)).toEqual(expectedRules(trial));
    expect([result.ok, result.exact]).toEqual([expectedRules(trial).every(Boolean), true]);
    for (const { witness, for: id } of result.rules.slice(1).filter(({ ok }) => !ok)) {
      const victims = maskOfIds(witness.halted ?? (id ? [id] : [])) || -1;
      const down = maskOfIds(witness.members ?? witness.nodes ?? []);
      if (witness.quorums)
        expect(forks(network, maskOfIds(witness.faulty), witness.quorums.slice(0, 2).map(maskOfIds))).toBe(true);
      else
        expect(
          quorums(network)
            .filter((quorum) => quorum & victims && !(quorum & down))
            .map(idsIn),
        ).toEqual([]);
    }
  }));

test("the shortcut for k = 1 agrees with the whole search, under every scope and reading", () =>
  forAll(
    (random) => ({
      ...randomReview(random),
      options: {
        maxFaults: random.int(0, 2),
        by: random.pick(["node", "org"]),
        scope: random.pick(["all", "core"]),
        unknown: random.pick(["absent", "permissive"]),
      },
    }),
    200,
    async ({ text, options }) => {
      const network = await readNetwork(text);
      const { rules, counts } = await check(network, { ...options, maxInconsistency: 1 });
      expect(rules.at(-1).ok).toBe(counts.nodes === 0 || (await consistency(network, options)).k <= 1);
    },
  ));

describe("a policy file", () => {
  const schema = JSON.parse(readFileSync(join(ROOT, "packages/formats/policy.schema.json"), "utf8"));
  const isValid = new Ajv({ strictTypes: false, strictRequired: false }).compile(schema);
  const margins = (rule) => ({ version: 1, margins: [rule] });

  test("that the reader takes is one that the schema takes", () =>
    forAll(randomReview, 50, ({ policy }) => expect(isValid(policy)).toBe(true)));

  test.each([
    [{ margins: [] }, "version is missing"],
    [{ version: 2 }, "not 2"],
    [{ version: 1, margin: [] }, 'Rename it to "margins"'],
    [margins({ "min-blocking": 2 }), 'Rename it to "minBlocking"'],
    [margins({ by: "org" }), "minBlocking or minSplitting is missing"],
    [margins({ minBlocking: "2" }), "a whole number"],
    [margins({ minBlocking: null, minSplitting: 1 }), "a whole number"],
    [margins({ minBlocking: 2, for: [] }), "a name or a list"],
    [margins({ minBlocking: 2, scope: "top" }), "all or core"],
    [{ version: 1, scenarios: [{ name: "x" }] }, "faulty or crashed is missing"],
    [{ version: 1, consistency: [{ maxInconsistency: 0 }] }, "1 or more"],
    [{ version: 1, strict: "yes" }, "true or false"],
  ])("%j is refused by both", async (policy, cause) => {
    expect(isValid(policy)).toBe(false);
    await expect(check(await readNetwork(FOUR), { policy: JSON.stringify(policy) })).rejects.toThrow(cause);
  });

  test("names the line of a rule whose node does not exist", async () => {
    const policy = {
      name: "p.yaml",
      content: "version: 1\nscenarios:\n  - { name: x, crashed: a }\n  - { name: y, crashed: zed }",
    };
    await expect(check(await readNetwork(FOUR), { policy })).rejects.toMatchObject({
      code: "unknown-name",
      file: "p.yaml",
      line: 4,
    });
  });
});

test("warnings fail a strict check, unless they are ignored", async () => {
  const network = await readNetwork(nativeText([{ threshold: 1, members: [0, 0] }]));
  expect((await check(network)).ok).toBe(true);
  expect((await check(network, { strict: true })).rules.at(-1)).toMatchObject({
    rule: "strict",
    ok: false,
    message: expect.stringContaining("duplicate-member"),
  });
  const ignoring = await check(network, { policy: "{ version: 1, strict: true, ignore: [duplicate-member] }" });
  expect(ignoring).toMatchObject({ ok: true, warnings: [], ignored: [{ code: "duplicate-member" }] });
});

test.each([
  ["network.yaml --min-blocking 4 --min-splitting 2", 0],
  ["network.yaml --min-blocking 3 --by org", 1],
  ["network.yaml --min-splitting 3 --for wallet", 1],
  ["network.yaml --max-inconsistency 1 --max-faults 2", 1],
  ["network.yaml --max-inconsistency 2 --max-faults 2", 0],
  ["network.yaml --by org", 2],
  ["network.yaml --max-faults 1", 2],
  ["asymmetric.yaml --min-blocking 1 --max-inconsistency 1", 0],
  ["asymmetric.yaml --min-blocking 9", 1],
  ["asymmetric.yaml --min-splitting 1", 2],
])("check %s exits %d", async (command, code) => {
  const [name, ...flags] = command.split(" ");
  expect((await quorateJson(["check", sample(name), ...flags])).code).toBe(code);
});

test("an undecided rule is no pass, and a broken one outranks it", async () => {
  const file = join(folderWith({ "hard.json": hardNetwork() }), "hard.json");
  const run = (...flags) => quorateJson(["check", file, "--time-limit", "0.2", "--min-splitting", "1", ...flags]);
  expect(await run()).toMatchObject({ code: 3, ok: false, rules: [{ exact: false }, { ok: false, exact: false }] });
  const policy = join(
    folderWith({ p: { version: 1, scenarios: [{ name: "all", crashed: Object.keys(hardNetwork().nodes) }] } }),
    "p",
  );
  expect((await run("--policy", policy)).code).toBe(1);
});
