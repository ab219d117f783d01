import { describe, expect, test, vi } from "vitest";
import { almostSymmetric } from "../bench/networks.mjs";
import * as library from "../packages/library/src/index.ts";
import { BIN, quorate, quorateJson, sample, start } from "./support/command.ts";
import { hardNetwork } from "./support/hard.ts";
import { quorumSet, SEED } from "./support/read.ts";

const [SNAPSHOT, NETWORK, CHANGE] = ["stellarbeat.json", "network.yaml", "change.yaml"].map(sample);
const COMMANDS = ["quorums", "blocking", "splitting", "survives", "tolerated", "analyze"];
const given = (value) => ({ input: JSON.stringify(value) });
const endless = given(almostSymmetric({ organizations: 40, omitted: 0 }));

test("the JSON has the fixed fields", async () => {
  const common = { code: 0, schemaVersion: 1, exact: true, warnings: [] };
  const [quorums, splitting, survives, tolerated] = await Promise.all([
    quorateJson(["quorums", NETWORK, "--by", "org", "--count", "--list", "--limit", "2"]),
    quorateJson(["splitting", NETWORK, "--for", "wallet"]),
    quorateJson(["survives", NETWORK, "--faulty", "Elm", "--crashed", "alder1", "--crashed", "alder2"]),
    quorateJson(["tolerated", NETWORK, "--faults", "crash", "--count"]),
  ]);
  expect(quorums).toMatchObject({ ...common, smallest: { size: 3 }, count: "4", sizes: { 3: "4" }, truncated: true });
  expect([quorums.topTier, quorums.sets.length]).toEqual([["Alder", "Birch", "Cedar", "Elm"], 2]);
  expect(splitting).toMatchObject({
    ...common,
    smallest: { size: 2, quorums: [expect.arrayContaining(["wallet"]), expect.any(Array)] },
  });
  expect(survives).toMatchObject({
    ...common,
    safe: true,
    live: [],
    intactSets: [],
    clusters: [],
    crashed: ["alder1", "alder2"],
  });
  expect(tolerated).toMatchObject({
    ...common,
    largest: { size: 7 },
    count: "108",
    guarantee: { nodes: 1, organizations: 1 },
  });
});

test.each(COMMANDS)("%s answers, with exit 0, for a split network and for one with no quorum", async (command) => {
  for (const [args, options] of [[[NETWORK, CHANGE]], [["-"], given([{ publicKey: "a", quorumSet: null }])]]) {
    const { code, stdout } = await quorate([command, ...args], options);
    expect([code, stdout]).toEqual([0, expect.not.stringMatching(/undefined|NaN|null|Infinity/)]);
  }
});

test.each(COMMANDS.filter((command) => command !== "blocking" && command !== "quorums"))(
  "%s exits 3 with what it has when time runs out",
  async (command) => {
    const args = [command, "-", "--time-limit", "0.3"];
    expect(await quorateJson(args, given(hardNetwork()))).toMatchObject({
      code: 3,
      exact: false,
      stoppedBy: "time-limit",
    });
    expect(await quorate(args, given(hardNetwork()))).toMatchObject({
      code: 3,
      stdout: expect.stringContaining("INEXACT"),
    });
  },
);

test.each(COMMANDS)("%s keeps control characters and secrets out of its output", async (command) => {
  const nasty = (id) => `${id}\u001b[2J\u009b\n${SEED}`;
  const ids = ["a\u0007", "b", "c", "d"];
  const nodes = ids.map((id) => ({
    publicKey: id,
    name: nasty(id),
    homeDomain: nasty(id),
    isp: nasty(id),
    quorumSet: quorumSet(3, ids),
  }));
  const flags = { survives: ["--faulty", "b,c"], analyze: [] }[command] ?? ["--list", "--count", "--by", "isp"];
  for (const json of [[], ["--json"]]) {
    const { code, stdout, stderr } = await quorate([command, "-", ...flags, ...json], given(nodes));
    expect([code, stdout + stderr]).toEqual([0, expect.not.stringMatching(/[^\P{C}\n]|X7X7/u)]);
  }
});

describe("a list that has no end", () => {
  test("stops when the pipe is closed", async () => {
    const { child, done } = start(process.execPath, [BIN, "quorums", "-", "--list", "--time-limit", "1000"], endless);
    child.stdout.once("data", () => child.stdout.destroy());
    expect(await done).toMatchObject({ code: 0, stderr: "" });
  });

  test("is still one JSON object after Ctrl-C", async () => {
    const { child, done } = start(
      process.execPath,
      [BIN, "blocking", "-", "--list", "--json", "--time-limit", "1000"],
      endless,
    );
    child.stdout.once("data", () => child.kill("SIGINT"));
    const { code, stdout } = await done;
    const { sets, ...rest } = JSON.parse(stdout);
    expect([code, sets[0].length, rest]).toMatchObject([
      3,
      28,
      { schemaVersion: 1, exact: false, truncated: true, stoppedBy: "interrupted" },
    ]);
  });
});

test("Ctrl-C while the input is awaited is undecided too", async () => {
  const { child, done } = start(process.execPath, [BIN, "check", "-", "--json"], { input: null });
  // More than a pipe holds, so the write ends only once the command is reading.
  const written = vi.fn();
  child.stdin.write(" ".repeat(1 << 22), written);
  await vi.waitFor(() => expect(written).toHaveBeenCalled(), { timeout: 60_000 });
  child.kill("SIGINT");
  const { code, stdout } = await done;
  expect([code, JSON.parse(stdout)]).toMatchObject([3, { verdict: "undecided", exact: false }]);
});

