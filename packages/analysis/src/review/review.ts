import {
  allNodes,
  at,
  type Configuration,
  closure,
  counted,
  type Location,
  liarsOf,
  listed,
  type Network,
  notationOf,
  type Policy,
  type Reading,
  type Warning,
} from "@quorate/core";
import type { Context } from "@quorate/search";
import type { CheckQuestion } from "../federated/check.ts";
import type { CheckResult, Rule } from "../federated/check-result.ts";
import { whyHalted } from "../federated/halted.ts";
import { checkNetwork } from "../questions.ts";
import { lint } from "./lint.ts";
import { PolicyRules } from "./policy-rules.ts";
import { LONGEST_NOTATION, Words } from "./words.ts";

/** `check`, with the rules of the nodes' own software and those of a policy. */
export async function reviewOf(
  network: Network,
  question: CheckQuestion,
  policy: Policy,
  context: Context,
  isBrief = false,
): Promise<CheckResult> {
  const { configurations = [] } = network;
  const words = new Words(network);
  const checked = await checkNetwork(network, question, context);
  const place = await placeOfVerdict(network, checked);
  const rules: Rule[] = [
    ...checked.rules.map((rule) => (rule.ok ? rule : { ...rule, ...place })),
    ...configurations.flatMap((each) => [
      ...startUpRules(each),
      ...(checked.verdict === "no-quorum" ? [] : quorumRule(network, each, question, words)),
    ]),
  ];
  const judge = new PolicyRules(network, question, context, isBrief);
  const isSettled = (): boolean => isBrief && rules.some(({ ok }) => !ok);
  for await (const rule of isSettled() ? [] : judge.of(policy)) {
    // The file under review is where a reader can act, and the only one that a pull request shows.
    const own =
      configurations.find(({ node }) => node === rule.for) ??
      (configurations.length === 1 ? configurations[0] : undefined);
    rules.push({ ...rule, ...locationOf(own ?? rule.policy) });
    if (isSettled()) break;
  }

  const found = [...checked.warnings.filter(({ code }) => code !== "would-not-start"), ...judge.warnings];
  for (const each of isSettled() || (isBrief && !policy.strict) ? [] : configurations)
    found.push(...(await lint(network, each, question, words, context)));
  const all = [...new Map(found.map((warning) => [warning.message, warning])).values()];
  const isIgnored = ({ code }: Warning): boolean => policy.ignore.includes(code);
  const warnings = all.filter((warning) => !isIgnored(warning));
  if (policy.strict) rules.push(strictRule(warnings));
  const exact = checked.exact && rules.every((rule) => rule.exact !== false);
  return {
    ...checked,
    ok: rules.every(({ ok }) => ok),
    exact,
    stoppedBy: exact ? null : (checked.stoppedBy ?? context.clock.stoppedBy ?? "solver"),
    rules,
    configurations: configurations.map(({ file, line, format, node, assumed, percentages }) => {
      const requirement = network.system.requirements[words.indexOf(node) ?? -1];
      return {
        file,
        line,
        format,
        node,
        assumed,
        percentages,
        trusts: requirement ? notationOf(network, requirement, LONGEST_NOTATION) : null,
      };
    }),
    ignored: all.filter(isIgnored),
    warnings,
  };
}

function locationOf(place: Location | undefined): Partial<Location> {
  return place ? { file: place.file, ...(place.line && { line: place.line }) } : {};
}

/** A configuration that has a part in the failure; else the definition of a node on its smaller side. */
async function placeOfVerdict(
  { configurations = [], origins }: Network,
  { ok, witness, stuck }: CheckResult,
): Promise<Partial<Location>> {
  if (ok) return {};
  const nodes = witness?.quorums.toSorted((a, b) => a.length - b.length).flat() ?? stuck;
  const own = configurations.find(({ node, assumed }) => assumed.length > 0 || nodes.includes(node));
  const origin = origins?.get(nodes[0] ?? "");
  return locationOf(own ?? (origin && { file: origin.file, line: await origin.line() }));
}

function startUpRules({ refusals, software, file }: Configuration): Rule[] {
  if (refusals.length > 0)
    return refusals.map(({ rule, message, ...place }) => ({
      rule,
      ok: false,
      message,
      ...locationOf(place),
    }));
  return software ? [{ rule: "start-up", ok: true, message: `${software} would accept this quorum set.`, file }] : [];
}

function quorumRule(network: Network, configuration: Configuration, { unknown }: Reading, words: Words): Rule[] {
  const { system } = network;
  const [node, liars] = [words.indexOf(configuration.node) ?? -1, liarsOf(system, unknown)];
  if (!system.requirements[node]) return [];
  const live = closure(system, allNodes(system), liars);
  const rule = { rule: "has-quorum", for: configuration.node, ...locationOf(configuration) };
  const name = words.node(configuration.node);
  if (live.has(node)) return [{ ...rule, ok: true, message: `${name} has a quorum.` }];
  const { blockedBy } = at(
    whyHalted(network, allNodes(system), live, liars).filter(({ nodes }) => nodes.includes(configuration.node)),
    0,
  );
  const cause =
    blockedBy.length > 0
      ? `it depends on ${words.list(blockedBy)}, unknown or in no quorum. Add their quorum sets, or depend on others`
      : "its threshold cannot be met. Lower it";
  return [
    {
      ...rule,
      ok: false,
      witness: { nodes: blockedBy, halted: [configuration.node] },
      message: `${name} has no quorum, and would never agree on anything: ${cause}.`,
    },
  ];
}

function strictRule(warnings: readonly Warning[]): Rule {
  const codes = [...new Set(warnings.map(({ code }) => code))];
  if (codes.length === 0) return { rule: "strict", ok: true, message: "There is no warning." };
  const message = `A strict check allows no warning, and there ${warnings.length === 1 ? "is" : "are"} ${counted(warnings.length, "warning")}. Mend each, or ignore its code: ${listed(codes, 20)}.`;
  return {
    rule: "strict",
    ok: false,
    message,
    ...(codes.every((code) => code.endsWith("-undecided")) && { exact: false }),
  };
}
