import { blockingSetsOf, splittingSetsOf, survivalOf } from "@quorate/analysis";
import { allNodes, closure, counted } from "@quorate/core";
import { SOURCE_VALUE } from "../cast.ts";
import { nodesWithIds, whole } from "../fork.ts";
import {
  agree,
  allFinish,
  exactlyTheseFinish,
  finished,
  follow,
  onlyValue,
  span,
  valuesBetween,
} from "./objections.ts";
import { benign, forking, hostile, type Ids, type Prediction, type Subject, type Trial } from "./prediction.ts";
import { spendingPredictions } from "./spending.ts";

/** Of a smallest set, so many members are each left out in turn. */
const MOST_LEFT_OUT = 6;

const eachWithoutOne = (ids: Ids): Ids[] => ids.slice(0, MOST_LEFT_OUT).map((left) => ids.filter((id) => id !== left));

/** Only what holds for SCP under any schedule, or once delays are bounded and the faulty nodes have stopped. */
export async function* federatedPredictions(subject: Subject): AsyncIterable<Prediction> {
  const { network, crashed, context, faulty: named } = subject;
  const blocking = whole(await blockingSetsOf(network, { crashed }, context)).smallest?.nodes;
  if (blocking) yield* halting(subject, blocking);
  if (named?.length) yield silence(subject, named);
  const splitting = whole(await splittingSetsOf(network, { crashed }, context)).smallest?.nodes;
  if (splitting) yield* forkingSets(subject, splitting);
  else subject.unclaimed.push("No set of nodes can fork this network, so there is no fork to show.");
  yield* intertwined(subject, named ?? splitting ?? []);
  yield* intact(subject, named ?? splitting?.slice(1) ?? []);
  yield* spendingPredictions(subject, named ?? splitting ?? []);
}

function liveWithout({ network, crashed, words }: Subject, down: Ids): Ids {
  return words.ids(
    closure(network.system, allNodes(network.system).minus(nodesWithIds(network, [...crashed, ...down]))),
  );
}

function* halting(subject: Subject, blocking: Ids): Iterable<Prediction> {
  const { words } = subject;
  yield {
    id: "blocking-halts",
    kind: "shown",
    claim:
      blocking.length > 0
        ? `The smallest blocking set halts the network: ${words.list(blocking)}`
        : "The network has no quorum, so it halts",
    predicted: "no node decides",
    trials: [[{ crashed: blocking }, ...exactlyTheseFinish(words, [])]],
    observed: (runs) => `${finished(runs)} decided, and the run stalled`,
  };
  if (blocking.length === 0) return;
  const cases = eachWithoutOne(blocking).map((crashed) => ({ crashed, live: liveWithout(subject, crashed) }));
  const sizes = cases.map(({ live }) => live.length).sort((a, b) => a - b);
  yield {
    id: "one-back-decides",
    kind: "shown",
    claim: "With one of them back, it can decide",
    predicted: `the nodes that have a quorum again decide, and no others: ${[...new Set([sizes[0], sizes.at(-1)])].join(" to ")}`,
    trials: cases.map(({ crashed, live }) => [benign(crashed), ...exactlyTheseFinish(words, live)]),
    observed: (runs) => `${finished(runs)} decided`,
  };
}

function silence(subject: Subject, faulty: Ids): Prediction {
  const { words } = subject;
  const live = liveWithout(subject, faulty);
  return {
    id: "live-decide",
    kind: "shown",
    claim: `${words.with(faulty, "silent")}, the nodes that still have a quorum can decide`,
    predicted: `${counted(live.length, "node")} ${live.length === 1 ? "decides" : "decide"}, and no others`,
    trials: [[benign(faulty), ...exactlyTheseFinish(words, live)]],
    observed: (runs) => `${finished(runs)} decided`,
  };
}

