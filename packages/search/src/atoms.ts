import { at, NodeSet } from "@quorate/core";

/** What is counted: single nodes, or groups of them. A node that is in no atom cannot be picked. */
export class Atoms {
  /** Per node, or −1. */
  readonly atomOf: Int32Array;

  constructor(
    nodeCount: number,
    /** Disjoint. Some may be empty. */
    readonly members: readonly (readonly number[])[],
  ) {
    this.atomOf = new Int32Array(nodeCount).fill(-1);
    members.forEach((nodes, atom) => {
      for (const node of nodes) this.atomOf[node] = atom;
    });
  }

  nodesIn(atoms: NodeSet): NodeSet {
    return NodeSet.where(this.atomOf.length, (node) => atoms.has(this.atomOf[node] as number));
  }

  touching(nodes: Iterable<number>): NodeSet {
    return NodeSet.of(Array.from(nodes, (node) => at(this.atomOf, node)).filter((atom) => atom >= 0));
  }

  /** The same atoms for a system restricted to these nodes. */
  restrictedTo(kept: readonly number[]): Atoms {
    const members = this.members.map((): number[] => []);
    kept.forEach((node, position) => {
      members[at(this.atomOf, node)]?.push(position);
    });
    return new Atoms(kept.length, members);
  }
}
