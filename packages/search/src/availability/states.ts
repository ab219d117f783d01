import { groupBy, range, totalWeight } from "@quorate/core";
import { placeOf } from "../twins.ts";
import type { Circuit } from "./circuit.ts";

/** What tells two states apart once the variables before one level are decided. */
interface Level {
  readonly gates: readonly number[];
  /** Per gate, the most that it can still lose, if that is known: more slack than that makes no difference. */
  readonly caps: readonly (number | undefined)[];
  /** Interchangeable vertices, of which only the number that stand matters. */
  readonly kinds: readonly (readonly number[])[];
  readonly points: Map<string, number>;
  lookups: number;
}

/** Where many kinds differ, states hardly ever meet, and naming them would be most of the work. */
const [MANY_KINDS, TRIAL_LOOKUPS, LEAST_HIT_RATE] = [6, 300, 0.2];
const KEY_WORK = 24;

/** Depth first, heavy members first, so that few gates are half decided at any time. */
export function variableOrder({ wiring, variableCount, goal }: Circuit): number[] {
  const { nodeCount, gates, below } = wiring;
  const lowest = range(below.length).map((vertex) => (vertex < variableCount ? vertex : variableCount));
  for (let vertex = nodeCount; vertex < below.length; vertex++)
    for (const member of below[vertex]!) lowest[vertex] = Math.min(lowest[vertex]!, lowest[member]!);
  const [order, seen, pending] = [[] as number[], new Set<number>(), [goal]];
  const later: number[] = [];
  for (let vertex = pending.pop(); vertex !== undefined; vertex = pending.pop() ?? later.shift()) {
    if (seen.has(vertex)) continue;
    seen.add(vertex);
    if (vertex < variableCount) order.push(vertex);
    const [members, weights] = [below[vertex]!, gates[vertex - nodeCount]?.weights];
    const heavier = (a: number, b: number): number => (weights ? Number(weights[a]! - weights[b]!) : 0);
    for (const place of range(members.length).sort(
      (a, b) => heavier(a, b) || lowest[members[b]!]! - lowest[members[a]!]!,
    )) {
      const member = members[place]!;
      (member >= variableCount && member < nodeCount ? later : pending).push(member);
    }
  }
  return order;
}

/** Remembers the point that each state of a circuit led to. Equal keys mean the same function of the variables that are left. */
export class States {
  size = 0;
  /** Whether remembering was given up at so many levels that the diagram is in effect a tree. */
  isUnmerged = false;
  private readonly levels: (Level | null | undefined)[] = [];
  /** Per vertex, the first and last level under it. The last is infinite for one that depends on a requirement. */
  private readonly first: number[];
  private readonly last: number[];

  constructor(
    private readonly circuit: Circuit,
    order: readonly number[],
  ) {
    const { nodeCount, below } = circuit.wiring;
    this.first = below.map(() => Number.POSITIVE_INFINITY);
    this.last = below.map((_, vertex) => (vertex < nodeCount ? Number.POSITIVE_INFINITY : -1));
    order.forEach((variable, level) => {
      this.first[variable] = this.last[variable] = level;
    });
    for (let vertex = nodeCount; vertex < below.length; vertex++) {
      for (const member of below[vertex]!) {
        this.first[vertex] = Math.min(this.first[vertex]!, this.first[member]!);
        this.last[vertex] = Math.max(this.last[vertex]!, this.last[member]!);
      }
    }
  }

  /** Undefined at a level where remembering does not pay. */
  keyAt(index: number): string | undefined {
    if (this.levels[index] === undefined) this.levels[index] = this.levelAt(index);
    const level = this.levels[index];
    if (!level) return undefined;
    const { gates, caps, kinds, points } = level;
    if (
      ++level.lookups > TRIAL_LOOKUPS &&
      kinds.length >= MANY_KINDS &&
      points.size > (1 - LEAST_HIT_RATE) * level.lookups
    ) {
      this.levels[index] = null;
      this.isUnmerged = this.levels.filter((each) => each === null).length >= MANY_KINDS;
      return undefined;
    }
    const { slack } = this.circuit;
    const parts = gates.map((gate, place) => {
      const [left, cap] = [slack[gate]!, caps[place]];
      return left < 0 ? -1 : cap !== undefined && cap < left ? cap : left;
    });
    for (const kind of kinds) parts.push(kind.reduce((standing, vertex) => standing + Number(slack[vertex]! >= 0), 0));
    this.circuit.work += KEY_WORK * (parts.length + 16);
    return parts.join();
  }

  /** One open gate, whose capped slack already tells when nothing more can go wrong. */
  isNarrowAt(index: number): boolean {
    const level = this.levels[index];
    return (
      level?.kinds.length === 0 && level.gates.length <= this.circuit.wiring.nodeCount - this.circuit.variableCount + 2
    );
  }

  get(level: number, key: string): number | undefined {
    return this.levels[level]?.points.get(key);
  }

  set(level: number, key: string, point: number): void {
    if (this.levels[level]?.points.set(key, point)) this.size += 1 + key.length / 64;
  }

  /** A gate whose variables are all decided has had its effect on the slack of those above, and needs no place in the key. */
  private levelAt(index: number): Level {
    const { circuit, first, last } = this;
    const { nodeCount, gates, below } = circuit.wiring;
    const keyed = range(nodeCount).slice(circuit.variableCount);
    const caps: (number | undefined)[] = keyed.map(() => undefined);
    const settled: number[] = [];
    gates.forEach((gate, place) => {
      const vertex = nodeCount + place;
      const members = below[vertex]!;
      const isOpen = (member: number): boolean => last[member]! >= index;
      circuit.work += members.length;
      if (Number.isFinite(last[vertex])) {
        if (first[vertex]! >= index || !isOpen(vertex)) return;
        const cap = members.reduce((sum, member, at) => sum + (isOpen(member) ? (gate.weights?.[at] ?? 1n) : 0n), 0n);
        keyed.push(vertex);
        caps.push(typeof circuit.slack[vertex] === "number" ? Number(cap) : (cap as unknown as number));
        return;
      }
      // "These variables, and that requirement": once they are decided, it falls with the requirement or has fallen.
      const own = members.filter((member) => Number.isFinite(last[member]));
      if (members.length === 2 && own.length === 1 && gate.threshold === totalWeight(gate)) {
        if (!isOpen(own[0]!)) settled.push(vertex);
      } else {
        keyed.push(vertex);
        caps.push(undefined);
      }
    });
    const kindOf = (vertex: number): string =>
      `${below[vertex]!.find((member) => !Number.isFinite(last[member]))} ${placeOf(circuit.system, vertex)}`;
    return { gates: keyed, caps, kinds: [...groupBy(settled, kindOf).values()], points: new Map(), lookups: 0 };
  }
}
