import { findingsIn, isPath, type Report } from "./report.ts";

const encoded = (mark: string): string => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`;

/** Workflow commands, and nothing else: any other line that held a user's text could be taken for one. */
export function github(report: Report): string {
  const lines = findingsIn(report).map(({ level, code, message, file, line }) => {
    const place = isPath(file) ? { file: file.replace(/^\.\//, ""), ...(line && { line: String(line) }) } : {};
    const properties = Object.entries({ ...place, title: `Quorate: ${code}` }).map(
      ([name, value]) => `${name}=${value.replace(/[%:,]/g, encoded)}`,
    );
    return `::${level} ${properties.join(",")}::${message.replace(/%/g, encoded)}\n`;
  });
  return `${lines.join("")}quorate ${report.command}: ${report.status}\n`;
}
