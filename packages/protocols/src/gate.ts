import { isNode, type Member, nodesUnder, type Requirement, weightWhere } from "@quorate/core";

/** Changes whenever the set that gates are tested against may have, so that a shared gate is worked out once. */
let epoch = 0;

const gates = new WeakMap<Requirement, Gate>();

/** A requirement, ready to be tested millions of times against a mark per node. */
export class Gate {
  private readonly own: Int32Array;
  private readonly inner: readonly Gate[];
  private readonly threshold: number;
  private seenAt = -1;
  private answer = false;
  private under: readonly number[] | undefined;

  private constructor(private readonly requirement: Requirement) {
    this.own = Int32Array.from(requirement.members.filter(isNode));
    this.inner = requirement.members.flatMap((member) => (isNode(member) ? [] : Gate.of(member)));
    this.threshold = Number(requirement.threshold);
  }

  static of(requirement: Requirement): Gate {
    const gate = gates.get(requirement) ?? new Gate(requirement);
    gates.set(requirement, gate);
    return gate;
  }

  /** Every node that it mentions. */
  get nodes(): readonly number[] {
    this.under ??= [...nodesUnder([this.requirement])].sort((a, b) => a - b);
    return this.under;
  }

  isMetBy(marks: Uint8Array): boolean {
    epoch++;
    return this.test(marks);
  }

  /** Unmarks nodes until each one left is satisfied by those left. A node with no gate asks for nothing. */
  static close(nodes: readonly number[], gateOf: readonly (Gate | undefined)[], marks: Uint8Array): void {
    for (let isChanged = true; isChanged; ) {
      isChanged = false;
      epoch++;
      for (const node of nodes) {
        if (marks[node] === 0 || gateOf[node]?.test(marks) !== false) continue;
        marks[node] = 0;
        isChanged = true;
      }
    }
  }

  private test(marks: Uint8Array): boolean {
    if (this.seenAt === epoch) return this.answer;
    const { own, inner, requirement } = this;
    let count = 0;
    if (requirement.weights) {
      const counts = (member: Member): boolean => (isNode(member) ? marks[member] === 1 : Gate.of(member).test(marks));
      this.answer = weightWhere(requirement, counts) >= requirement.threshold;
    } else {
      for (let index = 0; index < own.length; index++) count += marks[own[index] as number] as number;
      for (let index = 0; index < inner.length && count < this.threshold; index++)
        if ((inner[index] as Gate).test(marks)) count++;
      this.answer = count >= this.threshold;
    }
    this.seenAt = epoch;
    return this.answer;
  }
}
