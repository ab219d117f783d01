import {
  at,
  gatesUnder,
  getOrCreate,
  groupBy,
  idsOf,
  isNode,
  type Member,
  type Network,
  NodeSet,
  nodesUnder,
  organizationOf,
  type Requirement,
  type RequirementTable,
  totalWeight,
} from "@quorate/core";
import { setLabel } from "../changes.ts";
import type { Words } from "../words.ts";

export interface Edit {
  readonly kind:
    | "setting"
    | "threshold"
    | "add-validator"
    | "remove-validator"
    | "add-organization"
    | "remove-organization";
  /** Whose quorum set changes. */
  readonly nodes: readonly string[];
  /** The validators that are added or removed. */
  readonly validators: readonly string[];
  /** Of the set that is edited, such as `3 of 4`. */
  readonly before: string;
  readonly after: string;
  readonly message: string;
}

/** One edit to one quorum set. */
export interface Step {
  readonly result: Requirement;
  /** Equal for the same edit to different quorum sets. */
  readonly key: string;
  describe(nodes: readonly number[]): Edit;
}

/** Of the validators and organisations that could be added, so many of the most trusted are tried. */
export const MOST_NEWCOMERS = 10;
const MOST_GATES = 40;

/** The small edits to a quorum set. All requirements are from `table`. */
export class Edits {
  private readonly known = new Map<Requirement, Step[]>();
  private readonly validators: readonly number[];
  private readonly organizations: readonly Member[];

  /** `pool` holds the nodes that may be added. */
  constructor(
    private readonly network: Network,
    private readonly table: RequirementTable,
    pool: NodeSet,
    private readonly words: Words,
  ) {
    const uses = new Map<Member, number>();
    for (const [root, owners] of groupBy(network.system.requirements, (each) => each))
      for (const member of [...gatesUnder([root]), ...nodesUnder([root])])
        uses.set(member, (uses.get(member) ?? 0) + owners.length);
    const mostUsed = (a: Member, b: Member): number => (uses.get(b) ?? 0) - (uses.get(a) ?? 0);
    this.validators = pool.toArray().sort(mostUsed);
    const written = [...uses.keys()]
      .filter((member) => !isNode(member) && member.depth === 1)
      .sort(mostUsed) as Requirement[];
    const byOrganization = groupBy(written, (gate) => this.organizationOf(gate));
    this.organizations = [...groupBy(this.validators, (node) => this.organizationOf(node))].flatMap(([id, members]) => {
      if (id === undefined || members.length < 2) return [];
      const customary = byOrganization
        .get(id)
        ?.find((gate) => gate.members.length > 1 && gate.members.every((node) => members.includes(node as number)));
      return customary ?? table.of(BigInt(Math.floor(members.length / 2) + 1), members);
    });
  }

  of(root: Requirement): Step[] {
    return getOrCreate(this.known, root, () => {
      const listed = NodeSet.of(nodesUnder([root]));
      return gatesUnder([root])
        .reverse()
        .slice(0, MOST_GATES)
        .flatMap((gate) => this.within(root, gate, listed));
    });
  }

