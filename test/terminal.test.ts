import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { BIN, folderWith, quorate, sample, start } from "./support/command.ts";
import { hardNetwork } from "./support/hard.ts";

const ESCAPE = "\u001b[";
const hasScript = spawnSync("script", ["--version"], { encoding: "utf8" }).stdout?.includes("util-linux");

/** util-linux's `script` gives the command a real terminal. */
function onTerminal(args, env = {}) {
  const command = [process.execPath, BIN, ...args].map((word) => `'${word}'`).join(" ");
  return start("script", ["-qefc", `exec ${command}`, "/dev/null"], { input: null, env: { TERM: "xterm", ...env } });
}

describe.skipIf(!hasScript)("on a terminal", () => {
  test("there is colour, unless NO_COLOR is set", async () => {
    expect((await onTerminal(["check", sample("network.yaml")]).done).stdout).toContain(`${ESCAPE}32m`);
    const { stdout } = await onTerminal(["check", sample("network.yaml")], { NO_COLOR: "1" }).done;
    expect([stdout.startsWith("PASS"), stdout.includes(ESCAPE)]).toEqual([true, false]);
  });

  test("long work shows progress, and Ctrl-C ends it as undecided", async () => {
    const file = join(folderWith({ "hard.json": hardNetwork() }), "hard.json");
    const { child, output, done } = onTerminal(["check", file, "--time-limit", "1000"]);
    await vi.waitFor(() => expect(output.stdout).toMatch(/[1-9]\.\d of 1000 s: looking for two quorums/), {
      timeout: 60_000,
    });
    child.stdin.write("\u0003");
    expect(await done).toMatchObject({ code: 3, stdout: expect.stringContaining("UNDECIDED  Interrupted") });
  });
});

describe("in a pipe", () => {
  test("there is no colour, unless it is forced", async () => {
    const outputWith = async (env) => (await quorate(["check", sample("network.yaml")], { env })).stdout;
    expect(await outputWith({})).not.toContain(ESCAPE);
    expect(await outputWith({ FORCE_COLOR: "1" })).toContain(ESCAPE);
  });

  test.each([
    [0, ["convert", "-", "--to", "dimacs"]],
    [1, ["check", "-"]],
  ])("a reader that has gone leaves the exit code at %d", async (code, args) => {
    const { child, done } = start(process.execPath, [BIN, ...args], { input: null });
    child.stdout.destroy();
    child.stdin.end("nodeGroups: [{ ids: p1..p90, trusts: 45 of (p1..p90) }]");
    expect(await done).toEqual({ code, stdout: "", stderr: "" });
  });

  test("long output arrives whole", async () => {
    const { stdout } = await quorate(["convert", "-", "--to", "dot"], {
      input: "nodeGroups: [{ ids: p1..p300, trusts: 1 of (p1..p300) }]",
    });
    expect([stdout.match(/->/g).length, stdout.endsWith("}\n")]).toEqual([300 * 299, true]);
  });
});
