import { NodeSet } from "@quorate/core";
import type { Atoms } from "../atoms.ts";
import { Stopped, type StopReason, unlessStopped } from "../clock.ts";
import { type Context, uses } from "../context.ts";
import { type Property, type Sum, type Witness, witnessAmong } from "../properties/property.ts";
import { searchOrSolve } from "../race.ts";
import { runSearch, type Search, type Steps, searchBy } from "../steps.ts";
import { Enumeration, sizeOf } from "./enumerate.ts";

/** Work after which a first witness is worth the trouble, and that each attempt to improve it may take. */
const PATIENCE = 5_000_000;

export interface Smallest {
  /** The best found. Unless the search was stopped it is a smallest one, and undefined means that there is none. */
  readonly witness: Witness | undefined;
  /** Proved: no set with fewer atoms has the property. */
  readonly lowerBound: number;
  readonly stoppedBy: StopReason | undefined;
}

export interface Hints extends Partial<Smallest> {
  /** The search ends, as if it had been stopped, once no set can be smaller than this. */
  readonly enough?: number;
}

/** A smallest set with the property. `known` may give a bound or a witness from an earlier question. */
export async function smallestWith(property: Property, context: Context, known: Hints = {}): Promise<Smallest> {
  const squeeze = new Squeeze(property, context, known);
  const outcome = await unlessStopped(
    property.parts.every((part) => part.within) ? squeeze.byBudget() : squeeze.byListing(),
  );
  const { witness, lowerBound } = squeeze;
  const reason = outcome instanceof Stopped ? outcome.reason : "time-limit";
  return { witness, lowerBound, stoppedBy: lowerBound >= squeeze.upperBound ? undefined : reason };
}

/** No k groups hold more of the nodes that matter than the k largest do, so it takes the `fewest` to hold `count`. */
export function groupsToHold(
  count: number,
  byNode: Property,
  groups: Atoms,
): { largestFirst: number[]; fewest: number } {
  const relevant = relevantTo(byNode);
  const sizes = groups.members.map((nodes) => nodes.filter((node) => relevant.has(node)).length);
  const largestFirst = [...sizes.keys()].filter((group) => sizes[group]! > 0).sort((a, b) => sizes[b]! - sizes[a]!);
  let [fewest, held] = [0, 0];
  while (held < count && fewest < largestFirst.length) held += sizes[largestFirst[fewest++]!]!;
  return { largestFirst, fewest: held < count ? Number.POSITIVE_INFINITY : fewest };
}

function relevantTo({ parts }: Property): NodeSet {
  return parts.reduce((all, part) => all.union(part.atoms), NodeSet.empty);
}

/** A lower bound that rises and a witness that shrinks, until they meet. */
class Squeeze {
  witness: Witness | undefined;
  lowerBound: number;
  private readonly relevant: NodeSet;

  constructor(
    private readonly property: Property,
    private readonly context: Context,
    private readonly known: Hints,
  ) {
    this.witness = known.witness;
    this.relevant = relevantTo(property);
    const least = property.parts.reduce((bound, part) => Math.min(bound, part.least), this.relevant.size + 1);
    this.lowerBound = Math.max(known.lowerBound ?? 0, least);
  }

  get isTight(): boolean {
    return this.lowerBound >= Math.min(this.upperBound, this.known.enough ?? this.upperBound);
  }

  get upperBound(): number {
    return this.witness ? this.property.atoms.touching(this.witness.nodes).size : this.relevant.size + 1;
  }

  async byBudget(): Promise<void> {
    const { clock } = this.context;
    const { encode } = this.property;
    const sum = this.isTight ? undefined : await this.property.asSum?.();
    if (sum) await this.bySum(sum);
    const patience = clock.work + PATIENCE;
    while (!this.isTight && uses(this.context, "branch")) {
      const search = this.searchWithin(this.lowerBound);
      if (!(await runSearch(search, clock, () => clock.work > patience))) break;
      this.record(this.lowerBound, search.found);
    }
    if (!this.isTight && uses(this.context, "branch")) await this.bySizes();
    if (!this.isTight && uses(this.context, "branch")) await this.descend();
    while (!this.isTight) {
      const budget = this.lowerBound;
      const context = encode ? this.context : { ...this.context, solver: undefined };
      this.record(budget, await searchOrSolve(this.searchWithin(budget), () => encode!(budget), context));
    }
  }

