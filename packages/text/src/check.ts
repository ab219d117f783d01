import type { CheckResult, Missing, Witness } from "@quorate/analysis";
import { at, counted, type Network, type Warning, withCommas } from "@quorate/core";
import type { Line } from "./lines.ts";
import { firstLines, Names } from "./names.ts";
import { splitLines } from "./split.ts";

/** Warnings that qualify the verdict, and so belong beside it. */
export function isPartOfAnswer({ code }: Warning): boolean {
  return code.startsWith("unknown-nodes-") || code === "crashed-stay-down";
}

const ASSUMPTIONS = [
  "quorum-sets-assumed",
  "identity-guessed",
  "identity-unknown",
  "configuration-replaced",
  "not-a-validator",
];

/** Warnings on how a configuration was taken, which every answer repeats. */
export function isAssumption({ code }: Warning): boolean {
  return ASSUMPTIONS.includes(code);
}

export function assumptionLines(warnings: readonly Warning[]): Line[] {
  const lines = firstLines(warnings.filter(isAssumption), 5, "more file", ({ message }) => message);
  return lines.map((text) => ({ text, style: "caution" }));
}

export function checkText(network: Network, result: CheckResult): Line[] {
  const notes = [
    ...stuckNote(network, result),
    ...result.warnings.filter(isPartOfAnswer).map(({ message }): Line => ({ text: message, style: "caution" })),
    ...result.rules.filter(({ rule }) => rule === "verify").map(({ message }) => message),
  ];
  return [...verdictLines(network, result), "", ...notes, { text: summary(result), style: "quiet" }];
}

function stuckNote(network: Network, { stuck, verdict }: CheckResult): Line[] {
  if (stuck.length === 0 || verdict === "no-quorum") return [];
  const names = new Names(network);
  const cause = "for depending on unknown nodes or on a threshold that cannot be met";
  return [{ text: `In no quorum, ${cause}: ${names.list(names.nodesOf(stuck))}.`, style: "caution" }];
}

function verdictLines(network: Network, result: CheckResult): Line[] {
  if (result.witness) return splitText(new Names(network), result.witness);
  if (result.missing) return noQuorumText(new Names(network), result.missing);
  if (result.verdict !== "intersects") return undecidedText(result);
  return [
    { text: "PASS  All quorums intersect.", style: "good" },
    "The network cannot fork as long as its nodes follow the protocol.",
  ];
}

function splitText(names: Names, witness: Witness): Line[] {
  const faulty = names.nodesOf(witness.faulty);
  const helpers: Line[] = [
    "",
    { text: `Saying yes to both, ${counted(faulty.length, "node")} whose quorum set is unknown`, style: "heading" },
    ...names.byOrganization(faulty),
  ];
  return [
    { text: "FAIL  The network can fork: two quorums have no node in common.", style: "bad" },
    "Each can agree on a value without hearing from the other.",
    ...splitLines(names, witness),
    ...(faulty.length > 0 ? helpers : []),
    "",
    "Raise a threshold above, or make one side depend on the other. Then check again: there may be more splits.",
  ];
}

function noQuorumText(names: Names, missing: Missing): Line[] {
  const { requirements } = names.network.system;
  const lines: Line[] = [{ text: "FAIL  There is no quorum: the network can never agree on anything.", style: "bad" }];
  const section = (heading: string, body: readonly string[]): void => {
    lines.push("", { text: heading, style: "heading" }, ...body);
  };
  const needed = names.nodesOf(missing.nodes);
  const unsatisfiable = names.nodesOf(missing.unsatisfiable);
  if (needed.length > 0) {
    section(`Missing for a quorum, ${counted(needed.length, "node")}`, names.byOrganization(needed));
    lines.push(
      `  With ${needed.length === 1 ? "it" : "them"}, ${names.list(names.nodesOf(missing.quorum))} would have a quorum.`,
    );
  }
  if (unsatisfiable.length > 0) {
    const body = firstLines(
      unsatisfiable,
      8,
      "more node",
      (node) => `  - ${names.short(node)} needs ${names.notation(at(requirements, node))}`,
    );
    section("Quorum sets that not even all nodes together can meet", body);
  }
  const unknown = [...requirements.keys()].filter((node) => !requirements[node]);
  const isAllUnknown = unknown.length === requirements.length;
  if (isAllUnknown) section("No node has a quorum set", names.byOrganization(unknown));
  lines.push("");
  if (isAllUnknown || needed.some((node) => !requirements[node])) {
    lines.push(
      "A node whose quorum set is unknown joins no quorum. Add its quorum set to the input, or stop depending on it.",
    );
  }
  if (unsatisfiable.length > 0) lines.push("Lower each threshold that exceeds its members, or add members.");
  return lines;
}

function undecidedText({ stoppedBy, verification }: CheckResult): Line[] {
  const reasons = { "time-limit": "The time limit ran out", interrupted: "Interrupted", solver: "The solver gave up" };
  const remedies = [
    stoppedBy === "time-limit" && "allow longer with --time-limit",
    verification && "leave out --verify",
  ];
  const advice = remedies.filter(Boolean).join(", or ");
  return [
    { text: `UNDECIDED  ${reasons[stoppedBy ?? "solver"]}. This is not a pass.`, style: "caution" },
    verification
      ? "The search found that all quorums intersect, but the second opinion that you asked for is missing."
      : "No fork was found so far, and none was ruled out.",
    ...(advice ? [`To get an answer, ${advice}.`] : []),
  ];
}

function summary({ counts: { nodes, known, inQuorum }, scope, unknown }: CheckResult): string {
  const parts = [
    inQuorum > 0 && `${withCommas(inQuorum)} in a quorum`,
    known > inQuorum && `${withCommas(known - inQuorum)} in none`,
    nodes > known && `${withCommas(nodes - known)} with no known quorum set (taken as ${unknown})`,
  ].filter(Boolean);
  const subject = `${counted(nodes, "node")}${scope === "core" ? " in the core" : ""}`;
  if (nodes > 0 && inQuorum === nodes) return `${subject}, each in some quorum.`;
  return `${subject}${parts.length > 0 ? `: ${parts.join(", ")}` : ""}.`;
}
