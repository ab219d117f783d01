import type { Network } from "@quorate/core";
import { type Context, Coverings } from "@quorate/search";
import { takeCensus } from "../federated/census.ts";
import { minimalQuorums } from "../federated/families.ts";
import { MarginSearch } from "../federated/margin.ts";
import type { ToleratedResult } from "../federated/sets-result.ts";
import { Setting } from "../federated/setting.ts";
import type { ToleratedQuestion } from "../federated/tolerated.ts";
import { groupingOf, mergedIn, requestedGrouping } from "../groups/grouping.ts";
import { Attempts } from "./attempts.ts";
import { isCanonical } from "./fail-prone.ts";
import { guaranteesOf } from "./guarantee.ts";
import { asRequirementOf } from "./orbit-gates.ts";
import { wrongModel } from "./wrong-model.ts";

const MOST_GUILDS = 1000;

/** The maximal tolerated sets are the complements of the minimal guilds, or of the minimal survivor sets. */
export async function modelToleratedOf(
  network: Network,
  question: ToleratedQuestion,
  context: Context,
): Promise<ToleratedResult> {
  const { clock } = context;
  const setting = new Setting(network, question);
  const grouping = requestedGrouping(network, question.by, setting.warnings);
  const attempts = new Attempts(clock, setting.warnings);
  if (!setting.crashed.isEmpty)
    wrongModel("`tolerated --crashed`", network, "Use `survives --crashed`, or `blocking --crashed`.");
  const isAsymmetric = network.model === "asymmetric";
  if (isAsymmetric && !isCanonical(network)) {
    const message =
      "The quorums are not the canonical ones, so a tolerated set may leave every node naive, and then there is no guild. `survives` decides it for one set.";
    setting.warnings.push({ code: "not-canonical", message });
  }
  const kept = await new MarginSearch(setting, grouping, () =>
    minimalQuorums(setting, grouping, undefined, context),
  ).run(context);
  const guarantees = await guaranteesOf(setting, attempts, context);
  clock.stage = "finding every maximal tolerated set";
  const universe = setting.atoms(grouping).touching(setting.active).toArray();
  const taken = await takeCensus(kept.family?.property, grouping, question, clock, universe);
  const guilds =
    isAsymmetric &&
    (await takeCensus(kept.family?.property, grouping, { list: true, limit: MOST_GUILDS }, clock)).census;
  const q3 =
    isAsymmetric &&
    (await attempts.aside("deciding Q3 for the tolerated system", async () => {
      const guild = await asRequirementOf(
        minimalQuorums(setting, groupingOf(network), undefined, context).property,
        context,
      );
      return !(await new Coverings(network.nodes.length, context).find(guild, guild, [guild]));
    }));

  const { smallest, lowerBound } = kept.margin;
  const survivors = new Set(smallest?.nodes);
  const largest = grouping.groups
    .filter(({ id }, atom) => universe.includes(atom) && !survivors.has(id))
    .map(({ id }) => id);
  const exact = taken.isDone && kept.isExact && guarantees.guaranteeExact;
  return {
    faults: question.faults ?? "byzantine",
    ...guarantees,
    largest: smallest && { size: largest.length, nodes: largest },
    survivors: [...survivors],
    ...(taken.census.complete && {
      smallest: taken.smallest ? { size: taken.smallest.length, nodes: taken.smallest } : null,
    }),
    upperBound: lowerBound === null ? null : Math.max(0, universe.length - lowerBound),
    exact,
    stoppedBy: exact ? null : (clock.stoppedBy ?? "solver"),
    ...taken.census,
    ...(guilds && { guilds: guilds.sets ?? [], guildsTruncated: guilds.truncated === true, q3 }),
    by: grouping.by,
    ...setting.assumptions,
    merged: mergedIn(grouping),
    warnings: setting.warnings,
  };
}
