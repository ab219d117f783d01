import { at, groupBy, range, type TrustSystem, weightAt, wiringOf } from "@quorate/core";

/**
 * Classes of interchangeable nodes: those under the same gates with the same weights, that also have the same
 * requirement and the same kind. Swapping two of them maps every quorum to a quorum.
 */
export function twinClasses(system: TrustSystem, kindOf: (node: number) => unknown): number[][] {
  const { nodeCount, gates, above, positions } = wiringOf(system);
  const signature = (node: number): string => {
    const parents = at(above, node).map((parent, edge) => {
      const gate = at(gates, parent - nodeCount);
      return gate.weights ? `${parent}:${weightAt(gate, at(at(positions, node), edge))}` : parent;
    });
    return `${system.requirements[node]?.id} ${parents.join()} ${kindOf(node)}`;
  };
  return [...groupBy(range(nodeCount), signature).values()];
}
