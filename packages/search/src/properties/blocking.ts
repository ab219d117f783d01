import { closure, type TrustSystem } from "@quorate/core";
import type { Atoms } from "../atoms.ts";
import { CrashSearch } from "../budget/crash-search.ts";
import type { Context } from "../context.ts";
import { encodeBlockingWithin } from "../solver/budget-programs.ts";
import { once, type Part, type Property } from "./property.ts";
import { Subsystem } from "./subsystem.ts";

/** "Meets every quorum", or every one that holds `member`. */
export function blocksQuorums(
  system: TrustSystem,
  atoms: Atoms,
  member: number | undefined,
  context: Context,
): Property {
  const inner = new Subsystem(system, atoms, member, context);
  const search = once(() => new CrashSearch(inner, context));
  const part: Part = {
    atoms: inner.atoms.touching(inner.all),
    least: 0,
    among(allowed) {
      context.clock.work += inner.work;
      const crashed = inner.atoms.nodesIn(allowed);
      return closure(inner.system, inner.all.minus(crashed)).meets(inner.victims)
        ? undefined
        : { nodes: inner.original(crashed) };
    },
    *within(budget) {
      const crashed = yield* search().within(budget);
      return crashed && { nodes: inner.original(crashed) };
    },
  };
  return {
    atoms,
    parts: [part],
    symmetry: inner.symmetry,
    encode: (budget) => encodeBlockingWithin(system, atoms, member, budget),
  };
}
