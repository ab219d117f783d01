import { at, idsOf, type Network, QuorateError, type Reading, type Scope, type UnknownReading } from "@quorate/core";
import { type Context, Stopped, unlessStopped } from "@quorate/search";
import type { Rule } from "../../federated/check-result.ts";
import { focusOf } from "../../federated/sets.ts";
import type { Answer } from "../../federated/sets-result.ts";
import { Setting } from "../../federated/setting.ts";
import { attributeName, USUAL_GROUPINGS } from "../../groups/grouping.ts";
import { wrongModel } from "../../models/wrong-model.ts";
import { type PolicyQuestion, policyOf } from "../policy-question.ts";
import { reviewOf } from "../review.ts";
import { type Comparison, compared, type Standing, standingOf } from "../standing.ts";
import { type Edit, MOST_NEWCOMERS } from "./edits.ts";
import { type Candidate, EditSearch, type Tried } from "./search.ts";
import { type FragmentWriter, type PlacedFragment, Workbench } from "./workbench.ts";

export interface AdviseQuestion extends Reading, PolicyQuestion {
  /** Edit only this node. The two minimums are then its own. */
  readonly for?: string | undefined;
  /** How many edits may be combined. Default 3. */
  readonly maxEdits?: number | undefined;
  /** The most suggestions. Default 3. */
  readonly limit?: number | undefined;
}

export interface Suggestion {
  readonly edits: readonly Edit[];
  readonly before: Standing;
  readonly after: Standing;
  /** Both side by side. */
  readonly margins: readonly Comparison[];
  readonly fragments: readonly PlacedFragment[];
}

export interface AdviseResult extends Pick<Answer, "exact" | "stoppedBy" | "warnings"> {
  /** Whether the network already passes `check`. */
  readonly met: boolean;
  /** The rules that it breaks now. */
  readonly broken: readonly Rule[];
  /** Those of them that no edit to a quorum set can mend. They still fail after any suggestion. */
  readonly beyondEdits: readonly Rule[];
  readonly suggestions: readonly Suggestion[];
  readonly tried: Readonly<Tried> & {
    readonly nodes: readonly string[];
    readonly newcomers: number;
    readonly maxEdits: number;
  };
  readonly scope: Scope;
  readonly unknown: UnknownReading;
}

const MOST_EDITS = 6;

