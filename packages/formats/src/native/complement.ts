import {
  asRequirement,
  at,
  folded,
  getOrCreate,
  isNode,
  type Member,
  NodeSet,
  nodesUnder,
  type Requirement,
  type RequirementTable,
  type Rewritten,
  totalWeight,
  UNSATISFIABLE,
} from "@quorate/core";
import { LIMITS } from "../limits.ts";
import type { Place } from "../place.ts";
import { type Family, productOf, unionOf } from "./family.ts";

/** Bounds on the work that overlapping parts may cause. */
const MOST_THRESHOLDS = 10;
const MOST_CASES = 200;
const MOST_STEPS = 200_000;

/** A set of nodes is in the family when it lies in `support`, and the rest of `support` satisfies `rest`. */
interface Complement {
  readonly support: NodeSet;
  readonly rest: Rewritten;
}

/** Turns families of sets that may fail into the requirement that what is left must meet, without listing the sets. */
export class Complements {
  private readonly known = new Map<Family, Complement>();
  private steps = 0;

  constructor(private readonly table: RequirementTable) {}

  /** Satisfied by exactly those parts of `universe` whose complement is in the family. */
  within(universe: NodeSet, family: Family, place: Place): Requirement {
    if (family.kind === "sparing") return family.requirement;
    const requirement = asRequirement(this.table, this.over(universe, this.of(family, place)));
    return requirement.depth > LIMITS.nesting ? tooTangled(place) : requirement;
  }

  supportOf(family: Family, place: Place): NodeSet {
    return this.of(family, place).support;
  }

  private of(family: Family, place: Place): Complement {
    return getOrCreate(this.known, family, () => {
      if (family.kind === "sparing")
        return { support: NodeSet.of(nodesUnder([family.requirement])), rest: family.requirement };
      if (family.kind === "nodes") {
        const { nodes, weights, count } = family;
        return {
          support: NodeSet.of(nodes),
          rest: this.gate(totalWeight({ members: nodes, weights }) - count, nodes, weights),
        };
      }
      const parts = family.parts.map((part) => this.of(part, place));
      const support = parts.reduce((all, part) => all.union(part.support), NodeSet.empty);
      return { support, rest: this.choice(family.count, family.parts, support, place) };
    });
  }

  private choice(count: number, families: readonly Family[], support: NodeSet, place: Place): Rewritten {
    const parts = families.map((family) => this.of(family, place));
    if (count === 0) return this.all(support.toArray());
    if (count === 1)
      return this.gate(
        1n,
        parts.map((part) => this.over(support, part)),
      );
    if (parts.reduce((sum, part) => sum + part.support.size, 0) === support.size) {
      // Apart from each other, all but `count` parts are untouched, and each loses no more than it may.
      const untouched = this.gate(
        BigInt(parts.length - count),
        parts.map((part) => this.all(part.support.toArray())),
      );
      return this.all([...parts.map((part) => part.rest), untouched]);
    }
    if (count === parts.length)
      return this.all(this.overlapping(families, place).map((group) => this.product(group, place)));
    const [first = unionOf([]), ...others] = families;
    const without = (left: number): Family => ({ kind: "choice", count: left, parts: others });
    this.step(MOST_STEPS / MOST_CASES / 10, place);
    return this.of(unionOf([without(count), productOf([first, without(count - 1)])]), place).rest;
  }

  /** The factors, in groups that have no node in common with each other. */
  private overlapping(families: readonly Family[], place: Place): Family[][] {
    let groups: { support: NodeSet; families: Family[] }[] = [];
    for (const family of families.flatMap(factorsOf)) {
      const { support } = this.of(family, place);
      const met = groups.filter((group) => group.support.meets(support));
      const joined = {
        support: met.reduce((all, group) => all.union(group.support), support),
        families: [...met.flatMap((group) => group.families), family],
      };
      groups = [...groups.filter((group) => !met.includes(group)), joined];
    }
    return groups.map((group) => group.families);
  }

  private product(factors: readonly Family[], place: Place): Rewritten {
    if (factors.length === 1) return this.of(at(factors, 0), place).rest;
    const plain = factors.filter((factor) => factor.kind === "nodes" && !factor.weights) as Plain[];
    const thresholds = plain.filter(({ count, nodes }) => count < nodes.length);
    if (plain.length === factors.length && thresholds.length <= MOST_THRESHOLDS) return this.byHall(plain, thresholds);
    const byPart = this.partByPart(factors, place);
    if (byPart !== undefined) return byPart;
    const partsOf = (factor: Family): readonly Family[] =>
      factor.kind === "choice" && factor.count === 1 ? factor.parts : [factor];
    const union = factors.find((factor) => partsOf(factor).length > 1);
    if (union && factors.reduce((cases, factor) => cases * partsOf(factor).length, 1) <= MOST_CASES) {
      const others = factors.filter((_, index) => index !== factors.indexOf(union));
      return this.of(unionOf(partsOf(union).map((part) => productOf([part, ...others]))), place).rest;
    }
    return factors.map((factor) => this.of(factor, place)).reduce((a, b) => this.nodeByNode(a, b, place)).rest;
  }

