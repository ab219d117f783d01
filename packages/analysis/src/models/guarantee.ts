import { allNodes, idsOf, type Network, NodeSet } from "@quorate/core";
import { type Context, Coverings, confirmSides, MostSides } from "@quorate/search";
import { groupFaults } from "../consistency/fault-models.ts";
import { minimalBlockingSets } from "../federated/families.ts";
import { guaranteeFrom, MarginSearch } from "../federated/margin.ts";
import type { Guarantee, Margin } from "../federated/sets-result.ts";
import type { Setting } from "../federated/setting.ts";
import { type Grouping, groupingOf } from "../groups/grouping.ts";
import type { Attempts } from "./attempts.ts";
import { forkWitness } from "./check.ts";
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

/** The fewest faulty groups that can fork two correct nodes. The search ends at `most`, which is then the bound. */
export async function forkMargin(
  network: Network,
  grouping: Grouping,
  most: number,
  attempts: Attempts,
  context: Context,
): Promise<Margin> {
  const { model, system, nodes } = network;
  const faults = groupFaults(grouping, NodeSet.empty);
  const coverings = new Coverings(nodes.length, context);
  const sides = new MostSides({ system, quorums: "transitive", faulty: NodeSet.empty, kindOf: faults.kindOf }, context);
  const forkers = async (count: number): Promise<NodeSet | undefined> => {
    const allowed = faults.upTo(count);
    if (model !== "permissionless") {
      const fork = await listedFork(system, allNodes(system), allowed.gate, coverings);
      if (fork) forkWitness(network, fork);
      return fork?.faulty;
    }
    await sides.run(allowed);
    const { faulty, nodes: owners, quorums } = sides.best;
    if (owners.length < 2) return undefined;
    confirmSides(system, allowed.gate, faulty, owners, quorums);
    return faulty;
  };
  let lowerBound = 0;
  const faulty = await attempts.needed("finding how many faults can fork the network", async () => {
    for (; lowerBound < most; lowerBound++) {
      if (lowerBound > 0 && context.clock.isDue) await context.clock.rest();
      const found = await forkers(lowerBound);
      if (found) return found;
    }
    return undefined;
  });
  if (!faulty) return { smallest: null, lowerBound, exact: faulty !== null };
  const groups = grouping.groups.filter(({ members }) => members.some((node) => faulty.has(node)));
  const smallest = { size: groups.length, nodes: groups.map(({ id }) => id), faulty: idsOf(network, faulty) };
  return { smallest, lowerBound, exact: true };
}
