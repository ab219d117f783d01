import { PROTOCOLS } from "@quorate/protocols";
import { type SimulateQuestion, simulationOf, type TraceEvent } from "@quorate/simulator";
import { safe } from "@quorate/text/lines";
import { simulateText } from "@quorate/text/simulate";
import type { Run } from "../definitions.ts";
import { threads } from "../io/threads.ts";
import { WholeFile } from "../io/write-file.ts";
import { answering } from "./answer.ts";

interface Options extends SimulateQuestion {
  readonly trace?: string;
  readonly jobs?: number;
}

export const PROTOCOL_NAMES: readonly string[] = PROTOCOLS.map(({ name }) => name);

export const simulate: Run = (inputs, options: Options) =>
  answering(async (network, _, context) => {
    const trace = options.trace === undefined ? undefined : new WholeFile(options.trace, inputs);
    const onEvent = trace && ((event: TraceEvent): void => trace.append(`${safe(JSON.stringify(event))}\n`));
    try {
      const result = await simulationOf(network, options, context, { helpers: threads(options.jobs), onEvent });
      trace?.finish();
      return result;
    } finally {
      trace?.discard();
    }
  }, simulateText)(inputs, options as never);