  private within(root: Requirement, gate: Requirement, listed: NodeSet): Step[] {
    const { members, threshold, weights } = gate;
    const step = (kind: Edit["kind"], subject: Member | undefined, changed: Requirement): Step[] => {
      if (changed.threshold < 1n || changed.threshold > totalWeight(changed) || changed === gate) return [];
      const what = subject === undefined ? "" : isNode(subject) ? subject : `set ${subject.id}`;
      const key = `${gate === root ? "top" : gate.id} ${kind} ${what} ${changed.threshold - threshold}`;
      return [
        {
          key,
          result: this.replaced(root, gate, changed),
          describe: (nodes) => this.described(kind, nodes, subject, gate, changed, gate === root),
        },
      ];
    };
    const kindOf = (verb: "add" | "remove", member: Member): Edit["kind"] =>
      `${verb}-${isNode(member) ? "validator" : "organization"}`;
    const thresholds = thresholdsFor(gate).flatMap((each) =>
      step("threshold", undefined, this.table.of(each, members, weights)),
    );
    if (weights) return thresholds;

    const organization = gate === root ? undefined : this.organizationOf(gate);
    const fits = (node: number): boolean =>
      !listed.has(node) && (organization === undefined || this.organizationOf(node) === organization);
    const isNew = (member: Member): boolean =>
      isNode(member) || member.members.every((node) => !listed.has(node as number));
    const newcomers = [
      ...(organization === undefined ? this.organizations.filter(isNew).slice(0, MOST_NEWCOMERS) : []),
      ...this.validators.filter(fits).slice(0, MOST_NEWCOMERS),
    ];
    return [
      ...thresholds,
      ...newcomers.flatMap((member) =>
        [1n, 0n].flatMap((more) =>
          step(kindOf("add", member), member, this.table.of(threshold + more, [...members, member])),
        ),
      ),
      ...members.flatMap((member, position) =>
        [1n, 0n].flatMap((fewer) =>
          step(kindOf("remove", member), member, this.table.of(threshold - fewer, members.toSpliced(position, 1))),
        ),
      ),
    ];
  }

  private replaced(root: Requirement, old: Requirement, changed: Requirement): Requirement {
    const copies = new Map([[old, changed]]);
    const copy = (gate: Requirement): Requirement =>
      getOrCreate(copies, gate, () =>
        gate.depth <= old.depth
          ? gate
          : this.table.of(
              gate.threshold,
              gate.members.map((member) => (isNode(member) ? member : copy(member))),
              gate.weights,
            ),
      );
    return copy(root);
  }

  private described(
    kind: Edit["kind"],
    nodes: readonly number[],
    subject: Member | undefined,
    old: Requirement,
    changed: Requirement,
    isTop: boolean,
  ): Edit {
    const { network, words } = this;
    const under = (member: Member): number[] =>
      isNode(member) ? [member] : NodeSet.of(nodesUnder([member])).toArray();
    const label = (member: Member): string =>
      isNode(member)
        ? words.list(idsOf(network, [member]))
        : setLabel(
            under(member).map((node) => at(network.nodes, node)),
            words,
          );
    const [before = "", after = ""] = [old, changed].map((gate) => `${gate.threshold} of ${totalWeight(gate)}`);
    const where = isTop ? "the top level" : label(old);
    const action =
      subject === undefined
        ? `${changed.threshold > old.threshold ? "Raise" : "Lower"} the threshold of ${where}`
        : kind.startsWith("add")
          ? `Add ${label(subject)} to ${where}`
          : `Remove ${label(subject)} from ${where}`;
    return {
      kind,
      nodes: idsOf(network, nodes),
      validators: idsOf(network, subject === undefined ? [] : under(subject)),
      before,
      after,
      message: `${action}: ${before} becomes ${after}.`,
    };
  }

  /** The one that all its validators belong to. */
  private organizationOf(member: Member): string | undefined {
    const ids = new Set(
      Array.from(
        isNode(member) ? [member] : nodesUnder([member]),
        (node) => organizationOf(at(this.network.nodes, node))?.id,
      ),
    );
    return ids.size === 1 ? [...ids][0] : undefined;
  }
}

/** The nearest first; then the customary shares, which are all that is tried for stakes. */
function thresholdsFor(gate: Requirement): bigint[] {
  const total = totalWeight(gate);
  const near = gate.weights ? [] : [1n, -1n, 2n, -2n, 3n, -3n].map((change) => gate.threshold + change);
  return [
    ...new Set([
      ...near,
      total / 2n + 1n,
      (3n * total) / 5n + 1n,
      (2n * total) / 3n + 1n,
      (3n * total) / 4n + 1n,
      (4n * total) / 5n + 1n,
      total,
    ]),
  ];
}
