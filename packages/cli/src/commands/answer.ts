import type { Answer, Census, Wanted } from "@quorate/analysis";
import { attributeName } from "@quorate/analysis";
import { counted, type Network, QuorateError } from "@quorate/core";
import type { Context } from "@quorate/search";
import { assumptionLines, isAssumption, isPartOfAnswer } from "@quorate/text/check";
import { Units } from "@quorate/text/groups";
import type { Line } from "@quorate/text/lines";
import { Names } from "@quorate/text/names";
import type { Run } from "../definitions.ts";
import { EXIT, type ExitCode } from "../exit-codes.ts";
import { loadNetwork } from "../io/inputs.ts";
import { whileInterruptible } from "../io/interrupt.ts";
import { longWork } from "../io/long-work.ts";
import { printJson, printLines, printWarnings } from "../io/output.ts";
import { SetStream } from "../io/set-stream.ts";
import type { CommonOptions } from "../options.ts";

interface AnswerOptions extends CommonOptions, Pick<Wanted, "count" | "list" | "limit"> {
  readonly by?: string;
}

type Ask<Result> = (network: Network, question: AnswerOptions & Wanted, context: Context) => Promise<Result>;
type TextOf<Result> = (network: Network, result: Result) => Line[];

/** Read, ask, print. By default, the command exits 0 unless its answer is inexact. */
export function answering<Result extends Answer & Census>(
  ask: Ask<Result>,
  textOf: TextOf<Result>,
  exitCodeOf: (result: Result) => ExitCode = ({ exact }) => (exact ? EXIT.ok : EXIT.undecided),
): Run {
  return async (inputs, options: AnswerOptions) => exitCodeOf(await answer(inputs, options, ask, textOf));
}

async function answer<Result extends Answer & Census>(
  inputs: readonly string[],
  options: AnswerOptions,
  ask: Ask<Result>,
  textOf: TextOf<Result>,
): Promise<Result> {
  const { json, list, limit } = options;
  if (limit !== undefined && !list)
    throw new QuorateError("usage", { cause: "--limit limits a list", remedy: "Add --list." });
  const network = await whileInterruptible(options.json, () => loadNetwork(inputs, options));
  const stream = list
    ? new SetStream(json ? undefined : new Units(new Names(network), attributeName(options.by ?? "node")))
    : undefined;
  const question = { ...options, patterns: !json && !list, onSet: stream?.add };
  const result = await longWork(options.timeLimit, (context) => ask(network, question, context), stream !== undefined);
  const listed = stream?.close();
  if (json) printJson(listed === 0 ? { sets: [], ...result } : result, listed !== undefined && listed > 0);
  else {
    const note =
      listed === undefined ? [] : [`${result.truncated ? "The first" : "All"} ${counted(listed, "set")} listed.`];
    await printLines([...note, ...textOf(network, result), ...assumptionLines(result.warnings)]);
    await printWarnings(result.warnings.filter((warning) => !isPartOfAnswer(warning) && !isAssumption(warning)));
  }
  return result;
}
