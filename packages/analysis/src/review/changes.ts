import {
  at,
  attributeText,
  counted,
  getOrCreate,
  groupBy,
  isNode,
  type Network,
  type NetworkNode,
  nodesUnder,
  notationOf,
  organizationOf,
  type Requirement,
  RequirementTable,
  renumbering,
  simplifying,
  totalWeight,
} from "@quorate/core";
import { groupingOf, nounsFor, USUAL_GROUPINGS } from "../groups/grouping.ts";
import { LONGEST_NOTATION, Words } from "./words.ts";

type Ids = readonly string[];

export interface Change {
  readonly kind:
    | "nodes-added"
    | "nodes-removed"
    | "quorum-set"
    | "fail-prone"
    | "fault-model"
    | "regrouped"
    | "top-tier";
  readonly message: string;
  readonly nodes: Ids;
  /** The validators that a quorum set, or the top tier, gained and lost. */
  readonly added?: Ids;
  readonly removed?: Ids;
  /** In the notation; null if unknown. */
  readonly before?: string | null;
  readonly after?: string | null;
}

type Gate = Requirement | undefined;

/** What differs in trust. Nodes are matched by id, and their requirements are compared in one table. */
export class Changes {
  /** The nodes of both, with the newer attributes. */
  readonly both: Network;
  readonly words: Words;
  private readonly sides: readonly Side[];

  constructor(before: Network, after: Network) {
    const nodes = [...new Map([...before.nodes, ...after.nodes].map((node) => [node.id, node])).values()];
    this.both = { ...after, nodes };
    this.words = new Words(this.both);
    const table = new RequirementTable();
    this.sides = [before, after].map((network) => new Side(network, this.words, table));
  }

  list(): Change[] {
    const [before, after] = [at(this.sides, 0), at(this.sides, 1)];
    const [gone, fresh] = [
      before.stated.filter((id) => !after.matters.has(id)),
      after.stated.filter((id) => !before.matters.has(id)),
    ];
    const common = [...before.matters].filter((id) => after.matters.has(id));
    const own = common.filter((id) => !before.assumed.has(id) || !after.assumed.has(id));
    const sets = (kind: Change["kind"], pick: (side: Side, id: string) => Gate): Change[] =>
      [
        ...groupBy(
          own.filter((id) => pick(before, id) !== pick(after, id)),
          (id) => `${pick(before, id)?.id} ${pick(after, id)?.id}`,
        ).values(),
      ]
        .sort((a, b) => b.length - a.length)
        .map((ids) => this.edited(kind, ids, pick(before, at(ids, 0)), pick(after, at(ids, 0))));
    const came = (kind: Change["kind"], label: string, nodes: Ids): Change[] =>
      nodes.length > 0
        ? [{ kind, nodes, message: `${counted(nodes.length, "node")} ${label}: ${this.words.list(nodes)}.` }]
        : [];
    return [
      ...sets("quorum-set", (side, id) => side.requirementOf(id)),
      ...sets("fail-prone", (side, id) => side.foreseenBy(id)),
      ...(before.faultModel === after.faultModel
        ? []
        : [{ kind: "fault-model" as const, nodes: [], message: "The fault model changed." }]),
      ...came("nodes-added", "joined", fresh),
      ...came("nodes-removed", "left", gone),
      ...USUAL_GROUPINGS.flatMap((by) => this.regrouped(by, common, before.network, after.network)),
    ];
  }

  topTier(before: Ids | null, after: Ids | null): Change[] {
    if (!before || !after) return [];
    const [added, removed] = [without(after, before), without(before, after)];
    if (added.length + removed.length === 0) return [];
    return [
      {
        kind: "top-tier",
        nodes: after,
        added,
        removed,
        message: `The top tier ${this.gains(added, removed, "gains", "loses").join(", and ")}.`,
      },
    ];
  }

  private edited(kind: Change["kind"], nodes: Ids, before: Gate, after: Gate): Change {
    const idsUnder = (gate: Gate): Ids => Array.from(nodesUnder([gate]), (node) => at(this.both.nodes, node).id);
    const [added, removed] = [without(idsUnder(after), idsUnder(before)), without(idsUnder(before), idsUnder(after))];
    const parts =
      before && after && kind === "quorum-set"
        ? [...this.gains(added, removed, "adds", "drops"), ...this.thresholds(before, after, "the top level")]
        : [];
    const fallback = !before
      ? "is now known"
      : !after
        ? "is no longer known"
        : kind === "quorum-set"
          ? "is arranged differently"
          : "changed";
    const subject = `The ${kind === "quorum-set" ? "quorum set" : "fail-prone system"} of ${this.words.list(nodes, "node", 4)}`;
    const [old, now] = [before, after].map((gate) => (gate ? notationOf(this.both, gate, LONGEST_NOTATION) : null));
    return {
      kind,
      nodes,
      added,
      removed,
      before: old,
      after: now,
      message: `${subject} ${parts.join("; ") || fallback}.`,
    };
  }

  private gains(added: Ids, removed: Ids, gains: string, loses: string): string[] {
    return [[gains, added] as const, [loses, removed] as const].flatMap(([verb, ids]) =>
      ids.length > 0 ? `${verb} ${this.words.list(ids)}` : [],
    );
  }