test.each([
  [["survives", "--faulty", "nobody"], "unknown-name"],
  [["survives", "--faulty", ""], "usage"],
  [["analyze", "--crashed", " "], "usage"],
  [["blocking", "--for", "Alder"], "ambiguous-name"],
  [["blocking", "--for", "watcher"], "usage"],
  [["blocking", "--for", "wallet", "--scope", "core"], "usage"],
  [["blocking", "--for", "elm1", "--crashed", "elm"], "usage"],
  [["blocking", "--slices"], "usage"],
  [["blocking", "--by", "contry"], "usage"],
  [["quorums", "--limit", "3"], "usage"],
  [["quorums", "--list", "--limit", "-1"], "usage"],
  [["tolerated", "--faults", "some"], "usage"],
])("%j exits 2", async ([command, ...flags], code) => {
  expect(await quorateJson([command, SNAPSHOT, ...flags])).toMatchObject({ code: 2, error: { code } });
});

const flat = (threshold, count) => ({
  nodeGroups: [{ ids: `p1..p${count}`, trusts: `${threshold} of (p1..p${count})` }],
});
const textOf = async (command, network, ...flags) => (await quorate([command, "-", ...flags], given(network))).stdout;

test.each([
  ["analyze", 2],
  ["tolerated", 1],
  ["splitting", 1],
])("%s says beside its verdict that crashed nodes must stay down", async (command, line) => {
  const warningsWith = async (...flags) => (await quorateJson([command, "-", ...flags], given(flat(4, 7)))).warnings;
  expect(await warningsWith("--crashed", "p1")).toMatchObject([{ code: "crashed-stay-down", nodes: ["p1"] }]);
  expect(await warningsWith()).toEqual([]);
  expect((await textOf(command, flat(4, 7), "--crashed", "p1")).split("\n")[line]).toMatch(/only while .* stay down/);
});

describe("the library's questions about one set", async () => {
  const network = await library.readNetwork(JSON.stringify(flat(7, 10)));
  const rest = library.deleteNodes(network, ["p1"]);

  test("take several ids in a string, and an empty list", () => {
    expect(library.deleteNodes(network, "p1, p2").nodes.length).toBe(8);
    expect(library.isQuorum(network, [])).toBe(false);
  });

  test.each([
    ["deleting a node twice", "unknown-name", () => library.deleteNodes(rest, ["p1"])],
    ["the start of an id in a set", "unknown-name", () => library.isQuorum(rest, ["p1"])],
    ["the start of the node's id", "unknown-name", () => library.isVBlocking(rest, ["p2"], "p1")],
    ["the start of a faulty id", "unknown-name", () => library.areIntertwined(rest, "p2", { faulty: "p1" })],
    ["a claim by nobody", "unknown-name", () => library.viewWith(rest, { p1: { trusts: "p2" } })],
    ["no claims", "usage", () => library.viewWith(network, null)],
    ["no node", "usage", () => library.isVBlocking(network, ["p1"])],
    ["no set", "usage", () => library.isDispensable(network)],
    ["a blank id", "usage", () => library.isQuorum(network, "")],
    ["null for the options", "usage", () => library.blocking(network, null)],
  ])("refuse %s", async (_, code, call) => {
    await expect(async () => call()).rejects.toMatchObject({ name: "QuorateError", code });
  });
});

describe("the text is true", () => {
  const watchers = Object.fromEntries(Array.from({ length: 10 }, (_, index) => [`w${index}`, { trusts: null }]));

  test("of how many nodes are down", async () => {
    const crashed = ["p1", ...Object.keys(watchers)].join();
    expect(await textOf("blocking", { ...flat(3, 4), nodes: watchers }, "--crashed", crashed)).toContain(
      "Already down, 11 nodes: p1, and 10 with no known quorum set.",
    );
  });

  test("of nodes with no organisation", async () => {
    const network = { ...flat(3, 4), nodes: { p1: { org: "Acme" }, ...watchers } };
    expect(await textOf("tolerated", network, "--by", "org")).toContain("all these 10 nodes with no organisation");
    expect(await textOf("quorums", network, "--by", "org")).toContain(
      "Top tier, 1 organisation and 3 nodes with no organisation",
    );
    expect(await textOf("analyze", network)).toContain(
      "Top tier, 4 nodes. 1 in 1 organisation: Acme. 3 in none: p2, p3 and p4.",
    );
  });

  test("when crashes leave no quorum", async () => {
    const text = await textOf("analyze", flat(3, 4), "--crashed", "p1,p2");
    expect(text).toContain("FAIL  No quorum is left. `quorate survives`");
    expect(text).not.toMatch(/quorate check|no failure/);
  });

  test("when a count runs out of time", async () => {
    const text = await textOf("splitting", hardNetwork(), "--count", "--time-limit", "0.3");
    expect([text.includes("There may be more."), text.includes("--count")]).toEqual([true, false]);
  });
});

test("lists that would be called the same are numbered, and each is spelt out once", async () => {
  // Thresholds that differ keep the three regions apart.
  const trusts = "2 of (5 of (a1..a5), 4 of (b1..b5), 3 of (c1..c5))";
  const nodeGroups = ["a1..a5", "b1..b5", "c1..c5"].map((ids) => ({ ids, trusts }));
  const text = await textOf("blocking", { nodeGroups }, "--count");
  const legends = new Map(
    Array.from(text.matchAll(/the 5 nodes (\[\d\]): (\w)/g), ([, label, region]) => [label, region]),
  );
  const taken = Array.from(
    text.matchAll(/any (\d) of these 5 nodes (\[\d\])/g),
    ([, count, label]) => legends.get(label) + count,
  );
  expect([text.match(/the 5 nodes/g).length, taken.sort()]).toEqual([3, ["a1", "a1", "b2", "b2", "c3", "c3"]]);
});
