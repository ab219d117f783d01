import { QuorateError } from "@quorate/core";
import { INPUT_FORMATS, readSources, type Source } from "@quorate/formats";
import { type Network, publicNetwork } from "./network.ts";
import { checkChoice } from "./options.ts";

/** The content of a file, alone or with a name and a format. */
export type Input = string | Uint8Array | Source;

/**
 * Reads a network in any format. Several inputs are merged in order, and a later definition of a node replaces an
 * earlier one. Rejects with a `QuorateError`.
 */
export async function readNetwork(inputs: Input | readonly Input[]): Promise<Network> {
  const sources = [inputs].flat().map(asSource);
  if (sources.length === 0)
    throw new QuorateError("usage", { cause: "there is no input", remedy: "Pass at least one." });
  return publicNetwork(await readSources(sources));
}

function isContent(value: unknown): value is Source["content"] {
  return typeof value === "string" || ArrayBuffer.isView(value);
}

function asSource(input: Input): Source {
  const source = isContent(input) ? { content: input } : input;
  if (!isContent(source?.content)) {
    const remedy = "Pass the content of the file, or JSON.stringify of a value that is already parsed.";
    throw new QuorateError("usage", { cause: "an input is neither text nor bytes", remedy });
  }
  checkChoice("format", source.format, INPUT_FORMATS);
  return source;
}
