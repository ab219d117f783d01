import { NodeSet } from "@quorate/core";
import { type Clock, Stopped, type StopReason, unlessStopped } from "../clock.ts";
import type { Property } from "../properties/property.ts";
import { Enumeration } from "./enumerate.ts";

const ROUNDS = 30;

/** The atoms that are in some minimal set. If stopped, those that are proved to be. */
export async function unionOfMinimalSets(
  property: Property,
  clock: Clock,
): Promise<{ atoms: NodeSet; stoppedBy: StopReason | undefined }> {
  const enumeration = new Enumeration(property, clock);
  const { families, familyOf } = enumeration.symmetry;
  const seen = new Set<number>();
  const see = (counts: Int32Array): void => {
    for (const [index, count] of counts.entries()) if (count > 0) seen.add(familyOf[index]!);
  };
  const search = async (): Promise<void> => {
    const everything = enumeration.symmetry.countsOf(NodeSet.of(families.flat(2)));
    if (!(await enumeration.holds(everything))) return;
    // Giving up a family last often finds a minimal set with it. Listing settles the rest.
    const random = scrambler();
    for (let round = 0; round < ROUNDS; round++) {
      for (const family of families.keys()) {
        if (seen.has(family)) continue;
        const ranks = families.map((_, other) => (other === family ? 1 : random()));
        const order = [...familyOf.keys()].sort((a, b) => ranks[familyOf[a]!]! - ranks[familyOf[b]!]! || b - a);
        see(await enumeration.minimalIn(everything, order));
      }
    }
    if (seen.size === families.length) return;
    for await (const counts of enumeration.orbits()) {
      if (counts) see(counts);
      if (seen.size === families.length) return;
    }
  };
  const outcome = await unlessStopped(search());
  const atoms = NodeSet.of(families.filter((_, family) => seen.has(family)).flat(2));
  return { atoms, stoppedBy: outcome instanceof Stopped ? outcome.reason : undefined };
}

/** Numbers below 1, the same on every run. */
function scrambler(): () => number {
  let state = 1;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}
