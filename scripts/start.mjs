import "./setup.mjs";
import { fileURLToPath } from "node:url";

if (process.argv.length === 2) {
  process.argv.push("check", fileURLToPath(new URL("../fixtures/samples/network.yaml", import.meta.url)));
}
// npm runs scripts in the package's root, but paths are relative to where the user typed them.
process.chdir(process.env.INIT_CWD ?? ".");
await import(new URL("../bin/quorate.js", import.meta.url).href);
