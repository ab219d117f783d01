import { chmodSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { definitions } from "../packages/cli/src/definitions.ts";
import { folderWith, quorate, quorateJson, sample } from "./support/command.ts";
import { hardNetwork } from "./support/hard.ts";
import { native, quorumSet, SEED } from "./support/read.ts";

const [NETWORK, CHANGE] = [sample("network.yaml"), sample("change.yaml")];
const given = (value) => ({ input: JSON.stringify(value) });

describe("check", () => {
  test("passes a sound network", async () => {
    expect(await quorate(["check", NETWORK])).toEqual({ code: 0, stdout: expect.stringMatching(/^PASS/), stderr: "" });
    const expected = {
      code: 0,
      schemaVersion: 1,
      ok: true,
      verdict: "intersects",
      exact: true,
      witness: null,
      warnings: [],
    };
    expect(await quorateJson(["check", NETWORK, "--verify"])).toMatchObject({
      ...expected,
      verification: { agrees: true },
    });
  });

  test("explains a split by name, organisation and quorum set", async () => {
    const { code, stdout } = await quorate(["check", sample("stellarbeat.json"), CHANGE]);
    expect(code).toBe(1);
    expect(stdout).toContain("alder.example: Alder 1 (alder1) and Alder 2 (alder2)");
    expect(stdout).toMatch(
      /Elm \d and Elm \d need 1 of \(alder.example\[2 of 3], elm.example\[2 of 3]\), met by elm.example/,
    );
  });

  test("gives the witness in JSON, the same every time", async () => {
    const [first, second] = await Promise.all([1, 2].map(() => quorateJson(["check", NETWORK, CHANGE])));
    expect(first).toMatchObject({ code: 1, ok: false, verdict: "split", rules: [{ rule: "intersection", ok: false }] });
    expect([first.witness.faulty, first.witness.quorums.map((quorum) => quorum.length)]).toEqual([[], [6, 2]]);
    expect(second).toEqual(first);
  });

  test("merges in the order given", async () => {
    expect((await quorate(["check", CHANGE, NETWORK])).code).toBe(0);
  });

  test("says who is missing for a quorum, and what the other reading would give", async () => {
    const input = given(native({ a: "all of (a, b, gone)", b: "all of (a, b)" }));
    const { code, stdout } = await quorate(["check", "-"], input);
    expect([code, stdout]).toEqual([
      1,
      expect.stringMatching(/no quorum.*Missing for a quorum, 1 node\n {2}- gone\n.*--unknown permissive/s),
    ]);
    expect(await quorateJson(["check", "-", "--unknown", "permissive"], input)).toMatchObject({
      code: 0,
      verdict: "intersects",
    });
  });

  test("counts only the core with --scope core", async () => {
    expect(await quorateJson(["check", NETWORK, "--scope", "core"])).toMatchObject({
      code: 0,
      scope: "core",
      counts: { nodes: 12 },
    });
  });

  test("exits 3 when time runs out", async () => {
    const args = ["check", "-", "--time-limit", "0.3"];
    expect(await quorateJson(args, given(hardNetwork()))).toMatchObject({
      code: 3,
      ok: false,
      verdict: "undecided",
      exact: false,
    });
    expect(await quorate(args, given(hardNetwork()))).toEqual({
      code: 3,
      stdout: expect.stringMatching(/^UNDECIDED/),
      stderr: "",
    });
  });

  test("reads a folder in order of name, and says what it left out", async () => {
    const cwd = folderWith({
      "net/2.yaml": readFileSync(NETWORK, "utf8"),
      "net/10.yml": readFileSync(CHANGE, "utf8"),
      "net/notes.txt": "",
    });
    expect(await quorateJson(["check", "net"], { cwd })).toMatchObject({
      verdict: "split",
      warnings: [{ code: "files-skipped" }],
    });
  });
});

describe("bad input or usage exits 2, with one line and no stack trace", () => {
  test.each([
    [["check", "missing.json"], "unreadable", "missing.json: it cannot be read: no such file"],
    [["check", "empty"], "empty-input", "the folder holds no"],
    [["check", "-"], "empty-input", "standard input: the input is empty"],
    [["check", "cut.json"], "truncated", "cut.json:1:"],
    [["check", "-", "-"], "usage", "twice"],
    [["check"], "usage", "missing required argument"],
    [["report", NETWORK, "-o", "-"], "usage", "needs a file"],
    [["chek", "a"], "usage", "Did you mean check?"],
    [["check", "a", "--scope", "top"], "usage", "all, core"],
    [["check", "a", "--time-limit", "-1"], "usage", "number of seconds"],
    [["check", "a", "--time-limit", "soon"], "usage", "number of seconds"],
    [["convert", "a"], "usage", "--to"],
    [["convert", NETWORK, "--to", "dot", "--yaml"], "usage", "only the native format"],
    [["convert", NETWORK, "--to", "dot", "-o", "nowhere/out.dot"], "unwritable", "nowhere/out.dot"],
    [["convert", NETWORK, "--to", "dot", "-o", "cut.json/out.dot"], "unwritable", "cut.json/out.dot"],
  ])("%j", async (args, code, text) => {
    const cwd = folderWith({ "empty/.keep": "", "cut.json": '[{"publicKey"' });
    const [plain, json] = await Promise.all([quorate(args, { cwd }), quorateJson(args, { cwd })]);
    expect(plain).toEqual({ code: 2, stdout: "", stderr: expect.stringMatching(/^error: [^\n]*\n$/) });
    expect(plain.stderr).toContain(text);
    expect(json).toMatchObject({
      code: 2,
      schemaVersion: 1,
      warnings: [],
      error: { code, message: expect.stringContaining(text) },
    });
  });

  test.each([
    [["odds", "--nothing"], "See quorate odds --help."],
    [["help", "nothing"], "unknown command 'nothing'. See quorate --help."],
  ])("%j says where the help is", async (args, text) => {
    expect(await quorate(args)).toMatchObject({ code: 2, stderr: expect.stringContaining(text) });
  });

  test("no command shows the help", async () => {
    expect(await quorate([])).toMatchObject({ code: 2, stderr: expect.stringContaining("Usage: quorate") });
  });
});

test.each([["--help"], ["--version"], ["check", "--help"], ["help", "convert"]])("%s %s exits 0", async (...args) => {
  expect(await quorate(args)).toEqual({
    code: 0,
    stdout: expect.stringMatching(/^(Usage: quorate|\d+\.\d+)/),
    stderr: "",
  });
});

test.each(definitions([]).map(({ command }) => command.name()))("the help of %s has a true example", async (name) => {
  const { stdout } = await quorate([name, "--help"]);
  const [, example = "", page = ""] = /^Example:\n {2}quorate (.*)\n\nMore: (.*)$/m.exec(stdout) ?? [];
  expect(readFileSync(page, "utf8")).toContain(name);
  const args = example.split(" ").map((word) => (/\.(yaml|json|cfg)$/.test(word) ? sample(word) : word));
  const { code } = await quorate(args, { cwd: folderWith({}) });
  expect(code).toBe(name === "diff" ? 1 : 0);
  expect(/^ {2}1 {2}/m.test(stdout)).toBe(["check", "diff", "confirm"].includes(name));
});

test("control characters and secrets in the input do not reach the output", async () => {
  const nasty = `\u001b[2J\u009b\u202e\r\n::error:: ${SEED}`;
  const node = (publicKey) => ({
    publicKey,
    name: nasty,
    homeDomain: nasty,
    quorumSet: quorumSet(1, [publicKey, publicKey, "\u0007x"]),
  });
  for (const input of [[node("a\u001b"), node("b")], [{ ...node("a"), quorumSet: nasty }]]) {
    for (const flags of [[], ["--json"]]) {
      const { stdout, stderr } = await quorate(["check", "-", ...flags], given(input));
      expect(stdout + stderr).toContain("u001b");
      expect(stdout + stderr).not.toMatch(/[^\P{C}\n]|X7X7|^\s*::/mu);
    }
  }
});

describe("convert -o", () => {
  test("writes YAML for a .yaml name, through a link, keeping the mode and leaving nothing behind", async () => {
    const cwd = folderWith({ "real.yaml": "old" });
    chmodSync(join(cwd, "real.yaml"), 0o600);
    symlinkSync("real.yaml", join(cwd, "link.yaml"));
    expect(await quorateJson(["convert", NETWORK, CHANGE, "--to", "native", "-o", "link.yaml"], { cwd })).toMatchObject(
      { code: 0, file: "link.yaml" },
    );
    expect(readFileSync(join(cwd, "real.yaml"), "utf8")).toMatch(/^version: 1\n/);
    expect([statSync(join(cwd, "real.yaml")).mode & 0o777, readdirSync(cwd).sort()]).toEqual([
      0o600,
      ["link.yaml", "real.yaml"],
    ]);
    expect((await quorate(["check", "real.yaml"], { cwd })).code).toBe(1);
  });

  test.each([
    ["the format cannot hold the network", "out.json"],
    ["it is the input", "in.json"],
  ])("leaves the file alone when %s", async (_, output) => {
    const text = JSON.stringify(native({ a: output === "in.json" ? "a" : "1000003 of (a:1000000, b:999999, c:7)" }));
    const cwd = folderWith({ "in.json": text, "out.json": text });
    expect((await quorate(["convert", "in.json", "--to", "stellarbeat", "-o", output], { cwd })).code).toBe(2);
    expect([readFileSync(join(cwd, output), "utf8"), readdirSync(cwd).length]).toEqual([text, 2]);
  });
});
