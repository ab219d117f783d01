import { at, closure, NodeSet, restricted, type TrustSystem, wiringOf } from "@quorate/core";
import { innermostComponent } from "./strip.ts";

/** Edges that one shrinking may visit. A count, not a time, so that the result is reproducible. */
const MOST_WORK = 4_000_000;

/** A minimal quorum inside the given one. A huge one is made smaller, but may not be minimal. */
export function shrinkQuorum(system: TrustSystem, quorum: NodeSet, liars: NodeSet): NodeSet {
  const inner = innermostComponent(system, quorum);
  const nodes = inner.union(liars).toArray();
  const local = restricted(system, nodes);
  const localLiars = NodeSet.where(nodes.length, (position) => liars.has(at(nodes, position)));
  const cost = wiringOf(local).below.reduce((sum, children) => sum + children.length + 1, 0);
  const start = NodeSet.where(nodes.length, (position) => inner.has(at(nodes, position)));
  const kept = shrinkSet(start, MOST_WORK / cost, (rest) => {
    const smaller = closure(local, rest, localLiars);
    return smaller.isEmpty ? undefined : smaller;
  });
  return NodeSet.of(kept.toArray().map((position) => at(nodes, position)));
}

/** Tries to do without each node in turn, last first. `tryWith` gives the part of a set that will do, if any does. */
export function shrinkSet(start: NodeSet, tries: number, tryWith: (rest: NodeSet) => NodeSet | undefined): NodeSet {
  let kept = start;
  let left = tries;
  for (const node of start.toArray().reverse()) {
    if (kept.has(node) && left-- > 0) kept = tryWith(kept.without(node)) ?? kept;
  }
  return kept;
}
