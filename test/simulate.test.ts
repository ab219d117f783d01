import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { readNetwork } from "../packages/library/src/index.ts";
import { simulate } from "../packages/library/src/simulator.ts";
import { PROTOCOLS } from "../packages/protocols/src/index.ts";
import { folderWith, quorate, quorateJson, sample } from "./support/command.ts";
import { idsIn } from "./support/models.ts";
import { awkwardNetwork, nativeText, nearlySymmetric } from "./support/networks.ts";
import { everyone, forks, intactSets, maximal, quorums } from "./support/oracle.ts";
import { forAll } from "./support/random.ts";

const FOUR = "nodeGroups: [{ ids: [a, b, c, d], trusts: '3 of (a, b, c, d)' }]";
const ROUGH = { faulty: "d", attack: "mixed", gst: 5000, loss: 0.2, duplicate: 0.2, delay: [0, 900] };
const runsOf = async (options, text = FOUR) => (await simulate(await readNetwork(text), options)).runs;

describe("a run", () => {
  test("is the same on every machine", async () => {
    const runs = await runsOf({ ...ROUGH, seed: 7, runs: 3, slots: 2 });
    expect(
      runs.map(({ outputs, messages, virtualMs }) => `${outputs.a} ${messages} ${virtualMs}`),
    ).toMatchInlineSnapshot(`
      [
        "z,z 240 14385",
        "v1,v1.2 232 12467",
        "v3,v3.2 254 16473",
      ]
    `);
  });

  test("depends on its own seed alone, however the runs are shared out", async () => {
    const all = await runsOf({ ...ROUGH, runs: 7 });
    const shards = await Promise.all([1, 2, 3].map((part) => runsOf({ ...ROUGH, runs: 7, shard: [part, 3] })));
    expect(shards.flat().sort((a, b) => a.seed - b.seed)).toEqual(all);
    expect((await runsOf({ ...ROUGH, seed: 5 }))[0]).toMatchObject(all[4]);
    expect(new Set(all.map(({ virtualMs }) => virtualMs)).size).toBe(7);
  });

  test("is the same on several threads", async () => {
    const on = (jobs) =>
      quorateJson(["simulate", sample("network.yaml"), "--runs", "600", "--max-faults", "1", "--jobs", jobs]);
    expect(await on("3")).toEqual(await on("1"));
  });

  test("is the same over the wire, where damaged envelopes are dropped", async () => {
    const options = { faulty: "d", attack: "arbitrary", runs: 2 };
    const wired = await runsOf({ ...options, wire: true });
    expect(wired).toMatchObject(await runsOf(options));
    expect(wired[0].droppedEnvelopes).toBeGreaterThan(0);
  });

  test("waits for a partition to heal", async () => {
    const [{ ended, timeline, virtualMs }] = await runsOf({ partition: [["a", "b"]], heal: 50_000 });
    expect([ended, virtualMs > 50_000, timeline.length > 0]).toEqual(["done", true, true]);
    expect((await runsOf({ partition: [["a", "b"]], heal: 50_000, maxTime: 40_000 }))[0].values).toBe(0);
  });

  test("that stalls says who waits for whom", async () => {
    const [{ ended, waiting }] = await runsOf({ crashed: ["c", "d"], sameInput: true });
    expect([ended, waiting]).toEqual(["stalled", [{ nodes: ["a", "b"], step: expect.any(String), for: ["c", "d"] }]]);
  });
});

test("a protocol of one's own runs, and is attacked", async () => {
  const protocol = {
    name: "first-quorum",
    models: ["federated"],
    kind: "broadcast",
    create: (node) => ({
      start: () => node.self === node.source && node.send(node.input(1)),
      receive: (_, value) => node.output(value),
    }),
  };
  expect((await runsOf({ protocol }))[0].outputs).toEqual({ a: ["m"], b: ["m"], c: ["m"], d: ["m"] });
  expect((await runsOf({ protocol, faultySource: true, runs: 9 })).some(({ values }) => values === 2)).toBe(true);
});

