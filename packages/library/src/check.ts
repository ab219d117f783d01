import { type CheckQuestion, type CheckResult, checkNetwork } from "@quorate/analysis";
import type { Limits } from "@quorate/search";
import { type Network, parsedForm } from "./network.ts";
import { contextFor, READING } from "./options.ts";

export interface CheckOptions extends CheckQuestion, Limits {}

/** Do all quorums intersect? Running out of time is no error: the verdict is then `undecided`. */
export async function check(network: Network, options: CheckOptions = {}): Promise<CheckResult> {
  return checkNetwork(
    parsedForm(network),
    options,
    contextFor(options, [...READING, "verify", "commonCore", "rounds"]),
  );
}
