import { allOf, anyOf, atLeast, NodeSet, type Requirement } from "@quorate/core";
import { type Context, Enumeration, type Pattern, type Property, patternOf, setsOf } from "@quorate/search";

export interface Orbit {
  /** Met by exactly the supersets of the orbit's sets. */
  readonly gate: Requirement;
  readonly example: NodeSet;
}

/** The minimal sets with a property of single nodes, as requirements, so that they need not be listed. */
export async function* orbitsOf(property: Property, { clock }: Context): AsyncGenerator<Orbit, void> {
  const enumeration = new Enumeration(property, clock);
  for await (const counts of enumeration.orbits()) {
    if (!counts) continue;
    const pattern = patternOf(enumeration.symmetry, counts);
    const [example = []] = setsOf(pattern);
    yield { gate: gateOf(pattern), example: NodeSet.of(example) };
  }
}

/** Met by exactly the sets that have the property. */
export async function asRequirementOf(property: Property, context: Context): Promise<Requirement> {
  const gates: Requirement[] = [];
  for await (const { gate } of orbitsOf(property, context)) gates.push(gate);
  return (gates.length === 1 && gates[0]) || anyOf(gates);
}

function gateOf(pattern: Pattern): Requirement {
  const members = pattern.flatMap(({ from, takes }) =>
    takes.flatMap(({ each }) => {
      const lists = takes.reduce((sum, take) => sum + (take.each >= each ? take.classes : 0), 0);
      const shares = from.map((nodes) => (nodes.length === 1 ? (nodes[0] as number) : atLeast(each, nodes)));
      if (lists < from.length) return [atLeast(lists, shares)];
      return each === from[0]?.length ? from.flat() : shares;
    }),
  );
  return allOf(members);
}
