import { at, getOrCreate } from "./collections.ts";
import { isNode, type Member, type Requirement, totalWeight, weightAt } from "./requirement.ts";
import { RequirementTable } from "./requirement-table.ts";

/** What a member becomes: another member, `true` if it is always satisfied, `false` if it never is. */
export type Rewritten = Member | boolean;

/** Copies requirements into a new table, keeping their shape. A node that maps to undefined is left out. */
export function renumbering(
  indexOf: (node: number) => number | undefined,
  table = new RequirementTable(),
): (gate: Requirement) => Requirement {
  const copies = new Map<Requirement, Requirement>();
  const copy = (gate: Requirement): Requirement =>
    getOrCreate(copies, gate, () => {
      const moved: (Member | undefined)[] = gate.members.slice();
      for (let position = 0; position < moved.length; position++) {
        const member = moved[position] as Member;
        moved[position] = isNode(member) ? indexOf(member) : copy(member);
      }
      if (!moved.includes(undefined)) return table.of(gate.threshold, moved as Member[], gate.weights);
      const weights = gate.weights?.filter((_, position) => moved[position] !== undefined);
      return table.of(
        gate.threshold,
        moved.filter((member) => member !== undefined),
        weights,
      );
    });
  return copy;
}

/**
 * Substitutes members and folds constants, into a new table. `substitute` must answer for every node; for a
 * requirement it may answer undefined, which rewrites its members instead.
 */
export function simplifying(substitute: (member: Member) => Rewritten | undefined): (gate: Requirement) => Requirement {
  const table = new RequirementTable();
  const results = new Map<Requirement, Rewritten>();
  const rewrite = (member: Member): Rewritten => {
    if (isNode(member)) return substitute(member) ?? false;
    return getOrCreate(results, member, () => substitute(member) ?? folded(table, member, member.members.map(rewrite)));
  };
  return (gate) => asRequirement(table, rewrite(gate));
}

export function asRequirement(table: RequirementTable, value: Rewritten): Requirement {
  if (typeof value === "boolean") return table.of(value ? 0n : 1n, []);
  return isNode(value) ? table.of(1n, [value]) : value;
}

/** The gate with `replacements` for its members, in its simplest equivalent form. */
export function folded(table: RequirementTable, gate: Requirement, replacements: readonly Rewritten[]): Rewritten {
  let threshold = gate.threshold;
  let [members, weights] = [replacements as readonly Member[], gate.weights];
  if (replacements.includes(true) || replacements.includes(false)) {
    replacements.forEach((replacement, position) => {
      if (replacement === true) threshold -= weightAt(gate, position);
    });
    members = replacements.filter((replacement) => typeof replacement !== "boolean");
    weights = weights?.filter((_, position) => typeof replacements[position] !== "boolean");
  }
  if (threshold <= 0n) return true;
  if (threshold > totalWeight({ members, weights })) return false;
  const result = table.of(threshold, members, weights);
  if (result.members.length === 1) return at(result.members, 0);
  if (!result.weights) return result;
  const reduced = inLowestTerms(result.threshold, result.weights);
  return table.of(reduced.threshold, result.members, reduced.weights);
}

/** Weight beyond the threshold changes nothing, and neither does a factor common to all weights. */
export function inLowestTerms(threshold: bigint, weights: readonly bigint[]): { threshold: bigint; weights: bigint[] } {
  if (threshold === 0n) return { threshold, weights: weights.map(() => 1n) };
  const capped = weights.map((weight) => (weight > threshold ? threshold : weight));
  const factor = capped.reduce(greatestCommonDivisor);
  return { threshold: (threshold + factor - 1n) / factor, weights: capped.map((weight) => weight / factor) };
}

function greatestCommonDivisor(a: bigint, b: bigint): bigint {
  return b === 0n ? a : greatestCommonDivisor(b, a % b);
}
