import { getOrCreate, isNode, type Member, NodeSet, type Requirement, totalWeight, weightAt } from "@quorate/core";

/** What each node weighs in a counting argument; undefined for one that is lost. */
export type Measure = (node: number) => bigint | undefined;

export const COUNT: Measure = () => 1n;

const supports = new WeakMap<Requirement, { nodes: NodeSet; areMembersApart: boolean }>();

export function supportOf(gate: Requirement): { nodes: NodeSet; areMembersApart: boolean } {
  let support = supports.get(gate);
  if (!support) {
    const own = gate.depth === 1 ? (gate.members as readonly number[]) : gate.members.filter(isNode);
    const inner =
      gate.depth === 1 ? [] : gate.members.flatMap((member) => (isNode(member) ? [] : supportOf(member).nodes));
    const nodes = inner.reduce((all, part) => all.union(part), NodeSet.of(own));
    support = { nodes, areMembersApart: inner.reduce((sum, part) => sum + part.size, own.length) === nodes.size };
    supports.set(gate, support);
  }
  return support;
}

/** A lower bound on the weight of any set that satisfies a member; undefined, exactly, if no set does. */
export function leastWeights(measure: Measure): (member: Member) => bigint | undefined {
  const known = new Map<Requirement, { least: bigint | undefined }>();
  const least = (member: Member): bigint | undefined =>
    isNode(member) ? measure(member) : getOrCreate(known, member, () => ({ least: ofGate(member) })).least;
  const ofGate = (gate: Requirement): bigint | undefined => {
    if (
      gate.depth === 1 &&
      !gate.weights &&
      (measure === COUNT || gate.members.every((node) => measure(node as number) === 1n))
    )
      return gate.threshold > gate.members.length ? undefined : gate.threshold;
    if (measure === COUNT && !gate.weights && gate.threshold === totalWeight(gate) && supportOf(gate).areMembersApart) {
      const inner = gate.members.filter((member) => !isNode(member)).map(least);
      if (!inner.includes(undefined)) return (inner as bigint[]).reduce((sum, cost) => sum + cost - 1n, gate.threshold);
    }
    const options: { cost: bigint; weight: bigint }[] = [];
    gate.members.forEach((member, position) => {
      const cost = least(member);
      if (cost !== undefined) options.push({ cost, weight: weightAt(gate, position) });
    });
    // Members that share nodes cannot be added up, but the dearest of those needed is still a bound.
    const { areMembersApart } = supportOf(gate);
    const order = areMembersApart && gate.weights ? byRate : byCost;
    let [lacking, sum] = [gate.threshold, 0n];
    for (const { cost, weight } of options.sort(order)) {
      if (lacking <= 0n) break;
      sum = !areMembersApart ? cost : weight <= lacking ? sum + cost : sum + (cost * lacking + weight - 1n) / weight;
      lacking -= weight;
    }
    return lacking > 0n ? undefined : sum;
  };
  return least;
}

type Option = { cost: bigint; weight: bigint };
const byCost = (a: Option, b: Option): number => (a.cost < b.cost ? -1 : Number(a.cost > b.cost));
const byRate = (a: Option, b: Option): number => Number(a.cost * b.weight - b.cost * a.weight);

/** The gates that a requirement cannot do without: itself, or if it asks for all its members, theirs. */
export function conjunctsOf(gate: Requirement): Requirement[] {
  if (gate.depth === 1 || gate.threshold !== totalWeight(gate)) return [gate];
  return [...new Set(gate.members.flatMap((member) => (isNode(member) ? [] : conjunctsOf(member))))];
}

/** The weights that a gate gives its own nodes, or 1 for each node under it. */
export function measureOf(gate: Requirement): (node: number) => bigint {
  const { nodes } = supportOf(gate);
  if (!gate.weights || gate.depth > 1) return (node) => (nodes.has(node) ? 1n : 0n);
  const weights = new Map(gate.members.map((member, position) => [member, weightAt(gate, position)]));
  return (node) => weights.get(node) ?? 0n;
}
