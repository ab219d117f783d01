export { Atoms } from "./atoms.ts";
export { cheapestUp } from "./availability/cheapest.ts";
export { Circuit } from "./availability/circuit.ts";
export { type Causes, type Collapsed, collapse } from "./availability/collapse.ts";
export { Compiler } from "./availability/compile.ts";
export { type Chances, type Diagram, HALTED, LIVE } from "./availability/diagram.ts";
export { Sampler } from "./availability/sampling.ts";
export * from "./clock.ts";
export { intactSetsIn, undividedQuorums, widened } from "./cohesive.ts";
export * from "./context.ts";
export { Coverings, dualOf } from "./cover/coverings.ts";
export type { Triple } from "./cover/three-way.ts";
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
export { type Hints, type Smallest, smallestWith } from "./minimal/smallest.ts";
export type { Symmetry } from "./minimal/symmetry.ts";
export { unionOfMinimalSets } from "./minimal/union.ts";
export { blocksQuorums } from "./properties/blocking.ts";
export { containsIntactSet } from "./properties/intact.ts";
export { type Property, type Witness, witnessAmong } from "./properties/property.ts";
export { containsQuorum } from "./properties/quorum.ts";
export { containsSplittingSet } from "./properties/splitting.ts";
export { stripped } from "./properties/subsystem.ts";
export { Random } from "./random.ts";
export type { Separation } from "./reduction.ts";
export { disjointQuorums, quorumsBetween, quorumsSatisfying } from "./separate.ts";
export * from "./shrink.ts";
export { type FaultModel, MostSides } from "./sides/most-sides.ts";
export { type Sides, singleNodes } from "./sides/pieces.ts";
export type { SidesQuestion } from "./sides/question.ts";
export * from "./solver/ask.ts";
export { encodeGather } from "./solver/gather-program.ts";
export { encodeQuorums } from "./solver/program.ts";
export type { Solver } from "./solver/solver.ts";
export { placeOf, twinClasses } from "./twins.ts";
export * from "./witness.ts";
