export { inFolderOrder } from "./folder-order.ts";
export { LIMITS, tooLarge } from "./limits.ts";
export { OUTPUT_FORMATS, type OutputFormat } from "./output-formats.ts";
export { type ReadOptions, readPolicy, readSources, type Source } from "./read.ts";
export { INPUT_FORMATS, type InputFormat } from "./recognise.ts";
export type { Bytes } from "./syntax/json.ts";
