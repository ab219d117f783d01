import { expect, test } from "vitest";
import { readNetwork } from "../packages/library/src/index.ts";
import { confirm, simulate } from "../packages/library/src/simulator.ts";
import { BIN, folderWith, quorateJson, sample, start } from "./support/command.ts";
import { idsIn, randomSystem } from "./support/models.ts";
import { awkwardNetwork, nativeText, nearlySymmetric } from "./support/networks.ts";
import { forAll } from "./support/random.ts";

function randomCase(random, model) {
  const network = random.pick([awkwardNetwork, awkwardNetwork, nearlySymmetric])(random, 6);
  const system =
    model === "federated" ? { size: network.length, texts: [nativeText(network)] } : randomSystem(random, model);
  const one = () => idsIn(1 << random.int(0, system.size - 1));
  const faults = random.pick([
    {},
    {},
    { faulty: one() },
    { faulty: [...one(), ...one()] },
    { maxFaults: random.int(0, 2) },
  ]);
  return {
    text: system.texts[0],
    options: { ...faults, runs: 3, seed: random.int(0, 1000), ...(random.chance(0.2) && { crashed: one() }) },
  };
}

const CLAIMS = {
  federated:
    "blocking-halts one-back-decides live-decide splitting-forks fewer-never-fork intertwined-agree intact-decide intact-deliver",
  asymmetric: "depth-delivers wise-agree guild-delivers deep-agree",
  heterogeneous: "",
  permissionless: "",
};

test.each(Object.entries(CLAIMS))("runs bear out every claim about random %s networks", async (model, ids) => {
  const made = new Set();
  await forAll(
    (random) => randomCase(random, model),
    70,
    async ({ text, options }) => {
      const { ok, claims } = await confirm(await readNetwork(text), options);
      expect(claims.filter(({ confirmed }) => !confirmed)).toEqual([]);
      expect(ok).toBe(true);
      for (const { id } of claims) made.add(id);
    },
  );
  expect(made).toEqual(new Set(`${ids} live-deliver k-attained k-never-passed`.trim().split(" ")));
});

test("each replay is a command that a shell runs, whatever the nodes are called", async () => {
  const ids = ["-a", "b, c", "it's", "$(d) e"];
  const quorumSet = { threshold: 3, validators: ids, innerQuorumSets: [] };
  const cwd = folderWith({ "my net.json": { nodes: Object.fromEntries(ids.map((id) => [id, { quorumSet }])) } });
  const { code, claims } = await quorateJson(["confirm", "my net.json", "--runs", "2"], { cwd });
  expect(code).toBe(0);
  const replayed = async (id) => {
    const { replay } = claims.find((claim) => claim.id === id);
    const script = `quorate() { "$NODE" "$BIN" "$@" --json; }; ${replay}`;
    return JSON.parse((await start("sh", ["-c", script], { cwd, env: { NODE: process.execPath, BIN } }).done).stdout)
      .runs;
  };
  expect(Object.values((await replayed("blocking-halts"))[0].outputs)).toEqual([[], []]);
  expect(Object.values((await replayed("one-back-decides"))[0].outputs)).toEqual([["v"], ["v"], ["v"]]);
  expect(Object.values((await replayed("splitting-forks"))[0].outputs).sort()).toEqual([["A"], ["B"]]);
  expect((await replayed("fewer-never-fork")).map(({ values, faulty }) => [values, faulty.length])).toEqual([
    [1, 1],
    [1, 1],
  ]);
});

test("what was not tried in time is not confirmed", async () => {
  const result = await quorateJson(["confirm", sample("network.yaml"), "--runs", "1000000", "--time-limit", "0.3"]);
  expect(result).toMatchObject({ code: 3, ok: false, exact: false, stoppedBy: "time-limit" });
  expect(result.claims.map(({ id }) => id)).not.toContain("fewer-never-fork");
});

const trusting = (nodes) =>
  readNetwork(
    JSON.stringify({ nodes: Object.fromEntries(Object.entries(nodes).map(([id, trusts]) => [id, { trusts }])) }),
  );

async function expectConfirmed(network, options, seeds = 1) {
  for (let seed = 1; seed <= seeds; seed++) {
    const { claims } = await confirm(network, { ...options, seed, runs: 1 });
    expect(claims.filter(({ confirmed }) => !confirmed)).toEqual([]);
  }
}

// In both, c is not blocked by b, so it gets a ballot only if b goes on to accept a nomination.
test.each([
  ["a decision", { a: "1 of (a)", b: "1 of (a)", c: "1 of (b, x)", x: "1 of (a)" }, { faulty: "x" }],
  ["a fork", { a: "1 of (a)", b: "2 of (c, x)", c: "1 of (a, b)", x: "3 of (a, b, c)" }, {}],
])("%s is shown although a ballot could overtake a nomination", async (_, nodes, options) => {
  await expectConfirmed(await trusting(nodes), options, 8);
});

test("crashed nodes stay down when the analysis picks the faulty ones", async () => {
  const network = await trusting({
    a: "1 of (x)",
    b: "1 of (x)",
    c: "1 of (y)",
    x: "1 of (a)",
    y: "1 of (a)",
    z: "1 of (a)",
  });
  const options = { maxFaults: 3, crashed: ["y", "z"] };
  await expectConfirmed(network, options);
  const { runs } = await simulate(network, { ...options, protocol: "accountable", attack: "fork" });
  expect(runs[0].faulty).toEqual(["x"]);
});

test("a replay says whose configuration it is", async () => {
  const inputs = ["snapshot.yaml", "mended.cfg"].map((name) => sample(`operator/${name}`));
  const { claims } = await quorateJson(["confirm", ...inputs, "--as", "alder1", "--runs", "1"]);
  expect(new Set(claims.map(({ replay }) => replay.includes(" --as alder1 ")))).toEqual(new Set([true]));
});
