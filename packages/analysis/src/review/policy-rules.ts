import {
  at,
  type ConsistencyRule,
  causeOf,
  clipped,
  idsOf,
  type Location,
  type MarginRule,
  type Network,
  type OddsRule,
  type Policy,
  QuorateError,
  type Reading,
  type ScenarioRule,
  type Warning,
} from "@quorate/core";
import type { Context } from "@quorate/search";
import { type ConsistencyResult, consistencyOf } from "../consistency/consistency.ts";
import type { Rule } from "../federated/check-result.ts";
import { Setting } from "../federated/setting.ts";
import { forkAndLife } from "../federated/survives.ts";
import { attributeName } from "../groups/grouping.ts";
import { type Selection, Selector } from "../groups/select.ts";
import { modelSurvivalOf } from "../models/survives.ts";
import { refuseFederatedReading } from "../models/wrong-model.ts";
import { type MarginQuestion, marginSearch } from "./smallest.ts";
import { countOf, Words } from "./words.ts";

/** Once a minimum is proved, the margin itself is worth only a moment more. */
const A_MOMENT = 3_000_000;

type Judged = Promise<Rule>;
type Bounded = Pick<ConsistencyResult, "k" | "upperBound" | "witness" | "by" | "scope" | "faultModel" | "warnings">;

/** Judges a network by a policy, one rule at a time. */
export class PolicyRules {
  readonly warnings: Warning[] = [];
  private readonly words: Words;

  /** With `isBrief`, a margin is followed only as far as its rule needs. */
  constructor(
    private readonly network: Network,
    private readonly reading: Reading,
    private readonly context: Context,
    private readonly isBrief = false,
  ) {
    this.words = new Words(network);
  }

  async *of({ margins, scenarios, consistency, odds }: Policy): AsyncIterable<Rule> {
    this.context.clock.stage = "checking the policy";
    for (const rule of margins) yield* stated(rule.at, () => this.margins(rule));
    for (const rule of scenarios) yield* stated(rule.at, () => [() => this.scenario(rule)]);
    for (const rule of consistency) yield* stated(rule.at, () => [() => this.consistency(rule)]);
    for (const rule of odds) yield* stated(rule.at, () => this.subjectsOf(rule).map((id) => () => this.odds(rule, id)));
  }

  private async odds(rule: OddsRule, id: string | undefined): Judged {
    const { judgeOdds } = await import("./odds-rule.ts");
    return judgeOdds(this.network, rule, { ...this.readingFor(rule), for: id }, this.warnings, this.context);
  }

  /** Undefined stands for the network. */
  private subjectsOf(rule: Pick<MarginRule, "for">): (string | undefined)[] {
    return rule.for === undefined ? [undefined] : this.named(rule.for);
  }

  private margins(rule: MarginRule): (() => Judged)[] {
    const minimums = [
      ["blocking", rule.minBlocking],
      ["splitting", rule.minSplitting],
    ] as const;
    return this.subjectsOf(rule).flatMap((id) =>
      minimums.flatMap(([kind, least]) =>
        least === undefined ? [] : () => this.margin({ ...this.readingFor(rule), kind, by: rule.by, for: id }, least),
      ),
    );
  }

  private async margin(question: MarginQuestion, least: number): Judged {
    const { context, words } = this;
    const { kind, scope = "all" } = question;
    const search = await marginSearch(this.network, question, this.warnings, context).run(context, { enough: least });
    if (!this.isBrief) await context.clock.withAtMost(A_MOMENT, () => search.run(context));
    const [{ smallest, lowerBound, exact }, { by }] = [search.margin, search.grouping];
    const whole = scope === "core" ? "the core" : "the network";
    const harm = `${kind === "blocking" ? "halt" : "fork"} ${question.for === undefined ? whole : words.node(question.for)}`;
    const rule = { rule: `min-${kind}`, by, for: question.for ?? null, scope, limit: least };
    if (lowerBound === null) return { ...rule, ok: true, message: `No other nodes can ${harm}.` };
    if (lowerBound >= least)
      return {
        ...rule,
        ok: true,
        message: `It takes ${exact ? "" : "at least "}${countOf(lowerBound, by)} to ${harm}; the minimum is ${least}.`,
      };
    if (!smallest || smallest.size >= least)
      return {
        ...rule,
        ok: false,
        exact: false,
        message: `It was not decided whether it takes ${countOf(least, by)} to ${harm}. It takes at least ${lowerBound}.`,
      };
    const who = smallest.size > 0 ? `: ${words.list(smallest.nodes, by)}` : "";
    const sides = smallest.quorums ? ` The sides: ${words.sides(smallest.quorums)}.` : "";
    const count = smallest.size > 0 ? `${countOf(smallest.size, by)} can ${harm}` : `It takes no failure to ${harm}`;
    return { ...rule, ok: false, witness: smallest, message: `${count}${who}. The minimum is ${least}.${sides}` };
  }