  async byListing(): Promise<void> {
    const enumeration = new Enumeration(this.property, this.context.clock);
    this.witness ??= await witnessAmong(this.property.parts, this.relevant);
    if (this.isTight) return;
    enumeration.sizeLimit = this.upperBound;
    for await (const counts of enumeration.orbits()) {
      if (!counts) continue;
      this.witness = await witnessAmong(this.property.parts, enumeration.symmetry.atomsIn(counts));
      enumeration.sizeLimit = sizeOf(counts);
      if (this.isTight) return;
    }
    this.lowerBound = this.upperBound;
  }

  private async bySum({ fixed, terms }: Sum): Promise<void> {
    let [allowed, total] = [this.relevant, fixed.size];
    let stoppedBy: StopReason | undefined;
    for (const create of terms) {
      const term = create();
      const best = await smallestWith(term, this.context);
      const taken = best.witness && term.atoms.touching(best.witness.nodes);
      stoppedBy = best.stoppedBy;
      if (!taken && !stoppedBy) return this.record(this.relevant.size, undefined);
      total += best.lowerBound;
      if (taken) allowed = allowed.minus(term.atoms.touching(term.atoms.atomOf.keys())).union(taken);
      if (stoppedBy) break;
    }
    this.lowerBound = Math.max(this.lowerBound, total);
    this.offer(await witnessAmong(this.property.parts, allowed));
    if (stoppedBy) throw new Stopped(stoppedBy);
  }

  /** Groups that cut across the quorum sets are hard to search by, but their sizes alone often settle the question. */
  private async bySizes(): Promise<void> {
    const { clock } = this.context;
    const { atoms, parts } = this.property;
    const byNode = this.property.byNode?.();
    if (!byNode) return;
    const nodes = await clock.withAtMost(4 * PATIENCE, () =>
      smallestWith(byNode, { ...this.context, solver: undefined }),
    );
    const { largestFirst, fewest } = groupsToHold(nodes.lowerBound, byNode, atoms);
    this.lowerBound = Math.max(this.lowerBound, Math.min(fewest, this.relevant.size + 1));
    this.offer(nodes.witness);
    const tryLargest = async (): Promise<void> => {
      for (let low = this.lowerBound; low < this.upperBound; ) {
        const count = (low + this.upperBound - 1) >> 1;
        const found = await witnessAmong(parts, NodeSet.of(largestFirst.slice(0, count)));
        if (found) this.offer(found);
        else low = count + 1;
      }
    };
    await clock.withAtMost(4 * PATIENCE, () => unlessStopped(tryLargest()));
  }

  private offer(found: Witness | undefined): void {
    if (found && this.property.atoms.touching(found.nodes).size < this.upperBound) this.witness = found;
  }

  /** Finds a good witness early, so that there is one to show if time runs out. */
  private async descend(): Promise<void> {
    const { clock } = this.context;
    this.witness ??= await witnessAmong(this.property.parts, this.relevant);
    if (!this.witness) this.record(this.relevant.size, undefined);
    for (let step = this.upperBound; step > 0 && !this.isTight; ) {
      step = Math.min(step, Math.ceil((this.upperBound - this.lowerBound) / 2));
      const budget = this.upperBound - step;
      const search = this.searchWithin(budget);
      if (await runSearch(search, clock, () => search.work > PATIENCE)) this.record(budget, search.found);
      else step >>= 1;
    }
  }

  private record(budget: number, found: Witness | undefined): void {
    if (found) this.witness = found;
    else this.lowerBound = budget + 1;
  }

  private searchWithin(budget: number): Search<Witness> {
    const { parts } = this.property;
    function* steps(): Steps<Witness> {
      for (const part of parts) {
        const witness = part.least <= budget && part.within ? yield* part.within(budget) : undefined;
        if (witness) return witness;
      }
      return undefined;
    }
    return searchBy(steps());
  }
}
