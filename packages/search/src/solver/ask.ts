import type { Clock } from "../clock.ts";
import type { Separation } from "../reduction.ts";
import { type QuorumQuestion, quorumProgram, quorumsIn } from "./program.ts";
import type { Solver } from "./solver.ts";

/** The solver could not answer, for a reason other than time. */
export class SolverGaveUp extends Error {}

/** The quorums that the solver finds, or undefined if it proves that there are none. */
export async function askSolver(
  question: QuorumQuestion,
  solver: Solver,
  clock: Clock,
): Promise<Separation | undefined> {
  await clock.rest();
  const run = solver(quorumProgram(question));
  const answer = await clock.wait(run.answer).finally(run.stop);
  if (answer.kind === "gave-up") throw new SolverGaveUp(answer.reason);
  return answer.kind === "satisfiable" ? quorumsIn(answer.atoms) : undefined;
}
