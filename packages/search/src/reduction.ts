import { at, isNode, NodeSet, simplifying, type TrustSystem } from "@quorate/core";

/** Two quorums, of correct nodes only. */
export type Separation = readonly [NodeSet, NodeSet];

/** A smaller question with the same answer: are there two quorums that have only `shareable` nodes in common? */
export interface Reduction {
  readonly system: TrustSystem;
  readonly shareable: NodeSet;
  /** Turns an answer to it into an answer to the original question. */
  expand(separation: Separation): Separation;
}

/** Keeps only `kept`, renumbered. Liars count as satisfied, and every other node as not. */
export function project(system: TrustSystem, kept: NodeSet, liars: NodeSet, shareable = NodeSet.empty): Reduction {
  const nodes = kept.toArray();
  const positions = new Map(nodes.map((node, position) => [node, position]));
  const simplify = simplifying((member) => (isNode(member) ? (positions.get(member) ?? liars.has(member)) : undefined));
  const original = (side: NodeSet): NodeSet => NodeSet.of(side.toArray().map((position) => at(nodes, position)));
  return {
    system: {
      requirements: nodes.map((node) => {
        const requirement = system.requirements[node];
        return requirement && simplify(requirement);
      }),
    },
    shareable: NodeSet.where(nodes.length, (position) => shareable.has(at(nodes, position))),
    expand: ([first, second]) => [original(first), original(second)],
  };
}
