import { allNodes, closure, NodeSet, type TrustSystem } from "@quorate/core";
import type { Context } from "./context.ts";
import type { Separation } from "./reduction.ts";
import { disjointQuorums } from "./separate.ts";

/**
 * Quorums inside `within` that `divide` cannot divide, the maximal ones among them. `divide` must give two sets such
 * that no wanted subset of the quorum meets both, so each wanted set survives the removal of one of them.
 */
export async function* undividedQuorums(
  system: TrustSystem,
  within: NodeSet,
  divide: (quorum: NodeSet) => Promise<Separation | undefined>,
  { clock }: Context,
): AsyncGenerator<NodeSet, void> {
  const tried = new Set<string>();
  const found: NodeSet[] = [];
  const pending = [within];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (clock.isDue) await clock.rest();
    const quorum = closure(system, next);
    if (quorum.isEmpty || tried.has(quorum.key) || found.some((other) => quorum.isSubsetOf(other))) continue;
    tried.add(quorum.key);
    const sides = await divide(quorum);
    if (sides) pending.push(...sides.map((side) => quorum.minus(side)).sort((a, b) => a.size - b.size));
    else {
      found.push(quorum);
      yield quorum;
    }
  }
}

/** The two quorums made as large as they can be, which rules out more at each step. */
export function widened(
  system: TrustSystem,
  [, second]: Separation,
  liars: NodeSet,
  shareable = NodeSet.empty,
): Separation {
  const beside = (other: NodeSet): NodeSet => closure(system, allNodes(system).minus(other.minus(shareable)), liars);
  const first = beside(second);
  return [first, beside(first)];
}

/** Quorums that keep quorum intersection when every other node is deleted (García-Pérez and Schett 2019, §2). */
export function intactSetsIn(
  system: TrustSystem,
  within: NodeSet,
  context: Context,
  splitWithout = (deleted: NodeSet): Promise<Separation | undefined> => disjointQuorums(system, deleted, context),
): AsyncGenerator<NodeSet, void> {
  const all = allNodes(system);
  const divide = async (quorum: NodeSet): Promise<Separation | undefined> => {
    const found = await splitWithout(all.minus(quorum));
    return found && widened(system, found, all.minus(quorum));
  };
  return undividedQuorums(system, within, divide, context);
}
