import { analysisOf } from "@quorate/analysis";
import { failureCommand, type Subcommand } from "../options.ts";
import { analyzeText } from "../text/analyze.ts";
import { type AnswerOptions, answer } from "./answer.ts";

export function analyzeCommand(): Subcommand {
  const summary = "Show the verdict, the top tier and the margins against halting and forking.";
  const command = failureCommand("analyze", summary, "also give the margins by this attribute");
  return { command, run: () => answer(command.args, command.opts<AnswerOptions>(), analysisOf, analyzeText) };
}
