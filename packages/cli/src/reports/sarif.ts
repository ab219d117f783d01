import { isAbsolute, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { toJson } from "@quorate/core";
import { safe } from "@quorate/text/lines";
import { version } from "../../../../package.json";
import { findingsIn, isPath, type Report } from "./report.ts";

function uriOf(file: string): string {
  if (isAbsolute(file)) return pathToFileURL(file).href;
  return file.replaceAll(sep, "/").replace(/^\.\//, "").split("/").map(encodeURIComponent).join("/");
}

export function sarif(report: Report): string {
  const findings = findingsIn(report);
  const ids = [...new Set([...report.rules.map(({ rule }) => rule), ...findings.map(({ code }) => code)])];
  const results = findings.map(({ level, code, message, file: own, line }) => {
    // GitHub refuses a result that has no location.
    const file = isPath(own) ? own : report.file && safe(report.file);
    const region = file === own && line ? { region: { startLine: line } } : {};
    return {
      ruleId: code,
      ruleIndex: ids.indexOf(code),
      level,
      // In SARIF, brackets make a link and braces a placeholder.
      message: { text: message.replace(/[[\]]/g, "\\$&").replace(/[{}]/g, "$&$&") },
      locations: file ? [{ physicalLocation: { artifactLocation: { uri: uriOf(file) }, ...region } }] : [],
    };
  });
  return toJson({
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [
      {
        tool: { driver: { name: "Quorate", version, rules: ids.map((id) => ({ id })) } },
        invocations: [{ executionSuccessful: report.status === "pass" || report.status === "fail" }],
        results,
      },
    ],
  });
}
