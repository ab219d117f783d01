import { closure, type TrustSystem } from "@quorate/core";
import type { Atoms } from "../atoms.ts";
import { BudgetSearch } from "../budget/budget-search.ts";
import type { Context } from "../context.ts";
import { encodeQuorumWithin } from "../solver/budget-programs.ts";
import { once, type Part, type Property } from "./property.ts";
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
  };
}
