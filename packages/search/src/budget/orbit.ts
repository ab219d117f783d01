import type { Layout } from "./layout.ts";

/** The members or units that can be swapped with this one without changing anything decided so far; itself included. */
export function verticesLike(
  vertex: number,
  { nodes, units, unitOf }: Layout,
  status: Uint8Array,
  prices: Uint8Array,
): number[] {
  const own = vertex < nodes.length ? unitOf[vertex]! : vertex - nodes.length;
  const unit = units[own];
  if (!unit) return [vertex];
  const same = (a: number, b: number): boolean =>
    status[2 * a] === status[2 * b] && status[2 * a + 1] === status[2 * b + 1] && prices[a] === prices[b];
  const alike = unit.peers.filter(
    (other) =>
      same(nodes.length + own, nodes.length + other) &&
      unit.members.every((member, index) => same(member, units[other]!.members[index]!)),
  );
  if (vertex >= nodes.length) return alike.map((other) => nodes.length + other);
  const kind = unit.kinds[unit.members.indexOf(vertex)];
  const isTwin = (index: number): boolean => unit.kinds[index] === kind && same(vertex, unit.members[index]!);
  return alike.flatMap((other) => units[other]!.members.filter((_, index) => isTwin(index)));
}
