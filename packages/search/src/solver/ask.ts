import type { Warning } from "@quorate/core";
import type { Clock } from "../clock.ts";
import type { Solver } from "./solver.ts";

/** A question as an answer-set program, and how to read a model of it. */
export interface Encoded<T> {
  readonly program: string;
  decode(atoms: readonly string[]): T;
}

/** The solver could not answer, for a reason other than time. */
export class SolverGaveUp extends Error {
  get warning(): Warning {
    return { code: "solver-gave-up", message: `The general solver gave no answer: ${this.message}.` };
  }
}

/** What the solver finds, or undefined if it proves that there is nothing. */
export async function askSolver<T>(
  { program, decode }: Encoded<T>,
  solver: Solver | undefined,
  clock: Clock,
): Promise<T | undefined> {
  if (!solver) throw new SolverGaveUp("it is not available here");
  await clock.rest();
  const run = solver(program);
  const answer = await clock.wait(run.answer).finally(run.stop);
  if (answer.kind === "gave-up") throw new SolverGaveUp(answer.reason);
  return answer.kind === "satisfiable" ? decode(answer.atoms) : undefined;
}
