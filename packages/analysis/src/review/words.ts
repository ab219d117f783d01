import { at, clipped, counted, listed, type Network, nameOf, shortId, sortNaturally } from "@quorate/core";
import { groupingOf, nounsFor } from "../groups/grouping.ts";

/** Of one quorum set in a result. */
export const LONGEST_NOTATION = 100_000;

/** Names nodes and groups in messages. */
export class Words {
  private readonly indexes: ReadonlyMap<string, number>;

  constructor(readonly network: Network) {
    this.indexes = new Map(network.nodes.map(({ id }, node) => [id, node]));
  }

  indexOf(id: string): number | undefined {
    return this.indexes.get(id);
  }

  node(id: string): string {
    const node = this.indexes.get(id);
    const name = node === undefined ? undefined : nameOf(at(this.network.nodes, node));
    return name === undefined ? shortId(id) : clipped(name, 60);
  }

  list(ids: readonly string[], by = "node", most = 12): string {
    const groups = by === "node" ? [] : groupingOf(this.network, by).groups;
    const names = new Map(
      groups.filter(({ spellings }) => spellings.length > 0).map(({ id, name }) => [id, clipped(name, 60)]),
    );
    return listed(
      sortNaturally(
        ids.map((id) => names.get(id) ?? this.node(id)),
        (name) => name.toLowerCase(),
      ),
      most,
    );
  }

  /** `a and b; c and d`, for the sides of a fork. */
  sides(quorums: readonly (readonly string[])[]): string {
    return quorums.map((ids) => this.list(ids, "node", 6)).join("; ");
  }
}

export function countOf(count: number, by: string): string {
  return counted(count, ...nounsFor(by));
}
