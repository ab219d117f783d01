import { type Policy, QuorateError } from "@quorate/core";
import type { GivenProbability, UptimeQuestion } from "../odds/uptime.ts";

/** The flags add their rules to those of the file. */
export interface PolicyQuestion extends UptimeQuestion {
  readonly policy?: Policy | undefined;
  readonly minBlocking?: number | undefined;
  readonly minSplitting?: number | undefined;
  readonly maxInconsistency?: number | undefined;
  /** The fault model for `maxInconsistency`. */
  readonly maxFaults?: number | undefined;
  readonly maxHaltProbability?: GivenProbability | undefined;
  /** For that, with `by`. */
  readonly groupUptime?: GivenProbability | undefined;
  /** What the minimums and `maxFaults` count, and what also goes down as a whole for `maxHaltProbability`. */
  readonly by?: string | undefined;
  /** The two minimums and `maxHaltProbability` are for each of these nodes, in place of the network. */
  readonly for?: string | undefined;
  /** Warnings fail. */
  readonly strict?: boolean | undefined;
  /** Codes of warnings. */
  readonly ignore?: readonly string[] | undefined;
}

export const POLICY_FIELDS = [
  "policy",
  "minBlocking",
  "minSplitting",
  "maxInconsistency",
  "maxFaults",
  "maxHaltProbability",
  "uptime",
  "defaultUptime",
  "groupUptime",
  "by",
  "for",
  "strict",
  "ignore",
] as const;

export function hasPolicy(question: PolicyQuestion): boolean {
  return POLICY_FIELDS.some((field) => question[field] !== undefined);
}

/** A flag that qualifies no rule is refused: it would seem to apply to the file's. */
export function policyOf(question: PolicyQuestion, needsMinimum = true): Policy {
  const { policy, minBlocking, minSplitting, maxInconsistency, maxFaults, by } = question;
  const { maxHaltProbability, uptime, defaultUptime, groupUptime } = question;
  const hasOdds = maxHaltProbability !== undefined;
  const hasMinimum = (minBlocking ?? minSplitting) !== undefined;
  const refuse = (flag: string, needed: string): never => {
    throw new QuorateError("usage", {
      cause: `${flag} has no effect without ${needed}`,
      remedy: "Add that, or put it in a rule of the policy file.",
    });
  };
  if (maxFaults !== undefined && maxInconsistency === undefined) refuse("--max-faults", "--max-inconsistency");
  for (const [flag, value] of Object.entries({
    "--uptime": uptime,
    "--default-uptime": defaultUptime,
    "--group-uptime": groupUptime,
  }))
    if (value !== undefined && !hasOdds) refuse(flag, "--max-halt-probability");
  if (by !== undefined && !hasMinimum && !hasOdds && maxFaults === undefined)
    refuse("--by", "--min-blocking, --min-splitting, --max-faults or --max-halt-probability");
  if (question.for !== undefined && !hasMinimum && !hasOdds && needsMinimum)
    refuse("--for", "--min-blocking, --min-splitting or --max-halt-probability");
  if (maxInconsistency === 0)
    throw new QuorateError("usage", {
      cause: "k is never 0 where there is a quorum",
      remedy: "Give 1 to rule out forks.",
    });
  return {
    margins: [
      ...(policy?.margins ?? []),
      ...(hasMinimum ? [{ minBlocking, minSplitting, by, for: question.for }] : []),
    ],
    scenarios: policy?.scenarios ?? [],
    consistency: [
      ...(policy?.consistency ?? []),
      ...(maxInconsistency === undefined
        ? []
        : [{ maxInconsistency, maxFaults, by: maxFaults === undefined ? undefined : by }]),
    ],
    odds: [
      ...(policy?.odds ?? []),
      ...(hasOdds ? [{ maxHaltProbability, uptime, defaultUptime, groupUptime, by, for: question.for }] : []),
    ],
    strict: Boolean(question.strict || policy?.strict),
    ignore: [...(policy?.ignore ?? []), ...(question.ignore ?? []).flatMap((codes) => codes.split(","))].map((code) =>
      code.trim().toLowerCase(),
    ),
  };
}
