import type { Answer, Circumstances, Selection } from "@quorate/analysis";
import { at, type Network } from "@quorate/core";
import type { Context } from "@quorate/search";
import { whole } from "../fork.ts";
import type { RunResult } from "../outcome.ts";
import { Planner } from "../plan.ts";
import { refuseContradictory, seedsFor } from "../question.ts";
import type { Helpers } from "../runs.ts";
import { simulationOf, stopOf } from "../simulate.ts";
import { asymmetricPredictions } from "./asymmetric.ts";
import { federatedPredictions } from "./federated.ts";
import { type Prediction, type Subject, type Trial, Words } from "./prediction.ts";
import { replayOf } from "./replay.ts";
import { spendingPredictions } from "./spending.ts";

export interface ConfirmQuestion extends Circumstances {
  /** The claims about failures are made for these nodes, not for ones that the analysis picks. */
  readonly faulty?: Selection | undefined;
  /** The fault model for the claims about k. */
  readonly maxFaults?: number | undefined;
  readonly seed?: number | undefined;
  /** For each search for a counterexample. By default 3 to 30, by the size of the network. */
  readonly runs?: number | undefined;
  /** What stands for the network in each `replay`. */
  readonly inputs?: readonly string[] | undefined;
}

export interface Claim {
  /** Stable across releases, unlike the sentences. */
  readonly id: string;
  readonly claim: string;
  readonly predicted: string;
  readonly observed: string;
  readonly confirmed: boolean;
  /** `demonstrated`: a run shows it. `no-counterexample`: it is about all runs, and none of these went against it. */
  readonly evidence: "demonstrated" | "no-counterexample" | "contradicted";
  readonly runs: number;
  /** The command for the contradicting run, or else for the first of `trials`. */
  readonly replay: string;
  /** The options of `simulate` for each set of runs that was made. */
  readonly trials: readonly Trial[];
}

export interface ConfirmResult extends Answer {
  /** Every claim was tried, and none was contradicted. */
  readonly ok: boolean;
  /** Unless `exact`, only those that were tried in time. */
  readonly claims: readonly Claim[];
  /** What the theory leaves open for this network, so that no run was judged on it. */
  readonly unclaimed: readonly string[];
}

const [FEWEST_RUNS, MOST_RUNS] = [3, 30];
/** By default, the runs of one search have about this many links between them. */
const LINKS = 50_000;

export async function confirmationOf(
  given: Network,
  question: ConfirmQuestion,
  context: Context,
  helpers?: Helpers,
): Promise<ConfirmResult> {
  refuseContradictory(question);
  const { network, named, crashed, setting } = new Planner(given, question);
  const words = new Words(network);
  const running = network.system.requirements.filter(Boolean).length;
  const {
    seed = 1,
    runs = Math.max(FEWEST_RUNS, Math.min(MOST_RUNS, Math.round(LINKS / running ** 2))),
    inputs = ["NETWORK"],
  } = question;
  seedsFor({ seed, runs });
  const subject: Subject = {
    network,
    context,
    words,
    crashed: words.ids(crashed),
    faulty: named && words.ids(named),
    maxFaults: question.maxFaults,
    unclaimed: [],
  };

  const complete = (trial: Trial, { kind }: Prediction): Trial => {
    const { crashed: down = [], runs: count = kind === "shown" ? 1 : runs, protocol, ...rest } = trial;
    const all = [...subject.crashed, ...down];
    return {
      ...(protocol && { protocol }),
      ...(question.scope === "core" && { scope: "core" }),
      ...(all.length > 0 && { crashed: all }),
      ...rest,
      seed,
      ...(count > 1 && { runs: count }),
    };
  };
  const claims: Claim[] = [];
  const judge = async (prediction: Prediction): Promise<Claim> => {
    const { id, claim, predicted } = prediction;
    const [trials, seen]: [Trial[], RunResult[]] = [[], []];
    for (const [partial, ...objections] of prediction.trials) {
      const trial = complete(partial, prediction);
      trials.push(trial);
      for (const run of whole(
        await simulationOf(given, trial, context, { helpers }, `trying claim ${claims.length + 1}`),
      ).runs) {
        seen.push(run);
        const observed = objections.map((objection) => objection(run)).find((text) => text !== undefined);
        const { runs: _, ...single } = { ...trial, seed: run.seed };
        if (observed)
          return {
            id,
            claim,
            predicted,
            observed,
            confirmed: false,
            evidence: "contradicted",
            runs: seen.length,
            replay: replayOf(inputs, single),
            trials,
          };
      }
    }
    const evidence = prediction.kind === "shown" ? "demonstrated" : "no-counterexample";
    return {
      id,
      claim,
      predicted,
      observed: prediction.observed(seen),
      confirmed: true,
      evidence,
      runs: seen.length,
      replay: replayOf(inputs, at(trials, 0)),
      trials,
    };
  };
  const judgeAll = async (): Promise<void> => {
    for await (const prediction of predictionsFor(subject)) claims.push(await judge(prediction));
  };

  const stoppedBy = await stopOf(judgeAll());
  return {
    ok: stoppedBy === null && claims.every(({ confirmed }) => confirmed),
    claims,
    unclaimed: subject.unclaimed,
    exact: stoppedBy === null,
    stoppedBy,
    ...setting.assumptions,
    warnings: setting.warnings,
  };
}

function predictionsFor(subject: Subject): AsyncIterable<Prediction> {
  const { model } = subject.network;
  if (model === "federated") return federatedPredictions(subject);
  return model === "asymmetric" ? asymmetricPredictions(subject) : spendingPredictions(subject, subject.faulty);
}
