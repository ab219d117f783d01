import { checkAll } from "@quorate/analysis";
import { checkText } from "@quorate/text/check";
import type { Line } from "@quorate/text/lines";
import type { ExitCode } from "../exit-codes.ts";
import { loadNetwork, loadPolicy } from "../io/inputs.ts";
import { whileInterruptible } from "../io/interrupt.ts";
import { longWork } from "../io/long-work.ts";
import { type GateOptions, gate } from "./gate.ts";

interface Options extends GateOptions {
  readonly verify?: boolean;
  readonly policy?: string;
}

export function check(inputs: readonly string[], options: Options): Promise<ExitCode> {
  return gate("check", [options.policy ?? [], ...inputs].flat(), options, async (needsLines) => {
    const [policy, network] = await whileInterruptible(
      options.json,
      async () => [await loadPolicy(options.policy, inputs), await loadNetwork(inputs, options, needsLines)] as const,
    );
    const result = await longWork(options.timeLimit, (context) =>
      checkAll(network, { ...options, policy }, context, needsLines),
    );
    const lines = async (): Promise<Line[]> => {
      const textOf =
        network.model === "federated" ? checkText : (await import("@quorate/text/models/check")).modelCheckText;
      return result.configurations
        ? (await import("@quorate/text/review")).reviewText(network, result, textOf)
        : textOf(network, result);
    };
    return { result, rules: result.rules, lines };
  });
}
