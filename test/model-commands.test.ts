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
