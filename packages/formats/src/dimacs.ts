import {
  at,
  gatesUnder,
  getOrCreate,
  isNode,
  loweringWeights,
  type Member,
  type Network,
  type NodeSet,
  printable,
  QuorateError,
  type Requirement,
  range,
  weightAt,
  withCommas,
} from "@quorate/core";

const MOST_CLAUSES = 10_000_000;
/** Up to this total, a weight is cheaper to write by repeating the member than by adding in binary. */
const REPEAT_LIMIT = 200n;

/** A formula that is satisfiable exactly when two quorums are disjoint, with `liars` saying yes to everyone. */
export function writeDimacs({ nodes, system }: Network, liars: NodeSet): string {
  const lower = loweringWeights(REPEAT_LIMIT);
  const requirements = system.requirements.map((requirement) => requirement && lower(requirement));
  const formula = new Formula(2 * nodes.length);
  const inQuorum = (node: number, side: number): number => 2 * node + side + 1;

  for (const side of [0, 1]) {
    const gates = new Map<Requirement, number>();
    const literal = (member: Member): number => {
      if (!isNode(member)) return gates.get(member) ?? -formula.truth;
      return liars.has(member) ? formula.truth : inQuorum(member, side);
    };
    for (const gate of gatesUnder(requirements)) {
      const inputs = gate.members.flatMap((member, position) =>
        new Array<number>(Number(weightAt(gate, position))).fill(literal(member)),
      );
      gates.set(gate, formula.atLeast(Number(gate.threshold), inputs));
    }
    requirements.forEach((requirement, node) => {
      formula.add(requirement ? [-inQuorum(node, side), literal(requirement)] : [-inQuorum(node, side)]);
    });
    formula.add(range(nodes.length).map((node) => inQuorum(node, side)));
  }
  for (const node of range(nodes.length)) formula.add([-inQuorum(node, 0), -inQuorum(node, 1)]);

  return [
    "c Satisfiable exactly when the network has two quorums with no node in common.",
    "c A network with no quorum at all is unsatisfiable too.",
    "c Each line below gives the variables for a node being in the first and in the second quorum.",
    ...nodes.map(({ id }, node) => `c node ${inQuorum(node, 0)} ${inQuorum(node, 1)} ${printable(JSON.stringify(id))}`),
    `p cnf ${formula.variables} ${formula.clauses.length}`,
    `${formula.clauses.join("\n")}\n`,
  ].join("\n");
}

class Formula {
  readonly clauses: string[] = [];
  readonly truth: number;
  private readonly counters = new Map<string, Map<number, number>>();

  constructor(public variables: number) {
    this.truth = ++this.variables;
    this.clauses.push(`${this.truth} 0`);
  }

  add(literals: readonly number[]): void {
    if (literals.includes(this.truth)) return;
    const open = literals.filter((literal) => literal !== -this.truth);
    this.clauses.push(`${open.length > 0 ? open.join(" ") : -this.truth} 0`);
    if (this.clauses.length <= MOST_CLAUSES) return;
    const cause = `the formula would have more than ${withCommas(MOST_CLAUSES)} clauses`;
    throw new QuorateError("not-expressible", { cause, remedy: "Try --scope core." });
  }

  /**
   * A literal that implies that at least `count` inputs are true: a sequential counter (Sinz 2005) in one direction,
   * which is enough since gates are only ever required to hold. Gates over the same inputs share their cells.
   */
  atLeast(count: number, inputs: readonly number[]): number {
    const cells = getOrCreate(this.counters, inputs.join(), () => new Map<number, number>());
    const key = (first: number, needed: number): number => first * (inputs.length + 1) + needed;
    const cell = (first: number, needed: number): number => {
      if (needed <= 0) return this.truth;
      return needed > first ? -this.truth : (cells.get(key(first, needed)) ?? -this.truth);
    };
    for (let first = 1; first <= inputs.length; first++) {
      for (let needed = Math.max(1, count - inputs.length + first); needed <= Math.min(count, first); needed++) {
        getOrCreate(cells, key(first, needed), () => {
          const variable = ++this.variables;
          this.add([-variable, cell(first - 1, needed - 1)]);
          this.add([-variable, cell(first - 1, needed), at(inputs, first - 1)]);
          return variable;
        });
      }
    }
    return cell(inputs.length, count);
  }
}
