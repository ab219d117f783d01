import type { Branching } from "./branch/branching.ts";
import { type Clock, Stopped, unlessStopped } from "./clock.ts";
import type { Separation } from "./reduction.ts";
import { quorumsIn } from "./solver/program.ts";
import type { Solver, SolverAnswer } from "./solver/solver.ts";

/** Work between looks at the clock: about a millisecond. */
const STRIDE = 200_000;
/** Work that the search does alone: about as long as the solver takes to start. */
export const HEAD_START = 60_000_000;
/** Roughly what the search gets done while the solver meets one conflict. */
const WORK_PER_CONFLICT = 5000;

/** Runs the search until it is over (true) or `shouldPause` (false). */
export async function runBranching(search: Branching, clock: Clock, shouldPause: () => boolean): Promise<boolean> {
  while (!shouldPause()) {
    if (clock.isDue) await clock.rest();
    if (search.advance(STRIDE)) return true;
  }
  return false;
}

/**
 * Runs the search and the solver side by side, and takes the first proof that there is no separation. If there is one,
 * it is taken from whichever needs less work, not from whichever was quicker, so that the output is reproducible.
 */
export async function race(
  search: Branching,
  solver: Solver,
  program: string,
  clock: Clock,
): Promise<Separation | undefined> {
  const run = solver(program);
  let answer: SolverAnswer | undefined;
  void run.answer.then((given) => {
    answer = given;
  });
  const solverLeads = (): boolean =>
    answer?.kind === "unsatisfiable" || (answer?.kind === "satisfiable" && workOf(answer.conflicts) < search.work);
  const isOver = await unlessStopped(runBranching(search, clock, solverLeads)).finally(run.stop);
  if (isOver instanceof Stopped && answer?.kind !== "satisfiable" && answer?.kind !== "unsatisfiable") throw isOver;
  if (isOver === true && !search.found) return undefined;
  if (search.found && !answer) {
    const rerun = solver(program, Math.ceil(search.work / WORK_PER_CONFLICT) + 1);
    const second = await unlessStopped(clock.wait(rerun.answer)).finally(rerun.stop);
    if (!(second instanceof Stopped)) answer = second;
  }
  if (answer?.kind === "satisfiable" && (!search.found || solverLeads())) return quorumsIn(answer.atoms);
  return search.found;
}

function workOf(conflicts: number): number {
  return HEAD_START + conflicts * WORK_PER_CONFLICT;
}
