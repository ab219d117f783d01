export { Atoms } from "./atoms.ts";
export * from "./clock.ts";
export { intactSetsIn, undividedQuorums, widened } from "./cohesive.ts";
export * from "./context.ts";
export { Enumeration } from "./minimal/enumerate.ts";
export {
  type Choice,
  complementOf,
  type Pattern,
  patternCount,
  patternOf,
  patternSize,
  setsOf,
} from "./minimal/pattern.ts";
export { regroup } from "./minimal/regroup.ts";
export { type Smallest, smallestWith } from "./minimal/smallest.ts";
export { unionOfMinimalSets } from "./minimal/union.ts";
export { blocksQuorums } from "./properties/blocking.ts";
export { containsIntactSet } from "./properties/intact.ts";
export { type Property, type Witness, witnessAmong } from "./properties/property.ts";
export { containsQuorum } from "./properties/quorum.ts";
export { containsSplittingSet } from "./properties/splitting.ts";
export type { Separation } from "./reduction.ts";
export { disjointQuorums, quorumsBetween } from "./separate.ts";
export * from "./shrink.ts";
export * from "./solver/ask.ts";
export { encodeQuorums } from "./solver/program.ts";
export type { Solver } from "./solver/solver.ts";
export * from "./witness.ts";
