import { closure, type NodeSet, weightAt } from "@quorate/core";
import { type Context, uses } from "../context.ts";
import type { Symmetry } from "../minimal/symmetry.ts";
import type { Subsystem } from "../properties/subsystem.ts";
import type { Steps } from "../steps.ts";
import { CoverBound, NEVER } from "./cover-bound.ts";

/** How many atoms of each class have crashed, and which classes may lose no more. */
interface Plan {
  readonly counts: Int32Array;
  readonly isSpared: Uint8Array;
  readonly remaining: number;
}

/** Branch and bound for few atoms whose crash leaves no victim in a quorum. */
export class CrashSearch {
  private readonly bound: CoverBound;
  private readonly symmetry: Symmetry;

  constructor(
    private readonly inner: Subsystem,
    private readonly context: Context,
  ) {
    this.bound = new CoverBound(inner.system, inner.atoms);
    this.symmetry = inner.symmetry();
  }

  /** The nodes of at most this many atoms. */
  *within(budget: number): Steps<NodeSet> {
    const { inner, symmetry } = this;
    const size = symmetry.classes.length;
    const plans: Plan[] = [{ counts: new Int32Array(size), isSpared: new Uint8Array(size), remaining: budget }];
    for (let plan = plans.pop(); plan; plan = plans.pop()) {
      yield 10 * inner.work;
      const { counts, isSpared, remaining } = plan;
      const crashed = inner.atoms.nodesIn(symmetry.atomsIn(counts));
      const alive = closure(inner.system, inner.all.minus(crashed));
      if (!alive.meets(inner.victims)) return crashed;
      const node = remaining > 0 ? this.nextTarget(plan, alive) : undefined;
      if (node === undefined) continue;

      // Either one more atom of its class crashes, or none does, in this class or in any that is just like it.
      const target = symmetry.classOf[inner.atoms.atomOf[node]!]!;
      const isAlike = (other: number): boolean =>
        symmetry.familyOf[other] === symmetry.familyOf[target] && counts[other] === counts[target];
      plans.push({ counts, remaining, isSpared: isSpared.map((spared, other) => (isAlike(other) ? 1 : spared)) });
      plans.push({ counts: counts.with(target, counts[target]! + 1), isSpared, remaining: remaining - 1 });
    }
    return undefined;
  }

  /** A node worth crashing next, or undefined if the plan cannot succeed. */
  private nextTarget({ isSpared, remaining }: Plan, aliveSet: NodeSet): number | undefined {
    const { bound, inner, symmetry } = this;
    const { costs, wiring } = bound;
    const alive = aliveSet.toArray();
    const fallCost = (node: number): number => costs[wiring.below[node]![0]!]!;
    costs.fill(0);
    for (const node of alive) {
      const atom = inner.atoms.atomOf[node]!;
      costs[node] = atom < 0 || isSpared[symmetry.classOf[atom]!] ? NEVER : 1;
    }
    bound.priceBlocking();
    const weakest = alive.reduce((best, node) => (fallCost(node) < fallCost(best) ? node : best));
    const target =
      fallCost(weakest) <= remaining
        ? this.cheapestUnder(wiring.below[weakest]![0]!)
        : alive.find((node) => costs[node] === 1);
    if (!uses(this.context, "overlap")) return target;

    // Let each requirement spend the whole budget for itself. What still stands can only be crashed outright.
    let standing = alive;
    for (let before = 0; before !== standing.length && standing.length > 0; ) {
      if (before > 0) bound.priceBlocking();
      before = standing.length;
      for (const node of standing) if (fallCost(node) <= remaining) costs[node] = 0;
      standing = standing.filter((node) => costs[node]! > 0);
    }
    const left = standing.filter((node) => inner.victims.has(node));
    return left.every((node) => costs[node] === 1) && inner.atoms.touching(left).size <= remaining ? target : undefined;
  }

  /** Among equally cheap members, prefers one that many weak gates count on. */
  private cheapestUnder(top: number): number {
    const { costs, wiring } = this.bound;
    const { below, above, nodeCount, gates } = wiring;
    let vertex = top;
    while (vertex >= nodeCount) {
      const gate = gates[vertex - nodeCount]!;
      let [best, bestScore] = [-1, NEVER];
      below[vertex]!.forEach((member, position) => {
        if (costs[member] === 0 || costs[member] === NEVER) return;
        const pressure = above[member]!.reduce(
          (sum, parent) => (costs[parent]! > 0 ? sum + 1 / costs[parent]! ** 2 : sum),
          0,
        );
        const score = (costs[member]! + 1 / (2 + pressure)) / Number(weightAt(gate, position));
        if (score < bestScore) [best, bestScore] = [member, score];
      });
      vertex = best;
    }
    return vertex;
  }
}
