import { type CheckResult, checkNetwork } from "@quorate/analysis";
import { EXIT, type ExitCode } from "../exit-codes.ts";
import { loadNetwork } from "../io/inputs.ts";
import { longWork } from "../io/long-work.ts";
import { printJson, printLines, printWarnings } from "../io/output.ts";
import { type CommonOptions, networkCommand, type Subcommand } from "../options.ts";
import { checkText, isPartOfAnswer } from "../text/check.ts";

interface Options extends CommonOptions {
  readonly verify?: boolean;
}

export function checkCommand(): Subcommand {
  const command = networkCommand("check", "Decide whether all quorums intersect: if not, the network can fork.").option(
    "--verify",
    "also ask a general solver, with none of the search's shortcuts",
  );
  return { command, run: () => check(command.args, command.opts<Options>()) };
}

async function check(inputs: readonly string[], options: Options): Promise<ExitCode> {
  const network = await loadNetwork(inputs, options);
  const result = await longWork(options.timeLimit, (context) => checkNetwork(network, options, context));
  if (options.json) printJson(result);
  else {
    await printLines(checkText(network, result));
    await printWarnings(result.warnings.filter((warning) => !isPartOfAnswer(warning)));
  }
  return exitCodeOf(result);
}

function exitCodeOf({ ok, verdict }: CheckResult): ExitCode {
  if (ok) return EXIT.ok;
  return verdict === "undecided" ? EXIT.undecided : EXIT.violation;
}
