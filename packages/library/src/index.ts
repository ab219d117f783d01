export type {
  Analysis as AnalyzeResult,
  CheckResult,
  ConsistencyResult,
  DiffResult,
  OddsResult,
  QuorumsResult,
  SampleSizeResult,
  SetsResult,
  Survival as SurvivesResult,
  ToleratedResult,
  Verdict,
  Witness,
} from "@quorate/analysis";
export { QuorateError, type Warning } from "@quorate/core";
export {
  type ConsistencyOptions,
  consistency,
  type TrustGraph,
  type TrustGraphOptions,
  trustGraph,
} from "./consistency.ts";
export { deleteNodes, viewWith } from "./derive.ts";
export {
  type AnalyzeOptions,
  analyze,
  blocking,
  quorums,
  type SetsOptions,
  type SurvivesOptions,
  splitting,
  survives,
  type ToleratedOptions,
  tolerated,
} from "./failures.ts";
export { isLeague, type TranslateOptions, translate } from "./models.ts";
export type { Network, NodeInfo } from "./network.ts";
export { type OddsOptions, odds, type SampleSizeOptions, sampleSize } from "./odds.ts";
export { areIntertwined, isDispensable, isQuorum, isVBlocking } from "./predicates.ts";
export { type Input, readNetwork } from "./read.ts";
export {
  type AdviseOptions,
  type AdviseResult,
  advise,
  type CheckOptions,
  check,
  type DiffOptions,
  diff,
} from "./review.ts";
