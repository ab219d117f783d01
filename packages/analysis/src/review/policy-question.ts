import { type Policy, QuorateError } from "@quorate/core";

/** The flags add their rules to those of the file. */
export interface PolicyQuestion {
  readonly policy?: Policy | undefined;
  readonly minBlocking?: number | undefined;
  readonly minSplitting?: number | undefined;
  readonly maxInconsistency?: number | undefined;
  /** The fault model for `maxInconsistency`. */
  readonly maxFaults?: number | undefined;
  /** What those four count. */
  readonly by?: string | undefined;
  /** The two minimums are for each of these nodes, in place of the network. */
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
  const hasMinimum = (minBlocking ?? minSplitting) !== undefined;
  const refuse = (flag: string, needed: string): never => {
    throw new QuorateError("usage", {
      cause: `${flag} has no effect without ${needed}`,
      remedy: "Add that, or put it in a rule of the policy file.",
    });
  };
  if (maxFaults !== undefined && maxInconsistency === undefined) refuse("--max-faults", "--max-inconsistency");
  if (by !== undefined && !hasMinimum && maxFaults === undefined)
    refuse("--by", "--min-blocking, --min-splitting or --max-faults");
  if (question.for !== undefined && !hasMinimum && needsMinimum) refuse("--for", "--min-blocking or --min-splitting");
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
    strict: Boolean(question.strict || policy?.strict),
    ignore: [...(policy?.ignore ?? []), ...(question.ignore ?? []).flatMap((codes) => codes.split(","))].map((code) =>
      code.trim().toLowerCase(),
    ),
  };
}
