import type { Payload, Report } from "./model.ts";

/** The built parts of a page. */
export interface Assets extends Omit<Payload, "report"> {
  readonly script: string;
  readonly styles: string;
}

/** The whole page. Its policy lets only its own script and styles run, and forbids every request. */
export async function pageFor(report: Report, { script, styles, ...rest }: Assets): Promise<string> {
  const code = script.replace(/<(\/script|!--)/gi, "\\x3C$1");
  const policy = [
    "default-src 'none'",
    `script-src ${await sourceHash(code)}`,
    `style-src ${await sourceHash(styles)}`,
    "worker-src blob:",
    "img-src data:",
    "base-uri 'none'",
    "form-action 'none'",
  ];
  const payload: Payload = { report, ...rest };
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${escaped(report.inputs.join(", "))} · Quorate</title>
<link rel="icon" href="data:,">
<style>${styles}</style>
</head>
<body>
<div id="page">${withoutScripts(report)}</div>
<script type="application/json" id="payload">${JSON.stringify(payload).replaceAll("<", "\\u003c")}</script>
<script>${code}</script>
</body>
</html>
`;
}

async function sourceHash(text: string): Promise<string> {
  const digest = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(text));
  return `'sha256-${btoa(String.fromCharCode(...new Uint8Array(digest)))}'`;
}

function escaped(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Some CI servers show a page with its scripts blocked, and it must still give the answer. */
function withoutScripts({ verdict, odds, margins, findings }: Report): string {
  const tags = (name: string, texts: readonly (string | null)[]): string =>
    texts.map((text) => (text === null ? "" : `<${name}>${escaped(text)}</${name}>`)).join("");
  const rows = margins.rows.map(
    ({ plural, cells }) =>
      tags("th", [plural]) +
      tags(
        "td",
        cells.map(({ text }) => text),
      ),
  );
  const heading = tags("th", ["Fewest that can", ...margins.columns.map(({ title }) => title)]);
  const open = findings.filter(({ status }) => status !== "pass").map(({ status, message }) => `${status}: ${message}`);
  return [
    '<main class="static">',
    tags("h1", [`${verdict.status.toUpperCase()}: ${verdict.sentence}`]),
    tags("p", [verdict.guarantee, odds && `Halt probability: ${odds.amount}. ${odds.assumptions}`, ...verdict.caveats]),
    tags("pre", [verdict.explanation]),
    `<table>${[heading, ...rows].map((row) => `<tr>${row}</tr>`).join("")}</table>`,
    `<ul>${tags("li", open)}</ul>`,
    "<p>The graph, the what-if questions and the replay need scripts. If they are blocked here, save this file and open it.</p>",
    "</main>",
  ].join("\n");
}
