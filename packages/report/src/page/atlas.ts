import { at, listed, sortNaturally } from "@quorate/core";
import type { Nodes, Report, ReportGroup } from "../model.ts";

/** A node, or a group of any kind. */
export type Subject = Pick<ReportGroup, "name" | "noun" | "members"> & { readonly node?: number };

/** What is drawn as one card: an organisation, or a node that has none. */
export interface Unit {
  readonly organization: ReportGroup | undefined;
  readonly members: Nodes;
  readonly isTop: boolean;
}

/** Looks things up in a report. */
export class Atlas {
  /** The top tier first, and then by name. */
  readonly units: readonly Unit[];
  private readonly lists = new Map<number, ReadonlySet<number>>();
  private readonly subjects: readonly Subject[];

  constructor(readonly report: Report) {
    const { nodes, groups } = report;
    const organizations = groups.filter(({ by }) => by === "org");
    const grouped = new Set(organizations.flatMap(({ members }) => members));
    const unit = (organization: ReportGroup | undefined, members: Nodes): Unit => ({
      organization,
      members: sortNaturally(members, (node) => this.label(node).toLowerCase()),
      isTop: members.some((node) => at(nodes, node).isTop),
    });
    const units = [
      ...organizations.map((group) => unit(group, group.members)),
      ...[...nodes.keys()].filter((node) => !grouped.has(node)).map((node) => unit(undefined, [node])),
    ];
    this.units = sortNaturally(units, (each) => this.title(each).toLowerCase()).sort(
      (a, b) => Number(b.isTop) - Number(a.isTop),
    );
    this.subjects = nodes.map(({ label }, node) => ({ name: label, noun: "node", members: [node], node }));
  }

  label(node: number): string {
    return at(this.report.nodes, node).label;
  }

  title({ organization, members }: Unit): string {
    return organization?.name ?? this.label(at(members, 0));
  }

  list(nodes: Nodes, most = 6): string {
    return listed(
      sortNaturally(
        nodes.map((node) => this.label(node)),
        String,
      ),
      most,
    );
  }

  subject(node: number): Subject {
    return at(this.subjects, node);
  }

  groupsOf(node: number): ReportGroup[] {
    return this.report.groups.filter(({ members }) => members.includes(node));
  }

  /** Every node that its requirement mentions. Nodes with one requirement share one set. */
  listedBy(node: number): ReadonlySet<number> {
    const { gates, requirements } = this.report.trust;
    const root = requirements[node] ?? null;
    if (root === null) return NOBODY;
    const known = this.lists.get(root);
    if (known) return known;
    const [reached, nodes] = [new Set([root]), new Set<number>()];
    for (const gate of reached) {
      for (const member of at(gates, gate).members) {
        if (member < 0) reached.add(~member);
        else nodes.add(member);
      }
    }
    this.lists.set(root, nodes);
    return nodes;
  }

  /** Groups before nodes, and names that start with the text before those that only hold it. */
  search(text: string): Subject[] {
    const wanted = text.trim().toLowerCase();
    const rank = ({ name, node }: Subject): number => {
      const place = name.toLowerCase().indexOf(wanted);
      if (place >= 0) return name.length === wanted.length ? 0 : place === 0 ? 1 : 2;
      return this.report.nodes[node ?? -1]?.id.toLowerCase().startsWith(wanted) ? 3 : -1;
    };
    const all: Subject[] = wanted ? [...this.report.groups, ...this.subjects] : [];
    return all.filter((each) => rank(each) >= 0).sort((a, b) => rank(a) - rank(b));
  }
}

const NOBODY: ReadonlySet<number> = new Set();
