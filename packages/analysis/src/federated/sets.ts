import { at, labelOf, type Network, NodeSet, QuorateError, type Warning } from "@quorate/core";
import { askSolver, type Context, SolverGaveUp, Stopped, unionOfMinimalSets } from "@quorate/search";
import { type Grouping, mergedIn, requestedGrouping } from "../groups/grouping.ts";
import { minimalKernels, minimalOwnQuorums } from "../models/own-quorums.ts";
import { refuseFederatedReading, wrongModel } from "../models/wrong-model.ts";
import { takeCensus } from "./census.ts";
import { type Family, type Focus, minimalBlockingSets, minimalQuorums, minimalSplittingSets } from "./families.ts";
import { MarginSearch } from "./margin.ts";
import type { QuorumsResult, SetsResult, Wanted } from "./sets-result.ts";
import { type Circumstances, Setting } from "./setting.ts";

export interface SetsQuestion extends Circumstances, Wanted {
  /** Ask about this node: the quorums that hold it, what stops it, or what forks it from the core. */
  readonly for?: string | undefined;
  /** With `for`: look only at its own quorum set, which gives its slices and its v-blocking sets. */
  readonly slices?: boolean | undefined;
  /** Use the complements of the fail-prone sets instead of the given quorums. Their kernels are the core sets. */
  readonly canonical?: boolean | undefined;
  /** Also ask the general solver, with none of the search's shortcuts, whether there is a smaller set. */
  readonly verify?: boolean | undefined;
}

type Kind = (
  setting: Setting,
  grouping: Grouping,
  focus: Focus | undefined,
  context: Context,
) => Family | Promise<Family>;

export async function quorumsOf(network: Network, question: SetsQuestion, context: Context): Promise<QuorumsResult> {
  const { result, search } = await minimalSets(
    network.model === "federated" ? minimalQuorums : minimalOwnQuorums,
    "quorum",
    network,
    question,
    context,
  );
  context.clock.stage = "finding the top tier";
  const tier = search.family && (await unionOfMinimalSets(search.family.property, context.clock));
  const topTier = new Set([...(tier?.atoms ?? NodeSet.empty)].map((atom) => at(search.grouping.groups, atom).id));
  return {
    ...result,
    exact: result.exact && !tier?.stoppedBy,
    stoppedBy: result.stoppedBy ?? tier?.stoppedBy ?? null,
    topTier: [...topTier],
  };
}

export async function blockingSetsOf(network: Network, question: SetsQuestion, context: Context): Promise<SetsResult> {
  const kind = network.model === "federated" ? minimalBlockingSets : minimalKernels;
  return (await minimalSets(kind, "blocking set", network, question, context)).result;
}

export async function splittingSetsOf(network: Network, question: SetsQuestion, context: Context): Promise<SetsResult> {
  if (network.model !== "federated")
    wrongModel("`splitting`", network, "Use `consistency --curve`: the network can fork from where k reaches 2.");
  if (question.slices) {
    throw new QuorateError("usage", {
      cause: "slices have no splitting sets",
      remedy: "Use --slices with quorums or blocking.",
    });
  }
  return (await minimalSets(minimalSplittingSets, "splitting set", network, question, context)).result;
}

async function minimalSets(
  kind: Kind,
  noun: string,
  network: Network,
  question: SetsQuestion,
  context: Context,
): Promise<{ result: SetsResult; search: MarginSearch }> {
  const { clock } = context;
  refuseFederatedReading(network, question);
  const setting = new Setting(question.canonical ? withCanonicalQuorums(network) : network, question);
  const grouping = requestedGrouping(network, question.by, setting.warnings);
  const focus = focusOf(setting, question);
  clock.stage = `looking for a smallest ${noun}`;
  const search = await new MarginSearch(setting, grouping, () => kind(setting, grouping, focus, context)).run(context);
  clock.stage = "asking the general solver for a second opinion";
  const verified = question.verify
    ? search.isExact && (await isVerified(search, context, setting.warnings))
    : undefined;
  clock.stage = `finding every minimal ${noun}`;
  const taken = await takeCensus(search.family?.property, grouping, question, clock);
  const exact = search.isExact && taken.isDone && verified !== false;
  const result: SetsResult = {
    ...search.margin,
    exact,
    stoppedBy: exact ? null : (clock.stoppedBy ?? "solver"),
    ...(verified !== undefined && { verified }),
    ...taken.census,
    by: grouping.by,
    for: focus ? at(network.nodes, focus.node).id : null,
    slices: focus?.isLocal ?? false,
    ...(question.canonical && { canonical: true }),
    ...setting.assumptions,
    merged: mergedIn(grouping),
    warnings: setting.warnings,
  };
  return { result, search };
}

function withCanonicalQuorums(network: Network): Network {
  if (!network.foreseen?.some(Boolean))
    wrongModel("--canonical", network, "Leave it out: it needs nodes that have both quorums and fail-prone sets.");
  return { ...network, system: { requirements: network.foreseen } };
}

export function focusOf(setting: Setting, question: Pick<SetsQuestion, "for" | "slices">): Focus | undefined {
  if (question.for === undefined) {
    if (!question.slices) return undefined;
    throw new QuorateError("usage", { cause: "slices belong to one node", remedy: "Name it with --for." });
  }
  const node = setting.selector.node(question.for);
  const label = labelOf(at(setting.network.nodes, node));
  const refuse = (cause: string, remedy: string): never => {
    throw new QuorateError("usage", { cause: `${label} ${cause}`, remedy });
  };
  if (!setting.network.system.requirements[node])
    refuse("has no known quorum set", "Add it in a further input, or ask about another node.");
  if (!setting.inScope.has(node)) refuse("is outside the core", "Use --scope all.");
  if (setting.crashed.has(node))
    refuse("is among the crashed nodes", "Ask about another node, or name the crashed ones with --crashed.");
  return { node, isLocal: question.slices === true };
}

async function isVerified(search: MarginSearch, { solver, clock }: Context, warnings: Warning[]): Promise<boolean> {
  const { property } = search.family ?? {};
  const budget = (search.margin.smallest?.size ?? search.grouping.groups.length + 1) - 1;
  if (!property?.encode || budget < 0) return true;
  try {
    const smaller = await askSolver(property.encode(budget), solver, clock);
    if (!smaller) return true;
    search.best = { witness: smaller, lowerBound: 0, stoppedBy: "time-limit" };
    const message =
      "The general solver found a smaller set than the search. This is a fault in Quorate: please report it.";
    warnings.push({ code: "solver-disagrees", message });
  } catch (error) {
    if (error instanceof SolverGaveUp) warnings.push(error.warning);
    else if (!(error instanceof Stopped)) throw error;
  }
  return false;
}
