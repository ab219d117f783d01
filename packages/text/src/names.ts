import {
  at,
  clipped,
  counted,
  getOrCreate,
  groupBy,
  isNode,
  labelOf,
  listed,
  type Member,
  type Network,
  nameOf,
  organizationOf,
  type Requirement,
  shortId,
  sortNaturally,
  toNotation,
} from "@quorate/core";

const MOST_LINES = 30;
const MOST_PER_LINE = 24;
const LONGEST_NOTATION = 600;

/** Speaks of nodes and quorum sets as people know them. */
export class Names {
  private readonly indexes: ReadonlyMap<string, number>;
  private readonly sorted = new Map<Requirement, Requirement>();
  private readonly nameCounts: ReadonlyMap<string | undefined, readonly unknown[]>;

  constructor(readonly network: Network) {
    this.indexes = new Map(network.nodes.map(({ id }, node) => [id, node]));
    this.nameCounts = groupBy(network.nodes, nameOf);
  }

  nodesOf(ids: readonly string[]): number[] {
    return ids.flatMap((id) => this.indexes.get(id) ?? []);
  }

  /** The name alone where no other node has it. */
  short(node: number): string {
    const entry = at(this.network.nodes, node);
    const name = nameOf(entry);
    if (name === undefined) return shortId(entry.id);
    return this.nameCounts.get(name)?.length === 1 && !this.indexes.has(name) ? clipped(name, 60) : labelOf(entry);
  }

  list(nodes: Iterable<number>, most = 6): string {
    return listed(
      sortNaturally(
        Array.from(nodes, (node) => this.short(node)),
        String,
      ),
      most,
    );
  }

  /** One line for each organisation, with the ids. */
  byOrganization(nodes: Iterable<number>): string[] {
    const entries = sortNaturally(
      Array.from(nodes, (node) => at(this.network.nodes, node)),
      labelOf,
    );
    const groups = [...groupBy(entries, (entry) => organizationOf(entry)?.id).values()];
    const lines = groups.map((members) => {
      const heading = organizationOf(at(members, 0))?.name ?? (groups.length > 1 ? "no organisation" : undefined);
      return `  - ${heading === undefined ? "" : `${clipped(heading, 60)}: `}${listed(members.map(labelOf), MOST_PER_LINE)}`;
    });
    return firstLines(
      sortNaturally(lines, (line) => line.toLowerCase()),
      MOST_LINES,
      "more organisation",
      String,
    );
  }

  notation(requirement: Requirement, most = LONGEST_NOTATION): string {
    return toNotation(
      this.byName(requirement),
      (member) => (isNode(member) ? this.short(member) : this.asOrganization(member)),
      most,
    );
  }

  member(member: Member): string {
    return isNode(member) ? this.short(member) : (this.asOrganization(member) ?? this.notation(member));
  }

  /** The name of the organisation that several nodes all belong to. */
  commonOrganization(members: readonly Member[]): string | undefined {
    const organizations = members.map((member) =>
      isNode(member) ? organizationOf(at(this.network.nodes, member)) : undefined,
    );
    const [first] = organizations;
    return first && members.length > 1 && organizations.every((other) => other?.id === first.id)
      ? clipped(first.name, 60)
      : undefined;
  }

  /** Members come in the order of their ids, which for keys is no order to a reader. */
  private byName(gate: Requirement): Requirement {
    return getOrCreate(this.sorted, gate, () => {
      if (gate.weights) return gate;
      const inner = gate.members.flatMap((member) => (isNode(member) ? [] : this.byName(member)));
      return {
        ...gate,
        members: [...sortNaturally(gate.members.filter(isNode), (node) => this.short(node)), ...inner],
      };
    });
  }

  /** `Acme[2 of 3]` for a set of one organisation's validators. */
  private asOrganization({ members, weights, threshold }: Requirement): string | undefined {
    const name = weights ? undefined : this.commonOrganization(members);
    return name && `${name}[${threshold} of ${members.length}]`;
  }
}

/** A line for each of the first items. The rest are only counted, since there may be thousands. */
export function firstLines<T>(items: readonly T[], most: number, noun: string, lineFor: (item: T) => string): string[] {
  if (items.length <= most + 1) return items.map(lineFor);
  return [...items.slice(0, most).map(lineFor), `  - and ${counted(items.length - most, noun)}; --json has them all`];
}
