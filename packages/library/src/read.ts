import { identifying, refuseUnusedIdentity } from "@quorate/analysis";
import { QuorateError } from "@quorate/core";
import { readSources, type Source } from "@quorate/formats";
import { type Network, publicNetwork } from "./network.ts";
import { checkOptions } from "./options.ts";

/** The content of a file, alone or with a name and a format. */
export type Input = Content | (Omit<Source, "content"> & { readonly content: Content });

export interface ReadOptions {
  /** The node that a configuration is for, if it does not say. */
  readonly as?: string | undefined;
}

type Content = string | Uint8Array;

/**
 * Reads a network in any format. Several inputs are merged in order, and a later definition of a node replaces an
 * earlier one. Rejects with a `QuorateError`.
 */
export async function readNetwork(inputs: Input | readonly Input[], options: ReadOptions = {}): Promise<Network> {
  checkOptions(options, ["as"]);
  const { as } = options;
  const sources = [inputs].flat().map(asSource);
  if (sources.length === 0)
    throw new QuorateError("usage", { cause: "there is no input", remedy: "Pass at least one." });
  const network = await readSources(sources, { identify: as === undefined ? undefined : identifying(as) });
  refuseUnusedIdentity(as, network);
  return publicNetwork(network);
}

function isContent(value: unknown): value is Content {
  return typeof value === "string" || Object.prototype.toString.call(value) === "[object Uint8Array]";
}

export function asSource(input: Input): Source {
  const source = isContent(input) ? { content: input } : input;
  if (!isContent(source?.content)) {
    const remedy = "Pass the content of the file, or JSON.stringify of a value that is already parsed.";
    throw new QuorateError("usage", { cause: "an input is neither a string nor a Uint8Array", remedy });
  }
  checkOptions({ format: source.format }, ["format"]);
  return source;
}
