export { type ConsistencyQuestion, type ConsistencyResult, consistencyOf } from "./consistency/consistency.ts";
export { type GraphQuestion, type OverlapGraph, overlapGraphOf } from "./consistency/overlap-graph.ts";
export type { AnalyzeResult, Margins, WeakestPoint } from "./federated/analyze.ts";
export type { CheckQuestion } from "./federated/check.ts";
export type * from "./federated/check-result.ts";
export { FAULT_KINDS } from "./federated/fault-kinds.ts";
export type { Halted } from "./federated/halted.ts";
export * from "./federated/predicates.ts";
export { blockingSetsOf, quorumsOf, type SetsQuestion, splittingSetsOf } from "./federated/sets.ts";
export type * from "./federated/sets-result.ts";
export { type Assumptions, type Circumstances, Setting } from "./federated/setting.ts";
export type { SurvivesQuestion, SurvivesResult } from "./federated/survives.ts";
export type { ToleratedQuestion } from "./federated/tolerated.ts";
export {
  attributeName,
  type Group,
  type Grouping,
  groupingOf,
  type Merged,
  nounsFor,
  shownGroupings,
  USUAL_GROUPINGS,
} from "./groups/grouping.ts";
export { identifying, refuseUnusedIdentity } from "./groups/identify.ts";
export { type Selection, Selector } from "./groups/select.ts";
export type { ModelAnalysis } from "./models/analyze.ts";
export { isLeague } from "./models/leagues.ts";
export { modelMarginsOf } from "./models/margins.ts";
export type { ModelSurvival } from "./models/survives.ts";
export { translated } from "./models/translate.ts";
export { refuseFederatedReading } from "./models/wrong-model.ts";
export type { HaltQuestion } from "./odds/halting.ts";
export type * from "./odds/odds-result.ts";
export type { UptimeQuestion, UptimeSource } from "./odds/uptime.ts";
export { type Failed, type Prospects, prospectsOf } from "./prospects.ts";
export * from "./questions.ts";
export { type AdviseQuestion, type AdviseResult, adviceFor, type Suggestion } from "./review/advise/advise.ts";
export { boundsText, type DiffQuestion, type DiffResult, diffOf, marginTitle } from "./review/diff.ts";
export { POLICY_FIELDS, type PolicyQuestion } from "./review/policy-question.ts";
export type { Comparison } from "./review/standing.ts";
export { Words } from "./review/words.ts";
export type { Sample } from "./samples/gossip.ts";
export * from "./samples/sample-size.ts";
export * from "./samples/schemes.ts";
