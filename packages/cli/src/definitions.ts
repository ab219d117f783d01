import { FAULT_KINDS } from "@quorate/analysis";
import { MODELS } from "@quorate/core";
import { OUTPUT_FORMATS } from "@quorate/formats";
import { type Command, Option } from "commander";
import type { ExitCode } from "./exit-codes.ts";
import { oddsCommand, sampleSizeCommand, withUptime } from "./odds-options.ts";
import { failureCommand, familyCommand, networkCommand, repeatable, wholeNumber } from "./options.ts";
import { adviseCommand, diffCommand, reportCommand, withPolicy, withReports } from "./review-options.ts";
import { runCommand, simulateCommand } from "./run-options.ts";

/** The options are whatever the flags of its command produce. */
export type Run = (inputs: readonly string[], options: never) => Promise<ExitCode>;

export interface Definition {
  readonly command: Command;
  /** Only the command that is run is loaded. */
  load(): Promise<Run>;
}

const SMALLER = "also ask a general solver whether there is a smaller set";

export function definitions(protocols: readonly string[]): Definition[] {
  return [
    {
      command: withReports(
        withPolicy(
          networkCommand("check", "Decide whether the network can fork, and whether it meets a policy.")
            .option("--verify", "also ask a general solver, with none of the search's shortcuts")
            .option("--common-core", "asymmetric: also require that gather always has a common core")
            .option("--rounds <number>", "the rounds of that gather (default: 3)", wholeNumber),
        ).option("--for <names>", "the minimums and the odds are for each of these nodes"),
      ),
      load: async () => (await import("./commands/check.ts")).check,
    },
    {
      command: withUptime(
        failureCommand(
          "analyze",
          "Show the verdict, how few failures can halt or fork the network, and the odds of a halt.",
          "also give the margins by this attribute",
        ),
      ),
      load: async () => (await import("./commands/analyze.ts")).analyze,
    },
    {
      command: familyCommand("quorums", "Find the minimal quorums, and the top tier.")
        .option("--for <node>", "the quorums that hold this node")
        .option("--slices", "with --for: only what meets its own quorum set (its minimal slices)")
        .option("--canonical", "asymmetric: the complements of the fail-prone sets, not the given quorums")
        .option("--verify", SMALLER),
      load: async () => (await import("./commands/sets.ts")).quorums,
    },
    {
      command: familyCommand("blocking", "Find the minimal sets that halt the network by stopping.")
        .option("--for <node>", "the sets of other nodes that halt this node")
        .option("--slices", "with --for: only what leaves its own quorum set unmet (its v-blocking sets)")
        .option("--canonical", "asymmetric, with --for: its core sets instead of its kernels")
        .option("--verify", SMALLER),
      load: async () => (await import("./commands/sets.ts")).blocking,
    },
    {
      command: familyCommand("splitting", "Find the minimal sets that fork the network by lying.")
        .option("--for <node>", "the sets that fork this node from the core")
        .option("--verify", SMALLER),
      load: async () => (await import("./commands/sets.ts")).splitting,
    },
    {
      command: failureCommand(
        "survives",
        "Say what happens if some nodes lie and others stop.",
        "take names as groups of this kind first",
      ).option("--faulty <names>", "nodes or groups that may say anything", repeatable),
      load: async () => (await import("./commands/survives.ts")).survives,
    },
    {
      command: familyCommand(
        "tolerated",
        "Find how many failures are always survived, and the most that can be.",
      ).addOption(
        new Option("--faults <kind>", "whether failed nodes may lie, or only stop")
          .choices(FAULT_KINDS)
          .default("byzantine"),
      ),
      load: async () => (await import("./commands/tolerated.ts")).tolerated,
    },
    {
      command: networkCommand("consistency", "Find how many times one coin can be spent: the inconsistency number k.")
        .option("--max-faults <number>", "at most this many nodes or groups are faulty", wholeNumber)
        .option("--by <attribute>", "count groups instead of nodes: org, isp, country or any other")
        .option("--max-faulty-stake <amount>", "the faulty nodes hold at most this much stake, such as 5000 or 33%")
        .option("--faulty <names>", "exactly these nodes or groups are faulty", repeatable)
        .option("--source <node>", "k for the values that this node sends")
        .option("--curve", "also show k for each number of faults")
        .option("--dot <file>", "write the trust graph of the witness for Graphviz")
        .option("--choice <node=quorum>", "in the trust graph, a node uses this quorum, as in a=a,b,c", repeatable),
      load: async () => (await import("./commands/consistency.ts")).consistency,
    },
    { command: oddsCommand(), load: async () => (await import("./commands/odds.ts")).odds },
    { command: sampleSizeCommand(), load: async () => (await import("./commands/sample-size.ts")).sampleSize },
    {
      command: simulateCommand(protocols),
      load: async () => (await import("./commands/simulate.ts")).simulate,
    },
    {
      command: runCommand(
        "confirm",
        "Check the predictions of the analyses against runs of the protocols.",
        "for each search for a counterexample (default: 3 to 30, by the size of the network)",
      ).option("--max-faults <number>", "so many are faulty in the claims about spending one coin twice", wholeNumber),
      load: async () => (await import("./commands/confirm.ts")).confirm,
    },
    { command: reportCommand(), load: async () => (await import("./commands/report.ts")).report },
    { command: diffCommand(), load: async () => (await import("./commands/diff.ts")).diff },
    { command: adviseCommand(), load: async () => (await import("./commands/advise.ts")).advise },
    {
      command: networkCommand("convert", "Write the network in another format or model.")
        .addOption(new Option("--to <format>", "the format to write").choices(OUTPUT_FORMATS))
        .addOption(
          new Option("--model <model>", "translate it to this model of trust (--to is then native by default)").choices(
            MODELS,
          ),
        )
        .option("--faulty <names>", "from federated to heterogeneous: nodes that may claim any slices", repeatable)
        .option("-o, --output <file>", "write to this file instead of standard output")
        .option("--yaml", "write the native format as YAML (implied by -o with .yaml or .yml)"),
      load: async () => (await import("./commands/convert.ts")).convert,
    },
  ];
}
