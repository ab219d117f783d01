import {
  ALWAYS,
  allNodes,
  at,
  closure,
  components,
  groupBy,
  NodeSet,
  nodesUnder,
  reachedFrom,
  settled,
  type TrustSystem,
  unknownNodes,
} from "@quorate/core";
import type { Atoms } from "../atoms.ts";
import { BudgetSearch } from "../budget/budget-search.ts";
import { CoverBound } from "../budget/cover-bound.ts";
import type { Side } from "../budget/layout.ts";
import type { Purchase } from "../budget/purchase.ts";
import { type Context, uses } from "../context.ts";
import { symmetryOf } from "../minimal/symmetry.ts";
import { withOwners } from "../owners.ts";
import type { Separation } from "../reduction.ts";
import { encodeSplittingWithin } from "../solver/budget-programs.ts";
import { resultOf } from "../steps.ts";
import { innermostComponent } from "../strip.ts";
import { ifGrouped, once, type Part, type Property, type Witness } from "./property.ts";

/**
 * "Contains a splitting set", for a system that is not split already. With `victims`, the two quorums must each hold
 * one of theirs, and the system may be split.
 */
export function containsSplittingSet(
  given: TrustSystem,
  atoms: Atoms,
  victims: Separation | undefined,
  context: Context,
): Property {
  const known = allNodes(given).minus(unknownNodes(given));
  const isCut = victims && uses(context, "strip");
  const irrelevant = isCut ? allNodes(given).minus(reachedFrom(given, victims[0].union(victims[1]))) : NodeSet.empty;
  const system = withOwners(irrelevant.isEmpty ? given : settled(given, NodeSet.empty, irrelevant));
  const side = (nodes: NodeSet): Side => ({
    correct: known.intersection(reachedFrom(system, nodes)),
    victims: nodes.intersection(known),
  });
  const forking = (): Part =>
    new Forking(system, atoms, [side(victims?.[0] ?? known), side(victims?.[1] ?? known)], context);
  return {
    atoms,
    parts: (!victims && uses(context, "strip") && partsByComponent(system, atoms, known, context)) || [forking()],
    symmetry: once(() => symmetryOf(system, atoms, (node) => victims?.map((nodes) => nodes.has(node)).join(), context)),
    encode: (budget) => encodeSplittingWithin(given, atoms, victims, budget),
    byNode: ifGrouped(atoms, (nodes) => containsSplittingSet(given, nodes, victims, context)),
  };
}

/**
 * Each side of a split can be taken minimal, and so inside one component. Take any strongly connected quorum as an
 * anchor: whatever part of it is correct is still a quorum. So both sides are in the anchor's component; or one is
 * elsewhere and the anchor will do for the other; or the whole anchor is faulty.
 */
function partsByComponent(system: TrustSystem, atoms: Atoms, known: NodeSet, context: Context): Part[] | undefined {
  const anchor = innermostComponent(system, closure(system, known));
  if (anchor.isEmpty) return undefined;
  const all = (nodes: NodeSet): Side => ({ correct: nodes, victims: nodes });
  const found = components(system, known);
  const home = NodeSet.of(found.find((nodes) => nodes.some((node) => anchor.has(node))) ?? []);
  // Nodes that have the same requirement, and that it does not lead back to, are one case.
  const outside = found.filter((nodes) => !home.has(at(nodes, 0)));
  const cases = groupBy(outside, (nodes) => (nodes.length === 1 ? system.requirements[at(nodes, 0)] : nodes));
  // Only ever copied from, so it may hold a requirement from no table.
  const anchored = { requirements: system.requirements.map((gate, node) => (anchor.has(node) ? ALWAYS : gate)) };
  const bound = once(() => new CoverBound(system, atoms));
  const elsewhere = Array.from(cases.values(), (lists): Part => {
    const nodes = NodeSet.of(lists.flat());
    const least = bound().toSatisfyOneOf(nodes);
    return new Forking(anchored, atoms, [all(nodes), all(anchor)], context, { least, rest: anchor });
  });
  const parts = [
    new Forking(system, atoms, [all(home), all(home)], context),
    ...elsewhere.sort((a, b) => a.least - b.least),
  ];
  const others = all(known.minus(anchor));
  if (others.correct.isEmpty || anchor.toArray().some((node) => atoms.atomOf[node] === -1)) return parts;
  return [...parts, new Forking(system, atoms, [others, others], context, { faulty: anchor })];
}

interface Extras {
  readonly least?: number;
  /** Nodes that are faulty from the start. */
  readonly faulty?: NodeSet;
  /** The second side stands for all of these that are correct. */
  readonly rest?: NodeSet;
}

class Forking implements Part {
  readonly atoms: NodeSet;
  readonly least: number;
  private readonly paid: NodeSet;
  private readonly search: () => BudgetSearch;

  constructor(
    system: TrustSystem,
    atoms: Atoms,
    sides: readonly [Side, Side],
    private readonly context: Context,
    private readonly extras: Extras = {},
  ) {
    const { faulty = NodeSet.empty, least = 0 } = extras;
    const correct = extras.rest ? sides[0].correct : sides[0].correct.union(sides[1].correct);
    this.paid = atoms.touching(faulty);
    this.atoms = atoms
      .touching(nodesUnder(correct.toArray().map((node) => system.requirements[node])))
      .union(this.paid);
    this.least = Math.max(least, this.paid.size);
    this.search = once(
      () => new BudgetSearch({ system: faulty.isEmpty ? system : settled(system, faulty), atoms, sides }, context),
    );
  }

  async among(allowed: NodeSet): Promise<Witness | undefined> {
    if (!this.paid.isSubsetOf(allowed)) return undefined;
    return this.witness(await resultOf(this.search().among(allowed), this.context.clock));
  }

  *within(budget: number) {
    return this.witness(yield* this.search().within(budget - this.paid.size, this.paid));
  }

  private witness(found: Purchase | undefined): Witness | undefined {
    if (!found) return undefined;
    const nodes = found.picked.union(this.extras.faulty ?? NodeSet.empty);
    return { nodes, quorums: [found.quorums[0], this.extras.rest?.minus(nodes) ?? found.quorums[1]] };
  }
}
