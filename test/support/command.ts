import { spawn } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const BIN = join(ROOT, "bin/quorate.js");
export const DATA = join(ROOT, "../shared/data");
export const hasData = existsSync(DATA);

export const sample = (name) => join(ROOT, "fixtures/samples", name);

export function start(program, args, { input = "", env = {}, cwd = ROOT } = {}) {
  const child = spawn(program, args, {
    cwd,
    env: { ...process.env, NO_COLOR: undefined, FORCE_COLOR: undefined, ...env },
  });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) {
    child[name].setEncoding("utf8").on("data", (text) => {
      output[name] += text;
    });
  }
  child.stdin.on("error", () => {});
  if (input !== null) child.stdin.end(input);
  const done = new Promise((resolve, reject) =>
    child.on("error", reject).on("close", (code) => resolve({ code, ...output })),
  );
  return { child, output, done };
}

/** Extra certificates would be loaded at every start, which can take a third of a short command's time. */
export function quorate(args, options = {}) {
  const env = { NODE_EXTRA_CA_CERTS: undefined, ...options.env };
  return start(process.execPath, [BIN, ...args], { ...options, env }).done;
}

export async function quorateJson(args, options) {
  const { code, stdout } = await quorate([...args, "--json"], options);
  return { code, ...JSON.parse(stdout) };
}

/** A folder with these files, removed when the test ends. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "quorate-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), typeof content === "string" ? content : JSON.stringify(content));
  }
  return folder;
}
