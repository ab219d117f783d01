import {
  at,
  groupBy,
  type Requirement,
  type TrustSystem,
  totalWeight,
  type Wiring,
  weightAt,
  wiringOf,
} from "@quorate/core";
import type { Rivals } from "../rivals.ts";

/** Sums of weights stay below this, so that they fit the typed arrays. */
const WEIGHT_RANGE = 1n << 29n;

/** Lists of numbers, one per vertex, in one array: those of vertex v run from `start[v]` to `start[v + 1]`. */
export interface Lists {
  readonly start: Int32Array;
  readonly items: Int32Array;
}

/** The wiring of a reduced system in flat arrays, for the inner loops. Vertices below `nodeCount` are nodes. */
export interface Circuit {
  readonly nodeCount: number;
  readonly size: number;
  /** A node is a gate of threshold 1 whose one child is its requirement. */
  readonly threshold: Int32Array;
  readonly children: Lists;
  /** Parallel to `children.items`. */
  readonly childWeight: Int32Array;
  readonly heaviestChild: Int32Array;
  readonly parents: Lists;
  /** Parallel to `parents.items`. */
  readonly parentWeight: Int32Array;
  /** Parallel to `parents.items`: the contest that the edge stands for in the parent, or −1. */
  readonly parentStake: Int32Array;
  /** Per gate, requirements that so many of its nodes have that the gate cannot be satisfied without them. */
  readonly implied: Lists;
  readonly contestOf: Int32Array;
  readonly contests: Lists;
  /** Per node, its neighbours in its class of twins, or −1. */
  readonly previousTwin: Int32Array;
  readonly nextTwin: Int32Array;
  readonly twins: readonly (readonly number[])[];
  /** Gates whose weights were rounded up to fit. That can only let too much through, so they are checked exactly. */
  readonly rounded: ReadonlyMap<number, Requirement>;
}

export function compile(system: TrustSystem, rivals: Rivals, twins: readonly (readonly number[])[]): Circuit {
  const wiring = wiringOf(system);
  const { nodeCount, gates, below, above, positions } = wiring;
  const scaled = gates.map(scaledToFit);
  const weights = below.map((members, vertex) => scaled[vertex - nodeCount]?.weights ?? members.map(() => 1));
  const stakes = below.map((members, vertex) => {
    const byPosition = members.map(() => -1);
    if (vertex < nodeCount) return byPosition;
    const { contests, positions: staked } = rivals.stakesOf(vertex);
    for (let index = 0; index < contests.length; index++) byPosition[staked[index]!] = contests[index]!;
    return byPosition;
  });
  const perParent = (values: readonly number[][]): Int32Array =>
    lists(above.map((parents, vertex) => parents.map((parent, edge) => values[parent]![positions[vertex]![edge]!]!)))
      .items;
  const [previousTwin, nextTwin] = [new Int32Array(nodeCount), new Int32Array(nodeCount)];
  for (const nodes of twins) {
    nodes.forEach((node, index) => {
      previousTwin[node] = nodes[index - 1] ?? -1;
      nextTwin[node] = nodes[index + 1] ?? -1;
    });
  }
  return {
    nodeCount,
    size: below.length,
    threshold: Int32Array.from(below, (_, vertex) => scaled[vertex - nodeCount]?.threshold ?? 1),
    children: lists(below),
    childWeight: lists(weights).items,
    heaviestChild: Int32Array.from(weights, (list) => list.reduce((a, b) => Math.max(a, b), 0)),
    parents: lists(above),
    parentWeight: perParent(weights),
    parentStake: perParent(stakes),
    implied: lists(below.map((_, vertex) => (vertex < nodeCount ? [] : impliedBy(wiring, vertex)))),
    contestOf: rivals.contestOf,
    contests: lists(rivals.contests),
    previousTwin,
    nextTwin,
    twins,
    rounded: new Map(gates.flatMap((gate, index) => (scaled[index]!.isRounded ? [[nodeCount + index, gate]] : []))),
  };
}

function scaledToFit(gate: Requirement): { threshold: number; weights: number[] | undefined; isRounded: boolean } {
  const unit = totalWeight(gate) / WEIGHT_RANGE + 1n;
  const scale = (value: bigint): number => Number((value + unit - 1n) / unit);
  return { threshold: scale(gate.threshold), weights: gate.weights?.map(scale), isRounded: unit > 1n };
}

function impliedBy({ nodeCount, gates, below }: Wiring, vertex: number): number[] {
  const gate = at(gates, vertex - nodeCount);
  const members = at(below, vertex);
  const slack = totalWeight(gate) - gate.threshold;
  const requirementAt = (position: number): number =>
    members[position]! < nodeCount ? (below[members[position]!]![0] ?? -1) : -1;
  return [...groupBy(members.keys(), requirementAt)]
    .filter(
      ([requirement, held]) =>
        requirement >= 0 && held.reduce((sum, position) => sum + weightAt(gate, position), 0n) > slack,
    )
    .map(([requirement]) => requirement);
}

function lists(rows: readonly (readonly number[])[]): Lists {
  const start = new Int32Array(rows.length + 1);
  for (let row = 0; row < rows.length; row++) start[row + 1] = start[row]! + rows[row]!.length;
  const items = new Int32Array(start[rows.length]!);
  for (let row = 0; row < rows.length; row++) items.set(rows[row]!, start[row]);
  return { start, items };
}
