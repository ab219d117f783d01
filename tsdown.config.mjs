import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { defineConfig } from "tsdown";
import { licenceNotices } from "./scripts/licence-notices.mjs";

// The other build of the linear solver imports `fs` and `child_process`, for external solvers that are not used here.
const fromAnalysis = createRequire(new URL("packages/analysis/package.json", import.meta.url));
const LINEAR_SOLVER = {
  "javascript-lp-solver": join(fromAnalysis.resolve("javascript-lp-solver/package.json"), "../dist/index.browser.mjs"),
};

/** @type {import("tsdown").UserConfig} */
const shared = {
  alias: LINEAR_SOLVER,
  platform: "node",
  target: "node20",
  logLevel: "warn",
  // Everything is bundled but the solver, which loads its own WebAssembly file.
  deps: { onlyBundle: false },
  // jsonc-parser's default build finds its parts at run time, where a bundler cannot follow.
  inputOptions: { resolve: { mainFields: ["module", "main"] } },
  plugins: [licenceNotices()],
};

/**
 * One script, for `quorate report` to put into its page.
 * @param {string} part
 * @param {string} file
 * @returns {import("tsdown").UserConfig}
 */
function inBrowser(part, file) {
  return {
    ...shared,
    entry: `packages/report/src/${part}/${file}`,
    outDir: `dist/report/${part}`,
    tsconfig: "packages/report/tsconfig.json",
    platform: "browser",
    target: "es2023",
    format: "iife",
    dts: false,
    minify: true,
    deps: { onlyBundle: false, alwaysBundle: [/./] },
    inputOptions: { resolve: { mainFields: ["browser", "module", "main"] } },
    // Without the strict order, a module that is also reached through `import()` can be used before it has run.
    outputOptions: { codeSplitting: false, strictExecutionOrder: true },
  };
}

export default defineConfig([
  {
    ...shared,
    entry: "packages/cli/src/main.ts",
    outDir: "dist/cli",
    format: "cjs",
    dts: false,
    minify: true,
    alias: {
      ...LINEAR_SOLVER,
      "node:child_process": fileURLToPath(new URL("packages/cli/src/no-child-process.ts", import.meta.url)),
    },
    // bin/bundle.js gives the chunks `require`, but no `import()`.
    outputOptions: { dynamicImportInCjs: false },
  },
  // By itself, so that it has no say in how the command is split.
  { ...shared, entry: "packages/cli/src/worker.ts", outDir: "dist/worker", format: "cjs", dts: false, minify: true },
  inBrowser("page", "main.tsx"),
  inBrowser("worker", "main.ts"),
  {
    ...shared,
    entry: ["index", "formats", "simulator"].map((name) => `packages/library/src/${name}.ts`),
    outDir: "dist/library",
    format: "esm",
    dts: { eager: true },
  },
]);
