import solver from "javascript-lp-solver";

/** A quorum, as the share of each orbit's nodes that it takes. */
export type Column = readonly number[];

const PRECISION = 1e-11;

/**
 * The greatest total with no row above 1. Only the variables are taken from the solver: whoever asks works out for
 * itself what they achieve.
 */
function packed(rows: readonly Column[], variableCount: number): number[] {
  const variableFor = (variable: number): Record<string, number> => ({
    total: 1,
    ...Object.fromEntries(rows.flatMap((row, index) => (row[variable] ? [[`r${index}`, row[variable]]] : []))),
  });
  const model = {
    optimize: "total",
    opType: "max" as const,
    constraints: Object.fromEntries(rows.map((_, index) => [`r${index}`, { max: 1 }])),
    variables: Object.fromEntries(
      Array.from({ length: variableCount }, (_, index) => [`v${index}`, variableFor(index)]),
    ),
  };
  const solution = solver.Solve(model, PRECISION) as Record<string, number | undefined>;
  return Array.from({ length: variableCount }, (_, index) => Math.max(0, solution[`v${index}`] ?? 0));
}

/**
 * The least total price of the orbits at which no column costs under 1. It is solved as a game with the payoffs turned
 * round, since the solver can stall for minutes on a program that does not start out feasible.
 */
export function leastPrices(columns: readonly Column[], orbitCount: number): number[] {
  const found = packed(
    columns.map((column) => column.map((share) => 2 - share)),
    orbitCount,
  );
  const scale = 2 * found.reduce((sum, each) => sum + each, 0) - 1;
  return found.map((each) => (scale > 0 ? each / scale : each));
}

/** The most requests that each column can take, with no node serving more than 1 (Naor and Wool 1998). */
export function greatestRates(columns: readonly Column[], orbitCount: number): number[] {
  const rows = Array.from({ length: orbitCount }, (_, orbit) => columns.map((column) => column[orbit] ?? 0));
  return packed(rows, columns.length);
}
