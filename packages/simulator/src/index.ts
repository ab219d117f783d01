export { ATTACKS, type Attack } from "./attacks.ts";
export { type Claim, type ConfirmQuestion, type ConfirmResult, confirmationOf } from "./confirm/confirm.ts";
export type { RunResult } from "./outcome.ts";
export type { SimulateQuestion } from "./question.ts";
export { type Batch, type Helpers, work } from "./runs.ts";
export { type SimulateResult, simulationOf } from "./simulate.ts";
export type { TimelineEntry } from "./timeline.ts";
export type { TraceEvent } from "./trace.ts";
