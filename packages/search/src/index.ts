export * from "./clock.ts";
export * from "./context.ts";
export type { Separation } from "./reduction.ts";
export { disjointQuorums } from "./separate.ts";
export * from "./shrink.ts";
export * from "./solver/ask.ts";
export type { Solver } from "./solver/solver.ts";
export * from "./witness.ts";
