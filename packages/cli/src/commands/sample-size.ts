import { type SampleSizeQuestion, sampleSizeOf } from "@quorate/analysis";
import { sampleSizeText } from "@quorate/text/sample-size";
import { EXIT, type ExitCode } from "../exit-codes.ts";
import { printJson, printLines, printWarnings } from "../io/output.ts";

export async function sampleSize(
  _inputs: readonly string[],
  options: SampleSizeQuestion & { readonly json?: boolean },
): Promise<ExitCode> {
  const result = sampleSizeOf(options);
  if (options.json) printJson(result);
  else {
    await printLines(sampleSizeText(result));
    await printWarnings(result.warnings);
  }
  return EXIT.ok;
}
