import { FAULT_KINDS, toleratedSetsOf } from "@quorate/analysis";
import { Option } from "commander";
import { familyCommand, type Subcommand } from "../options.ts";
import { toleratedText } from "../text/tolerated.ts";
import { type AnswerOptions, answer } from "./answer.ts";

export function toleratedCommand(): Subcommand {
  const command = familyCommand(
    "tolerated",
    "Find how many failures are always survived, and the largest sets that are.",
  ).addOption(
    new Option("--faults <kind>", "whether failed nodes may lie, or only stop")
      .choices(FAULT_KINDS)
      .default("byzantine"),
  );
  return { command, run: () => answer(command.args, command.opts<AnswerOptions>(), toleratedSetsOf, toleratedText) };
}
