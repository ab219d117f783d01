export type { CheckResult, Verdict, Witness } from "@quorate/analysis";
export { QuorateError, type Warning } from "@quorate/core";
export { type CheckOptions, check } from "./check.ts";
export type { Network, NodeInfo } from "./network.ts";
export { type Input, readNetwork } from "./read.ts";
