import { at, isNode, type Member, NodeSet, type Requirement, range, simplifying, wiringOf } from "@quorate/core";
import type { Reduction, Separation } from "./reduction.ts";

/**
 * Replaces each module, such as an organisation, by one node. A module is a gate over nodes that appear nowhere else
 * and have one requirement. In a minimal quorum of several nodes each is counted on by another, so a module's nodes
 * are there only to satisfy its gate; and both quorums can do that only if it has twice its threshold of nodes.
 */
export function collapseModules(outer: Reduction): Reduction {
  const { nodeCount, gates, above } = wiringOf(outer.system);
  const { requirements } = outer.system;
  const isModule = ({ members, weights, depth }: Requirement): boolean => {
    if (depth > 1 || weights || members.length < 2) return false;
    const shared = requirements[members[0] as number];
    // A node that asks for nothing is a quorum by itself, whether or not its module is satisfied.
    if (!shared || shared.threshold === 0n) return false;
    const isPrivate = (node: number): boolean => at(above, node).length === 1 && !outer.shareable.has(node);
    return members.every((member) => isNode(member) && isPrivate(member) && requirements[member] === shared);
  };
  const modules = gates.filter(isModule);
  if (modules.length === 0) return outer;

  const absorbed = new Set(modules.flatMap((gate) => gate.members));
  const units: Member[] = [...modules, ...range(nodeCount).filter((node) => !absorbed.has(node))];
  const indexes = new Map(units.map((unit, index) => [unit, index]));
  const simplify = simplifying((member) => indexes.get(member));
  const nodesOf = (unit: Member): number[] => (isNode(unit) ? [unit] : unit.members.filter(isNode));
  const serving = (side: NodeSet, from: "start" | "end"): NodeSet =>
    NodeSet.of(
      side.toArray().flatMap((index) => {
        const unit = at(units, index);
        const count = isNode(unit) ? 1 : Number(unit.threshold);
        return from === "start" ? nodesOf(unit).slice(0, count) : nodesOf(unit).slice(-count);
      }),
    );
  return {
    system: {
      requirements: units.map((unit) => {
        const requirement = requirements[at(nodesOf(unit), 0)];
        return requirement && simplify(requirement);
      }),
    },
    shareable: NodeSet.where(units.length, (index) => {
      const unit = at(units, index);
      return isNode(unit) ? outer.shareable.has(unit) : 2 * Number(unit.threshold) <= unit.members.length;
    }),
    expand: ([first, second]): Separation => outer.expand([serving(first, "start"), serving(second, "end")]),
  };
}