  private async scenario(stated: ScenarioRule): Judged {
    const { network, words, context } = this;
    const question = { ...this.readingFor(stated), faulty: stated.faulty, crashed: stated.crashed };
    refuseFederatedReading(network, question);
    const quiet = { ...network, warnings: [] };
    const outcome = await (network.model === "federated" ? forkAndLife : modelSurvivalOf)(quiet, question, context);
    this.warnings.push(...outcome.warnings);
    const failed = [...new Set([...outcome.faulty, ...outcome.crashed])];
    const inScope = new Set(idsOf(network, new Setting(network, question).inScope));
    const own = (network.configurations ?? []).map(({ node }) => node).filter((id) => inScope.has(id));
    const wanted = stated.for === undefined ? own.filter((id) => !failed.includes(id)) : this.named(stated.for);
    const halted = wanted.filter((id) => !outcome.live.includes(id));
    const rule = { rule: "scenario", name: stated.name, scope: question.scope ?? "all" };
    const title = JSON.stringify(clipped(stated.name, 200));
    if (outcome.witness) {
      const { faulty, quorums } = outcome.witness;
      const message = `${title} is not survived: ${faulty.length > 0 ? `with ${words.list(faulty)} lying, ` : ""}the network can fork. The sides: ${words.sides(quorums)}.`;
      return { ...rule, ok: false, witness: outcome.witness, message };
    }
    if (outcome.live.length === 0 || halted.length > 0) {
      const loss = outcome.live.length === 0 ? "no quorum is left" : `no quorum is left for ${words.list(halted)}`;
      return {
        ...rule,
        ok: false,
        witness: { nodes: failed, halted },
        message: `${title} is not survived: without ${words.list(failed)}, ${loss}.`,
      };
    }
    if (!outcome.safe)
      return { ...rule, ok: false, exact: false, message: `It was not decided whether ${title} allows a fork.` };
    return { ...rule, ok: true, message: `${title} is survived.` };
  }

  private async consistency(stated: ConsistencyRule): Judged {
    const { maxInconsistency: limit, maxFaults, maxFaultyStake, by } = stated;
    const question = { ...this.readingFor(stated), maxFaults, maxFaultyStake, by };
    const isAboutForks =
      this.network.model === "federated" && limit === 1 && maxFaults !== undefined && !maxFaultyStake;
    const result = isAboutForks
      ? await this.firstFork(question, maxFaults)
      : await consistencyOf({ ...this.network, warnings: [] }, question, this.context);
    this.warnings.push(...result.warnings);
    const { k, upperBound, witness } = result;
    const faults = {
      "max-faults": `With ${countOf(maxFaults ?? 0, attributeName(by ?? "node"))} faulty`,
      stake: `With a faulty stake of ${clipped(maxFaultyStake ?? "", 60)}`,
      file: "Under the input's fault model",
      given: "With the given nodes faulty",
      none: "With no faulty node",
    }[result.faultModel];
    const rule = { rule: "max-inconsistency", by: result.by, scope: result.scope, limit };
    if (upperBound <= limit)
      return {
        ...rule,
        ok: true,
        message: `${faults}, k is ${k < upperBound ? "at most " : ""}${upperBound}; the maximum is ${limit}.`,
      };
    if (k <= limit || !witness)
      return {
        ...rule,
        ok: false,
        exact: false,
        message: `${faults}, it was not decided whether k is at most ${limit}.`,
      };
    const liars = witness.faulty.length > 0 ? ` Faulty: ${this.words.list(witness.faulty)}.` : "";
    const message = `${faults}, one coin can be spent ${k < upperBound ? "at least " : ""}${k} times; the maximum is ${limit}.${liars} The sides: ${this.words.sides(witness.quorums)}.`;
    return { ...rule, ok: false, witness, message };
  }

  /** k passes 1 exactly when the faulty nodes hold a splitting set, which is far quicker to look for. */
  private async firstFork(question: Omit<MarginQuestion, "kind">, faults: number): Promise<Bounded> {
    const search = marginSearch(this.network, { ...question, kind: "splitting" }, this.warnings, this.context);
    const { smallest, lowerBound } = (await search.run(this.context, { enough: faults + 1 })).margin;
    const { faulty = [], quorums } = smallest ?? {};
    const witness =
      smallest && quorums && smallest.size <= faults
        ? { faulty, quorums, nodes: quorums.map((ids) => at(ids, 0)) }
        : null;
    const upperBound = (lowerBound ?? faults + 1) > faults ? 1 : Number.POSITIVE_INFINITY;
    return {
      k: witness ? 2 : 0,
      upperBound,
      witness,
      by: search.grouping.by,
      scope: question.scope ?? "all",
      faultModel: "max-faults",
      warnings: [],
    };
  }

  /** A group stands for those of its members that have a quorum set. */
  private named(selection: Selection): string[] {
    const nodes = new Selector(this.network, "node", this.warnings).nodes(selection);
    const known = nodes.filter((node) => this.network.system.requirements[node] !== undefined);
    return idsOf(this.network, known.isEmpty ? nodes : known);
  }

  private readingFor({ scope }: Pick<MarginRule, "scope">): Reading {
    return { scope: scope ?? this.reading.scope, unknown: this.reading.unknown };
  }
}

/** Marks each rule, and any error in it, with its place in the policy file. */
async function* stated(policy: Location | undefined, plan: () => readonly (() => Judged)[]): AsyncIterable<Rule> {
  try {
    for (const judge of plan()) yield { ...(await judge()), ...(policy && { policy }) };
  } catch (error) {
    if (!(error instanceof QuorateError) || error.file || !policy) throw error;
    throw new QuorateError(error.code, { ...policy, cause: causeOf(error), remedy: error.remedy });
  }
}
