import {
  type CheckResult,
  checkAll,
  type PolicyQuestion,
  type Selection,
  Setting,
  shownGroupings,
} from "@quorate/analysis";
import { counted, idsOf, type Network, type Reading } from "@quorate/core";
import type { Context } from "@quorate/search";
import type { Report } from "../model.ts";
import { curvesOf, familiesOf } from "./figures.ts";
import { standingOf } from "./margins.ts";
import { redacted } from "./redact.ts";
import { Roster } from "./roster.ts";
import { findingsOf, verdictOf } from "./verdict.ts";

export interface ReportQuestion extends Reading, PolicyQuestion {
  /** The selection that the page opens with. They have no part in the verdict. */
  readonly crashed?: Selection | undefined;
  readonly faulty?: Selection | undefined;
}

/** Everything that a page shows before its first click, the most important first in case time runs out. */
export async function reportOf(
  network: Network,
  inputs: readonly string[],
  question: ReportQuestion,
  context: Context,
): Promise<{ readonly report: Report; readonly check: CheckResult }> {
  const { scope, unknown, by, crashed, faulty, uptime, defaultUptime, ...policy } = question;
  const reading = { scope, unknown };
  const setting = new Setting(network, reading);
  const groupings = shownGroupings(network, by, setting.warnings);
  const [down, lying] = [crashed, faulty].map((names) => idsOf(network, setting.select(names)));
  // Without a rule to qualify, `by` only asks for a further row of margins, and the uptimes only for the odds.
  const { minBlocking, minSplitting, maxFaults, maxHaltProbability } = policy;
  const qualifiers = {
    ...((minBlocking ?? minSplitting ?? maxFaults ?? maxHaltProbability) !== undefined && { by }),
    ...(maxHaltProbability !== undefined && { uptime, defaultUptime }),
  };
  const warned = { ...network, warnings: setting.warnings };
  const check = await checkAll(warned, { ...reading, ...policy, ...qualifiers }, context);
  const roster = new Roster(network, reading);
  const standing = await standingOf(roster, groupings, { ...reading, by, uptime, defaultUptime }, context);
  const verdict = verdictOf(roster, check, standing.guarantee);
  const groups = roster.groups(groupings);
  const organizations = groups.filter((group) => group.by === "org").length;
  const exact = check.exact && standing.exact;
  const isChosen = crashed !== undefined || faulty !== undefined;
  const report = redacted<Report>({
    inputs,
    facts: [
      `${network.model} model`,
      counted(check.counts.known, check.counts.known < check.counts.nodes ? "configured node" : "node"),
      ...(organizations > 0 ? [counted(organizations, "organisation")] : []),
      ...(scope === "core" ? ["core only"] : []),
      ...(unknown === "permissive" ? ["unknown nodes say yes to everyone"] : []),
    ],
    isOfCore: scope === "core",
    verdict,
    exact,
    odds: standing.odds,
    margins: standing.margins,
    findings: findingsOf(roster, { ...check, warnings: [...check.warnings, ...standing.warnings] }),
    nodes: roster.nodes(standing.topTier),
    groups,
    trust: roster.trust,
    families: await familiesOf(roster, reading, context),
    curves: await curvesOf(roster, groupings, reading, context),
    start: (isChosen ? null : verdict.failures) ?? roster.failures({ crashed: down, faulty: lying }),
    notes: roster.bystanders > 0 ? [bystanderNote(roster.bystanders)] : [],
  });
  return { report, check };
}

function bystanderNote(count: number): string {
  return `Not drawn: ${counted(count, "node")} with no known quorum set that no other node lists.`;
}
