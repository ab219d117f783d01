// Runs the bundled command line from V8's code cache, which spares compiling it at every start. V8 ignores a cache
// that another version made.
const fs = require("node:fs");
const path = require("node:path");
const vm = require("node:vm");

const FOLDER = path.join(__dirname, "..", "dist", "cli");

/** @type {Map<string, { script: import("node:vm").Script, module: { exports: object } }>} */
const chunks = new Map();

/** @param {string} name */
function load(name) {
  if (!name.startsWith("./")) return require(name);
  const filename = path.join(FOLDER, name);
  let chunk = chunks.get(filename);
  if (!chunk) {
    const source = `(function (exports, require, module, __filename) {${fs.readFileSync(filename, "utf8")}\n})`;
    const cachedData = fs.existsSync(`${filename}.cache`) ? fs.readFileSync(`${filename}.cache`) : undefined;
    chunk = { script: new vm.Script(source, { filename, cachedData }), module: { exports: {} } };
    chunks.set(filename, chunk);
    chunk.script.runInThisContext()(chunk.module.exports, load, chunk.module, filename);
  }
  return chunk.module.exports;
}

exports.run = () => load("./main.cjs");

/** Adds what this process has compiled to the cache. */
exports.saveCache = () => {
  for (const [filename, { script }] of chunks) fs.writeFileSync(`${filename}.cache`, script.createCachedData());
};
