import { allNodes, closure, counted, satisfiedBy, UNSATISFIABLE } from "@quorate/core";
import { SOURCE_VALUE } from "../cast.ts";
import { nodesWithIds, withoutCrashed, worstSpending } from "../fork.ts";
import { takesPart } from "../scenario.ts";
import {
  accuseNobody,
  accuseSource,
  allFinish,
  exactlyTheseFinish,
  finished,
  onlyValue,
  span,
  valuesBetween,
} from "./objections.ts";
import { forking, hostile, type Ids, type Prediction, type Subject } from "./prediction.ts";

/** The inconsistency number from both sides, for any model. */
export async function* spendingPredictions(
  { network, crashed, maxFaults, context, words }: Subject,
  named: Ids | undefined,
): AsyncIterable<Prediction> {
  const { system, model } = network;
  const down = nodesWithIds(network, crashed);
  context.clock.stage = "working out k";
  const { k, witness } = await worstSpending(
    withoutCrashed(network, down),
    maxFaults === undefined ? { faulty: named } : { maxFaults },
    context,
  );
  // A witness may count crashed nodes among the faulty, and naming them would bring them back.
  const faulty = (witness?.faulty ?? []).filter((id) => !crashed.includes(id));
  const correct = allNodes(system)
    .minus(down)
    .minus(nodesWithIds(network, faulty))
    .filter((node) => takesPart({ model, ...system }, node));
  const isMet = satisfiedBy(correct);
  const isListed = model === "asymmetric" || model === "heterogeneous";
  const live = words.ids(
    isListed ? correct.filter((node) => isMet(system.requirements[node] ?? UNSATISFIABLE)) : closure(system, correct),
  );
  const running = words.ids(correct);

  yield {
    id: "live-deliver",
    kind: "always",
    claim: `${words.with(faulty)}, accountable broadcast from a correct source reaches every node that has a correct quorum`,
    predicted: `${counted(live.length, "node")} ${live.length === 1 ? "delivers" : "deliver"} its value, no others if the faulty stay silent, and nobody accuses it`,
    trials: [
      [
        hostile(faulty, { protocol: "accountable" }),
        allFinish(words, live),
        onlyValue(words, running, SOURCE_VALUE),
        accuseNobody,
      ],
      [{ protocol: "accountable", crashed: faulty, runs: 1 }, ...exactlyTheseFinish(words, live)],
    ],
    observed: (runs) => `${finished(runs, live)} delivered, and nobody accused it`,
  };
  if (k > 1)
    yield {
      id: "k-attained",
      kind: "shown",
      claim: `${words.with(faulty)}, a faulty source gets ${k} values delivered, and spends one coin ${k} times`,
      predicted: `exactly ${k} each way, and then every correct node accuses it`,
      trials: ["accountable", "transfer"].map((protocol) => [
        forking(faulty, { protocol }),
        valuesBetween(k, k),
        accuseSource(words, running),
      ]),
      observed: (runs) => `${span(runs, ({ values }) => values)} each way, and all ${running.length} accused it`,
    };
  const trialOf = (protocol: string) =>
    maxFaults
      ? hostile([], {
          protocol,
          faultySource: true,
          maxFaults: Math.min(maxFaults, system.requirements.length - down.size),
        })
      : hostile(faulty, { protocol, faultySource: true });
  yield {
    id: "k-never-passed",
    kind: "always",
    claim: `${maxFaults ? `With any ${counted(maxFaults, "node")} faulty` : words.with(faulty)}, a faulty source never gets more than ${counted(k, "value")} accepted`,
    predicted: `at most ${k}`,
    trials: ["accountable", "transfer"].map((protocol) => [trialOf(protocol), valuesBetween(0, k)]),
    observed: (runs) => span(runs, ({ values }) => values),
  };
}
