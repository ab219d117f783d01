import { type CheckResult, checkNetwork } from "@quorate/analysis";
import { EXIT, type ExitCode } from "../exit-codes.ts";
import { loadNetwork } from "../io/inputs.ts";
import { whileInterruptible } from "../io/interrupt.ts";
import { longWork } from "../io/long-work.ts";
import { printJson, printLines, printWarnings } from "../io/output.ts";
import type { CommonOptions } from "../options.ts";
import { checkText, isPartOfAnswer } from "../text/check.ts";

interface Options extends CommonOptions {
  readonly verify?: boolean;
}

export async function check(inputs: readonly string[], options: Options): Promise<ExitCode> {
  const network = await whileInterruptible(options.json, () => loadNetwork(inputs, options));
  const result = await longWork(options.timeLimit, (context) => checkNetwork(network, options, context));
  if (options.json) printJson(result);
  else {
    const textOf = network.model === "federated" ? checkText : (await import("../text/models/check.ts")).modelCheckText;
    await printLines(textOf(network, result));
    await printWarnings(result.warnings.filter((warning) => !isPartOfAnswer(warning)));
  }
  return exitCodeOf(result);
}

function exitCodeOf({ ok, verdict, exact }: CheckResult): ExitCode {
  if (ok) return EXIT.ok;
  return verdict === "undecided" || (verdict === "intersects" && !exact) ? EXIT.undecided : EXIT.violation;
}
