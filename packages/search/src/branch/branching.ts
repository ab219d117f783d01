import { NodeSet } from "@quorate/core";
import type { Separation } from "../reduction.ts";
import type { Search } from "../steps.ts";
import { Assignment, DROPPED, NEEDED, OPEN, slotOf } from "./assignment.ts";
import type { Circuit } from "./circuit.ts";
import { DEAD_END, Justifier, NONE } from "./justify.ts";

/** A slot that was tried as needed, and is dropped if that fails. */
interface Choice {
  readonly slot: number;
  readonly trailLength: number;
}

/**
 * Depth-first search for two quorums. It fixes a victim on each side, then gives each needed gate the children that it
 * lacks. When no gate lacks any, the needed nodes are the quorums.
 */
export class Branching implements Search<Separation> {
  found: Separation | undefined;

  private readonly state: Assignment;
  private readonly choices: Choice[] = [];
  /** Classes of twins, in the order in which they are tried as victims. */
  private readonly victims: readonly (readonly number[])[];
  private readonly justifier: Justifier;

  constructor(
    private readonly circuit: Circuit,
    useOverlap: boolean,
    /** The victims, if they are given. */
    private readonly roots?: readonly [number, number],
  ) {
    const { parents, twins } = circuit;
    this.state = new Assignment(circuit, useOverlap);
    // Ruling out the nodes that most others depend on soon leaves no quorum to look for.
    const dependants = ([node]: readonly number[]): number => parents.start[node! + 1]! - parents.start[node!]!;
    this.victims = twins.toSorted((a, b) => dependants(b) - dependants(a));
    this.justifier = new Justifier(circuit, this.state);
    for (const [side, node] of roots?.entries() ?? []) this.state.set(slotOf(node, side), NEEDED);
  }

  get work(): number {
    return this.state.work;
  }

  advance(work: number): boolean {
    const { state, choices } = this;
    for (const until = state.work + work; state.work < until; state.work += 8) {
      const slot = state.propagate() ? this.choose() : DEAD_END;
      if (slot === NONE) {
        this.found = [this.neededNodes(0), this.neededNodes(1)];
        return true;
      }
      if (slot !== DEAD_END) {
        choices.push({ slot, trailLength: state.length });
        state.set(slot, NEEDED);
        continue;
      }
      const choice = choices.pop();
      if (!choice) return true;
      state.undo(choice.trailLength);
      state.set(choice.slot, DROPPED);
      // The sides are alike, so a first victim that fits no solution fits none on the other side, nor do its twins.
      if (choices.length === 0 && !this.roots) this.dropWithTwins(choice.slot >> 1, 1);
    }
    return false;
  }

  private dropWithTwins(first: number, side: number): void {
    for (let node = first; node >= 0; node = this.circuit.nextTwin[node]!) this.state.set(slotOf(node, side), DROPPED);
  }

  private choose(): number {
    if (this.choices.length === 0 && !this.roots) return this.victim(0);
    const hasSecondVictim = this.victims.some((twins) => this.state.status[slotOf(twins.at(-1)!, 1)] === NEEDED);
    if (!hasSecondVictim) return this.victim(1);
    const gate = this.justifier.tightestGate();
    return gate === NONE ? NONE : this.justifier.bestChild(gate);
  }

  private victim(side: number): number {
    this.state.work += this.victims.length;
    for (const twins of this.victims) {
      const slot = slotOf(twins.at(side === 0 ? 0 : -1)!, side);
      if (this.state.status[slot] === OPEN) return slot;
    }
    return DEAD_END;
  }

  private neededNodes(side: number): NodeSet {
    return NodeSet.where(this.circuit.nodeCount, (node) => this.state.status[slotOf(node, side)] === NEEDED);
  }
}
