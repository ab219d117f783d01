import { range } from "@quorate/core";
import type { Clock } from "../clock.ts";
import type { Circuit } from "./circuit.ts";

export interface Cheapest {
  /** With these up, it does not halt. */
  readonly variables: readonly number[];
  /** Whether it is proved that none cost less. */
  readonly isLeast: boolean;
}

/**
 * Branch and bound, dropping the dearest variables first, so its first find is the greedy one. It goes on for so much
 * work after that. Variables that cost nothing are left up and never branched on. The circuit must not be halted.
 */
export async function cheapestUp(
  circuit: Circuit,
  costs: readonly number[],
  work: number,
  clock: Clock,
): Promise<Cheapest> {
  const byCost = range(costs.length).sort((a, b) => costs[b]! - costs[a]!);
  const [order, free] = [
    byCost.filter((variable) => costs[variable]! > 0),
    byCost.filter((variable) => costs[variable] === 0),
  ];
  /** Per level: the circuit's mark if the variable is dropped, or −1 if it is paid for. And what was paid before it. */
  const [marks, paid] = [[] as number[], [0]];
  let best = { cost: Number.POSITIVE_INFINITY, variables: order };
  const start = circuit.mark;
  try {
    for (let [until, steps] = [Number.POSITIVE_INFINITY, 0]; circuit.work < until; steps++) {
      if (steps % 16 === 0 && clock.isDue) await clock.rest();
      let level = marks.length;
      if (paid[level]! < best.cost && level < order.length) {
        const { mark } = circuit;
        circuit.fail(order[level]!);
        const isNeeded = circuit.isHalted;
        if (isNeeded) circuit.restore(mark);
        marks.push(isNeeded ? -1 : mark);
        paid[level + 1] = paid[level]! + (isNeeded ? costs[order[level]!]! : 0);
        continue;
      }
      if (paid[level]! < best.cost) {
        best = { cost: paid[level]!, variables: order.filter((_, index) => marks[index] === -1) };
        until = Math.min(until, circuit.work + work);
      }
      level = marks.findLastIndex((mark) => mark >= 0);
      if (level < 0) return { variables: [...best.variables, ...free], isLeast: true };
      circuit.restore(marks[level]!);
      marks.splice(level, marks.length, -1);
      paid[level + 1] = paid[level]! + costs[order[level]!]!;
    }
    return { variables: [...best.variables, ...free], isLeast: false };
  } finally {
    circuit.restore(start);
  }
}
