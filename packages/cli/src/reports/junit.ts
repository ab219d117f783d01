import { placeOf } from "@quorate/core";
import { safe } from "@quorate/text/lines";
import { findingsIn, type Report } from "./report.ts";

function escaped(text: string): string {
  return safe(text)
    .replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`)
    .replace(/[\p{Surrogate}\ufffe\uffff]/gu, "\ufffd");
}

function attributes(values: Readonly<Record<string, string | number | undefined>>): string {
  return Object.entries(values)
    .map(([name, value]) => (value === undefined ? "" : ` ${name}="${escaped(String(value))}"`))
    .join("");
}

/** One test case for each rule. A rule that was not decided is an error, since a skipped test would pass. */
export function junit({ command, rules, warnings, status }: Report): string {
  const uses = new Map<string, number>();
  const kindOf = (rule: Report["rules"][number]): string | undefined =>
    rule.ok ? undefined : rule.exact === false || status === "error" ? "error" : "failure";
  const cases = rules.map((rule) => {
    const { message, file, line } = rule;
    const title = [rule.rule, rule.name, rule.by && `by ${rule.by}`, rule.for && `for ${rule.for}`]
      .filter(Boolean)
      .join(" ");
    uses.set(title, (uses.get(title) ?? 0) + 1);
    const name = uses.get(title) === 1 ? title : `${title} (${uses.get(title)})`;
    const [kind, text] = [kindOf(rule), escaped([placeOf(rule), message].filter(Boolean).join(": "))];
    const body = kind
      ? `<${kind}${attributes({ message, type: rule.rule })}>${text}</${kind}>`
      : `<system-out>${text}</system-out>`;
    return `    <testcase${attributes({ classname: `quorate.${command}`, name, file, line })}>${body}</testcase>\n`;
  });
  const count = (kind: string): number => rules.filter((rule) => kindOf(rule) === kind).length;
  const totals = attributes({
    name: `quorate ${command}`,
    tests: rules.length,
    failures: count("failure"),
    errors: count("error"),
  });
  const notes = findingsIn({ rules: [], warnings }).map((each) =>
    escaped(["warning", placeOf(each), each.message].filter(Boolean).join(": ")),
  );
  const noted = notes.length > 0 ? `    <system-err>${notes.join("\n")}</system-err>\n` : "";
  return `<?xml version="1.0" encoding="UTF-8"?>\n<testsuites${totals}>\n  <testsuite${totals}>\n${cases.join("")}${noted}  </testsuite>\n</testsuites>\n`;
}
