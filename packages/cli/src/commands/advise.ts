import { type AdviseQuestion, adviceFor } from "@quorate/analysis";
import type { Network, Warning } from "@quorate/core";
import { OUTPUT_FORMATS } from "@quorate/formats";
import { fragmentFor, writeAs } from "@quorate/formats/write";
import { adviseText } from "@quorate/text/advise";
import { isAssumption } from "@quorate/text/check";
import { EXIT, type ExitCode } from "../exit-codes.ts";
import { loadNetwork, loadPolicy } from "../io/inputs.ts";
import { whileInterruptible } from "../io/interrupt.ts";
import { longWork } from "../io/long-work.ts";
import { printJson, printLines, printWarnings } from "../io/output.ts";
import { WholeFile } from "../io/write-file.ts";
import type { CommonOptions } from "../options.ts";

interface Options extends CommonOptions, Omit<AdviseQuestion, "policy"> {
  readonly policy?: string;
  readonly output?: string;
}

export async function advise(inputs: readonly string[], options: Options): Promise<ExitCode> {
  const [policy, network] = await whileInterruptible(
    options.json,
    async () => [await loadPolicy(options.policy, inputs), await loadNetwork(inputs, options)] as const,
  );
  const file =
    options.output === undefined ? undefined : new WholeFile(options.output, [options.policy ?? [], ...inputs].flat());
  try {
    const { result, edited } = await longWork(options.timeLimit, (context) =>
      adviceFor(network, { ...options, policy }, fragmentFor, context),
    );
    const [first] = edited;
    const written = file && first && (await save(first, file, options.output ?? ""));
    const warnings = [...result.warnings, ...(written?.warnings ?? [])];
    if (options.json) printJson({ ...result, file: written ? options.output : null, warnings } as typeof result);
    else {
      const note = written
        ? `Wrote the network with the first suggestion to ${options.output} (${written.format}).`
        : `Nothing was written to ${options.output}.`;
      await printLines([...adviseText(network, result), ...(file ? ["", note] : [])]);
      await printWarnings(warnings.filter((warning) => !isAssumption(warning)));
    }
    return result.exact ? EXIT.ok : EXIT.undecided;
  } finally {
    file?.discard();
  }
}

/** In the format of the inputs, if they have one that can be written. A configuration is never copied: it holds secrets. */
async function save(
  network: Network,
  file: WholeFile,
  name: string,
): Promise<{ format: string; warnings: readonly Warning[] }> {
  const used = new Set(Array.from(network.origins?.values() ?? [], ({ format }) => format));
  const yaml = /\.ya?ml$/i.test(name);
  const format = (!yaml && used.size === 1 && OUTPUT_FORMATS.find((each) => used.has(each))) || "native";
  const { text, warnings } = await writeAs(format, network, { yaml });
  file.append(text);
  file.finish();
  return { format, warnings };
}
