import {
  type AdviseResult as Advice,
  type AdviseQuestion,
  adviceFor,
  type CheckQuestion,
  type CheckResult,
  checkAll,
  type DiffQuestion,
  type DiffResult,
  diffOf,
  POLICY_FIELDS,
  type PolicyQuestion,
  type Suggestion,
} from "@quorate/analysis";
import { at, type Policy } from "@quorate/core";
import { readPolicy } from "@quorate/formats";
import { fragmentFor } from "@quorate/formats/write";
import type { Limits } from "@quorate/search";
import { type Network, parsedForm, publicNetwork } from "./network.ts";
import { contextFor, READING } from "./options.ts";
import { asSource, type Input } from "./read.ts";

interface WithPolicyFile {
  /** The content of a policy file. */
  readonly policy?: Input | undefined;
}

export interface CheckOptions extends CheckQuestion, Omit<PolicyQuestion, "policy">, WithPolicyFile, Limits {}
export interface DiffOptions extends DiffQuestion, Limits {}
export interface AdviseOptions extends Omit<AdviseQuestion, "policy">, WithPolicyFile, Limits {}

export interface AdviseResult extends Advice {
  /** Each with the network that it gives. */
  readonly suggestions: readonly (Suggestion & { readonly network: Network })[];
}

const POLICY = [...READING, ...POLICY_FIELDS] as const;

async function policyIn({ policy }: WithPolicyFile): Promise<Policy | undefined> {
  return policy === undefined ? undefined : readPolicy(asSource(policy));
}

/** Do all quorums intersect, and does the policy hold? Running out of time is no error: `exact` is then false. */
export async function check(network: Network, options: CheckOptions = {}): Promise<CheckResult> {
  const context = contextFor(options, [...POLICY, "verify", "commonCore", "rounds"]);
  return checkAll(parsedForm(network), { ...options, policy: await policyIn(options) }, context);
}

/** Did this change weaken the network? */
export async function diff(before: Network, after: Network, options: DiffOptions = {}): Promise<DiffResult> {
  return diffOf(parsedForm(before), parsedForm(after), options, contextFor(options, [...READING, "by", "for"]));
}

/** Which small edit would meet the policy? */
export async function advise(network: Network, options: AdviseOptions = {}): Promise<AdviseResult> {
  const context = contextFor(options, [...POLICY, "maxEdits", "limit"]);
  const { result, edited } = await adviceFor(
    parsedForm(network),
    { ...options, policy: await policyIn(options) },
    fragmentFor,
    context,
  );
  return {
    ...result,
    suggestions: result.suggestions.map((each, index) => ({ ...each, network: publicNetwork(at(edited, index)) })),
  };
}
