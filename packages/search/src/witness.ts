import type { Requirement, TrustSystem } from "@quorate/core";

/*
 * The last word on every witness, written from the definitions. It uses plain sets and none of the search's code, so
 * that a fault there cannot hide itself here.
 */

function isMet(gate: Requirement, agreeing: ReadonlySet<number>, known: Map<Requirement, boolean>): boolean {
  if (!known.has(gate)) {
    let weight = 0n;
    for (const [position, member] of gate.members.entries()) {
      const counts = typeof member === "number" ? agreeing.has(member) : isMet(member, agreeing, known);
      if (counts) weight += gate.weights?.[position] ?? 1n;
    }
    known.set(gate, weight >= gate.threshold);
  }
  return known.get(gate) === true;
}

export function confirm(holds: boolean): void {
  if (!holds) throw new Error("a witness did not pass the check against the definition");
}

/** Throws unless the sets are disjoint, hold correct nodes only, and are each a quorum once `faulty` are added. */
export function confirmQuorums(
  system: TrustSystem,
  quorums: readonly Iterable<number>[],
  faulty: Iterable<number>,
): void {
  const taken = new Set(faulty);
  for (const members of quorums.map((quorum) => [...quorum])) {
    const agreeing = new Set([...members, ...faulty]);
    const known = new Map<Requirement, boolean>();
    confirm(members.length > 0);
    for (const node of members) {
      const requirement = system.requirements[node];
      confirm(!taken.has(node) && requirement !== undefined && isMet(requirement, agreeing, known));
      taken.add(node);
    }
  }
}

/**
 * Throws unless no quorum avoids `down` and holds one of the `victims`. They must all be in `order`, where each node
 * is down, or unsatisfied without those before it: a quorum would then have no first member.
 */
export function confirmNoQuorum(
  system: TrustSystem,
  order: readonly number[],
  faulty: Iterable<number>,
  down: Iterable<number> = [],
  victims: Iterable<number> = system.requirements.keys(),
): void {
  const remaining = new Set(system.requirements.keys());
  const [fallen, liars] = [new Set(order), new Set(faulty)];
  confirm([...victims].every((node) => fallen.has(node) || liars.has(node)) && !order.some((node) => liars.has(node)));
  for (const node of down) remaining.delete(node);
  // As nodes go, what is unmet stays unmet, so an out-of-date answer can err only towards "met".
  let known = new Map<Requirement, boolean>();
  for (const node of order) {
    const requirement = system.requirements[node];
    if (requirement && remaining.has(node) && isMet(requirement, remaining, known)) {
      known = new Map();
      confirm(!isMet(requirement, remaining, known));
    }
    remaining.delete(node);
  }
}

/** Throws unless each set satisfies its gate, and no node is in all of them. */
export function confirmTriple(gates: readonly Requirement[], sets: readonly Iterable<number>[]): void {
  const members = sets.map((set) => new Set(set));
  confirm(gates.every((gate, index) => isMet(gate, members[index] ?? new Set(), new Map())));
  confirm(![...(members[0] ?? [])].some((node) => members.every((set) => set.has(node))));
}

/**
 * Throws unless the nodes are correct and distinct, each quorum satisfies its node with `faulty` added, no two quorums
 * meet, and the correct nodes satisfy `faultModel`.
 */
export function confirmSides(
  system: TrustSystem,
  faultModel: Requirement,
  faulty: Iterable<number>,
  nodes: readonly number[],
  quorums: readonly Iterable<number>[],
): void {
  const liars = new Set(faulty);
  const members = quorums.flatMap((quorum) => [...quorum]);
  confirm(
    new Set(members).size === members.length && new Set(nodes).size === nodes.length && nodes.length === quorums.length,
  );
  confirm(![...members, ...nodes].some((node) => liars.has(node)));
  confirm(isMet(faultModel, new Set([...system.requirements.keys()].filter((node) => !liars.has(node))), new Map()));
  nodes.forEach((node, index) => {
    const requirement = system.requirements[node];
    confirm(requirement !== undefined && isMet(requirement, new Set([...(quorums[index] ?? []), ...liars]), new Map()));
  });
}
