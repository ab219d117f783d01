import {
  at,
  chanceText,
  LEAST_PRECISE,
  type Network,
  type OddsRule,
  probabilityText,
  QuorateError,
  type Reading,
  type Warning,
} from "@quorate/core";
import type { Context } from "@quorate/search";
import type { Rule } from "../federated/check-result.ts";
import { possible } from "../odds/chances.ts";
import { BRIEF, Halting, THOROUGH } from "../odds/halting.ts";
import { givenProbability } from "../odds/uptime.ts";
import { firstWhere } from "../samples/least.ts";
import { marginSearch } from "./smallest.ts";
import { Words } from "./words.ts";

/** Work for the smallest blocking set, where it is only to give a ceiling. */
const CEILING_WORK = 100_000_000;
/** So that rounding does not fail a probability that is the limit itself. */
const ROUNDING = 1 + 1e-12;

type Subject = Reading & { readonly for: string | undefined };

/** An estimate proves nothing, so without an exact answer the rule is settled only by a proved floor or ceiling. */
export async function judgeOdds(
  network: Network,
  stated: OddsRule,
  reading: Subject,
  warnings: Warning[],
  context: Context,
): Promise<Rule> {
  const { uptime, defaultUptime, groupUptime, by } = stated;
  const limit = givenProbability("the greatest halt probability", stated.maxHaltProbability)?.p ?? 0;
  if (limit > 0 && limit < LEAST_PRECISE)
    throw new QuorateError("usage", {
      cause: "the greatest halt probability is too small to compare with",
      remedy: "Give 0, or at least 1e-300.",
    });
  const halting = new Halting({ ...network, warnings: [] }, { ...reading, uptime, defaultUptime, groupUptime, by });
  warnings.push(...halting.setting.warnings);
  let { odds } = await halting.solve(BRIEF, context);
  const isAbove = (value: number): boolean => value > limit * ROUNDING;
  const isOpen = !odds.exact && !isAbove(odds.likeliest?.probability ?? 0);
  const ceiling = isOpen ? possible(await ceilingOf(halting, limit, reading, context)) : 1;
  if (isOpen && isAbove(ceiling)) odds = (await halting.solve(THOROUGH, context)).odds;

  const { haltProbability, exact, likeliest } = odds;
  const words = new Words(network);
  const subject = reading.for === undefined ? "the network halts" : `${words.node(reading.for)} has no quorum`;
  const say = (amount: string): string =>
    `The probability that ${subject} is ${amount}; the maximum is ${probabilityText(limit, 12)}.`;
  const rule = {
    rule: "max-halt-probability",
    by: halting.grouping.by,
    for: reading.for ?? null,
    scope: reading.scope ?? "all",
    limit,
  };
  const [least, most] = exact ? [haltProbability ?? 0, haltProbability ?? 1] : [likeliest?.probability ?? 0, ceiling];
  // With as many digits as it takes to show it on its side of the limit.
  const text = (value: number): string =>
    probabilityText(value, isAbove(Number(probabilityText(value))) === isAbove(value) ? 3 : 12);
  if (!isAbove(most)) {
    const amount = most > 0 && most < LEAST_PRECISE ? chanceText(most) : `${exact ? "" : "at most "}${text(most)}`;
    return { ...rule, ok: true, message: say(amount) };
  }
  if (!isAbove(least)) {
    const estimate = haltProbability === null ? "" : `, and estimated at ${probabilityText(haltProbability)}`;
    const why = context.clock.stoppedBy
      ? ""
      : " More time would not help: the network is too irregular for an exact figure.";
    return {
      ...rule,
      ok: false,
      exact: false,
      message: say(`not settled: it is from ${probabilityText(least)} to ${probabilityText(most)}${estimate}`) + why,
    };
  }
  const nodes = likeliest?.nodes ?? [];
  const cause = nodes.length > 0 ? ` The likeliest cause: ${words.list(nodes)} down.` : "";
  return {
    ...rule,
    ok: false,
    witness: { nodes },
    message: say(least < LEAST_PRECISE ? "above 0" : `${exact ? "" : "at least "}${text(least)}`) + cause,
  };
}

/**
 * A halt needs a failure in as many nodes, or groups, as the smallest blocking set has. The search for that goes only as
 * far as it takes to bring the ceiling under the limit.
 */
async function ceilingOf(halting: Halting, limit: number, question: Subject, { clock }: Context): Promise<number> {
  const { setting, stage, grouping, chances } = halting;
  const units =
    stage.groups.length > 0
      ? stage.groups.map((events, group) => [...events, stage.nodes.length + group])
      : stage.nodes.map((_, event) => [event]);
  const failing = (events: readonly number[]): number =>
    -Math.expm1(events.reduce((sum, event) => sum + Math.log1p(-at(chances.down, event)), 0));
  // The chance of each number of failures.
  let counts = [1];
  for (const chance of units.map(failing))
    counts = [...counts, 0].map((same, count) => same * (1 - chance) + (counts[count - 1] ?? 0) * chance);
  // A federated node's blocking sets leave out the node itself, whose own outage is as bad.
  const itself = setting.network.model === "federated" ? failing(stage.focusEvents) : 0;
  const ceilingFrom = (needed: number): number =>
    Math.min(
      1,
      counts.slice(needed).reduce((sum, chance) => sum + chance, itself),
    );
  const enough = firstWhere(0, counts.length, (needed) => ceilingFrom(needed) <= limit);
  const search = marginSearch(setting.network, { ...question, kind: "blocking", by: grouping.by }, [], { clock });
  await clock.withAtMost(CEILING_WORK, () => search.run({ clock }, { enough }));
  return ceilingFrom(search.margin.lowerBound ?? counts.length);
}
