import { groupBy, NodeSet, type TrustSystem, wiringOf } from "@quorate/core";
import type { Atoms } from "../atoms.ts";
import { type Context, uses } from "../context.ts";
import { placeOf, twinClasses } from "../twins.ts";

/** Classes of atoms that can be swapped with each other, in families of classes that can be swapped whole. */
export type Families = readonly (readonly (readonly number[])[])[];

/**
 * Up to symmetry, a set of atoms is just how many it has of each class, in falling order within each family. Such
 * counts stand for a whole orbit of sets, and one set fits inside some image of another exactly when its counts do.
 */
export class Symmetry {
  /** Family after family. */
  readonly classes: readonly (readonly number[])[];
  readonly familyOf: Int32Array;
  readonly classOf: readonly (number | undefined)[];

  constructor(readonly families: Families) {
    this.classes = families.flat();
    this.familyOf = Int32Array.from(families.flatMap((classes, family) => classes.map(() => family)));
    const classOf: number[] = [];
    this.classes.forEach((atoms, index) => {
      for (const atom of atoms) classOf[atom] = index;
    });
    this.classOf = classOf;
  }

  /** The first set of the orbit. */
  atomsIn(counts: Int32Array): NodeSet {
    const atoms: number[] = [];
    for (let index = 0; index < counts.length; index++) {
      for (let taken = 0; taken < counts[index]!; taken++) atoms.push(this.classes[index]![taken]!);
    }
    return NodeSet.of(atoms);
  }

  countsOf(atoms: NodeSet): Int32Array {
    const counts = new Int32Array(this.classes.length);
    for (const atom of atoms.toArray()) counts[this.classOf[atom]!]!++;
    let start = 0;
    for (const { length } of this.families) {
      if (length > 1)
        counts
          .subarray(start, start + length)
          .sort()
          .reverse();
      start += length;
    }
    return counts;
  }

  /** Whether one can be taken from this class with the counts still in falling order. */
  isCorner(counts: Int32Array, index: number): boolean {
    return counts[index]! > (this.familyOf[index + 1] === this.familyOf[index] ? counts[index + 1]! : 0);
  }
}

/**
 * Twins can be swapped, and so can modules of one shape and one requirement that stand in the same place. Two atoms
 * can be swapped when they are made of the same such parts.
 */
export function symmetryOf(
  system: TrustSystem,
  atoms: Atoms,
  kindOf: (node: number) => unknown,
  context: Context,
): Symmetry {
  const present = [...atoms.members.keys()].filter((atom) => atoms.members[atom]!.length > 0);
  if (!uses(context, "twins")) return new Symmetry(present.map((atom) => [[atom]]));
  const { nodeCount, gates, above } = wiringOf(system);
  const describe = (node: number): string => `${kindOf(node)} ${atoms.atomOf[node] === -1}`;
  const twins = twinClasses(system, describe);
  const twinsOf = new Map(twins.flatMap((nodes, index) => nodes.map((node) => [node, index])));
  const shapes = twins.map((nodes) => {
    const [node, parents] = [nodes[0]!, above[nodes[0]!]!];
    const gate = parents.length === 1 ? gates[parents[0]! - nodeCount]! : undefined;
    if (gate?.members.length !== nodes.length || gate.weights || !uses(context, "modules")) return undefined;
    return `${gate.threshold}/${nodes.length} ${system.requirements[node]?.id} ${describe(node)} @${placeOf(system, parents[0]!)}`;
  });

  const partsOf = (atom: number): string[] =>
    Array.from(
      groupBy(atoms.members[atom]!, (node) => twinsOf.get(node)!),
      ([index, nodes]) => (nodes.length === twins[index]!.length && shapes[index]) || `${nodes.length} of ${index}`,
    );
  const classes = [...groupBy(present, (atom) => partsOf(atom).sort().join(";")).values()];
  const familyKey = (members: readonly number[]): unknown => {
    const nodes = members.flatMap((atom) => atoms.members[atom]!);
    const index = twinsOf.get(nodes[0]!)!;
    const isModule =
      nodes.length === members.length &&
      nodes.length === twins[index]!.length &&
      nodes.every((node) => twinsOf.get(node) === index);
    return (isModule && shapes[index]) || members;
  };
  return new Symmetry([...groupBy(classes, familyKey).values()]);
}
