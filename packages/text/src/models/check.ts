import type { CheckResult } from "@quorate/analysis";
import { allNodes, closure, counted, type Model, type Network } from "@quorate/core";
import type { Line } from "../lines.ts";
import { Names } from "../names.ts";
import { forkLines, named, setLines } from "./common.ts";

const PASSES: Readonly<Partial<Record<Model, string>>> = {
  asymmetric: "Nodes whose assumptions come true cannot be forked.",
  heterogeneous: "All quorums intersect.",
  permissionless: "All survivor sets intersect.",
};

export function modelVerdict({ model }: Network, { ok, verdict, rules, exact }: CheckResult): Line {
  if (ok) return { text: `PASS  ${PASSES[model]}`, style: "good" };
  if (verdict === "split") return { text: "FAIL  The network can fork.", style: "bad" };
  if (verdict === "unavailable") return { text: "FAIL  Progress is not guaranteed.", style: "bad" };
  if (verdict === "no-quorum") return { text: "FAIL  There is no quorum.", style: "bad" };
  if (exact && rules.some(({ rule }) => rule === "common-core"))
    return { text: "FAIL  There is no common core.", style: "bad" };
  return {
    text: "UNDECIDED  The work was stopped before an answer. Allow longer with --time-limit.",
    style: "caution",
  };
}

export function ruleLines({ rules }: CheckResult): Line[] {
  return rules.map(({ ok, message }) => `  ${ok ? "ok " : "NO "} ${message}`);
}

export function modelCheckText(network: Network, result: CheckResult): Line[] {
  const names = new Names(network);
  const parts = [
    coverLines(names, result),
    witnessLines(names, result),
    unavailableLines(names, result),
    commonCoreLines(names, result),
    asideLines(names, result),
  ];
  const summary = `${counted(network.nodes.length, "node")}, ${network.model} model.`;
  return [
    modelVerdict(network, result),
    ...ruleLines(result),
    ...parts.flatMap((lines) => (lines.length > 0 ? ["", ...lines] : [])),
    "",
    { text: summary, style: "quiet" },
  ];
}

function coverLines(names: Names, { cover }: CheckResult): Line[] {
  if (!cover) return [];
  const [first, second] = cover.nodes.map((id) => named(names, [id]));
  const who = [
    `${first} thinks that these may fail`,
    `${second} thinks that these may fail`,
    first === second ? "and these" : "both think that these may fail",
  ];
  const pairs = cover.pairs.slice(0, 6).map((pair) => pair.map((id) => named(names, [id])).join(" with "));
  return [
    { text: "These three sets cover all nodes", style: "heading" },
    ...cover.sets.map((set, index) => `  - ${who[index]}: ${named(names, set)}`),
    ...(pairs.length > 1 ? [`  It fails for ${pairs.join("; ")}${cover.pairs.length > 6 ? "; and more" : ""}.`] : []),
  ];
}

function witnessLines(names: Names, { witness }: CheckResult): Line[] {
  return witness ? [{ text: "How it forks", style: "heading" }, ...forkLines(names, witness)] : [];
}

function unavailableLines(names: Names, { unavailable }: CheckResult): Line[] {
  if (!unavailable) return [];
  const when = unavailable.faulty.length === 0 ? "Even with no failure" : `Without ${named(names, unavailable.faulty)}`;
  if (unavailable.node !== null) return [`${when}, ${named(names, [unavailable.node])} has no quorum.`];
  return [`${when}, no node has a minimal quorum whose members each have a quorum inside it.`];
}

function commonCoreLines(names: Names, { commonCore }: CheckResult): Line[] {
  if (!commonCore?.common) return [];
  return [
    `In one run with no faults, the inputs that reach everyone hold no quorum. They are from: ${named(names, commonCore.common)}.`,
    "--json has the run.",
  ];
}

/** A node with no survivor set is in every league, since the league then tolerates only failures that include it. */
function idleLines(names: Names): Line[] {
  const { system } = names.network;
  const idle = allNodes(system).minus(closure(system, allNodes(system)));
  if (idle.isEmpty) return [];
  return [
    `With no survivor set, and so members only in name, of whom nothing is promised: ${names.list(idle.toArray(), 8)}.`,
  ];
}

export function asideLines(names: Names, result: CheckResult): Line[] {
  const say = (label: string, value: boolean | null | undefined): string[] =>
    value === undefined ? [] : [`${label}: ${value === null ? "not worked out" : value ? "yes" : "no"}.`];
  if (result.leagues !== undefined)
    return [
      ...setLines(names, "Maximal leagues (safe and live after every failure that they tolerate)", result.leagues),
      ...(result.leagues?.length ? idleLines(names) : []),
    ];
  if (names.network.model !== "heterogeneous") return [];
  return [
    ...say("Quorum sharing (every quorum holds a quorum of each member)", result.quorumSharing),
    ...say("Consistent with the fail-prone sets", result.consistency),
    ...say("Available after each fail-prone set", result.availability),
  ];
}
