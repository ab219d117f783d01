import { inScope, liarsOf, type Network, QuorateError, type Reading, toJson, type Warning } from "@quorate/core";
import { writeDimacs } from "./dimacs.ts";
import { writeDot } from "./dot.ts";
import { nativeDocument } from "./native/write.ts";
import type { OutputFormat } from "./output-formats.ts";
import { writePythonFbas } from "./python-fbas.ts";
import { writeStellarCore } from "./stellar-core.ts";
import { writeStellarbeat } from "./stellarbeat.ts";

export { writeOverlapDot } from "./dot.ts";
export { fragmentFor } from "./fragment.ts";

export interface WriteOptions extends Reading {
  /** Write the native format as YAML instead of JSON. */
  readonly yaml?: boolean | undefined;
}

export interface Written {
  readonly text: string;
  /** How many nodes it holds. */
  readonly nodes: number;
  /** What the format could not hold as it was. */
  readonly warnings: readonly Warning[];
}

type Writer = (network: Network, warn: (warning: Warning) => void, options: WriteOptions) => string | Promise<string>;

const WRITERS: Readonly<Record<OutputFormat, Writer>> = {
  native: async (network, warn, { yaml }) =>
    (yaml ? (await import("./syntax/yaml.ts")).toYaml : toJson)(nativeDocument(network, warn)),
  stellarbeat: writeStellarbeat,
  "stellar-core": writeStellarCore,
  "python-fbas": writePythonFbas,
  dot: writeDot,
  dimacs: (network, _warn, { unknown }) => writeDimacs(network, liarsOf(network.system, unknown)),
};

export async function writeAs(format: OutputFormat, network: Network, options: WriteOptions = {}): Promise<Written> {
  if (network.model !== "federated" && (options.scope === "core" || (format !== "native" && format !== "dot"))) {
    const cause = `${options.scope === "core" ? "a core" : `the ${format} format`} is for federated networks, and this one is ${network.model}`;
    throw new QuorateError("wrong-model", {
      cause,
      remedy: "Translate it with --model federated, or write all of it as native.",
    });
  }
  const scoped = inScope(network, options);
  if (scoped.nodes.length === 0) {
    const cause = "the network has no quorum, so its core is empty";
    throw new QuorateError("no-nodes", { cause, remedy: "Convert the whole network instead." });
  }
  const warnings: Warning[] = [];
  if (network.faultModel && (format !== "native" || !scoped.faultModel)) {
    warnings.push({
      code: "fault-model-dropped",
      message: "The fault model was left out: only the native format holds it, for the whole network.",
    });
  }
  const text = await WRITERS[format](scoped, (warning) => warnings.push(warning), options);
  return { text, nodes: scoped.nodes.length, warnings };
}
