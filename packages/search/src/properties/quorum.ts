import { allOf, at, closure, settled, type TrustSystem, withRequirements } from "@quorate/core";
import { Atoms } from "../atoms.ts";
import { BudgetSearch } from "../budget/budget-search.ts";
import { type Context, uses } from "../context.ts";
import { encodeQuorumWithin } from "../solver/budget-programs.ts";
import { ifGrouped, once, type Part, type Property, type Sum } from "./property.ts";
import { Subsystem } from "./subsystem.ts";

/** "Contains a quorum", or one that holds `member`. A member that is in no atom is only an observer, and is there for free. */
export function containsQuorum(
  system: TrustSystem,
  atoms: Atoms,
  member: number | undefined,
  context: Context,
  kindOf?: (node: number) => unknown,
): Property {
  const inner = new Subsystem(system, atoms, member, context, kindOf);
  const sides = [{ correct: inner.all, victims: inner.victims }] as const;
  const search = once(() => new BudgetSearch({ system: inner.system, atoms: inner.atoms, sides }, context));
  const observers = inner.victims.filter((node) => inner.atoms.atomOf[node] === -1);
  const part: Part = {
    atoms: inner.atoms.touching(inner.all),
    least: observers.isEmpty ? 1 : 0,
    among(allowed) {
      context.clock.work += inner.work;
      const quorum = closure(inner.system, inner.atoms.nodesIn(allowed).union(observers));
      return quorum.meets(inner.victims) ? { nodes: inner.original(quorum) } : undefined;
    },
    *within(budget) {
      const found = yield* search().within(budget);
      return found && { nodes: inner.original(found.picked) };
    },
  };
  return {
    atoms,
    parts: [part],
    symmetry: inner.symmetry,
    encode: (budget) => encodeQuorumWithin(system, atoms, member, budget),
    byNode: ifGrouped(atoms, (nodes) => containsQuorum(system, nodes, member, context, kindOf)),
    asSum: () => (uses(context, "strip") ? beyondForced(inner, context) : undefined),
  };
}

/** The nodes that are in every quorum are paid for at once. One of them stays, to ask for what they all need. */
async function beyondForced(inner: Subsystem, context: Context): Promise<Sum | undefined> {
  const { system, atoms, all, victims } = inner;
  const { clock } = context;
  // Such a node is in the largest quorum, and in whatever is left of it when another is taken out.
  const usable = all.filter((node) => atoms.atomOf[node] !== -1 || victims.has(node));
  let candidates = closure(system, usable);
  if (!candidates.meets(victims)) return undefined;
  for (const node of candidates) {
    if (!candidates.has(node)) continue;
    if (clock.isDue) await clock.rest();
    clock.work += inner.work;
    const rest = closure(system, usable.without(node));
    if (rest.meets(victims)) candidates = candidates.intersection(rest);
  }
  const forced = candidates.toArray();
  const fixed = atoms.touching(forced);
  // The other nodes of a paid atom would be free but not forced, which a term cannot express.
  if (fixed.isEmpty || !atoms.nodesIn(fixed).isSubsetOf(candidates)) return undefined;
  const speaker = at(forced, 0);
  const needs = allOf(forced.map((node) => at(system.requirements, node)));
  const asking = withRequirements(system, (node) => (node === speaker ? needs : undefined));
  const others = new Atoms(
    atoms.atomOf.length,
    atoms.members.map((nodes, atom) => (fixed.has(atom) ? [] : nodes)),
  );
  return {
    fixed,
    terms: [() => containsQuorum(settled(asking, candidates.without(speaker)), others, speaker, context)],
  };
}
