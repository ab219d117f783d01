import type { NodeSet } from "@quorate/core";
import { Atoms } from "../atoms.ts";
import type { Symmetry } from "../minimal/symmetry.ts";
import type { Separation } from "../reduction.ts";
import type { Encoded } from "../solver/ask.ts";
import type { Steps } from "../steps.ts";

/** Shows that a set of atoms has a property. */
export interface Witness {
  /** The nodes that matter: a quorum's members, those that crash, or those that lie. */
  readonly nodes: NodeSet;
  /** For a splitting set. */
  readonly quorums?: Separation;
}

/** One way to have a property. Like the whole, it holds for every superset, and is unchanged by the symmetry. */
export interface Part {
  /** The only atoms that matter to it. */
  readonly atoms: NodeSet;
  /** No smaller set has it. */
  readonly least: number;
  /** A witness inside these atoms. */
  among(allowed: NodeSet): Witness | undefined | Promise<Witness | undefined>;
  /** A witness in at most this many atoms, where there is a better way to find one than by listing. */
  within?(budget: number): Steps<Witness>;
}

/** A monotone property of sets of atoms, such as "contains a quorum". A set has it if it has any of the parts. */
export interface Property {
  readonly atoms: Atoms;
  readonly parts: readonly Part[];
  readonly symmetry: () => Symmetry;
  /** For the general solver: is there a witness in at most this many atoms? */
  encode?(budget: number): Encoded<Witness>;
  /** The same property with each node an atom of its own. Absent if that is what the atoms are. */
  readonly byNode?: (() => Property) | undefined;
  /** Smaller questions whose answers add up to this one's, if there are any. */
  asSum?(): Sum | undefined | Promise<Sum | undefined>;
}

/** A set has the property exactly when it holds `fixed` and has every term. These have no atom in common. */
export interface Sum {
  readonly fixed: NodeSet;
  /** Their atoms are numbered as those of the whole, and are empty where they belong elsewhere. */
  readonly terms: readonly (() => Property)[];
}

/** For `Property.byNode`. */
export function ifGrouped(atoms: Atoms, propertyOf: (nodes: Atoms) => Property): (() => Property) | undefined {
  if (atoms.members.every((nodes) => nodes.length <= 1)) return undefined;
  const { atomOf } = atoms;
  return once(() =>
    propertyOf(
      new Atoms(
        atomOf.length,
        Array.from(atomOf, (atom, node) => (atom < 0 ? [] : [node])),
      ),
    ),
  );
}

export async function witnessAmong(parts: readonly Part[], allowed: NodeSet): Promise<Witness | undefined> {
  for (const part of parts) {
    const witness = part.least <= allowed.intersection(part.atoms).size && (await part.among(allowed));
    if (witness) return witness;
  }
  return undefined;
}

export function once<T>(create: () => T): () => T {
  let value: T | undefined;
  return () => {
    value ??= create();
    return value;
  };
}
