import { type Network, NodeSet } from "@quorate/core";
import { type Context, Coverings, MostSides } from "@quorate/search";
import { groupFaults } from "../consistency/fault-models.ts";
import { minimalBlockingSets } from "../federated/families.ts";
import { guaranteeFrom, MarginSearch } from "../federated/margin.ts";
import type { Guarantee, Margin } from "../federated/sets-result.ts";
import type { Setting } from "../federated/setting.ts";
import { type Grouping, groupingOf } from "../groups/grouping.ts";
import type { Attempts } from "./attempts.ts";
import { listedFork } from "./forks.ts";

export interface Guarantees {
  /** After any this many failures, no two correct nodes can be forked and some set of nodes is live. */
  readonly guarantee: Guarantee;
  readonly guaranteeExact: boolean;
  /** After any this many, some set of nodes is live. */
  readonly crashGuarantee: Guarantee;
}

export async function guaranteesOf(setting: Setting, attempts: Attempts, context: Context): Promise<Guarantees> {
  const { network } = setting;
  const margins: Margin[][] = [];
  for (const grouping of [groupingOf(network), groupingOf(network, "org")].filter(({ isKnown }) => isKnown)) {
    const search = new MarginSearch(setting, grouping, () =>
      minimalBlockingSets(setting, grouping, undefined, context),
    );
    const { margin } = await search.run(context);
    if (!margin.exact) await attempts.needed("finding what halts the network", () => context.clock.rest());
    margins.push([
      margin,
      await forkMargin(network, grouping, margin.lowerBound ?? grouping.groups.length, attempts, context),
    ]);
  }
  const [byNode = [], byOrganization] = margins;
  return {
    guarantee: guaranteeFrom(byNode, byOrganization, setting.active.size),
    guaranteeExact: margins.flat().every(({ exact }) => exact),
    crashGuarantee: guaranteeFrom(byNode.slice(0, 1), byOrganization?.slice(0, 1), setting.active.size),
  };
}

/** The fewest faulty groups that can fork two correct nodes, or `most` if that is less. */
async function forkMargin(
  { model, system, nodes }: Network,
  grouping: Grouping,
  most: number,
  attempts: Attempts,
  context: Context,
): Promise<Margin> {
  const everyone = NodeSet.where(nodes.length, () => true);
  const faults = groupFaults(grouping, NodeSet.empty);
  const coverings = new Coverings(nodes.length, context);
  const sides = new MostSides({ system, quorums: "transitive", faulty: NodeSet.empty, kindOf: faults.kindOf }, context);
  const canFork = async (count: number): Promise<boolean> => {
    if (model !== "permissionless")
      return (await listedFork(system, everyone, faults.upTo(count).gate, coverings)) !== undefined;
    await sides.run(faults.upTo(count));
    return sides.best.nodes.length > 1;
  };
  let lowerBound = 0;
  const done = await attempts.needed("finding how many faults can fork the network", async () => {
    while (lowerBound < most && !(await canFork(lowerBound))) lowerBound++;
  });
  return { smallest: null, lowerBound, exact: done !== null };
}
