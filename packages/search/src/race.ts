import { type Clock, Stopped, unlessStopped } from "./clock.ts";
import { type Context, uses } from "./context.ts";
import { askSolver, type Encoded } from "./solver/ask.ts";
import type { Solver, SolverAnswer } from "./solver/solver.ts";
import { runSearch, type Search } from "./steps.ts";

/** Work that the search does alone: about as long as the solver takes to start. */
export const HEAD_START = 60_000_000;
/** Roughly what the search gets done while the solver meets one conflict. */
const WORK_PER_CONFLICT = 5000;

/** Runs the search, and calls in the general solver if the structure of the network gives it too little. */
export async function searchOrSolve<T>(
  search: Search<T>,
  encode: () => Encoded<T>,
  context: Context,
): Promise<T | undefined> {
  const { clock, solver } = context;
  if (solver && !uses(context, "branch")) return askSolver(encode(), solver, clock);
  const isOver = await runSearch(search, clock, () => solver !== undefined && search.work > HEAD_START);
  return isOver || !solver ? search.found : race(search, solver, encode(), clock);
}

/**
 * Runs the search and the solver side by side, and takes the first proof that there is nothing to find. If there is
 * something, it is taken from whichever needs less work, not from whichever was quicker, so that output is reproducible.
 */
export async function race<T>(
  search: Search<T>,
  solver: Solver,
  { program, decode }: Encoded<T>,
  clock: Clock,
): Promise<T | undefined> {
  const run = solver(program);
  let answer: SolverAnswer | undefined;
  void run.answer.then((given) => {
    answer = given;
  });
  const solverLeads = (): boolean =>
    answer?.kind === "unsatisfiable" || (answer?.kind === "satisfiable" && workOf(answer.conflicts) < search.work);
  const isOver = await unlessStopped(runSearch(search, clock, solverLeads)).finally(run.stop);
  if (isOver instanceof Stopped && answer?.kind !== "satisfiable" && answer?.kind !== "unsatisfiable") throw isOver;
  if (isOver === true && !search.found) return undefined;
  if (search.found && !answer) {
    const rerun = solver(program, Math.ceil(search.work / WORK_PER_CONFLICT) + 1);
    const second = await unlessStopped(clock.wait(rerun.answer)).finally(rerun.stop);
    if (!(second instanceof Stopped)) answer = second;
  }
  if (answer?.kind === "satisfiable" && (!search.found || solverLeads())) return decode(answer.atoms);
  return search.found;
}

function workOf(conflicts: number): number {
  return HEAD_START + conflicts * WORK_PER_CONFLICT;
}
