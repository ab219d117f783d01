import { refuseFederatedReading, Selector, translated } from "@quorate/analysis";
import { counted, inScope, liarsOf, type Model, type Network, QuorateError } from "@quorate/core";
import { OUTPUT_FORMATS, type OutputFormat } from "@quorate/formats";
import { writeAs } from "@quorate/formats/write";
import { SolverGaveUp, Stopped } from "@quorate/search";
import { EXIT, type ExitCode } from "../exit-codes.ts";
import { loadNetwork } from "../io/inputs.ts";
import { longWork } from "../io/long-work.ts";
import { printJson, printLines, printWarnings } from "../io/output.ts";
import { STDERR, STDOUT, write } from "../io/streams.ts";
import { writeWhole } from "../io/write-file.ts";
import type { CommonOptions } from "../options.ts";

interface Options extends CommonOptions {
  readonly to?: OutputFormat;
  readonly model?: Model;
  readonly faulty?: readonly string[];
  readonly output?: string;
  readonly yaml?: boolean;
}

export async function convert(inputs: readonly string[], options: Options): Promise<ExitCode> {
  const { model, to = model && "native" } = options;
  if (!to || (options.faulty && !model)) {
    throw new QuorateError("usage", {
      cause: to ? "--faulty belongs to a translation" : "convert needs --to or --model",
      remedy: to ? "Add --model heterogeneous." : `Give --to with one of ${OUTPUT_FORMATS.join(", ")}.`,
    });
  }
  if (options.yaml && to !== "native") {
    throw new QuorateError("usage", {
      cause: "only the native format can be written as YAML",
      remedy: "Leave out --yaml.",
    });
  }
  const file = options.output === "-" ? undefined : options.output;
  const loaded = await loadNetwork(inputs, options);
  const translation = model && (await translate(loaded, model, options));
  const network = translation?.network ?? loaded;
  const written = await writeAs(to, network, {
    ...options,
    ...(model && { scope: "all" }),
    yaml: options.yaml ?? /\.ya?ml$/i.test(file ?? ""),
  });
  const warnings = [...network.warnings, ...written.warnings];
  if (file !== undefined) writeWhole(file, written.text, inputs);

  if (options.json) {
    const fields = {
      format: to,
      model: network.model,
      preserves: translation?.preserves ?? null,
      file: file ?? null,
      output: file === undefined ? written.text : null,
      warnings,
    };
    printJson(fields);
    return EXIT.ok;
  }
  if (file === undefined) write(STDOUT, written.text);
  else await printLines([`Wrote ${counted(written.nodes, "node")} to ${file} (${to}).`], STDERR);
  if (translation) await printLines([translation.preserves], STDERR);
  await printWarnings(warnings);
  return EXIT.ok;
}

async function translate(whole: Network, model: Model, options: Options): ReturnType<typeof translated> {
  refuseFederatedReading(whole, options);
  if (options.unknown === "permissive" && model !== "heterogeneous" && model !== "federated") {
    throw new QuorateError("usage", {
      cause: `a translation to ${model} cannot let unknown nodes say yes to everyone`,
      remedy: "Leave out --unknown, or translate to heterogeneous.",
    });
  }
  const scoped = inScope(whole, options);
  if (scoped.nodes.length === 0) {
    const cause = "the network has no quorum, so its core is empty";
    throw new QuorateError("no-nodes", { cause, remedy: "Convert the whole network instead." });
  }
  const dropped = {
    code: "fault-model-dropped",
    message: "The fault model was left out: it is for the whole network.",
  };
  const network =
    whole.faultModel && !scoped.faultModel ? { ...scoped, warnings: [...scoped.warnings, dropped] } : scoped;
  const liars = liarsOf(network.system, model === "heterogeneous" ? options.unknown : "absent");
  const faulty = new Selector(network).nodes(options.faulty).union(liars);
  return longWork(options.timeLimit, (context) => translated(network, model, faulty, context)).catch(
    (error: unknown) => {
      if (!(error instanceof Stopped || error instanceof SolverGaveUp)) throw error;
      throw new QuorateError("undecided", {
        cause: "the translation was stopped, and nothing was written",
        remedy: "Allow longer with --time-limit, or try --scope core.",
      });
    },
  );
}
