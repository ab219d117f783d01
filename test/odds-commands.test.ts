import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { advise, analyze, check, odds, readNetwork } from "../packages/library/src/index.ts";
import { DATA, hasData, quorate, quorateJson, sample } from "./support/command.ts";
import { expectNear } from "./support/odds.ts";
import { quorumSet } from "./support/read.ts";

const NETWORK = sample("network.yaml");

/** Two of three, with these attributes. */
const snapshotWith = (...attributes) =>
  readNetwork(
    JSON.stringify(
      ["a", "b", "c"].map((publicKey, index) => ({
        publicKey,
        quorumSet: quorumSet(2, ["a", "b", "c"]),
        ...attributes[index],
      })),
    ),
  );
const measured = (validating30DaysPercentage, has30DayStats = true) => ({
  statistics: { validating30DaysPercentage, has30DayStats },
});
const twoDown = (a, b, c) => a * b + a * c + b * c - 2 * a * b * c;

test("uptime comes from the option, else the attribute, else the snapshot, else the default", async () => {
  const network = await snapshotWith({ uptime: "90%", ...measured(1) }, measured(80), measured(0, false));
  const [forced, filled, bare] = await Promise.all(
    [{ uptime: 0.5 }, { defaultUptime: 0.7 }, {}].map((options) => odds(network, options)),
  );
  expect(forced).toMatchObject({ haltProbability: 0.5, uptimeFrom: { option: 3 } });
  expect(filled.uptimeFrom).toEqual({ attribute: 1, snapshot: 1, default: 1 });
  expectNear(filled.haltProbability, twoDown(0.1, 0.2, 0.3));
  expectNear(bare.haltProbability, twoDown(0.1, 0.2, 1));
  expect(bare.warnings).toMatchObject([{ code: "uptime-unknown", nodes: ["c"] }]);
  expect((await analyze(network)).odds.haltProbability).toBe(bare.haltProbability);
});

test("a group is by default down as often as its most reliable node", async () => {
  const network = await snapshotWith({ uptime: 0.9, org: "X" }, { uptime: 0.99, org: "X" }, { uptime: 1, org: "Y" });
  const result = await odds(network, { by: "org" });
  expectNear(result.haltProbability, 0.01 + 0.99 * 0.1 * 0.01);
  expect(result.likeliest).toMatchObject({ groups: ["X"], nodes: ["a", "b"] });
});

test("an uptime that is no probability stops odds, but only warns in analyze", async () => {
  const network = await snapshotWith({ uptime: 99.9 }, { uptime: 1 }, { uptime: 1 });
  await expect(odds(network)).rejects.toMatchObject({ code: "bad-uptime", message: expect.stringContaining("99.9%") });
  expect(await analyze(network)).toMatchObject({ odds: null, exact: true, warnings: [{ code: "bad-uptime" }] });
  expect(await analyze(await snapshotWith())).toMatchObject({ odds: null, warnings: [] });
});

test("a policy file's rule names its line and the likeliest cause, and advise can meet it", async () => {
  const network = await readNetwork("nodeGroups: [{ ids: p1..p5, uptime: 99%, trusts: '4 of (p1..p5)' }]");
  const policy = "version: 1\nodds:\n  - { maxHaltProbability: 0.01% }\n";
  const { ok, rules } = await check(network, { policy });
  expect([ok, rules.at(-1).policy.line, rules.at(-1).witness.nodes.length]).toEqual([false, 3, 2]);
  const [{ network: mended }] = (await advise(network, { policy })).suggestions;
  expect((await odds(mended)).haltProbability).toBeLessThan(1e-4);
  await expect(check(network, { policy: policy.replace("0.01%", "2") })).rejects.toMatchObject({
    code: "wrong-type",
    line: 3,
  });
});

test("a rule that holds does not look broken by rounding", async () => {
  const { rules } = await check(await snapshotWith(), { uptime: 0.90005, maxHaltProbability: 0.02798 });
  expect(rules.at(-1)).toMatchObject({ ok: true, message: expect.stringContaining("is 0.027973") });
});

test.concurrent.each([
  [["odds", NETWORK, "--uptime", "0.9", "--crashed", "Alder,Birch"], "even with every remaining node up"],
  [["odds", sample("heterogeneous.yaml"), "--uptime", "0.9", "--by", "org"], "The likeliest cause: bo down"],
  [["sample-size", "--nodes", "100", "--faulty", "3", "--size", "10.12345"], "10.12345 witnesses"],
])("%j says %j", async (args, text) => {
  expect((await quorate(args)).stdout).toContain(text);
});

test("an estimate is an answer, and says what it is; running out of time is none", async () => {
  const [estimate, stopped] = await Promise.all([
    quorate(["odds", NETWORK, "--uptime", "99%", "--samples", "500"]),
    quorateJson(["odds", NETWORK, "--uptime", "99%", "--samples", "500", "--time-limit", "0"]),
  ]);
  expect(estimate).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/an estimated .*\nESTIMATE {2}With 95% confidence/),
  });
  expect(stopped).toMatchObject({ code: 3, exact: false, haltProbability: null, stoppedBy: "time-limit" });
});

test.concurrent.each([
  [["odds", NETWORK, "--uptime", "99.9"], "usage"],
  [["odds", NETWORK], "no-uptime"],
  [["odds", NETWORK, "--uptime", "1", "--group-uptime", "1"], "usage"],
  [["check", NETWORK, "--uptime", "1"], "usage"],
  [["sample-size", "--nodes", "10", "--faulty", "5", "--epsilon", "1e-9"], "unreachable"],
])("%j exits 2", async (args, code) => {
  expect(await quorateJson(args)).toMatchObject({ code: 2, error: { code } });
});

test.skipIf(!hasData)(
  "Stellar's odds are those of five of its seven organisations, from its own statistics",
  async () => {
    const text = readFileSync(join(DATA, "stellar/nodes_2025-11-13.json"), "utf8");
    const nodes = new Map(JSON.parse(text).map((node) => [node.publicKey, node]));
    const downtime = (id) => (100 - nodes.get(id).statistics.validating30DaysPercentage) / 100;
    const { innerQuorumSets } = [...nodes.values()].find(({ name }) => name === "SDF 1").quorumSet;
    let counts = [1];
    for (const chance of innerQuorumSets.map(({ validators }) => twoDown(...validators.map(downtime))))
      counts = [...counts, 0].map((same, count) => same * (1 - chance) + (counts[count - 1] ?? 0) * chance);
    const result = await odds(await readNetwork(text));
    expectNear(
      result.haltProbability,
      counts.slice(3).reduce((sum, chance) => sum + chance),
    );
    expect(result).toMatchObject({ exact: true, uptimeFrom: { snapshot: 21 }, load: expect.closeTo(10 / 21, 9) });
  },
);
