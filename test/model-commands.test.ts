import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { quorate, sample } from "./support/command.ts";

const anyOfSix = (faults, more = "") =>
  `{ model: asymmetric, nodeGroups: [{ ids: p1..p6, failProne: "${faults} of (p1..p6)"${more} }] }`;

test.each([
  [anyOfSix(1), 0, "intersects"],
  [anyOfSix(2), 1, "split"],
  [anyOfSix(1, ', quorums: "3 of (p1..p6)"'), 1, "split"],
  [anyOfSix(1, ', quorums: "6 of (p1..p6)"'), 1, "unavailable"],
])("check --verify on %s exits %i", async (input, code, verdict) => {
  const run = await quorate(["check", "-", "--json", "--verify"], { input });
  expect([run.code, JSON.parse(run.stdout)]).toMatchObject([code, { verdict, verification: { agrees: true } }]);
});

test.each([
  ["splitting", "asymmetric.yaml", [], "consistency --curve"],
  ["tolerated", "heterogeneous.yaml", [], "survives"],
  ["check", "permissionless.yaml", ["--scope", "core"], "--model federated"],
  ["check", "network.yaml", ["--common-core"], "--model asymmetric"],
  ["convert", "asymmetric.yaml", ["--to", "dimacs"], "--model federated"],
])("%s on %s %j names what has a meaning", async (command, file, flags, remedy) => {
  const { code, stdout } = await quorate([command, sample(file), ...flags, "--json"]);
  expect([code, JSON.parse(stdout).error]).toMatchObject([
    2,
    { code: "wrong-model", remedy: expect.stringContaining(remedy) },
  ]);
});

test("a translation says what it preserves, and can be checked", async () => {
  const { stdout, stderr } = await quorate(["convert", sample("network.yaml"), "--model", "asymmetric"]);
  expect(stderr).toContain("Quorums are preserved");
  expect(await quorate(["check", "-"], { input: stdout })).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("Q3 holds"),
  });
});

test("--dot writes the graph that attains k", async () => {
  const folder = mkdtempSync(join(tmpdir(), "quorate-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, "trust.dot");
  const { stdout } = await quorate([
    "consistency",
    sample("network.yaml"),
    "--max-faults",
    "2",
    "--dot",
    file,
    "--json",
  ]);
  expect(JSON.parse(stdout)).toMatchObject({ k: 2, graph: { independenceNumber: 2 } });
  expect(readFileSync(file, "utf8").match(/style=filled/g)).toHaveLength(2);
});

const warningsOf = async (args, input) =>
  JSON.parse((await quorate([...args, "-", "--json"], { input })).stdout).warnings.map(({ code }) => code);

test("an answer names the nodes whose unknown quorums it leaves out", async () => {
  const listed = "{ model: heterogeneous, nodes: { a: { quorums: [[a]] }, x: { quorums: [] } } }";
  for (const command of ["check", "survives", "consistency", "analyze"])
    expect(await warningsOf([command], listed)).toEqual(["unknown-quorums"]);
  expect(await warningsOf(["survives", "--faulty=x"], listed)).toEqual([]);
  const federated = '{ nodes: { a: { trusts: "2 of (a, x)" }, c: { trusts: "1 of (c)" }, x: { trusts: null } } }';
  expect(await warningsOf(["consistency"], federated)).toEqual(["unknown-quorums"]);
  expect(await warningsOf(["consistency", "--unknown=permissive"], federated)).toEqual([]);
});

const threeOfFour = '{ nodeGroups: [{ ids: p1..p4, trusts: "3 of (p1..p4)" }], faultModel: "2 of (p1..p4)" }';

test("a pass that ignores the fault model says so", async () => {
  for (const command of ["check", "analyze"])
    expect(await warningsOf([command], threeOfFour)).toEqual(["fault-model-unused"]);
});

test("a league promises nothing of a member with no survivor set", async () => {
  const input =
    "{ model: permissionless, nodes: { a: { trusted: [a, x], failProne: [[]] }, c: { trusted: [c], failProne: [[]] } } }";
  expect((await quorate(["check", "-"], { input })).stdout).toContain("nothing is promised: a and x.");
});

test("a translation with faulty nodes forks when they can fork the original", async () => {
  const verdictOf = async (input, ...flags) => {
    const { stdout } = await quorate(["convert", "-", "--model", "heterogeneous", ...flags], { input });
    return JSON.parse((await quorate(["check", "-", "--json"], { input: stdout })).stdout).verdict;
  };
  const input = '{ nodeGroups: [{ ids: p1..p4, trusts: "3 of (p1..p4)" }] }';
  expect([await verdictOf(input, "--faulty", "p1"), await verdictOf(input, "--faulty", "p1,p2")]).toEqual([
    "intersects",
    "split",
  ]);
  const unknown = '{ nodes: { a: { trusts: "2 of (a, x)" }, c: { trusts: "1 of (c)" } } }';
  expect([await verdictOf(unknown), await verdictOf(unknown, "--unknown", "permissive")]).toEqual([
    "intersects",
    "split",
  ]);
});

test("a translation of the core says that it drops the fault model, and a stopped one exits 3", async () => {
  expect(await warningsOf(["convert", "--model=asymmetric", "--scope=core"], threeOfFour)).toEqual([
    "fault-model-dropped",
  ]);
  const stopped = await quorate([
    "convert",
    sample("network.yaml"),
    "--model",
    "asymmetric",
    "--time-limit",
    "0.000001",
  ]);
  expect(stopped).toMatchObject({ code: 3, stdout: "" });
});
