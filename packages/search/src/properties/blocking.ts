import { at, closure, components, groupBy, NodeSet, restricted, type TrustSystem } from "@quorate/core";
import type { Atoms } from "../atoms.ts";
import { CrashSearch } from "../budget/crash-search.ts";
import { type Context, uses } from "../context.ts";
import { encodeBlockingWithin } from "../solver/budget-programs.ts";
import { ifGrouped, once, type Part, type Property, type Sum } from "./property.ts";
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
    byNode: ifGrouped(atoms, (nodes) => blocksQuorums(system, nodes, member, context)),
    asSum: () => (member === undefined && uses(context, "strip") ? byComponent(inner, context) : undefined),
  };
}

/** Each minimal quorum lies in one component, so components that share no atom are blocked one by one. */
function byComponent({ system, atoms, all }: Subsystem, context: Context): Sum | undefined {
  const found = components(system, all);
  const joinedTo = found.map((_, index) => index);
  const rootOf = (index: number): number => {
    let root = index;
    while (joinedTo[root] !== root) root = joinedTo[root] = at(joinedTo, at(joinedTo, root));
    return root;
  };
  const firstWith = new Map<number, number>();
  for (const [index, nodes] of found.entries()) {
    for (const atom of atoms.touching(nodes)) {
      joinedTo[rootOf(firstWith.get(atom) ?? index)] = rootOf(index);
      firstWith.set(atom, index);
    }
  }
  const pieces = Array.from(groupBy(found.keys(), rootOf).values(), (indexes) =>
    indexes.flatMap((index) => at(found, index)).sort((a, b) => a - b),
  );
  if (pieces.length < 2) return undefined;
  const term = (nodes: number[]) => () =>
    blocksQuorums(restricted(system, nodes), atoms.restrictedTo(nodes), undefined, context);
  return { fixed: NodeSet.empty, terms: pieces.sort((a, b) => a.length - b.length).map(term) };
}
