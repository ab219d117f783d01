import { at, type Network } from "@quorate/core";
import type { Context } from "@quorate/search";
import { type Grouping, groupingOf, mergedIn, requestedGrouping } from "../groups/grouping.ts";
import { takeCensus } from "./census.ts";
import { minimalBlockingSets, minimalIntactSets, minimalQuorums, minimalSplittingSets } from "./families.ts";
import type { FAULT_KINDS } from "./fault-kinds.ts";
import { guaranteeFrom, MarginSearch, runInTurns } from "./margin.ts";
import type { FoundSet, Margin, ToleratedResult, Wanted } from "./sets-result.ts";
import { type Circumstances, Setting } from "./setting.ts";

export interface ToleratedQuestion extends Circumstances, Wanted {
  /** `byzantine` (the default): the maximal dispensable sets. `crash`: the complements of the minimal quorums. */
  readonly faults?: (typeof FAULT_KINDS)[number] | undefined;
}

/** The maximal dispensable sets other than everyone are the complements of the minimal intact sets. */
export async function toleratedSetsOf(
  network: Network,
  question: ToleratedQuestion,
  context: Context,
): Promise<ToleratedResult> {
  const { faults = "byzantine" } = question;
  const { clock } = context;
  const setting = new Setting(network, question);
  const grouping = requestedGrouping(network, question.by, setting.warnings);
  const marginsBy = (by: Grouping): MarginSearch[] =>
    [minimalBlockingSets, minimalSplittingSets].map(
      (kind) => new MarginSearch(setting, by, () => kind(setting, by, undefined, context)),
    );
  const organizations = groupingOf(network, "org");
  const [byNode, byOrganization] = [
    marginsBy(groupingOf(network)),
    organizations.isKnown ? marginsBy(organizations) : [],
  ];
  const quorum = new MarginSearch(setting, grouping, () => minimalQuorums(setting, grouping, undefined, context));
  const kept =
    faults === "crash"
      ? quorum
      : new MarginSearch(setting, grouping, () => minimalIntactSets(setting, grouping, context));

  clock.stage = "working out what is tolerated";
  const searches = [...byNode, ...byOrganization, quorum];
  // An intact set is a quorum, so it is no smaller than the smallest of those.
  await runInTurns(
    [
      ...searches.map((search) => () => search.run(context)),
      () => kept.run(context, { lowerBound: quorum.best.lowerBound }),
    ],
    context,
  );
  clock.stage = "finding every maximal tolerated set";
  const universe = setting.atoms(grouping).touching(setting.active).toArray();
  const taken = await takeCensus(kept.family?.property, grouping, question, clock, universe);

  const { smallest, lowerBound } = kept.margin;
  const survivors = new Set(smallest?.nodes);
  const asSet = (nodes: readonly string[] | undefined): FoundSet | null =>
    nodes ? { size: nodes.length, nodes } : null;
  const guarantee = (kinds: number): ToleratedResult["guarantee"] => {
    const [nodes = [], groups = []] = [byNode, byOrganization].map((pair) =>
      pair.slice(0, kinds).map(({ margin }) => margin),
    );
    return guaranteeFrom(nodes, organizations.isKnown ? groups : undefined, setting.active.size);
  };
  const exact = taken.isDone && [...searches, kept].every(({ isExact }) => isExact);
  return {
    faults,
    guarantee: guarantee(2),
    guaranteeExact: isGuaranteeExact(
      byNode.map(({ margin }) => margin),
      byOrganization.map(({ margin }) => margin),
    ),
    crashGuarantee: guarantee(1),
    largest: smallest && asSet(universe.map((atom) => at(grouping.groups, atom).id).filter((id) => !survivors.has(id))),
    survivors: [...survivors],
    ...(taken.census.complete && { smallest: asSet(taken.smallest) }),
    upperBound: lowerBound === null ? null : Math.max(0, universe.length - lowerBound),
    exact,
    stoppedBy: exact ? null : (clock.stoppedBy ?? "time-limit"),
    ...taken.census,
    by: grouping.by,
    ...setting.assumptions,
    merged: mergedIn(grouping),
    warnings: setting.warnings,
  };
}

/** Only the least margin counts, so the others may be open. If it is 0 by node, there is no guarantee of any kind. */
export function isGuaranteeExact(byNode: readonly Margin[], byOrganization: readonly Margin[] = []): boolean {
  const isLeastKnown = (margins: readonly Margin[]): boolean => {
    const least = Math.min(...margins.flatMap(({ smallest }) => smallest?.size ?? []));
    return margins.every(({ lowerBound }) => lowerBound === null || lowerBound >= least);
  };
  return byNode.some(({ smallest }) => smallest?.size === 0) || [byNode, byOrganization].every(isLeastKnown);
}
