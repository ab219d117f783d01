import type { Warning } from "@quorate/core";
import { type Clock, SolverGaveUp, Stopped } from "@quorate/search";
import type { Answer } from "../federated/sets-result.ts";

/** Work for something that is only reported beside an answer. */
const ASIDE = 30_000_000;

/** Runs the parts of an answer, and remembers whether any was cut short. */
export class Attempts {
  private stoppedBy: Answer["stoppedBy"] = null;

  constructor(
    private readonly clock: Clock,
    private readonly warnings: Warning[],
  ) {}

  get status(): Pick<Answer, "exact" | "stoppedBy"> {
    return { exact: this.stoppedBy === null, stoppedBy: this.stoppedBy };
  }

  /** Null if it was stopped, and the answer is then inexact. */
  async needed<T>(stage: string, work: () => Promise<T>): Promise<T | null> {
    this.clock.stage = stage;
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof Stopped || error instanceof SolverGaveUp)) throw error;
      if (error instanceof SolverGaveUp) this.warnings.push(error.warning);
      this.stoppedBy ??= error instanceof Stopped ? error.reason : "solver";
      return null;
    }
  }

  /** Null if a moment's work does not settle it. */
  aside<T>(stage: string, work: () => Promise<T>): Promise<T | null> {
    return this.clock.withAtMost(ASIDE, () => new Attempts(this.clock, []).needed(stage, work));
  }
}
