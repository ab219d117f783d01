import { allNodes, closure, type Network, NodeSet, satisfiedBy, type TrustSystem } from "@quorate/core";
import { type Context, twinClasses } from "@quorate/search";
import { largestFirst } from "../federated/clusters.ts";
import { ownersOf, survivorFork } from "./forks.ts";
import { wrongModel } from "./wrong-model.ts";

/**
 * Undefined if the nodes are a league (Cachin, Losa and Zanolini 2022, Def. 13): their part of every closed set is
 * empty or intact. Otherwise, smaller sets such that every league among the nodes lies in one of them.
 */
export async function leagueCandidates(
  system: TrustSystem,
  nodes: NodeSet,
  context: Context,
): Promise<NodeSet[] | undefined> {
  const tried = new Set<string>();
  for (const closed of closedSets(system, nodes)) {
    context.clock.work += 50 * system.requirements.length;
    if (context.clock.isDue) await context.clock.rest();
    const part = closed.intersection(nodes);
    if (part.isEmpty || tried.has(part.key)) continue;
    tried.add(part.key);
    const isMet = satisfiedBy(part);
    const unavailable = part.filter((node) => !isMet(system.requirements[node] ?? node));
    if (!unavailable.isEmpty) return [nodes.minus(unavailable)];
    const outside = allNodes(system).minus(part);
    const fork = await survivorFork(system, part, outside, NodeSet.empty, context);
    if (fork) return ownersOf(system, part, fork.quorums, outside).map((side) => nodes.minus(side));
  }
  return undefined;
}

export async function maximalLeagues(system: TrustSystem, context: Context): Promise<NodeSet[]> {
  let leagues: NodeSet[] = [];
  const tried = new Set<string>();
  const pending = [allNodes(system)];
  for (let nodes = pending.pop(); nodes; nodes = pending.pop()) {
    const candidate = nodes;
    if (nodes.isEmpty || tried.has(nodes.key) || leagues.some((league) => candidate.isSubsetOf(league))) continue;
    tried.add(nodes.key);
    const smaller = await leagueCandidates(system, nodes, context);
    if (smaller) pending.push(...smaller);
    else leagues = [...leagues.filter((league) => !league.isSubsetOf(candidate)), nodes];
  }
  return largestFirst(leagues);
}

/** Every closed set, up to exchanging twins. The small ones come first, since they fail soonest. */
function* closedSets(system: TrustSystem, marked: NodeSet): Iterable<NodeSet> {
  const classes = twinClasses(system, (node) => marked.has(node));
  const pending = [{ allowed: closure(system, allNodes(system)), required: NodeSet.empty, next: 0 }];
  for (let state = pending.pop(); state; state = pending.pop()) {
    const twins = classes[state.next];
    if (!twins) yield state.allowed;
    for (let count = twins?.length ?? -1; twins && count >= 0; count--) {
      const allowed = closure(system, state.allowed.minus(NodeSet.of(twins.slice(count))));
      const required = state.required.union(NodeSet.of(twins.slice(0, count)));
      if (required.isSubsetOf(allowed)) pending.push({ allowed, required, next: state.next + 1 });
    }
  }
}

export async function isLeague(network: Network, nodes: NodeSet, context: Context): Promise<boolean> {
  if (network.model !== "permissionless") wrongModel("a league", network, "Translate it to permissionless first.");
  return !(await leagueCandidates(network.system, nodes, context));
}
