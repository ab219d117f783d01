import { Gate } from "../gate.ts";
import type { Slices } from "../protocol.ts";

/** Federated voting at one node, over the newest statement of each sender, its own included. */
export class Voting<Body> {
  readonly latest: (Body | undefined)[];
  /** The nodes that this one may depend on, by what has been claimed. No other can change an answer. */
  readonly relevant: number[] = [];
  private readonly isRelevant: Uint8Array;
  private readonly claims: (Gate | undefined)[];
  private readonly marks: Uint8Array;
  private readonly own: Gate;
  private readonly hasSlice: boolean;

  constructor(
    nodeCount: number,
    private readonly self: number,
    slices: Slices,
  ) {
    [this.latest, this.claims] = [new Array(nodeCount).fill(undefined), new Array(nodeCount).fill(undefined)];
    [this.isRelevant, this.marks] = [new Uint8Array(nodeCount), new Uint8Array(nodeCount)];
    this.own = Gate.of(slices);
    this.hasSlice = this.own.isMetBy(new Uint8Array(nodeCount).fill(1));
    this.reach([self, ...this.own.nodes]);
  }

  /** Without `slices` the sender needs nobody. Returns whether the statement can matter yet. */
  store(sender: number, body: Body, slices: Slices | undefined): boolean {
    const claim = slices && Gate.of(slices);
    const isNew = claim !== this.claims[sender];
    this.latest[sender] = body;
    this.claims[sender] = claim;
    if (this.isRelevant[sender] === 0) return false;
    if (isNew && claim) this.reach(claim.nodes);
    return true;
  }

  /** Whether a quorum that holds this node all pass the test, each judged by the slices that it claims. */
  isQuorum(test: (body: Body) => boolean): boolean {
    const { latest, marks, self } = this;
    const own = latest[self];
    if (own === undefined || !test(own)) return false;
    this.mark(this.relevant, test, 1);
    if (!this.own.isMetBy(marks)) return false;
    Gate.close(this.relevant, this.claims, marks);
    return marks[self] === 1;
  }

  /** Whether other nodes that pass the test meet every slice of this one. A node with no slice believes nobody. */
  isBlocking(test: (body: Body) => boolean): boolean {
    if (!this.hasSlice || this.mark(this.own.nodes, test, 0) === 0) return false;
    this.marks[this.self] = 1;
    return !this.own.isMetBy(this.marks);
  }

  /** The nodes that this one lists, and that are in no quorum that passes the test. */
  lacking(test: (body: Body) => boolean): number[] {
    this.mark(this.relevant, test, 1);
    if (this.own.isMetBy(this.marks)) Gate.close(this.relevant, this.claims, this.marks);
    return this.own.nodes.filter((node) => this.marks[node] === 0 && node !== this.self);
  }

  private mark(nodes: readonly number[], test: (body: Body) => boolean, passed: 0 | 1): number {
    let count = 0;
    for (const node of nodes) {
      const body = this.latest[node];
      const passes = body !== undefined && test(body);
      this.marks[node] = passes ? passed : 1 - passed;
      if (passes) count++;
    }
    return count;
  }

  private reach(start: readonly number[]): void {
    const pending = [start];
    for (const nodes of pending) {
      for (const node of nodes) {
        if (this.isRelevant[node] === 1) continue;
        this.isRelevant[node] = 1;
        this.relevant.push(node);
        pending.push(this.claims[node]?.nodes ?? []);
      }
    }
  }
}