// A faulty node that claimed to need only itself would be a quorum, and the open variant would act on it.
test.each([
  ["bracha", "mixed"],
  ["stellar-open", "twins"],
])("with intersection, %s serves the intact nodes", async (protocol, attack) => {
  const generate = (random) => {
    const network = random.pick([awkwardNetwork, nearlySymmetric])(random, 6);
    return { network, faulty: 1 << random.int(0, network.length - 1), seed: random.int(0, 1000) };
  };
  let tried = 0;
  await forAll(generate, 150, async ({ network, faulty, seed }) => {
    const isWhole = quorums(network).includes(everyone(network));
    const [intact] = isWhole && !forks(network, 0) ? maximal(intactSets(network, faulty)) : [];
    if (!intact) return;
    tried++;
    const options = { protocol, seed, runs: 3, faulty: idsIn(faulty), attack, gst: 2000 };
    const seen = async (more) =>
      (await runsOf({ ...options, ...more }, nativeText(network))).map(({ outputs }) => [
        ...new Set(idsIn(intact).map((id) => outputs[id].join())),
      ]);
    expect(await seen({})).toEqual([["m"], ["m"], ["m"]]);
    for (const values of await seen({ faultySource: true })) expect(values).toHaveLength(1);
  });
  expect(tried).toBeGreaterThan(20);
});

describe("the command", () => {
  const run = (args, options) => quorateJson(["simulate", "-", ...args.split(" ")], { input: FOUR, ...options });

  test("writes a trace in which every message is sent before it arrives", async () => {
    const cwd = folderWith();
    const { runs } = await run("--trace run.jsonl --faulty c,d --attack fork", { cwd });
    const events = readFileSync(join(cwd, "run.jsonl"), "utf8").trimEnd().split("\n").map(JSON.parse);
    expect(events[0]).toMatchObject({ type: "start", traceVersion: 1, protocol: "scp", seed: 1, faulty: ["c", "d"] });
    expect(events.at(-1)).toMatchObject({ type: "end", outputs: runs[0].outputs, t: runs[0].virtualMs });
    expect(events.map(({ t }) => t)).toEqual(events.map(({ t }) => t).sort((a, b) => a - b));
    const sent = new Set();
    for (const { type, id } of events) {
      if (type === "send") sent.add(id);
      if (type === "receive") expect(sent).toContain(id);
    }
    expect(runs[0].values).toBe(2);
  });

  test("keeps the finished runs when time is up", async () => {
    const { code, exact, runs } = await run("--runs 1000000 --time-limit 0.5");
    expect([code, exact, runs.every(({ ended }) => ended === "done")]).toEqual([3, false, true]);
  });

  test.each([
    ["--max-time 1", "CUT SHORT"],
    ["--max-time 1 --runs 2", "2 runs: cut short"],
    ["--faulty a,b,c,d", "NOBODY LEFT"],
    ["--protocol stellar --source a --crashed a", "The source is a, and down."],
  ])("says why nothing came of %s", async (args, text) => {
    expect((await quorate(["simulate", "-", ...args.split(" ")], { input: FOUR })).stdout).toContain(text);
  });

  test("names every protocol in its help", async () => {
    const { stdout } = await quorate(["simulate", "--help"]);
    for (const { name } of PROTOCOLS) expect(stdout.split(/[\s,]+/)).toContain(name);
  });

  test.each([
    ["--faulty z", "unknown-name", '"z"'],
    ["--protocol paxos", "usage", "no protocol"],
    ["--protocol depth", "wrong-model", "federated"],
    ["--attack twins", "usage", "needs faulty nodes"],
    ["--max-faults 5", "usage", "cannot be faulty"],
    ["--runs 2 --shard 3/2", "usage", "no shard 3"],
    ["--loss 100%", "usage", "nothing would get through"],
    ["--delay 9-1", "usage", "least delay"],
    ["--protocol stellar --wire", "usage", "no wire format"],
    ["--partition a,b --partition b", "usage", "two parts"],
  ])("refuses %s, and leaves no trace file", async (args, code, cause) => {
    const cwd = folderWith();
    const result = await run(`${args} --trace run.jsonl`, { cwd });
    expect(result).toMatchObject({ code: 2, error: { code, message: expect.stringContaining(cause) } });
    expect(existsSync(join(cwd, "run.jsonl"))).toBe(false);
  });
});

test("accusations do not multiply with the times that a coin is spent", async () => {
  const loners = "nodeGroups: [{ ids: p1..p12, trusts: '1 of (p1..p12)' }]";
  const [{ values, messages, accusations }] = await runsOf({ protocol: "transfer", attack: "fork" }, loners);
  expect([values, accusations[0].by.length]).toEqual([12, 12]);
  expect(messages).toBeLessThan(10 * 12 ** 2);
});

test("nodes that agree share one list of outputs", async () => {
  const [{ outputs }] = await runsOf({});
  expect(new Set(Object.values(outputs)).size).toBe(1);
});
