import { closure, components, NodeSet, type TrustSystem } from "@quorate/core";

/**
 * A strongly connected quorum inside the given one: a component that depends on no other, and so loses nothing when
 * the others go. Empty only if the given quorum is.
 */
export function innermostComponent(system: TrustSystem, quorum: NodeSet): NodeSet {
  return NodeSet.of(components(system, quorum)[0] ?? []);
}

/**
 * Splits the greatest quorum into one component and the greatest quorum outside it. If the latter is empty, every
 * minimal quorum meets the component and, being strongly connected, lies inside it: only the component matters.
 */
export function strip(
  system: TrustSystem,
  greatest: NodeSet,
  liars: NodeSet,
): { component: NodeSet; outside: NodeSet } {
  const component = innermostComponent(system, greatest);
  return { component, outside: closure(system, greatest.minus(component), liars) };
}
