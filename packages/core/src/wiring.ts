import { at } from "./collections.ts";
import { gatesUnder, isNode, type Member, type Requirement } from "./requirement.ts";
import type { TrustSystem } from "./trust-system.ts";

/**
 * A trust system as one graph whose vertices are its nodes, then its gates (inner ones first). Going through shared
 * gates keeps it small where the node-to-node trust graph is quadratic.
 */
export interface Wiring {
  readonly nodeCount: number;
  readonly gates: readonly Requirement[];
  /** Per vertex: a node's requirement, if known, or a gate's members in order. */
  readonly below: readonly (readonly number[])[];
  /** Per vertex: the vertices that have it below them. */
  readonly above: readonly (readonly number[])[];
  /** Parallel to `above`: its position below each of them. */
  readonly positions: readonly (readonly number[])[];
}

const wirings = new WeakMap<TrustSystem, Wiring>();

export function wiringOf(system: TrustSystem): Wiring {
  const wiring = wirings.get(system) ?? wire(system);
  wirings.set(system, wiring);
  return wiring;
}

function wire({ requirements }: TrustSystem): Wiring {
  const nodeCount = requirements.length;
  const gates = gatesUnder(requirements);
  const vertexById = new Int32Array(gates.reduce((most, gate) => Math.max(most, gate.id + 1), 0));
  gates.forEach((gate, index) => {
    vertexById[gate.id] = nodeCount + index;
  });
  const vertexOf = (member: Member): number => (isNode(member) ? member : at(vertexById, member.id));
  const below = requirements.map((requirement) => (requirement ? [vertexOf(requirement)] : []));
  for (const gate of gates) below.push(gate.depth === 1 ? (gate.members as number[]) : gate.members.map(vertexOf));
  // Lists that grow would leave several times their size as garbage.
  const counts = new Int32Array(below.length);
  for (const children of below)
    for (let position = 0; position < children.length; position++) counts[children[position]!]!++;
  const [above, positions] = [listsOf(counts), listsOf(counts)];
  counts.fill(0);
  below.forEach((children, vertex) => {
    for (let position = 0; position < children.length; position++) {
      const child = children[position]!;
      above[child]![counts[child]!] = vertex;
      positions[child]![counts[child]!++] = position;
    }
  });
  return { nodeCount, gates, below, above, positions };
}

function listsOf(sizes: Int32Array): number[][] {
  return Array.from(sizes, (size) => new Array<number>(size));
}
