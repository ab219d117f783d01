import { type DiffResult, diffOf, type Rule, refuseUnusedIdentity } from "@quorate/analysis";
import type { Network } from "@quorate/core";
import type { Source } from "@quorate/formats";
import { diffText } from "@quorate/text/diff";
import type { ExitCode } from "../exit-codes.ts";
import { readInputs, refuseRereading } from "../io/inputs.ts";
import { whileInterruptible } from "../io/interrupt.ts";
import { longWork } from "../io/long-work.ts";
import { type GateOptions, gate } from "./gate.ts";

interface Options extends GateOptions {
  readonly base?: readonly string[];
  readonly by?: string;
  readonly for?: string;
}

export function diff([old = "", now = ""]: readonly string[], options: Options): Promise<ExitCode> {
  const { base = [] } = options;
  return gate("diff", [...base, old, now], options, async () => {
    refuseRereading([...base, old, ...base, now]);
    const downloads = new Map<string, Source>();
    const read = (side: string): Promise<Network> => readInputs([...base, side], options, false, downloads);
    const [before, after] = await whileInterruptible(
      options.json,
      async () => [await read(old), await read(now)] as const,
    );
    refuseUnusedIdentity(options.as, before, after);
    const result = await longWork(options.timeLimit, (context) => diffOf(before, after, options, context));
    return { result, rules: rulesOf(result), lines: async () => diffText(after, result) };
  });
}

function rulesOf({ ok, regressions }: DiffResult): Rule[] {
  if (regressions.length > 0)
    return regressions.map(({ kind, witness: _, ...rest }) => ({ ...rest, rule: `worse-${kind}`, ok: false }));
  const message = `${ok ? "Neither" : "It was not proved in time that neither"} the verdict nor a margin got worse.`;
  return [{ rule: "no-regression", ok, exact: ok, message }];
}
