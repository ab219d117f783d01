import { at, idsOf, type Network, NodeSet, organizationOf, UNSATISFIABLE, withRequirements } from "@quorate/core";
import { type Context, unionOfMinimalSets } from "@quorate/search";
import { type Grouping, type Merged, mergedIn, shownGroupings } from "../groups/grouping.ts";
import { checkNetwork } from "./check.ts";
import type { CheckResult, Verdict } from "./check-result.ts";
import { minimalBlockingSets, minimalQuorums, minimalSplittingSets } from "./families.ts";
import { guaranteeFrom, MarginSearch, runInTurns } from "./margin.ts";
import type { Answer, FoundSet, Guarantee, Margin } from "./sets-result.ts";
import { type Circumstances, Setting } from "./setting.ts";
import { isGuaranteeExact } from "./tolerated.ts";

/** By `node`, then by each of `org`, `isp`, `country` and `by` that the input has. `all` is null with scope `core`. */
export type Margins = Readonly<Record<string, { readonly core: Margin; readonly all: Margin | null }>>;

export interface WeakestPoint extends FoundSet {
  readonly kind: "blocking" | "splitting";
  readonly by: string;
  /** `all` if it forks only nodes outside the core. */
  readonly scope: "core" | "all";
}

export interface AnalyzeResult extends Answer {
  readonly verdict: Verdict;
  readonly check: CheckResult;
  /** The nodes that are in some minimal quorum, and their organisations. */
  readonly topTier: {
    readonly nodes: readonly string[];
    readonly organizations: readonly string[];
    readonly exact: boolean;
  };
  readonly blocking: Margins;
  readonly splitting: Margins;
  readonly guarantee: Guarantee;
  /** Whether no better guarantee holds. If not, it is still proved. */
  readonly guaranteeExact: boolean;
  /** The smallest of all the sets found; of equal ones, that of the finest grouping. */
  readonly weakest: WeakestPoint | null;
  readonly merged: readonly Merged[];
}

interface Row {
  readonly grouping: Grouping;
  /** Every minimal quorum lies in the core, so one search serves both scopes. */
  readonly blocking: MarginSearch;
  readonly coreSplitting: MarginSearch;
  readonly splitting: MarginSearch;
}

export async function analysisOf(network: Network, question: Circumstances, context: Context): Promise<AnalyzeResult> {
  const setting = new Setting(network, question);
  setting.warnIfCrashed();
  const isWhole = question.scope !== "core";
  const core = isWhole ? new Setting(network, { ...question, scope: "core" }) : setting;
  const groupings = shownGroupings(network, question.by, setting.warnings);
  const rows = groupings.map((grouping): Row => {
    const splitting = (scope: Setting): MarginSearch =>
      new MarginSearch(scope, grouping, () => minimalSplittingSets(scope, grouping, undefined, context));
    const blocking = new MarginSearch(core, grouping, () => minimalBlockingSets(core, grouping, undefined, context));
    const coreSplitting = splitting(core);
    return {
      grouping,
      blocking,
      coreSplitting,
      splitting: core.inScope.equals(setting.inScope) ? coreSplitting : splitting(setting),
    };
  });

  const check = await checkWithout(setting, question, context);
  const quorums = minimalQuorums(core, at(groupings, 0), undefined, context).property;
  let tier = { atoms: NodeSet.empty, stoppedBy: "time-limit" as string | undefined };
  context.clock.stage = "working out the margins";
  const hints = { lowerBound: check.verdict === "intersects" ? 1 : 0 };
  await runInTurns(
    [
      ...rows.flatMap((row) => [
        () => row.blocking.run(context, hints),
        () => row.coreSplitting.run(context, hints),
        () => row.splitting.runFrom(row.coreSplitting, context, hints.lowerBound),
      ]),
      async () => {
        if (tier.stoppedBy) tier = await unionOfMinimalSets(quorums, context.clock);
      },
    ],
    context,
  );

  const margins = rows.map((row) => ({
    by: row.grouping.by,
    blocking: row.blocking.margin,
    core: row.coreSplitting.margin,
    all: row.splitting.margin,
  }));
  const [byNode = [], byOrganization] = ["node", "org"].map(
    (name) => margins.filter(({ by }) => by === name).map(({ blocking, all }) => [blocking, all])[0],
  );
  const exact =
    check.exact &&
    !tier.stoppedBy &&
    margins.every(({ blocking, core, all }) => blocking.exact && core.exact && all.exact);
  const organizations = new Set(
    tier.atoms.toArray().flatMap((node) => organizationOf(at(network.nodes, node))?.id ?? []),
  );
  return {
    verdict: check.verdict,
    exact,
    stoppedBy: exact ? null : (context.clock.stoppedBy ?? "time-limit"),
    guarantee: guaranteeFrom(byNode, byOrganization, setting.active.size),
    guaranteeExact:
      check.verdict === "split" || check.verdict === "no-quorum" || isGuaranteeExact(byNode, byOrganization),
    weakest: weakestOf(margins),
    topTier: { nodes: idsOf(network, tier.atoms), organizations: [...organizations].sort(), exact: !tier.stoppedBy },
    blocking: Object.fromEntries(
      margins.map(({ by, blocking }) => [by, { core: blocking, all: isWhole ? blocking : null }]),
    ),
    splitting: Object.fromEntries(margins.map(({ by, core, all }) => [by, { core, all: isWhole ? all : null }])),
    check,
    ...setting.assumptions,
    merged: groupings.flatMap(mergedIn),
    warnings: [...setting.warnings, ...check.warnings],
  };
}

/** `check`, with the crashed nodes needing more than there is, so that they join no quorum under either reading. */
function checkWithout(
  { network, crashed }: Setting,
  { scope, unknown }: Circumstances,
  context: Context,
): Promise<CheckResult> {
  const down = crashed.isEmpty
    ? network.system
    : withRequirements(network.system, (node) => (crashed.has(node) ? UNSATISFIABLE : undefined));
  return checkNetwork({ ...network, system: down, warnings: [] }, { scope, unknown }, context);
}

function weakestOf(
  margins: readonly { by: string; blocking: Margin; core: Margin; all: Margin }[],
): WeakestPoint | null {
  const points = margins.flatMap(({ by, blocking, core, all }): WeakestPoint[] => [
    ...(core.smallest ? [{ kind: "splitting", by, scope: "core", ...core.smallest } as const] : []),
    ...(blocking.smallest ? [{ kind: "blocking", by, scope: "core", ...blocking.smallest } as const] : []),
    ...(all.smallest ? [{ kind: "splitting", by, scope: "all", ...all.smallest } as const] : []),
  ]);
  return points.toSorted((a, b) => a.size - b.size)[0] ?? null;
}
