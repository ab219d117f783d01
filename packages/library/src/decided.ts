import { QuorateError } from "@quorate/core";
import { SolverGaveUp, Stopped } from "@quorate/search";

/** For an answer that has no room for "undecided", which is then an error. */
export async function decided<T>(question: Promise<T>): Promise<T> {
  try {
    return await question;
  } catch (error) {
    if (!(error instanceof Stopped || error instanceof SolverGaveUp)) throw error;
    throw new QuorateError("undecided", {
      cause: `the work was stopped (${error instanceof Stopped ? error.reason : error.message})`,
      remedy: 'Allow a longer "timeLimit".',
    });
  }
}
