import { OUTPUT_FORMATS, type OutputFormat } from "@quorate/formats";
import { type WriteOptions, type Written, writeAs } from "@quorate/formats/write";
import { type Network, parsedForm } from "./network.ts";
import { checkOptions, checkValue, oneOf, READING } from "./options.ts";

/** The network in another format. Rejects with a `QuorateError` if that format cannot hold it. */
export async function writeNetwork(
  network: Network,
  format: OutputFormat,
  options: WriteOptions = {},
): Promise<Written> {
  checkValue("format", format, oneOf(OUTPUT_FORMATS));
  checkOptions(options, [...READING, "yaml"]);
  return writeAs(format, parsedForm(network), options);
}
