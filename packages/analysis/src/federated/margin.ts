import { at, idsOf, type NodeSet } from "@quorate/core";
import { type Context, type Hints, type Smallest, Stopped, smallestWith, unlessStopped } from "@quorate/search";
import type { Grouping } from "../groups/grouping.ts";
import type { Family } from "./families.ts";
import type { FoundSet, Guarantee, Margin } from "./sets-result.ts";
import type { Setting } from "./setting.ts";

/** The search for a smallest set of one family. It can be stopped, and taken up again from the bounds that it reached. */
export class MarginSearch {
  family: Family | undefined;
  best: Smallest = { witness: undefined, lowerBound: 0, stoppedBy: "time-limit" };

  constructor(
    private readonly setting: Setting,
    readonly grouping: Grouping,
    private readonly create: () => Family | Promise<Family>,
  ) {}

  get isExact(): boolean {
    return this.best.stoppedBy === undefined;
  }

  async run(context: Context, hints: Hints = {}): Promise<this> {
    if (this.isExact) return this;
    const family = this.family ?? (await unlessStopped(Promise.resolve(this.create())));
    if (family instanceof Stopped) return this;
    this.family = family;
    const lowerBound = Math.max(this.best.lowerBound, hints.lowerBound ?? 0);
    this.best = await smallestWith(family.property, context, {
      ...hints,
      lowerBound,
      witness: this.best.witness ?? hints.witness,
    });
    return this;
  }

  /** Starts from the answer for a part of the network, whose witnesses hold for the whole. */
  async runFrom(part: MarginSearch, context: Context, lowerBound: number): Promise<this> {
    const { witness } = part.best;
    if (!witness || part.family?.property.atoms.touching(witness.nodes).size !== lowerBound)
      return this.run(context, { lowerBound, witness });
    [this.family, this.best] = [part.family, { witness, lowerBound, stoppedBy: undefined }];
    return this;
  }

  get margin(): Margin {
    const { witness, lowerBound } = this.best;
    const smallest = witness && this.family ? this.found(this.family, witness) : null;
    return { smallest, lowerBound: this.isExact ? (smallest?.size ?? null) : lowerBound, exact: this.isExact };
  }

  private found(family: Family, witness: NonNullable<Smallest["witness"]>): FoundSet {
    const { nodes, quorums } = family.confirmed(witness);
    const ids = (set: NodeSet): string[] => idsOf(this.setting.network, set);
    const atoms = family.property.atoms.touching(nodes).toArray();
    return {
      size: atoms.length,
      nodes: atoms.map((atom) => at(this.grouping.groups, atom).id),
      ...(this.grouping.by !== "node" && { members: ids(nodes.minus(this.setting.liars)) }),
      ...(quorums && { faulty: ids(nodes), quorums: [ids(quorums[0]), ids(quorums[1])] as const }),
    };
  }
}

/** One less than the least of the margins, from their proved bounds. The first list is by node, the second by organisation. */
export function guaranteeFrom(
  byNode: readonly Margin[],
  byOrganization: readonly Margin[] | undefined,
  all: number,
): Guarantee {
  const survived = (margins: readonly Margin[]): number =>
    Math.min(all, ...margins.map(({ lowerBound }) => (lowerBound ?? all + 1) - 1));
  if (survived(byNode) < 0) return null;
  return { nodes: survived(byNode), organizations: byOrganization ? Math.max(0, survived(byOrganization)) : null };
}

/** Work that each search gets before any gets more, so that one hard question does not starve the others. */
const FIRST_TURN = 40_000_000;

export async function runInTurns(tasks: readonly (() => Promise<unknown>)[], { clock }: Context): Promise<void> {
  for (const task of tasks) await clock.withAtMost(FIRST_TURN, task);
  for (const task of tasks) await task();
}
