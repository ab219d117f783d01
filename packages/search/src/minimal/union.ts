import { NodeSet } from "@quorate/core";
import { type Clock, Stopped, type StopReason, unlessStopped } from "../clock.ts";
import type { Property } from "../properties/property.ts";
import { Enumeration } from "./enumerate.ts";

/** How much more work goes into listing than into guessing. */
const LISTING_SHARE = 3;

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
    // Giving up a family last often finds a minimal set with it, but only listing can show that there is none.
    const random = scrambler();
    const orbits = enumeration.orbits();
    for (let family = 0; seen.size < families.length; family = (family + 1) % families.length) {
      if (seen.has(family)) continue;
      const before = clock.work;
      const ranks = families.map((_, other) => (other === family ? 1 : random()));
      const order = [...familyOf.keys()].sort((a, b) => ranks[familyOf[a]!]! - ranks[familyOf[b]!]! || b - a);
      see(await enumeration.minimalIn(everything, order));
      for (
        const until = clock.work + LISTING_SHARE * (clock.work - before);
        seen.size < families.length && clock.work <= until;
      ) {
        const { done, value } = await orbits.next();
        if (done) return;
        if (value) see(value);
      }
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
