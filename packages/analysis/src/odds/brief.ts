import { idsOf, type Network, QuorateError, type Warning } from "@quorate/core";
import type { Context } from "@quorate/search";
import type { Circumstances } from "../federated/setting.ts";
import { Selector } from "../groups/select.ts";
import { BRIEF, Halting } from "./halting.ts";
import type { HaltOdds } from "./odds-result.ts";
import type { UptimeQuestion } from "./uptime.ts";

export interface BriefOdds {
  readonly odds: HaltOdds | null;
  readonly warnings: readonly Warning[];
}

/** The odds beside another answer, which an input's unusable uptimes must not spoil. Nodes fail independently. */
export async function briefOddsOf(
  network: Network,
  { scope, unknown, crashed, crashedFromSnapshot, uptime, defaultUptime, by }: Circumstances & UptimeQuestion,
  context: Context,
): Promise<BriefOdds> {
  const question = { scope, unknown, crashedFromSnapshot, uptime, defaultUptime };
  const down = crashed && idsOf(network, new Selector(network, by).nodes(crashed));
  try {
    const halting = new Halting(network, { ...question, crashed: down });
    const { odds } = await halting.solve(BRIEF, context);
    return { odds, warnings: [] };
  } catch (error) {
    if (!(error instanceof QuorateError) || error.code === "usage") throw error;
    return { odds: null, warnings: error.code === "no-uptime" ? [] : [{ code: error.code, message: error.message }] };
  }
}
