import { groupBy, isNode, type TrustSystem, withRequirements } from "@quorate/core";

/**
 * Where several nodes each ask for "t of the others", gives them all "t + 1 of us", so that they are seen to be
 * interchangeable. A node is in every quorum that asks what it requires, so it may as well count itself.
 */
export function withOwners(system: TrustSystem): TrustSystem {
  const { requirements } = system;
  const circleOf = (node: number): string | undefined => {
    const gate = requirements[node];
    if (!gate || gate.depth > 1 || gate.weights || gate.members.length < 2 || gate.members.includes(node))
      return undefined;
    return `${gate.threshold} ${[...gate.members.filter(isNode), node].sort((a, b) => a - b)}`;
  };
  const circles = [...groupBy(requirements.keys(), circleOf)].filter(([key, owners]) => key && owners.length > 1);
  if (circles.length === 0) return system;
  const owners = new Set(circles.flatMap(([, nodes]) => nodes));
  return withRequirements(system, (node) => {
    const gate = owners.has(node) ? requirements[node] : undefined;
    return gate && { ...gate, threshold: gate.threshold + 1n, members: [...gate.members, node] };
  });
}
