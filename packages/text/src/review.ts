import type { CheckResult, Configured, Rule } from "@quorate/analysis";
import { counted, listed, type Network, placeOf } from "@quorate/core";
import { assumptionLines } from "./check.ts";
import { type Line, section } from "./lines.ts";
import { firstLines, Names } from "./names.ts";

/** Those that the verdict's own text covers. */
export const OF_VERDICT = ["intersection", "verify", "b3", "consistency", "availability", "common-core"];
const [MOST_FILES, MOST_HELD, MOST_BROKEN] = [3, 12, 30];

/** The verdict, led by whatever else fails, and then each file and each rule. */
export function reviewText(
  network: Network,
  result: CheckResult,
  verdictText: (network: Network, result: CheckResult) => Line[],
): Line[] {
  const { configurations = [], ignored = [] } = result;
  const rules = result.rules.filter(({ rule }) => !OF_VERDICT.includes(rule));
  const own = result.rules.filter(({ rule }) => OF_VERDICT.includes(rule));
  const [first = "", ...rest] = verdictText(network, {
    ...result,
    rules: own,
    ok: own.every(({ ok }) => ok),
    exact: own.every(({ exact }) => exact !== false),
  });
  const open = rules.filter(({ ok }) => !ok);
  const broken = open.filter(({ exact }) => exact !== false);
  const headline = typeof first === "string" ? first : first.text;
  const isOutranked = broken.length > 0 ? !headline.startsWith("FAIL") : open.length > 0 && headline.startsWith("PASS");
  const lead: Line =
    broken.length > 0
      ? { text: `FAIL  ${counted(broken.length, "rule is", "rules are")} broken.`, style: "bad" }
      : {
          text: `UNDECIDED  ${counted(open.length, "rule was", "rules were")} not decided. This is not a pass.`,
          style: "caution",
        };
  const names = new Names(network);
  const codes = [...new Set(ignored.map(({ code }) => code))];
  return [
    ...(isOutranked ? [lead, ...ruleLines(open), "", headline.replace(/^[A-Z]+ {2}/, "")] : [first]),
    ...rest,
    ...assumptionLines([...result.warnings, ...ignored]),
    ...configurations.slice(0, MOST_FILES).flatMap((each) => configurationLines(names, each)),
    ...section(
      open.every(({ exact }) => exact === false) ? "Not decided" : "Also broken",
      isOutranked ? [] : ruleLines(open),
    ),
    ...section(
      "Holds",
      firstLines(
        rules.filter(({ ok }) => ok),
        MOST_HELD,
        "more rule",
        ({ message }) => `  - ${message}`,
      ),
    ),
    ...(codes.length > 0 ? ["", { text: `Ignored warnings: ${listed(codes, 12)}.`, style: "quiet" } as const] : []),
  ];
}

export function ruleLines(rules: readonly Rule[]): string[] {
  return firstLines(rules, MOST_BROKEN, "more rule", (rule) => {
    const [place, stated] = [placeOf(rule), placeOf(rule.policy ?? {})];
    return `  - ${place && `${place}: `}${rule.message} [${rule.rule}${stated && stated !== place ? `, ${stated}` : ""}]`;
  });
}

function configurationLines(names: Names, { file, node: id, percentages }: Configured): Line[] {
  const [node = -1] = names.nodesOf([id]);
  const requirement = names.network.system.requirements[node];
  if (!requirement) return [];
  return section(`${file}, for ${names.short(node)}`, [
    `  - needs ${names.notation(requirement)}`,
    ...firstLines(
      percentages,
      10,
      "more table",
      ({ table, percent, members, threshold }) => `  - ${table}: ${percent}% of ${members} is ${threshold}`,
    ),
  ]);
}
