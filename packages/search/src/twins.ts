import { at, groupBy, range, type TrustSystem, weightAt, wiringOf } from "@quorate/core";

/** Equal for two vertices of the wiring when they are under the same vertices, with the same weights. */
export function placeOf(system: TrustSystem, vertex: number): string {
  const { nodeCount, gates, above, positions } = wiringOf(system);
  const edges = at(above, vertex).map((parent, edge) => {
    const gate = parent < nodeCount ? undefined : at(gates, parent - nodeCount);
    return gate?.weights ? `${parent}:${weightAt(gate, at(at(positions, vertex), edge))}` : parent;
  });
  return edges.join();
}

/**
 * Classes of interchangeable nodes: those under the same gates with the same weights, that also have the same
 * requirement and the same kind. Swapping two of them maps every quorum to a quorum.
 */
export function twinClasses(system: TrustSystem, kindOf: (node: number) => unknown): number[][] {
  const signature = (node: number): string =>
    `${system.requirements[node]?.id} ${placeOf(system, node)} ${kindOf(node)}`;
  return [...groupBy(range(system.requirements.length), signature).values()];
}
