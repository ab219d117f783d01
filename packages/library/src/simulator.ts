import * as protocols from "@quorate/protocols";
import type { Limits } from "@quorate/search";
import {
  type ConfirmQuestion,
  type ConfirmResult,
  confirmationOf,
  type SimulateQuestion,
  type SimulateResult,
  simulationOf,
  type TraceEvent,
} from "@quorate/simulator";
import { type Network, parsedForm } from "./network.ts";
import { CIRCUMSTANCES, checkOptions, contextFor } from "./options.ts";

export type { Application, Chance, Environment, Machine, Protocol, Tally } from "@quorate/protocols";
export type { Attack, Claim, ConfirmResult, RunResult, SimulateResult, TraceEvent } from "@quorate/simulator";

export interface SimulateOptions extends SimulateQuestion, Limits {
  /** Takes every event of every run, as `--trace` writes them. */
  readonly onEvent?: ((event: TraceEvent) => void) | undefined;
}

export interface ConfirmOptions extends ConfirmQuestion, Limits {}

const RUNS = [...CIRCUMSTANCES, "faulty", "maxFaults", "seed", "runs"] as const;
const PLAY = [
  "protocol",
  "shard",
  "slots",
  "attack",
  "source",
  "faultySource",
  "sameInput",
  "wire",
  "onEvent",
] as const;
const LINKS = ["delay", "gst", "loss", "duplicate", "partition", "heal", "maxTime"] as const;

/** Runs a protocol in virtual time. The same options give the same runs. */
export async function simulate(network: Network, options: SimulateOptions = {}): Promise<SimulateResult> {
  const context = contextFor(options, [...RUNS, ...PLAY, ...LINKS]);
  return simulationOf(parsedForm(network), options, context, { onEvent: options.onEvent });
}

/** Derives claims from the analyses, and tries each by running protocols that never see them. */
export async function confirm(network: Network, options: ConfirmOptions = {}): Promise<ConfirmResult> {
  return confirmationOf(parsedForm(network), options, contextFor(options, [...RUNS, "inputs"]));
}

/** SCP with an application's own validity and combining functions, for the option `protocol`. */
export function scp(application: protocols.Application = {}): protocols.Protocol {
  checkOptions(application, ["isValid", "combine"]);
  return protocols.scp(application);
}
