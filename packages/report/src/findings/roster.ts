import { type Grouping, nounsFor } from "@quorate/analysis";
import {
  at,
  clipped,
  type Network,
  NodeSet,
  nodesInScope,
  nodesUnder,
  type Reading,
  unknownNodes,
} from "@quorate/core";
import { Names } from "@quorate/text/names";
import type { Failures, Nodes, ReportGroup, ReportNode, Trust } from "../model.ts";
import { trustOf } from "../trust.ts";

type Ids = readonly string[] | undefined;

/** The nodes that a page shows. One that has no quorum set and that nobody lists changes no answer, and is left out. */
export class Roster {
  readonly names: Names;
  readonly kept: readonly number[];
  /** In scope, but left out. */
  readonly bystanders: number;
  private readonly positions: ReadonlyMap<number, number>;

  constructor(
    readonly network: Network,
    private readonly reading: Reading,
  ) {
    const { model, system } = network;
    const inScope = nodesInScope(system, reading);
    const listed = NodeSet.of(nodesUnder(inScope.toArray().map((node) => system.requirements[node])));
    const kept = model === "federated" ? inScope.minus(unknownNodes(system).minus(listed)) : inScope;
    this.names = new Names(network);
    this.kept = kept.toArray();
    this.bystanders = inScope.size - kept.size;
    this.positions = new Map(this.kept.map((node, position) => [node, position]));
  }

  get trust(): Trust {
    return trustOf(this.network, this.kept, (node) => this.positions.get(node), this.reading.unknown ?? "absent");
  }

  nodes(topTier: Ids): ReportNode[] {
    const top = new Set(topTier);
    return this.kept.map((node) => {
      const { id } = at(this.network.nodes, node);
      return { id, label: this.names.short(node), isTop: top.has(id) };
    });
  }

  groups(groupings: readonly Grouping[]): ReportGroup[] {
    return groupings
      .flatMap(({ by, groups }) =>
        groups
          .filter(({ spellings }) => spellings.length > 0)
          .map(({ name, members }) => ({
            by,
            noun: nounsFor(by)[0],
            name: clipped(name, 60),
            members: this.positionsOf(members),
          })),
      )
      .filter(({ members }) => members.length > 0);
  }

  failures({ crashed, faulty }: { readonly crashed?: Ids; readonly faulty?: Ids }): Failures {
    const positionsOf = (ids: Ids): Nodes => this.positionsOf(this.names.nodesOf(ids ?? []));
    return { crashed: positionsOf(crashed?.filter((id) => !faulty?.includes(id))), faulty: positionsOf(faulty) };
  }

  private positionsOf(nodes: readonly number[]): Nodes {
    return nodes.flatMap((node) => this.positions.get(node) ?? []);
  }
}
