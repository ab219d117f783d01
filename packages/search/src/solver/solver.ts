export type SolverAnswer =
  | { readonly kind: "satisfiable"; readonly atoms: readonly string[]; readonly conflicts: number }
  | { readonly kind: "unsatisfiable" }
  | { readonly kind: "gave-up"; readonly reason: string };

export interface SolverRun {
  /** Never rejects: a solver that fails has given up. */
  readonly answer: Promise<SolverAnswer>;
  /** Frees the thread. Must be called, whether or not the answer has come. */
  stop(): void;
}

/** Starts clingo on an answer-set program, to run until it has an answer or has met `conflictLimit` conflicts. */
export type Solver = (program: string, conflictLimit?: number) => SolverRun;

/** clingo-wasm passes the program on its stack, and fails without a message when it does not fit. */
export const LONGEST_PROGRAM = 950_000;