/** With the network that each suggestion gives. */
export async function adviceFor(
  network: Network,
  question: AdviseQuestion,
  write: FragmentWriter,
  context: Context,
): Promise<{ result: AdviseResult; edited: Network[] }> {
  const { scope = "all", unknown = "absent", maxEdits = 3, limit = 3 } = question;
  if (network.model !== "federated") wrongModel("`advise`", network, "Use `diff` to judge an edit of your own.");
  if (maxEdits < 1 || maxEdits > MOST_EDITS || limit < 1)
    throw new QuorateError("usage", {
      cause: "--max-edits or --limit is out of range",
      remedy: `Give 1 to ${MOST_EDITS} edits, and a limit of at least 1.`,
    });
  const [reading, policy] = [{ scope, unknown }, policyOf(question, false)];
  const only = focusOf(new Setting(network, reading), { for: question.for })?.node;
  const now = await reviewOf(network, reading, policy, context);
  const bench = new Workbench(network, reading, policy, only, context);
  const search = new EditSearch(bench, context.clock);
  const broken = now.rules.filter(({ ok }) => !ok);

  const refusals = (network.configurations ?? []).flatMap((each) =>
    each.refusals.map((refusal) => ({ ...refusal, node: each.node })),
  );
  const editable = idsOf(
    network,
    bench.editable.filter((node) => network.system.requirements[node] !== undefined),
  );
  const fixed = refusals.filter(({ isOfSet, node }) => !isOfSet || !editable.includes(node));
  const ofInput = now.warnings.filter((warning) => network.warnings.includes(warning));
  const isOfText = ({ code }: { code: string }): boolean =>
    !["all-needed", "unsafe-quorum", "implied-group"].includes(code);
  const beyondEdits = broken.filter(({ rule, file, line }) =>
    rule === "strict"
      ? ofInput.some(isOfText)
      : fixed.some((each) => each.rule === rule && each.file === file && each.line === line),
  );
  const first = now.ok ? now : await bench.review(bench.system);
  const isWanted = now.exact && (!first.ok || broken.length > beyondEdits.length);
  context.clock.stage = "trying edits";
  const found: Candidate[] = [];
  const run = async (): Promise<void> => {
    const mended = first.ok ? await bench.bySettings() : undefined;
    if (mended) found.push(mended);
    await search.run(bench.system, first.ok ? undefined : bench.counterexampleIn(first), mended ? 1 : maxEdits);
  };
  const stopped = isWanted && (await unlessStopped(run()));
  found.push(...search.found);

  const named = now.rules.flatMap((rule) => rule.for ?? []);
  const by = now.rules
    .map((rule) => attributeName(rule.by ?? "node"))
    .find((each) => !["node", ...USUAL_GROUPINGS].includes(each));
  const asked = {
    ...reading,
    by,
    focus: [...new Set([...(only === undefined ? [] : [at(network.nodes, only).id]), ...named])].slice(0, 4),
  };
  const ranked = await ranking(found, bench, (each) => standingOf(each, asked, context), write, network);
  const chosen = ranked.slice(0, limit);
  const exact = now.exact && !(stopped instanceof Stopped) && chosen.every(({ suggestion }) => suggestion.after.exact);
  const result = {
    met: now.ok,
    exact,
    stoppedBy: exact ? null : (context.clock.stoppedBy ?? ("solver" as const)),
    broken,
    beyondEdits,
    suggestions: chosen.map(({ suggestion }) => suggestion),
    tried: { ...search.tried, nodes: editable, newcomers: MOST_NEWCOMERS, maxEdits },
    ...reading,
    warnings: now.warnings,
  };
  return { result, edited: chosen.map(({ edited }) => edited) };
}

/** Best are those that waive no check, lower the fewest margins, and need the fewest operators to act. */
async function ranking(
  found: readonly Candidate[],
  bench: Workbench,
  measure: (network: Network) => Promise<Standing>,
  write: FragmentWriter,
  network: Network,
): Promise<{ suggestion: Suggestion; edited: Network }[]> {
  if (found.length === 0) return [];
  const before = await measure(network);
  const all: { suggestion: Suggestion; edited: Network; cost: number[]; style: string }[] = [];
  for (const { system, edits, style } of found) {
    const edited = bench.networkWith(system);
    const [after, written] = [await measure(edited), await bench.fragments(system, write)];
    const margins = compared(before, after);
    const fragments = written.map(({ refusals: _, warnings: __, ...fragment }) => fragment);
    const described = edits.map((describe) => describe());
    const cost = [
      Number(written.some(({ warnings }) => warnings?.includes("unsafe-quorum"))),
      margins.filter(({ trend }) => trend === "worse").length,
      fragments.flatMap(({ nodes }) => nodes).length,
      -margins.reduce((sum, { before, after }) => sum + (after.least ?? 0) - (before.least ?? after.least ?? 0), 0),
      described.filter(({ kind }) => kind !== "threshold" && kind !== "setting").length,
    ];
    all.push({
      edited,
      cost,
      style,
      suggestion: { edits: described, before, after, margins, fragments },
    });
  }
  all.sort((a, b) => a.cost.map((each, index) => each - at(b.cost, index)).find(Boolean) ?? 0);
  // A second suggestion of one kind tells less than the first of another.
  const isRepeat = ({ style }: { style: string }, index: number): boolean =>
    all.findIndex((other) => other.style === style) < index;
  return [...all.filter((each, index) => !isRepeat(each, index)), ...all.filter(isRepeat)];
}
