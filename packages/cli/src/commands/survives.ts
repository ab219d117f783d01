import { survivalOf } from "@quorate/analysis";
import { failureCommand, repeatable, type Subcommand } from "../options.ts";
import { survivesText } from "../text/survives.ts";
import { type AnswerOptions, answer } from "./answer.ts";

export function survivesCommand(): Subcommand {
  const summary = "Say what happens if some nodes lie and others stop.";
  const command = failureCommand("survives", summary, "take the names as groups of this kind first").option(
    "--faulty <names>",
    "nodes or groups that may say anything",
    repeatable,
  );
  return { command, run: () => answer(command.args, command.opts<AnswerOptions>(), survivalOf, survivesText) };
}
