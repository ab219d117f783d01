import { join } from "node:path";
import { type Command, Help, type HelpConfiguration } from "commander";
import { COMMON_OPTIONS } from "./options.ts";

interface Topic {
  /** Its flags and files, which are those of fixtures/samples. */
  readonly example: string;
  readonly page: string;
  /** What the exit codes 0 and 1 mean, for a command that can fail. */
  readonly gate?: readonly [string, string];
}

const TOPICS: Readonly<Record<string, Topic>> = {
  check: {
    example: "network.yaml --by org --min-blocking 2",
    page: "commands",
    gate: ["it cannot fork, and every rule holds", "it can fork, has no quorum, or breaks a rule"],
  },
  analyze: { example: "network.yaml --uptime 99.9%", page: "failures" },
  quorums: { example: "network.yaml --count", page: "failures" },
  blocking: { example: "network.yaml --by country", page: "failures" },
  splitting: { example: "network.yaml --by org", page: "failures" },
  survives: { example: "network.yaml --faulty birch1 --crashed country:DE", page: "failures" },
  tolerated: { example: "network.yaml --faults crash", page: "failures" },
  consistency: { example: "network.yaml --max-faults 2 --curve", page: "consistency" },
  odds: { example: "network.yaml --uptime 99.9% --by org", page: "odds" },
  "sample-size": { example: "--nodes 1024 --faulty 10% --epsilon 1e-9", page: "sample-size" },
  simulate: { example: "network.yaml --attack fork", page: "simulation" },
  confirm: {
    example: "network.yaml --runs 1",
    page: "simulation",
    gate: ["the runs bear out the predictions, safe or not", "a run contradicts one, which is a fault in Quorate"],
  },
  report: { example: "network.yaml -o report.html", page: "report" },
  diff: {
    example: "operator/mended.cfg operator/stellar-core.cfg --base operator/snapshot.yaml",
    page: "changes",
    gate: ["nothing got worse", "the verdict or a margin got worse, or a node would no longer start or vote"],
  },
  advise: { example: "network.yaml --min-splitting 3 --limit 1", page: "changes" },
  convert: { example: "stellarbeat.json --to native --yaml", page: "commands" },
};

const INPUTS = `An input is a file, a folder of files, - for standard input, or an http(s) URL.
Inputs merge in order: a later definition of a node replaces an earlier one.`;

const inPackage = (path: string): string => join(__filename, "../../..", path);

function exitCodes(ok: string, violation: string | undefined, canStop: boolean): string {
  const meanings = [ok, violation, "bad input or usage", canStop && "undecided within the time limit, or interrupted"];
  return ["Exit codes:", ...meanings.flatMap((meaning, code) => (meaning ? [`  ${code}  ${meaning}`] : []))].join("\n");
}

const paragraphs = (...parts: readonly (string | false)[]): string => `\n${parts.filter(Boolean).join("\n\n")}`;

export function afterProgramHelp(): string {
  return paragraphs(
    INPUTS,
    exitCodes("answered", "check, diff or confirm found a violation", true),
    [
      "Start with check or analyze. Each command's --help has an example.",
      `Samples:          ${inPackage("fixtures/samples")}`,
      `Terms explained:  ${inPackage("docs/concepts.md")}`,
    ].join("\n"),
  );
}

export function afterCommandHelp(command: Command): string {
  const { example, page, gate } = TOPICS[command.name()] as Topic;
  const hasInput = command.registeredArguments.length > 0;
  const [ok, violation] = gate ?? [hasInput ? "answered, whatever the verdict: to gate on it, use check" : "answered"];
  return paragraphs(
    hasInput && INPUTS,
    exitCodes(ok, violation, hasInput),
    `Example:\n  quorate ${command.name()} ${example}`,
    `More: ${inPackage(`docs/${page}.md`)}`,
  );
}

/** A command's own flags come before those that all share. */
export const HELP_LAYOUT: HelpConfiguration = {
  subcommandTerm: (command) => command.name(),
  groupItems(all, visible, groupOf) {
    const groups = [...Help.prototype.groupItems(all, visible, groupOf)];
    return new Map(groups.sort(([a], [b]) => Number(a === COMMON_OPTIONS) - Number(b === COMMON_OPTIONS)));
  },
};
