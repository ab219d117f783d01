// fbas-analyzer.cjs COMMAND FILE: the npm build of fbas_analyzer, answering in the fields of `quorate --json`.
// It always lists every set, of the core only, and decides intersection while it lists the minimal quorums.
const { readFileSync } = require("node:fs");
const analyzer = require("@stellarbeat/stellar_analysis_nodejs");

const [command = "", file = ""] = process.argv.slice(2);
/** @type {{ quorumSet?: unknown }[]} */
const nodes = JSON.parse(readFileSync(file, "utf8"));
// It crashes on a null quorum set.
const network = JSON.stringify(nodes.filter((node) => node.quorumSet));
const byNode = analyzer.MergeBy.DoNotMerge;

const quorums = () => analyzer.analyze_minimal_quorums(network, "[]", byNode);
const blocking = () => analyzer.analyze_minimal_blocking_sets(network, "[]", "[]", byNode);
const splitting = () => analyzer.analyze_minimal_splitting_sets(network, "[]", byNode);
const tasks = {
  check: [quorums],
  analyze: [blocking, splitting, quorums],
  quorums: [quorums],
  blocking: [blocking],
  splitting: [splitting],
};

const result = tasks[/** @type {keyof typeof tasks} */ (command)].map((task) => task()).at(-1);
const verdict = result.quorum_intersection ? "intersects" : "split";
const isVerdict = command === "check" || command === "analyze";
console.log(
  JSON.stringify({
    exact: true,
    ...(isVerdict ? { verdict } : { count: String(result.size), smallest: { size: result.min } }),
  }),
);
