import solver from "javascript-lp-solver";

/** A quorum, as the share of each orbit's nodes that it takes. */
export type Column = readonly number[];

const PRECISION = 1e-11;

/** Only the variables are taken from the solver: whoever asks works out for itself what they achieve. */
function solve(opType: "min" | "max", rows: readonly Column[], variableCount: number): number[] {
  const limit = opType === "min" ? { min: 1 } : { max: 1 };
  const variableFor = (variable: number): Record<string, number> => ({
    total: 1,
    ...Object.fromEntries(rows.flatMap((row, index) => (row[variable] ? [[`r${index}`, row[variable]]] : []))),
  });
  const model = {
    optimize: "total",
    opType,
    constraints: Object.fromEntries(rows.map((_, index) => [`r${index}`, limit])),
    variables: Object.fromEntries(
      Array.from({ length: variableCount }, (_, index) => [`v${index}`, variableFor(index)]),
    ),
  };
  const solution = solver.Solve(model, PRECISION) as Record<string, number | undefined>;
  return Array.from({ length: variableCount }, (_, index) => Math.max(0, solution[`v${index}`] ?? 0));
}

/** The least total price of the orbits at which no column costs under 1. */
export function leastPrices(columns: readonly Column[], orbitCount: number): number[] {
  return solve("min", columns, orbitCount);
}

/** The most requests that each column can take, with no node serving more than 1 (Naor and Wool 1998). */
export function greatestRates(columns: readonly Column[], orbitCount: number): number[] {
  const rows = Array.from({ length: orbitCount }, (_, orbit) => columns.map((column) => column[orbit] ?? 0));
  return solve("max", rows, columns.length);
}
