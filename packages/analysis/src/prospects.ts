import {
  ALWAYS,
  allNodes,
  anyOf,
  closure,
  depths,
  type Network,
  NodeSet,
  type Requirement,
  satisfiedBy,
  settled,
  type UnknownReading,
  unknownNodes,
  withRequirements,
} from "@quorate/core";
import { type Context, Coverings, confirm, confirmQuorums, quorumsSatisfying, widened } from "@quorate/search";
import { maximalIntactSets } from "./federated/clusters.ts";
import { quorumIntersection } from "./federated/intersection.ts";
import { Attempts } from "./models/attempts.ts";
import { forkWitness } from "./models/check.ts";
import { wiseNodes } from "./models/fail-prone.ts";
import { type Fork, forkAmong, ownersOf } from "./models/forks.ts";
import { anyQuorumOf } from "./models/own-quorums.ts";

export interface Failed {
  readonly faulty: NodeSet;
  readonly crashed: NodeSet;
  readonly unknown?: UnknownReading | undefined;
}

/** What `survives` says, node by node. A field is null where the work was stopped. */
export interface Prospects {
  /** Undefined if it is proved that there is none. Outside the federated model, `nodes` says whose quorums they are. */
  readonly fork: (Omit<Fork, "nodes"> & Partial<Fork>) | null | undefined;
  readonly live: NodeSet;
  /** Correct nodes whose own requirement the correct nodes meet, whether or not those are live. */
  readonly served: NodeSet;
  /** Nodes that the faulty ones can fork from some other node; all of them, if `isExposedWhole`. Not sought if asymmetric. */
  readonly exposed: NodeSet;
  readonly isExposedWhole: boolean;
  /** Federated. */
  readonly intactSets?: readonly NodeSet[] | null;
  /** Asymmetric. */
  readonly wisdom?: { readonly wise: NodeSet; readonly guild: NodeSet; readonly depths: ArrayLike<number> };
}

export async function prospectsOf(network: Network, failed: Failed, context: Context): Promise<Prospects> {
  const { model, system: given } = network;
  const attempts = new Attempts(context.clock, []);
  const helping = failed.unknown === "permissive" ? unknownNodes(given) : NodeSet.empty;
  const down = failed.faulty.union(failed.crashed);
  const correct = allNodes(given).minus(down);
  // A crashed node that the permissive reading takes to be a liar may have lied before it stopped.
  const liars = failed.faulty.union(helping);
  const honest = allNodes(given).minus(liars);
  const fork = await attempts.needed("looking for a fork", async () => {
    if (model === "federated") {
      const found = await quorumIntersection(given, liars, context);
      return found.verdict === "split" ? found.split : undefined;
    }
    const found = await forkAmong(
      network,
      honest,
      liars,
      honest,
      new Coverings(network.nodes.length, context),
      context,
    );
    if (found) forkWitness(network, found);
    return found;
  });
  const isMet = satisfiedBy(correct);
  const known = {
    fork,
    live: closure(given, correct, helping.minus(down)),
    served: correct.filter((node) => isMet(given.requirements[node] ?? anyOf([]))),
  };
  if (model === "asymmetric") {
    const wise = wiseNodes(network, correct);
    return {
      ...known,
      exposed: NodeSet.empty,
      isExposedWhole: fork === undefined,
      wisdom: { wise, guild: closure(given, wise), depths: depths(given, correct) },
    };
  }
  let exposed = NodeSet.empty;
  const expose = async (): Promise<void> => {
    for await (const more of fork === undefined ? [] : forkable(network, liars, context)) exposed = exposed.union(more);
  };
  const isExposedWhole = (await attempts.needed("finding who can be forked", expose)) !== null;
  const rest = { ...known, exposed, isExposedWhole };
  if (model !== "federated") return rest;
  const system = settled(given, helping.minus(down));
  const intactSets = await attempts.needed("finding the intact sets", () => maximalIntactSets(system, down, context));
  return { ...rest, intactSets };
}

/** Each fork that is found shows all the nodes on its two sides, and the next must have some other node. */
async function* forkable({ model, system }: Network, liars: NodeSet, context: Context): AsyncGenerator<NodeSet> {
  const isListed = model === "heterogeneous";
  const searched = isListed ? withRequirements(system, () => ALWAYS) : system;
  const honest = allNodes(system).minus(liars).minus(unknownNodes(system));
  const goalOf = (nodes: NodeSet): Requirement => (model === "federated" ? anyOf(nodes) : anyQuorumOf(system, nodes));
  for (let left = honest; !left.isEmpty; ) {
    const found = await quorumsSatisfying(searched, [goalOf(left), goalOf(honest)], { liars }, context);
    if (!found) return;
    const ways = [widened(searched, found, liars), widened(searched, [found[1], found[0]], liars)];
    const victims = ways.flatMap((sides) => {
      confirm(!sides[0].meets(sides[1]));
      if (!isListed) for (const side of sides) if (!side.isEmpty) confirmQuorums(system, [side], liars);
      const owners = model === "federated" ? sides : ownersOf(system, honest, sides, liars);
      confirm(owners.every((nodes) => !nodes.isEmpty));
      return owners;
    });
    const shown = victims.reduce((all, nodes) => all.union(nodes));
    left = left.minus(shown);
    yield shown;
  }
}
