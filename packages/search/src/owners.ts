import { allNodes, groupBy, isNode, satisfiedBy, type TrustSystem, totalWeight, withRequirements } from "@quorate/core";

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

/**
 * If every node is in all its own quorums: the same system in federated terms, where that goes without saying. Nodes
 * that ask for "myself and G" are then seen to ask for the same.
 */
export function withOwnersImplied(system: TrustSystem): TrustSystem | undefined {
  const everyone = allNodes(system);
  if (system.requirements.some((gate, node) => gate && satisfiedBy(everyone.without(node))(gate))) return undefined;
  return withRequirements(system, (node) => {
    const gate = system.requirements[node];
    const [first, second] = gate?.members.length === 2 && gate.threshold === totalWeight(gate) ? gate.members : [];
    return first === node && typeof second === "object" ? second : undefined;
  });
}