function* forkingSets({ words }: Subject, splitting: Ids): Iterable<Prediction> {
  yield {
    id: "splitting-forks",
    kind: "shown",
    claim:
      splitting.length > 0
        ? `The smallest splitting set forks the network: ${words.list(splitting)}`
        : "The network can fork with no faulty node",
    predicted: "correct nodes decide 2 different values",
    trials: [[forking(splitting), valuesBetween(2, 2)]],
    observed: (runs) => `they decided ${span(runs, ({ values }) => values)} different values`,
  };
  if (splitting.length === 0) return;
  const maxFaults = splitting.length - 1;
  const trials: Trial[] = [
    hostile([], maxFaults > 0 ? { maxFaults } : {}),
    ...eachWithoutOne(splitting).map((faulty) => forking(faulty, { runs: 1 })),
  ];
  yield {
    id: "fewer-never-fork",
    kind: "always",
    claim:
      maxFaults > 0
        ? `No ${maxFaults === 1 ? "single faulty node forks" : `${maxFaults} faulty nodes fork`} it`
        : "With no faulty node, it never forks",
    predicted: "at most 1 value is decided",
    trials: trials.map((trial) => [trial, valuesBetween(0, 1)]),
    observed: () => "never more than 1 value",
  };
}

/** The sets of one kind. Faulty nodes that the user did not name are left out, one by one, until there is such a set. */
async function surviving(
  subject: Subject,
  given: Ids,
  kind: "intertwined" | "intactSets",
  leastSize: number,
): Promise<{ faulty: Ids; sets: readonly Ids[] }> {
  const { network, crashed, context } = subject;
  for (let faulty = given; ; faulty = faulty.slice(1)) {
    const result = whole(await survivalOf(network, { faulty, crashed }, context));
    const sets = ((result.model === "federated" && result[kind]) || []).filter(({ length }) => length >= leastSize);
    if (sets.length > 0 || faulty.length === 0 || subject.faulty) return { faulty, sets };
  }
}

async function* intertwined(subject: Subject, given: Ids): AsyncIterable<Prediction> {
  const { words } = subject;
  const { faulty, sets } = await surviving(subject, given, "intertwined", 2);
  if (sets.length === 0) {
    subject.unclaimed.push(`${words.with(faulty)}, no two nodes are intertwined, so none are promised to agree.`);
    return;
  }
  const objections = sets.map((ids) => agree(words, ids));
  yield {
    id: "intertwined-agree",
    kind: "always",
    claim: `${words.with(faulty)}, intertwined nodes agree`,
    predicted: `one value at most within ${sets.length > 1 ? "each of " : ""}${words.sizes(sets)}`,
    trials: [
      [hostile(faulty), ...objections],
      [forking(faulty, { runs: 2 }), ...objections],
    ],
    observed: (runs) => `they never disagreed${runs.some(({ values }) => values > 1) ? ", even when others did" : ""}`,
  };
}

async function* intact(subject: Subject, given: Ids): AsyncIterable<Prediction> {
  const { words } = subject;
  const { faulty, sets } = await surviving(subject, given, "intactSets", 1);
  if (sets.length === 0) {
    subject.unclaimed.push(`${words.with(faulty)}, no node is intact, so none is promised to decide under attack.`);
    return;
  }
  const all = sets.flat();
  const agreement = sets.map((ids) => agree(words, ids));
  yield {
    id: "intact-decide",
    kind: "always",
    claim: `${words.with(faulty)}, intact nodes decide`,
    predicted: `all of ${words.sizes(sets)} decide, and agree${sets.length > 1 ? " within each set" : ""}`,
    trials: [[hostile(faulty), allFinish(words, all), ...agreement]],
    observed: (runs) => `${finished(runs, all)} decided each time, and agreed`,
  };
  yield {
    id: "intact-deliver",
    kind: "always",
    claim: "In Stellar broadcast, each intact set delivers as one",
    predicted: "all deliver a correct source's value; from a faulty source, all deliver one value or none does",
    trials: [
      [hostile(faulty, { protocol: "stellar" }), allFinish(words, all), onlyValue(words, all, SOURCE_VALUE)],
      [
        hostile(faulty, { protocol: "stellar", faultySource: true }),
        ...agreement,
        ...sets.map((ids) => follow(words, ids, ids)),
      ],
    ],
    observed: () => "no intact set was ever divided",
  };
}
