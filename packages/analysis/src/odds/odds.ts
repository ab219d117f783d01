import { at, idsOf, LEAST_PRECISE, type Network } from "@quorate/core";
import { type Clock, type Context, Stopped, unlessStopped } from "@quorate/search";
import { groupingOf, shownGroupings } from "../groups/grouping.ts";
import { Halting, type HaltQuestion, THOROUGH } from "./halting.ts";
import { LoadSearch } from "./load.ts";
import type { Contribution, OddsResult } from "./odds-result.ts";
import { Stage } from "./stage.ts";
import { givenProbability } from "./uptime.ts";

export async function oddsOf(network: Network, question: HaltQuestion, context: Context): Promise<OddsResult> {
  const { clock } = context;
  const halting = new Halting(network, question);
  const { setting, stage, grouping } = halting;
  const { odds, stopped } = await halting.solve(THOROUGH, context);
  const own = stage.focus && (await unlessStopped(halting.whileUp(THOROUGH, context)));
  const whileUp = own instanceof Stopped ? undefined : own;
  const contributions: Record<string, Contribution[]> = {};
  clock.stage = "ranking the nodes and groups";
  const ranked = await unlessStopped(rank(halting, contributions, clock));
  clock.stage = "working out the least load";
  const load = new LoadSearch(setting, stage.groups.length > 0 ? new Stage(setting, stage.focus) : stage, context);
  const balanced = await unlessStopped(load.run());
  const stop = [stopped, own, ranked, balanced].find((outcome) => outcome instanceof Stopped);
  return {
    ...odds,
    haltProbabilityWhileUp: whileUp?.value ?? null,
    whileUpExact: whileUp?.exact ?? null,
    for: idsOf(network, stage.focus ? [stage.focus.node] : [])[0] ?? null,
    by: grouping.by,
    groupUptime: givenProbability("the uptime of a group", question.groupUptime)?.p ?? null,
    contributions,
    ...load.result,
    stoppedBy: stop?.reason ?? null,
    ...setting.assumptions,
    warnings: setting.warnings,
  };
}

/** Fills `into` one grouping at a time, so that it holds what there was time for. */
async function rank(halting: Halting, into: Record<string, Contribution[]>, clock: Clock): Promise<void> {
  const { setting, stage, uptimes } = halting;
  const whole = halting.without([]);
  if (whole === undefined || whole < LEAST_PRECISE) return;
  const events = new Map(stage.nodes.map((node, event) => [node, event]));
  // Beside one kind of common outage, the shares of other groups would mislead: theirs are not in the model.
  const isGrouped = halting.grouping.by !== "node";
  for (const { by, groups } of isGrouped
    ? [groupingOf(setting.network), halting.grouping]
    : shownGroupings(setting.network, undefined, [])) {
    const found: Contribution[] = [];
    for (const group of groups) {
      const own = group.members.flatMap((node) => events.get(node) ?? []);
      if (own.length === 0) continue;
      if (clock.isDue) await clock.rest();
      const common = by === halting.grouping.by ? halting.groups.indexOf(group) : -1;
      const left = halting.without(common < 0 ? own : [...own, stage.nodes.length + common]) ?? whole;
      // Rounded, so that equal nodes stay in the order of their ids.
      const share = Number(Math.max(0, 1 - left / whole).toFixed(12));
      found.push({ id: group.id, share, ...(by === "node" && { uptime: at(uptimes, at(own, 0)).p }) });
    }
    into[by] = found.sort((a, b) => b.share - a.share);
  }
}
