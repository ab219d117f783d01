import { placeOf } from "@quorate/core";
import { safe } from "@quorate/text/lines";
import { findingsIn, type Report } from "./report.ts";

const HEADINGS = { pass: "✅ passed", fail: "❌ failed", undecided: "⚠️ was not decided", error: "❌ could not run" };
/** A comment on GitHub holds 65,536 characters. */
const [MOST_ITEMS, LONGEST_ITEM, LONGEST_TEXT] = [25, 600, 20_000];

/** Besides markup, it breaks what GitHub would turn into a link, a mention or an emoji. */
function escaped(text: string): string {
  const short = text.length > LONGEST_ITEM ? `${text.slice(0, LONGEST_ITEM)}…` : text;
  return short
    .replace(/[\\`*_[\]|~$]/g, "\\$&")
    .replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`)
    .replace(/@|(?<!&)#|:(?=[^\s\d])|www(?=\.)/gi, "$&&#8203;");
}

export function markdown(report: Report): string {
  const findings = findingsIn(report);
  const section = (heading: string, items: readonly string[]): string[] => {
    const more = items.length > MOST_ITEMS ? [`- and ${items.length - MOST_ITEMS} more`] : [];
    return items.length > 0 ? [`**${heading}**`, [...items.slice(0, MOST_ITEMS), ...more].join("\n")] : [];
  };
  const itemsAt = (wanted: string): string[] =>
    findings
      .filter(({ level }) => level === wanted)
      .map((each) => `- \`${each.code}\` ${each.file ? `${escaped(placeOf(each))}: ` : ""}${escaped(each.message)}`);
  const held = report.rules
    .filter(({ ok }) => ok)
    .map(({ rule, message }) => `- \`${rule}\` ${escaped(safe(message))}`);
  const text = report.text.length > LONGEST_TEXT ? `${report.text.slice(0, LONGEST_TEXT)}…\n` : report.text;
  const fence = "`".repeat(Math.max(3, ...Array.from(text.matchAll(/`+/g), ([run]) => run.length + 1)));
  const blocks = [
    `### Quorate ${report.command} ${HEADINGS[report.status]}`,
    ...section(report.status === "undecided" ? "Not decided" : "To mend", itemsAt("error")),
    ...section("Warnings", itemsAt("warning")),
    ...section("Holds", held),
    ...(text ? ["<details><summary>In full</summary>", `${fence}text\n${text}${fence}`, "</details>"] : []),
  ];
  return `${blocks.join("\n\n")}\n`;
}
