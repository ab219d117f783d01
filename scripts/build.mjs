import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "tsdown";

const OPERATOR = ["snapshot.yaml", "stellar-core.cfg"].map((name) => `fixtures/samples/operator/${name}`);

/** Typical commands, whose compiled code goes into the cache. */
const WARM_UPS = [
  ["check", "fixtures/samples/stellarbeat.json"],
  ["check", "fixtures/samples/stellarbeat.json", "--json"],

  ["analyze", "fixtures/samples/stellarbeat.json", "--uptime", "99%"],
  ["odds", "fixtures/samples/stellarbeat.json", "--uptime", "99%"],
  ["quorums", "fixtures/samples/stellarbeat.json"],
  ["splitting", "fixtures/samples/stellarbeat.json", "--count"],
  ["check", "fixtures/samples/network.yaml", "fixtures/samples/change.yaml"],
  ["check", ...OPERATOR, "--policy", "fixtures/samples/operator/policy.yaml"],
  ["diff", "fixtures/samples/stellarbeat.json", "fixtures/samples/stellarbeat.json"],
];

const STYLES = "packages/report/src/page/styles";

await build({});
const sheets = readdirSync(STYLES).map((name) => readFileSync(join(STYLES, name), "utf8"));
writeFileSync("dist/report/page/styles.css", sheets.join("\n").replaceAll("\r", ""));

const WARM_UP = 'const bundle = require("./bin/bundle.js"); process.on("exit", bundle.saveCache); bundle.run();';
for (const args of WARM_UPS) {
  const { status, stderr } = spawnSync(process.execPath, ["-e", WARM_UP, "quorate", ...args], { encoding: "utf8" });
  if (status !== 0 && status !== 1) throw new Error(`quorate ${args.join(" ")} failed: ${stderr}`);
}
