import { at, getOrCreate } from "./collections.ts";
import { isNode, type Member, type Requirement, totalWeight, weightAt } from "./requirement.ts";
import { RequirementTable } from "./requirement-table.ts";

/**
 * Rewrites each requirement whose weights add up to more than `limit` as an equivalent network of small counts, for
 * solvers whose integers are narrow. The result is in a new table, and no threshold in it exceeds its total by over 1.
 */
export function loweringWeights(limit: bigint): (gate: Requirement) => Requirement {
  const table = new RequirementTable();
  const results = new Map<Requirement, Requirement>();
  const lower = (gate: Requirement): Requirement =>
    getOrCreate(results, gate, () => {
      const members = gate.members.map((member) => (isNode(member) ? member : lower(member)));
      const total = totalWeight(gate);
      if (gate.threshold > total) return table.of(1n, []);
      if (!gate.weights || total <= limit) return table.of(gate.threshold, members, gate.weights);
      return byColumns(table, gate, members);
    });
  return lower;
}

/**
 * Adds the weights in binary, one column at a time, with the carry in unary so that every gate stays monotone. An
 * offset moves the threshold to a power of two, so it is reached exactly when the top column carries.
 */
function byColumns(table: RequirementTable, gate: Requirement, members: readonly Member[]): Requirement {
  const columns = BigInt(totalWeight(gate).toString(2).length);
  const offset = (1n << columns) - gate.threshold;
  if (gate.threshold === 0n) return table.of(0n, []);
  let carries: Requirement[] = [];
  for (let column = 0n; column < columns; column++) {
    const ones = [...members.filter((_, position) => (weightAt(gate, position) >> column) & 1n), ...carries];
    const head = (offset >> column) & 1n;
    carries = [];
    for (let sum = 2n; sum <= BigInt(ones.length) + head; sum += 2n) carries.push(table.of(sum - head, ones));
  }
  return at(carries, 0);
}
