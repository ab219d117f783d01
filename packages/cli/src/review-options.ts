import { Command, InvalidArgumentError, Option } from "commander";
import { probability, withGroupUptime } from "./odds-options.ts";
import { networkCommand, repeatable, wholeNumber, withCommonOptions } from "./options.ts";

export const REPORT_FORMATS = ["text", "json", "markdown", "github", "junit", "sarif"] as const;
export type ReportFormat = (typeof REPORT_FORMATS)[number];

export interface Saved {
  readonly format: ReportFormat;
  readonly file: string;
}

function saved(text: string, earlier: readonly Saved[] = []): Saved[] {
  const [, typed, file] = /^(\w+)=(.+)$/s.exec(text) ?? [];
  const format = REPORT_FORMATS.find((each) => each === typed?.toLowerCase());
  if (format && file) return [...earlier, { format, file }];
  throw new InvalidArgumentError(`Give FORMAT=FILE, with one of ${REPORT_FORMATS.join(", ")}`);
}

function once(text: string, earlier: string | undefined): string {
  if (earlier === undefined) return text;
  throw new InvalidArgumentError("Give only one policy file");
}

export function withPolicy(command: Command): Command {
  command
    .optionsGroup("Policy:")
    .option("--policy <file>", "rules to meet, in YAML or JSON", once)
    .option("--min-blocking <number>", "it must take at least so many nodes to halt the network", wholeNumber)
    .option("--min-splitting <number>", "it must take at least so many nodes to fork the network", wholeNumber)
    .option("--max-inconsistency <k>", "one coin may be spent at most so many times", wholeNumber)
    .option("--max-faults <number>", "with --max-inconsistency: so many are faulty", wholeNumber)
    .option("--max-halt-probability <p>", "a halt may be at most so likely, such as 1e-6", probability);
  return withGroupUptime(command)
    .option("--by <attribute>", "the flags above count groups instead of nodes: org, isp, country or any other")
    .option("--strict", "any warning breaks the policy")
    .option("--ignore <codes>", "the codes of warnings to leave out, with commas between", repeatable);
}

export function withReports(command: Command): Command {
  return command
    .optionsGroup("Output:")
    .addOption(new Option("--output-format <format>", "what to print (default: text)").choices(REPORT_FORMATS))
    .option("--save <format=file>", "also write the result to a file, in one of those formats", saved);
}

export function diffCommand(): Command {
  const summary = "Say what changed, and fail if the verdict or a margin got worse.";
  return withReports(
    withCommonOptions(
      new Command("diff").description(summary).argument("<old>", "the network before").argument("<new>", "and after"),
    )
      .option(
        "--base <input>",
        "read this before each of the two, such as a snapshot under two configurations",
        repeatable,
      )
      .option("--by <attribute>", "also compare the margins by this attribute")
      .option("--for <node>", "also compare this node's own margins (default: a configuration's node)"),
  );
}

export function adviseCommand(): Command {
  return withPolicy(
    networkCommand("advise", "Look for small edits to quorum sets that would meet a policy.")
      .option("--for <node>", "edit only this node; the minimums and the odds are then its own")
      .option("--max-edits <number>", "combine up to so many edits (default: 3)", wholeNumber)
      .option("--limit <number>", "show at most so many suggestions (default: 3)", wholeNumber)
      .option("-o, --output <file>", "write the network with the first suggestion applied"),
  );
}

export function reportCommand(): Command {
  return withPolicy(
    networkCommand("report", "Write one web page with the verdict, the trust graph and what-if questions.")
      .requiredOption("-o, --output <file>", "the page to write, such as report.html")
      .option("--crashed <names>", "open the page with these nodes or groups crashed", repeatable)
      .option("--faulty <names>", "and with these faulty", repeatable),
  ).option("--for <names>", "the minimums and the odds are for each of these nodes");
}
