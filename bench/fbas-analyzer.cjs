// The npm build of fbas_analyzer on one file. It decides intersection while it lists the minimal quorums.
const { readFileSync } = require("node:fs");
const analyzer = require("@stellarbeat/stellar_analysis_nodejs");

/** @type {{ quorumSet?: unknown }[]} */
const nodes = JSON.parse(readFileSync(process.argv[2] ?? "", "utf8"));
// It crashes on a null quorum set.
const network = JSON.stringify(nodes.filter((node) => node.quorumSet));
const result = analyzer.analyze_minimal_quorums(network, "[]", analyzer.MergeBy.DoNotMerge);
console.log(JSON.stringify({ verdict: result.quorum_intersection ? "intersects" : "split" }));
