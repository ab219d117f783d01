export { type InputFormat, LIMITS, type OutputFormat } from "@quorate/formats";
export type { WriteOptions, Written } from "@quorate/formats/write";
export { type Input, readNetwork } from "./read.ts";
export { writeNetwork } from "./write.ts";
