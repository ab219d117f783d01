import { counted, QuorateError } from "@quorate/core";
import type { OutputFormat } from "@quorate/formats";
import { writeAs } from "@quorate/formats/write";
import { EXIT, type ExitCode } from "../exit-codes.ts";
import { loadNetwork } from "../io/inputs.ts";
import { printJson, printLines, printWarnings } from "../io/output.ts";
import { STDERR, STDOUT, write } from "../io/streams.ts";
import { writeWhole } from "../io/write-file.ts";
import type { CommonOptions } from "../options.ts";

interface Options extends CommonOptions {
  readonly to: OutputFormat;
  readonly output?: string;
  readonly yaml?: boolean;
}

export async function convert(inputs: readonly string[], options: Options): Promise<ExitCode> {
  if (options.yaml && options.to !== "native") {
    throw new QuorateError("usage", {
      cause: "only the native format can be written as YAML",
      remedy: "Leave out --yaml.",
    });
  }
  const file = options.output === "-" ? undefined : options.output;
  const network = await loadNetwork(inputs, options);
  const written = await writeAs(options.to, network, {
    ...options,
    yaml: options.yaml ?? /\.ya?ml$/i.test(file ?? ""),
  });
  const warnings = [...network.warnings, ...written.warnings];
  if (file !== undefined) writeWhole(file, written.text, inputs);

  if (options.json) {
    const fields = {
      format: options.to,
      file: file ?? null,
      output: file === undefined ? written.text : null,
      warnings,
    };
    printJson(fields);
    return EXIT.ok;
  }
  if (file === undefined) write(STDOUT, written.text);
  else await printLines([`Wrote ${counted(written.nodes, "node")} to ${file} (${options.to}).`], STDERR);
  await printWarnings(warnings);
  return EXIT.ok;
}
