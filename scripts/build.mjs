import { spawnSync } from "node:child_process";
import { build } from "tsdown";

const OPERATOR = ["snapshot.yaml", "stellar-core.cfg"].map((name) => `fixtures/samples/operator/${name}`);

/** Typical commands, whose compiled code goes into the cache. */
const WARM_UPS = [
  ["check", "fixtures/samples/stellarbeat.json"],
  ["check", "fixtures/samples/stellarbeat.json", "--json"],
  ["analyze", "fixtures/samples/stellarbeat.json"],
  ["quorums", "fixtures/samples/stellarbeat.json"],
  ["splitting", "fixtures/samples/stellarbeat.json", "--count"],
  ["check", "fixtures/samples/network.yaml", "fixtures/samples/change.yaml"],
  ["check", ...OPERATOR, "--policy", "fixtures/samples/operator/policy.yaml"],
  ["diff", "fixtures/samples/stellarbeat.json", "fixtures/samples/stellarbeat.json"],
];

await build({});

const WARM_UP = 'const bundle = require("./bin/bundle.js"); process.on("exit", bundle.saveCache); bundle.run();';
for (const args of WARM_UPS) {
  const { status, stderr } = spawnSync(process.execPath, ["-e", WARM_UP, "quorate", ...args], { encoding: "utf8" });
  if (status !== 0 && status !== 1) throw new Error(`quorate ${args.join(" ")} failed: ${stderr}`);
}
