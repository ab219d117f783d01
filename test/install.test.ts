import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { ROOT, start } from "./support/command.ts";

const PROGRAM = `
import { type CheckResult, check, QuorateError, readNetwork, type Verdict } from "quorate";
import { writeNetwork } from "quorate/formats";
import { type RunResult, simulate } from "quorate/simulator";

const network = await readNetwork("nodeGroups: [{ ids: [a, b], trusts: '1 of (a, b)' }]");
const result: CheckResult = await check(network, { verify: true });
const verdict: Verdict = result.verdict;
// @ts-expect-error: this fails to fail if the types have decayed to any
result.witness?.quorums[2];
const { text } = await writeNetwork(network, "dot");
const isOurs = await readNetwork("").catch((error: unknown) => error instanceof QuorateError);
const run: RunResult | undefined = (await simulate(network, { attack: "fork", wire: true })).runs[0];
console.log(run?.values, verdict, result.witness?.quorums.join("|"), result.verification?.agrees, text.slice(0, 7), isOurs);
`;

/** The settings of the npm that runs these tests must not steer the ones that they run. */
const env = Object.fromEntries(
  Object.keys(process.env)
    .filter((name) => /^npm_(package|lifecycle|config_local)|^INIT_CWD$/.test(name))
    .map((name) => [name, undefined]),
);

async function run(cwd, program, ...args) {
  const { code, stdout, stderr } = await start(program, args, { cwd, env }).done;
  expect(code, `${program} ${args.join(" ")}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

describe("from a fresh clone", { timeout: 280_000 }, () => {
  let scratch = "";
  const clone = () => join(scratch, "clone");

  beforeAll(async () => {
    scratch = mkdtempSync(join(tmpdir(), "quorate-install-"));
    const isSource = (path) => !/[\\/](node_modules|dist|\.git)$/.test(path);
    cpSync(ROOT, clone(), { recursive: true, filter: isSource });
    await run(clone(), "git", "init", "--quiet");
    await run(clone(), "git", "add", ".");
    const identity = ["-c", "user.name=Test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false"];
    await run(clone(), "git", ...identity, "commit", "--quiet", "--no-verify", "-m", "Test");
  });
  afterAll(() => rmSync(scratch, { recursive: true, force: true }));

  async function expectUsableFrom(name, source) {
    const project = join(scratch, name);
    mkdirSync(project);
    writeFileSync(join(project, "package.json"), '{ "private": true, "type": "module" }');
    writeFileSync(join(project, "program.ts"), PROGRAM);
    await run(project, "npm", "install", "--prefer-offline", source);
    const installed = join(project, "node_modules/quorate");
    const sample = join(installed, "fixtures/samples/network.yaml");
    expect(await run(project, "npm", "exec", "--no", "--", "quorate", "check", sample, "--verify")).toMatch(
      /^PASS.*solver agrees/s,
    );
    const compiler = [
      join(ROOT, "node_modules/typescript/bin/tsc"),
      "--strict",
      "--module",
      "nodenext",
      "--target",
      "es2022",
    ];
    await run(project, process.execPath, ...compiler, "program.ts");
    expect(await run(project, process.execPath, "program.js")).toBe("2 split a|b true digraph true\n");
    expect(existsSync(join(installed, "packages/formats/network.schema.json"))).toBe(true);
  }

  test("npm start sets everything up, and runs any command from where it is typed", async () => {
    expect(await run(clone(), "npm", "start")).toContain("PASS");
    const output = await run(
      join(clone(), "fixtures"),
      "npm",
      "start",
      "--silent",
      "--",
      "check",
      "samples/stellarbeat.json",
      "--json",
    );
    expect(JSON.parse(output).verdict).toBe("intersects");
    expect(await run(clone(), "git", "status", "--porcelain")).toBe("");
  });

  test("the packed package installs, runs, and imports with its types", async () => {
    await run(clone(), "npm", "pack", "--pack-destination", scratch);
    await expectUsableFrom(
      "packed",
      join(
        scratch,
        readdirSync(scratch).find((name) => name.endsWith(".tgz")),
      ),
    );
  });

  test("so does the git URL", () => expectUsableFrom("from-git", `git+file://${clone()}`));
});