  /** An inner set is paired with the old one that shares the most validators with it. */
  private thresholds(before: Requirement, after: Requirement, label: string): string[] {
    const [old, now] = [before, after].map((gate) => `${gate.threshold} of ${totalWeight(gate)}`);
    const changedIn = (gate: Requirement, other: Requirement): Requirement[] =>
      gate.members.flatMap((member) => (isNode(member) || other.members.includes(member) ? [] : member));
    const unpaired = changedIn(before, after);
    const inner = changedIn(after, before)
      .slice(0, MOST_PAIRS)
      .flatMap((gate) => {
        const under = nodesUnder([gate]);
        const shared = unpaired.map((other) => [...nodesUnder([other])].filter((node) => under.has(node)).length);
        const most = Math.max(0, ...shared);
        if (most === 0) return [];
        const [partner = gate] = unpaired.splice(shared.indexOf(most), 1);
        return this.thresholds(
          partner,
          gate,
          setLabel(
            Array.from(under, (node) => at(this.both.nodes, node)),
            this.words,
          ),
        );
      });
    return [
      ...(old === now ? [] : [`goes from ${old} to ${now} ${label === "the top level" ? "at" : "in"} ${label}`]),
      ...inner,
    ];
  }

  /** A group that only has another name still has the same members. */
  private regrouped(by: string, common: Ids, ...networks: readonly Network[]): Change[] {
    const wanted = new Set(common);
    const [before, after] = networks.map((network) => {
      const { groups, isKnown } = groupingOf(network, by);
      const mates = groups.map(({ members }) =>
        members.map((node) => at(network.nodes, node).id).filter((id) => wanted.has(id)),
      );
      const labelIn = (node: NetworkNode): unknown =>
        by === "org" ? organizationOf(node)?.id : attributeText(node, by);
      return {
        isKnown,
        values: new Map(network.nodes.map((node) => [node.id, labelIn(node)])),
        mates: new Map(mates.flatMap((ids) => ids.map((id) => [id, ids]))),
      };
    });
    if (!before?.isKnown || !after?.isKnown) return [];
    const known = new Map<unknown, Map<unknown, boolean>>();
    const isAlike = (a: Ids = [], b: Ids = []): boolean =>
      getOrCreate(
        getOrCreate(known, a, () => new Map()),
        b,
        () => a.length === b.length && without(a, b).length === 0,
      );
    const nodes = common.filter(
      (id) => before.values.get(id) !== after.values.get(id) && !isAlike(before.mates.get(id), after.mates.get(id)),
    );
    return nodes.length > 0
      ? [{ kind: "regrouped", nodes, message: `With another ${nounsFor(by)[0]}: ${this.words.list(nodes)}.` }]
      : [];
  }
}

const MOST_PAIRS = 8;

/** `the set of Acme`, or of its first few validators. */
export function setLabel(nodes: readonly NetworkNode[], words: Words): string {
  const organizations = new Set(nodes.map((node) => organizationOf(node)?.id));
  const [only] = organizations;
  return `the set of ${
    organizations.size === 1 && only
      ? words.list([only], "org")
      : words.list(
          nodes.map(({ id }) => id),
          "node",
          3,
        )
  }`;
}

function without(ids: Ids, others: Ids): string[] {
  const excluded = new Set(others);
  return ids.filter((id) => !excluded.has(id));
}

class Side {
  readonly assumed: ReadonlySet<string>;
  /** The nodes that have a quorum set or are in one. Watchers come and go. */
  readonly matters: ReadonlySet<string>;
  /** Those of them whose quorum set an input gives. */
  readonly stated: Ids;
  readonly faultModel: Gate;
  private readonly indexes: ReadonlyMap<string, number>;
  private readonly copy: (gate: Gate) => Gate;

  constructor(
    readonly network: Network,
    words: Words,
    table: RequirementTable,
  ) {
    const { nodes, system, configurations = [] } = network;
    const listed = nodesUnder(system.requirements);
    this.indexes = new Map(nodes.map(({ id }, node) => [id, node]));
    this.assumed = new Set(configurations.flatMap(({ assumed }) => assumed));
    this.matters = new Set(
      nodes.filter((_, node) => system.requirements[node] || listed.has(node)).map(({ id }) => id),
    );
    this.stated = nodes
      .filter(({ id }, node) => system.requirements[node] && !this.assumed.has(id))
      .map(({ id }) => id);
    const simplify = simplifying((member) => (isNode(member) ? member : undefined));
    const renumber = renumbering((node) => words.indexOf(at(nodes, node).id), table);
    this.copy = (gate) => gate && renumber(simplify(gate));
    this.faultModel = this.copy(network.faultModel);
  }

  requirementOf(id: string): Gate {
    return this.copy(this.network.system.requirements[this.indexes.get(id) ?? -1]);
  }

  /** Canonical quorums say the same, so it is left out there. */
  foreseenBy(id: string): Gate {
    const gate = this.copy(this.network.foreseen?.[this.indexes.get(id) ?? -1]);
    return gate === this.requirementOf(id) ? undefined : gate;
  }
}
