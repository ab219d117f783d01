import { OUTPUT_FORMATS, type OutputFormat } from "@quorate/formats";
import { type WriteOptions, type Written, writeAs } from "@quorate/formats/write";
import { type Network, parsedForm } from "./network.ts";
import { checkChoice, checkReading } from "./options.ts";

/** The network in another format. Rejects with a `QuorateError` if that format cannot hold it. */
export async function writeNetwork(
  network: Network,
  format: OutputFormat,
  options: WriteOptions = {},
): Promise<Written> {
  checkChoice("format", format ?? null, OUTPUT_FORMATS);
  checkReading(options);
  return writeAs(format, parsedForm(network), options);
}
