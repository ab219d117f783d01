import { checkNetwork, quorumsOf, survivalOf } from "@quorate/analysis";
import { counted } from "@quorate/core";
import { SOURCE_VALUE } from "../cast.ts";
import { whole } from "../fork.ts";
import { agree, allFinish, exactlyTheseFinish, finished, follow, onlyValue } from "./objections.ts";
import { hostile, type Ids, type Objection, type Prediction, type Subject } from "./prediction.ts";
import { spendingPredictions } from "./spending.ts";

interface Standing {
  readonly faulty: Ids;
  readonly wise: Ids;
  readonly guild: Ids;
  ofDepth(least: number): Ids;
}

export async function* asymmetricPredictions(subject: Subject): AsyncIterable<Prediction> {
  const { verdict } = whole(await checkNetwork(subject.network, {}, subject.context));
  const isSound = verdict === "intersects";
  if (!isSound)
    subject.unclaimed.push(
      "The network fails `check`, so nothing is promised to wise nodes, to a guild or to deep nodes under attack.",
    );
  for (const standing of await standings(subject)) {
    yield depthReached(subject, standing);
    if (isSound) yield* underAttack(subject, standing);
  }
  yield* spendingPredictions(subject, subject.faulty);
}

/** Unless faulty nodes are named: as many as leave a guild, and then one of that guild too. */
async function standings({ network, crashed, faulty: named, context }: Subject): Promise<Standing[]> {
  const standingWith = async (faulty: Ids): Promise<Standing[]> => {
    const result = whole(await survivalOf(network, { faulty, crashed }, context));
    if (result.model !== "asymmetric") return [];
    const ofDepth = (least: number): Ids =>
      Object.entries(result.depth).flatMap(([id, depth]) => (depth === "inf" || depth >= least ? [id] : []));
    return [{ faulty, wise: result.wise, guild: result.guild, ofDepth }];
  };
  if (named) return standingWith(named);
  const kept = whole(await quorumsOf(network, { crashed }, context)).smallest?.nodes;
  if (!kept) return standingWith([]);
  const rest = network.nodes.map(({ id }) => id).filter((id) => !kept.includes(id) && !crashed.includes(id));
  return [
    ...(await standingWith(rest)),
    ...(kept.length > 1 ? await standingWith([...rest, ...kept.slice(0, 1)]) : []),
  ];
}

/** A node needs a quorum of correct nodes to be ready, and a quorum of ready ones to deliver: that is depth 2. */
function depthReached({ words }: Subject, { faulty, ofDepth }: Standing): Prediction {
  const deep = ofDepth(2);
  return {
    id: "depth-delivers",
    kind: "shown",
    claim: `${words.with(faulty, "silent")}, depth-based broadcast reaches exactly the nodes of depth 2 or more`,
    predicted:
      deep.length > 0
        ? `${words.list(deep)} ${deep.length === 1 ? "delivers" : "deliver"}, and no others`
        : "no node delivers",
    trials: [[{ protocol: "depth", crashed: faulty }, ...exactlyTheseFinish(words, deep)]],
    observed: (runs) => `${finished(runs)} delivered`,
  };
}

function* underAttack({ words, unclaimed }: Subject, { faulty, wise, guild, ofDepth }: Standing): Iterable<Prediction> {
  const reach = (ids: Ids): Objection[] => [allFinish(words, ids), onlyValue(words, ids, SOURCE_VALUE)];
  const bothSources = (protocol: string, ifCorrect: Objection[], ifFaulty: Objection[]): Prediction["trials"] => [
    [hostile(faulty, { protocol }), ...ifCorrect],
    [hostile(faulty, { protocol, faultySource: true }), ...ifFaulty],
  ];
  if (wise.length > 0)
    yield {
      id: "wise-agree",
      kind: "always",
      claim: `${words.with(faulty)}, consistent broadcast serves the wise nodes: ${words.list(wise)}`,
      predicted: "they deliver a correct source's value, and never different values",
      trials: bothSources("consistent", reach(wise), [agree(words, wise)]),
      observed: () => "they delivered whenever the source was correct, and never disagreed",
    };
  if (guild.length === 0)
    unclaimed.push(`${words.with(faulty)}, there is no guild, so reliable broadcast promises no delivery.`);
  else
    yield {
      id: "guild-delivers",
      kind: "always",
      claim: `${words.with(faulty)}, reliable broadcast reaches the maximal guild: ${words.list(guild)}`,
      predicted: "all of it deliver if the source is correct or any wise node delivers, and wise nodes agree",
      trials: bothSources("reliable", reach(guild), [agree(words, wise), follow(words, wise, guild)]),
      observed: () => "the guild was never left behind, and wise nodes never disagreed",
    };
  // The proof takes a node with a correct quorum to be wise, which only canonical quorums ensure.
  const deep = ofDepth(1).every((id) => wise.includes(id)) ? ofDepth(3) : [];
  if (deep.length > 0)
    yield {
      id: "deep-agree",
      kind: "always",
      claim: `${words.with(faulty)}, depth-based broadcast is reliable for the ${counted(deep.length, "node")} of depth 3 or more`,
      predicted: "they deliver a correct source's value; from a faulty source, all deliver one value or none does",
      trials: bothSources("depth", reach(deep), [agree(words, deep), follow(words, deep, deep)]),
      observed: () => "they were never divided",
    };
}
