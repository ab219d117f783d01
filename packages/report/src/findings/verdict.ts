import type { CheckResult, Rule } from "@quorate/analysis";
import { counted, type Model, placeOf, type Warning } from "@quorate/core";
import { checkText, isAssumption, isPartOfAnswer } from "@quorate/text/check";
import { plainText } from "@quorate/text/lines";
import { modelCheckText } from "@quorate/text/models/check";
import { OF_VERDICT } from "@quorate/text/review";
import type { Failures, Finding, Status, Verdict } from "../model.ts";
import type { Roster } from "./roster.ts";

const HOLDS: Readonly<Record<Model, string>> = {
  federated: "All quorums intersect",
  asymmetric: "Nodes whose assumptions come true cannot be forked",
  heterogeneous: "All quorums intersect",
  permissionless: "All survivor sets intersect",
};

const FORKS: Readonly<Record<Model, string>> = {
  federated: "two quorums have no node in common",
  asymmetric: "a failure that two nodes both foresee can set them apart",
  heterogeneous: "two quorums can have no correct node in common",
  permissionless: "two survivor sets have no node in common",
};

/** Each says what the verdict leaves out. */
const OMISSIONS = ["unknown-quorums", "fault-model-unused"];

function isCaveat(warning: Warning): boolean {
  return isPartOfAnswer(warning) || isAssumption(warning) || OMISSIONS.includes(warning.code);
}

export function verdictOf(roster: Roster, check: CheckResult, guarantee: string | null): Verdict {
  const { network, names } = roster;
  const { witness, unavailable, stuck, verdict } = check;
  const own = { ...check, rules: check.rules.filter(({ rule }) => OF_VERDICT.includes(rule)) };
  const warnings = [...check.warnings, ...(check.ignored ?? []).filter(isAssumption)];
  const isFailure = verdict !== "intersects" && verdict !== "undecided";
  const [, ...explanation] = isFailure
    ? (network.model === "federated" ? checkText : modelCheckText)(network, own)
    : [];
  return {
    status: statusOf(check.rules),
    sentence: sentenceFor(network.model, check),
    guarantee: verdict === "intersects" ? guarantee : null,
    caveats: [
      ...(check.scope === "core"
        ? ["Only the core is considered. Fewer failures may fork or halt a node outside it."]
        : []),
      ...warnings.filter(isCaveat).map(({ message }) => message),
      ...(stuck.length > 0 && verdict !== "no-quorum"
        ? [`In no quorum, even with no failure: ${names.list(names.nodesOf(stuck))}.`]
        : []),
    ],
    explanation: isFailure ? plainText(explanation).trim() : null,
    failures: witness
      ? roster.failures(witness)
      : unavailable?.faulty.length
        ? roster.failures({ crashed: unavailable.faulty })
        : null,
  };
}

function statusOf(rules: readonly Rule[]): Status {
  const open = rules.filter(({ ok }) => !ok);
  return open.length === 0 ? "pass" : open.every(({ exact }) => exact === false) ? "undecided" : "fail";
}

function sentenceFor(model: Model, { verdict, rules, unknown, witness, unavailable }: CheckResult): string {
  if (verdict === "split" && model === "federated" && unknown === "permissive" && witness?.faulty.length)
    return "This network can fork: two quorums share only nodes whose quorum set is unknown.";
  if (verdict === "split") return `This network can fork: ${FORKS[model]}.`;
  if (verdict === "no-quorum") return "This network has no quorum, so it can never agree on anything.";
  if (verdict === "unavailable")
    return unavailable?.faulty.length === 0
      ? "Progress is not guaranteed, even with no failure."
      : "Progress is not guaranteed after a failure that this network is meant to survive.";
  const open = rules.filter(({ ok, rule }) => !ok && !OF_VERDICT.includes(rule));
  const broken = open.filter(({ exact }) => exact !== false).length;
  const breach = `${counted(broken, "rule is", "rules are")} broken`;
  if (verdict === "undecided")
    return `It was not decided whether this network can fork${broken > 0 ? `, and ${breach}` : ""}.`;
  if (broken > 0) return `${HOLDS[model]}, but ${breach}.`;
  if (open.length > 0) return `${HOLDS[model]}, but ${counted(open.length, "rule was", "rules were")} not decided.`;
  if (model === "asymmetric") return `${HOLDS[model]}.`;
  return `${HOLDS[model]}: this network cannot fork while its nodes follow the protocol.`;
}

/** Broken rules first, then warnings, then the rules that hold. */
export function findingsOf(roster: Roster, { rules, warnings }: CheckResult): Finding[] {
  const shown = rules.filter(({ rule }) => rule !== "intersection" || roster.network.model !== "federated");
  const judged = shown.map((rule): Finding => {
    const place = rule.ok ? "" : placeOf(rule);
    const message = `${place && `${place}: `}${rule.message}`;
    return { status: statusOf([rule]), code: rule.rule, message, failures: breakersOf(roster, rule) };
  });
  const cautions = warnings
    .filter((warning) => !isCaveat(warning))
    .map(({ code, message }): Finding => ({ status: "warning", code, message, failures: null }));
  const order = ["fail", "undecided", "warning", "pass"];
  return [...judged, ...cautions].sort((a, b) => order.indexOf(a.status) - order.indexOf(b.status));
}

function breakersOf(roster: Roster, { rule, witness }: Rule): Failures | null {
  if (!witness || rule === "has-quorum") return null;
  return roster.failures(witness.quorums ? witness : { crashed: witness.members ?? witness.nodes });
}