  /**
   * For "any few organisations, and a few nodes in each": one factor chooses among parts that are apart, and every
   * other lies within a part. Each part then loses no more than if it were chosen, and most no more than if it were not.
   */
  private partByPart(factors: readonly Family[], place: Place): Rewritten | undefined {
    const supportOf = (family: Family): NodeSet => this.supportOf(family, place);
    const widest = factors.reduce((a, b) => (supportOf(b).size > supportOf(a).size ? b : a));
    if (widest.kind !== "choice" || widest.parts.length < 2) return undefined;
    if (widest.parts.reduce((sum, part) => sum + supportOf(part).size, 0) !== supportOf(widest).size) return undefined;
    const others = factors.toSpliced(factors.indexOf(widest), 1);
    const inner = widest.parts.map((part) => others.filter((other) => supportOf(other).isSubsetOf(supportOf(part))));
    if (new Set(inner.flat()).size < new Set(others).size) return undefined;
    const cases = widest.parts.map((part, index) => ({
      chosen: this.of(productOf([part, ...at(inner, index)]), place).rest,
      spared: this.over(supportOf(part), this.of(productOf(at(inner, index)), place)),
    }));
    const spared = this.gate(
      BigInt(cases.length - widest.count),
      cases.map((each) => each.spared),
    );
    return this.all([...cases.map((each) => each.chosen), spared]);
  }

  /**
   * By Hall's theorem, failed nodes can be shared out among thresholds exactly when no group of thresholds has more
   * failures to itself than it allows. Nodes in a plain set may fail for free.
   */
  private byHall(factors: readonly Plain[], thresholds: readonly Plain[]): Rewritten {
    const free = NodeSet.of(factors.flatMap((factor) => (thresholds.includes(factor) ? [] : factor.nodes)));
    const takers = new Map<number, number>();
    thresholds.forEach(({ nodes }, index) => {
      for (const node of nodes) if (!free.has(node)) takers.set(node, (takers.get(node) ?? 0) | (1 << index));
    });
    const limits: Rewritten[] = [];
    for (let group = 1; group < 2 ** thresholds.length; group++) {
      const own = [...takers].filter(([, mask]) => (mask & ~group) === 0);
      if (own.reduce((used, [, mask]) => used | mask, 0) !== group) continue;
      const allowed = thresholds.reduce((sum, { count }, index) => (group & (1 << index) ? sum + count : sum), 0n);
      limits.push(
        this.gate(
          BigInt(own.length) - allowed,
          own.map(([node]) => node),
        ),
      );
    }
    return this.all(limits);
  }

  /** A shared node has not failed, or is charged to one factor while the other sees it as correct. */
  private nodeByNode(first: Complement, second: Complement, place: Place): Complement {
    const shared = first.support.intersection(second.support).toArray();
    if (2 * shared.length > LIMITS.nesting) tooTangled(place);
    const known = new Map<string, Rewritten>();
    const keyOf = (value: Rewritten): unknown => (typeof value === "object" ? `g${value.id}` : value);
    const from = (index: number, a: Rewritten, b: Rewritten): Rewritten => {
      const node = shared[index];
      if (node === undefined || typeof a === "boolean" || typeof b === "boolean") {
        const asCorrect = (value: Rewritten): Rewritten =>
          shared.slice(index).reduce((rest, each) => this.given(rest, each, true), value);
        return a === true ? asCorrect(b) : b === true ? asCorrect(a) : this.all([a, b]);
      }
      return getOrCreate(known, `${index} ${keyOf(a)} ${keyOf(b)}`, () => {
        this.step(1, place);
        const next = (inA: boolean, inB: boolean): Rewritten =>
          from(index + 1, this.given(a, node, inA), this.given(b, node, inB));
        return this.gate(1n, [this.all([node, next(true, true)]), next(false, true), next(true, false)]);
      });
    };
    return { support: first.support.union(second.support), rest: from(0, first.rest, second.rest) };
  }

  private given(value: Rewritten, node: number, isCorrect: boolean, known = new Map<Member, Rewritten>()): Rewritten {
    if (typeof value === "boolean") return value;
    if (isNode(value)) return value === node ? isCorrect : value;
    return getOrCreate(known, value, () =>
      folded(
        this.table,
        value,
        value.members.map((member) => this.given(member, node, isCorrect, known)),
      ),
    );
  }

  private over(universe: NodeSet, { support, rest }: Complement): Rewritten {
    return this.all([...universe.minus(support).toArray(), rest]);
  }

  private all(members: readonly Rewritten[]): Rewritten {
    return this.gate(BigInt(members.length), members);
  }

  private gate(threshold: bigint, members: readonly Rewritten[], weights?: readonly bigint[]): Rewritten {
    return folded(this.table, { ...UNSATISFIABLE, threshold, weights }, members);
  }

  private step(count: number, place: Place): void {
    this.steps += count;
    if (this.steps > MOST_STEPS) tooTangled(place);
  }
}

type Plain = Extract<Family, { kind: "nodes" }>;

function factorsOf(family: Family): Family[] {
  return family.kind === "choice" && family.count === family.parts.length ? family.parts.flatMap(factorsOf) : [family];
}

function tooTangled(place: Place): never {
  const remedy = 'Give the parts nodes of their own, or state what must be left with "sparing".';
  return place.reject("too-large", {
    cause: "the parts of this family overlap in more ways than the limit allows",
    remedy,
  });
}
