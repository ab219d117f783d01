import type { Network } from "@quorate/core";
import type { Context } from "@quorate/search";
import { MarginSearch } from "../federated/margin.ts";
import type { Margin } from "../federated/sets-result.ts";
import { Setting } from "../federated/setting.ts";
import type { Grouping } from "../groups/grouping.ts";
import { Attempts } from "./attempts.ts";
import { forkMargin, type Guarantees, guaranteesOf } from "./guarantee.ts";
import { minimalKernels } from "./own-quorums.ts";

export interface ModelMargins extends Guarantees {
  /** One for each grouping. */
  readonly rows: readonly { readonly blocking: Margin; readonly forking: Margin }[];
}

/** The fewest that can halt and that can fork a network of one of the three other models. */
export async function modelMarginsOf(
  network: Network,
  groupings: readonly Grouping[],
  context: Context,
): Promise<ModelMargins> {
  const setting = new Setting(network, {});
  const attempts = new Attempts(context.clock, []);
  const guarantees = await guaranteesOf(setting, attempts, context);
  const rows = [];
  for (const grouping of groupings) {
    const search = new MarginSearch(setting, grouping, () => minimalKernels(setting, grouping, undefined, context));
    const { margin: blocking } = await search.run(context);
    const forking = await forkMargin(network, grouping, grouping.groups.length + 1, attempts, context);
    rows.push({ blocking, forking: forking.exact && !forking.smallest ? { ...forking, lowerBound: null } : forking });
  }
  return { ...guarantees, rows };
}
