import {
  type ConsistencyQuestion,
  type ConsistencyResult,
  consistencyOf,
  type OverlapGraph,
  overlapGraphOf,
} from "@quorate/analysis";
import { inScope, type Network, QuorateError } from "@quorate/core";
import { type Context, SolverGaveUp, Stopped } from "@quorate/search";
import { consistencyText } from "@quorate/text/consistency";
import type { Run } from "../definitions.ts";
import { writeWhole } from "../io/write-file.ts";
import { answering } from "./answer.ts";

interface Options extends ConsistencyQuestion {
  readonly choice?: readonly string[];
  readonly dot?: string;
}

export const consistency: Run = (inputs, options: Options) =>
  answering((network, _question, context) => ask(network, inputs, options, context), consistencyText)(
    inputs,
    options as never,
  );

async function ask(
  whole: Network,
  inputs: readonly string[],
  options: Options,
  context: Context,
): Promise<ConsistencyResult & { graph?: OverlapGraph }> {
  const given = (options.choice ?? []).map(parseChoice);
  const result = await consistencyOf(whole, options, context);
  if (options.dot === undefined && given.length === 0) return result;
  const network = inScope(whole, options);
  const { faulty = [], nodes = [], quorums = [] } = result.witness ?? {};
  // Unless told otherwise, the witnesses use the quorums that attain k.
  const attaining = nodes.map((node, index) => [node, [...(quorums[index] ?? []), ...faulty]] as const);
  try {
    const graph = await overlapGraphOf(
      network,
      { faulty, choice: Object.fromEntries([...attaining, ...given]) },
      context,
    );
    if (options.dot !== undefined)
      writeWhole(options.dot, (await import("@quorate/formats/write")).writeOverlapDot(network, graph), inputs);
    return { ...result, graph };
  } catch (error) {
    if (!(error instanceof Stopped || error instanceof SolverGaveUp)) throw error;
    const warnings = [
      ...result.warnings,
      { code: "no-graph", message: "The work was stopped before the trust graph was made." },
    ];
    return { ...result, exact: false, stoppedBy: context.clock.stoppedBy ?? "solver", warnings };
  }
}

function parseChoice(text: string): readonly [string, readonly string[]] {
  const [, node, members] = /^(.+?=*)=(.+)$/s.exec(text) ?? [];
  if (node && members) return [node, [members]];
  throw new QuorateError("usage", { cause: "--choice needs a node and its quorum", remedy: "Write it like a=a,b,c." });
}
