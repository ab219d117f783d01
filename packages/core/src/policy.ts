import type { Location } from "./configuration.ts";
import type { Scope } from "./reading.ts";

type Names = string | readonly string[];

interface Stated {
  /** Where the policy file says it. */
  readonly at?: Location | undefined;
  /** In place of the command's. */
  readonly scope?: Scope | undefined;
}

/** It takes at least so many nodes, or groups, to halt or to fork. */
export interface MarginRule extends Stated {
  readonly minBlocking?: number | undefined;
  readonly minSplitting?: number | undefined;
  readonly by?: string | undefined;
  /** Each of these, in place of the network. */
  readonly for?: Names | undefined;
}

/** After these failures there is no fork, and a quorum is left. */
export interface ScenarioRule extends Stated {
  readonly name: string;
  readonly faulty?: Names | undefined;
  readonly crashed?: Names | undefined;
  /** Those that must keep a quorum. By default, the nodes whose configurations are given. */
  readonly for?: Names | undefined;
}

export interface ConsistencyRule extends Stated {
  readonly maxInconsistency: number;
  readonly maxFaults?: number | undefined;
  readonly maxFaultyStake?: string | undefined;
  readonly by?: string | undefined;
}

/** A halt is at most so likely. Probabilities are numbers from 0 to 1, or text such as `99.9%`. */
export interface OddsRule extends Stated {
  readonly maxHaltProbability: number | string;
  readonly uptime?: number | string | undefined;
  readonly defaultUptime?: number | string | undefined;
  /** Groups of this kind also go down as a whole. */
  readonly by?: string | undefined;
  readonly groupUptime?: number | string | undefined;
  /** Each of these, in place of the network. */
  readonly for?: Names | undefined;
}

export interface Policy {
  readonly margins: readonly MarginRule[];
  readonly scenarios: readonly ScenarioRule[];
  readonly consistency: readonly ConsistencyRule[];
  readonly odds: readonly OddsRule[];
  /** Whether a warning fails the check. */
  readonly strict: boolean;
  /** Codes of warnings. */
  readonly ignore: readonly string[];
}
