// Installs and builds whatever is missing or out of date. It prints only to standard error, so that the output of
// `npm start` stays that of the command.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const PNPM = "pnpm@10.34.9";
const root = fileURLToPath(new URL("..", import.meta.url));
const packages = readdirSync(join(root, "packages"))
  .map((name) => join("packages", name))
  .filter((folder) => existsSync(join(root, folder, "package.json")));
const manifests = ["package.json", "pnpm-lock.yaml", ...packages.map((folder) => join(folder, "package.json"))];
const sources = packages.flatMap((folder) =>
  readdirSync(join(root, folder, "src"), { recursive: true, encoding: "utf8" })
    .filter((file) => /\.(tsx?|css)$/.test(file) && !file.endsWith(".test.ts"))
    .map((file) => join(folder, "src", file)),
);

/**
 * Runs the command unless the stamp shows that it has already run on these inputs.
 * @param {{ doing: string, stamp: string, inputs: string[], command: string[] }} step
 */
function ensure({ doing, stamp, inputs, command: [program = "", ...args] }) {
  const hash = createHash("sha256");
  for (const file of inputs.toSorted()) hash.update(file).update(readFileSync(join(root, file)));
  const digest = hash.digest("hex");
  if (existsSync(join(root, stamp)) && readFileSync(join(root, stamp), "utf8") === digest) return;
  console.error(`${doing}…`);
  // The flags of an outer npm, such as --dry-run or --global, are not meant for these steps.
  const outerFlag = /^npm_config_(dry_run|global|location|prefix|json|omit|production)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !outerFlag.test(name)));
  const shell = process.platform === "win32" && program === "npx";
  const { status, stdout, stderr, error } = spawnSync(program, args, { cwd: root, env, shell, encoding: "utf8" });
  if (status !== 0) {
    console.error(`${stdout ?? ""}${stderr ?? ""}${doing} failed. ${error?.message ?? "The cause is above."}`);
    process.exit(2);
  }
  writeFileSync(join(root, stamp), digest);
}

// npm has installed the workspace itself when it prepares a git dependency, or after `npm install`.
if (!existsSync(join(root, "node_modules/.package-lock.json")) || !existsSync(join(root, "node_modules/tsdown"))) {
  const flags = ["--frozen-lockfile", "--ignore-scripts", "--prod=false", "--config.confirm-modules-purge=false"];
  const command = ["npx", "--yes", PNPM, "install", ...flags];
  ensure({ doing: "Installing", stamp: "node_modules/.installed", inputs: manifests, command });
}
ensure({
  doing: "Building",
  stamp: "dist/.built",
  inputs: [...manifests, ...sources, "tsdown.config.mjs", "scripts/build.mjs", "bin/bundle.js"],
  command: [process.execPath, "scripts/build.mjs"],
});
