import { Gate } from "./gate.ts";
import type { Environment, Slices, Tally } from "./protocol.ts";

type Owner = Pick<Environment<never>, "ids" | "self" | "model" | "slices" | "foreseen">;

export class Senders implements Tally {
  private readonly marks: Uint8Array;
  private readonly nodes: number[] = [];
  private readonly claims: (Gate | undefined)[] = [];
  private readonly own: Gate;

  constructor(private readonly owner: Owner) {
    this.marks = new Uint8Array(owner.ids.length);
    this.own = Gate.of(owner.slices);
  }

  add(sender: number, slices: Slices): void {
    // A source outside the network has no mark, and counts for nobody.
    if (this.marks[sender] !== 0) return;
    this.marks[sender] = 1;
    this.nodes.push(sender);
    this.claims[sender] = Gate.of(slices);
  }

  hasQuorum(): boolean {
    const { model, self } = this.owner;
    if (!this.own.isMetBy(this.marks)) return false;
    if (model === "asymmetric" || model === "heterogeneous") return true;
    const closed = this.closed();
    return model === "federated" ? closed[self] === 1 : this.own.isMetBy(closed);
  }

  /** Whether some of them satisfy each other, with or without this node. */
  hasAnyQuorum(): boolean {
    return this.closed().includes(1);
  }

  hasKernel(): boolean {
    return this.blocks(this.own);
  }

  /** Whether this node thinks that they cannot all be faulty. */
  hasCoreSet(): boolean {
    return this.owner.foreseen !== undefined && this.blocks(Gate.of(this.owner.foreseen));
  }

  missing(): number[] {
    const heard = this.own.isMetBy(this.marks) ? this.closed() : this.marks;
    return this.own.nodes.filter((node) => heard[node] === 0);
  }

  /** A gate that nothing meets is blocked by nobody, or its owner would believe anyone. */
  private blocks(gate: Gate): boolean {
    return !gate.isMetBy(this.marks.map((mark) => 1 - mark)) && gate.isMetBy(this.marks.map(() => 1));
  }

  private closed(): Uint8Array {
    const marks = this.marks.slice();
    Gate.close(this.nodes, this.claims, marks);
    return marks;
  }
}
