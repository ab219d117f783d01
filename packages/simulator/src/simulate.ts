import type { Answer } from "@quorate/analysis";
import type { Network } from "@quorate/core";
import { type Context, SolverGaveUp, Stopped } from "@quorate/search";
import type { Attack } from "./attacks.ts";
import type { RunResult } from "./outcome.ts";
import { Planner } from "./plan.ts";
import { protocolFor, type SimulateQuestion, seedsFor } from "./question.ts";
import { type Means, runAll } from "./runs.ts";
import type { Scenario } from "./scenario.ts";

export interface SimulateResult extends Answer {
  readonly protocol: string;
  readonly slots: number;
  /** Null if nobody is faulty. */
  readonly attack: Attack | null;
  /** Null for a consensus protocol. `node` is null for a source outside the network. */
  readonly source: { readonly node: string | null; readonly faulty: boolean } | null;
  /** By seed. Unless `exact`, only those that were finished in time. */
  readonly runs: readonly RunResult[];
}

/** Why the work ended early, if it did. */
export async function stopOf(work: Promise<unknown>): Promise<Answer["stoppedBy"]> {
  try {
    await work;
    return null;
  } catch (error) {
    if (error instanceof Stopped) return error.reason;
    if (error instanceof SolverGaveUp) return "solver";
    throw error;
  }
}

export async function simulationOf(
  network: Network,
  question: SimulateQuestion,
  context: Context,
  means: Means = {},
  stage?: string,
): Promise<SimulateResult> {
  const protocol = protocolFor(question, network.model);
  const seeds = seedsFor(question);
  const planner = new Planner(network, question);
  const runs: RunResult[] = [];
  let scenario: Scenario | undefined;
  const stoppedBy = await stopOf(
    planner.scenario(protocol, context).then((planned) => {
      scenario = planned;
      return runAll(planned, protocol, seeds, runs, context.clock, means, stage ?? `running ${protocol.name}`);
    }),
  );
  const { ids = [], source = 0, faulty = [], drawnFaults = 0, attack = null } = scenario ?? {};
  return {
    protocol: protocol.name,
    slots: question.slots ?? 1,
    attack: faulty.length + drawnFaults > 0 || attack === "fork" ? attack : null,
    source: protocol.kind === "broadcast" ? { node: ids[source] ?? null, faulty: faulty.includes(source) } : null,
    runs: runs.sort((a, b) => a.seed - b.seed),
    exact: stoppedBy === null,
    stoppedBy,
    ...planner.setting.assumptions,
    warnings: planner.setting.warnings,
  };
}
