import {
  at,
  groupBy,
  idsOf,
  labelOf,
  listed,
  type Network,
  type Probability,
  QuorateError,
  range,
} from "@quorate/core";
import {
  type Chances,
  type Context,
  confirm,
  type Diagram,
  HALTED,
  LIVE,
  Sampler,
  Stopped,
  unlessStopped,
} from "@quorate/search";
import { focusOf } from "../federated/sets.ts";
import { type Circumstances, Setting } from "../federated/setting.ts";
import { type Group, type Grouping, requestedGrouping } from "../groups/grouping.ts";
import { refuseFederatedReading } from "../models/wrong-model.ts";
import { chancesOfModules, exactChance, possible, sparing } from "./chances.ts";
import type { HaltOdds } from "./odds-result.ts";
import { Stage } from "./stage.ts";
import { type GivenProbability, givenProbability, type Uptime, type UptimeQuestion, uptimes } from "./uptime.ts";

export interface HaltQuestion extends Circumstances, UptimeQuestion {
  /** Ask about the quorums of this node. */
  readonly for?: string | undefined;
  /** With `by`, each group also goes down as a whole. By default, as often as its most reliable node does. */
  readonly groupUptime?: GivenProbability | undefined;
  /** Estimate from so many samples, even where an exact answer is feasible. */
  readonly samples?: number | undefined;
  /** Of those samples. Default 1. */
  readonly seed?: number | undefined;
}

/** Work for a first try at an exact answer, samples in case it fails, and work for a last try. */
export interface Effort {
  readonly first: number;
  readonly samples: number;
  readonly last: number;
}

/** Counts and not times, so that whether an answer is exact does not depend on the machine. */
export const THOROUGH: Effort = { first: 250_000_000, samples: 100_000, last: 1_000_000_000 };
export const BRIEF: Effort = { first: 15_000_000, samples: 4000, last: 0 };

const SECONDS_PER_YEAR = 365.25 * 86_400;
const [FEWEST_SAMPLES, MOST_SAMPLES] = [100, 5_000_000];
/** A larger circuit gets fewer samples. */
const USUAL_SIZE = 8000;
/** Enough for a share. */
const RANKING_SAMPLES = 20_000;

/** The probability that no quorum is up, and what is left of it when some events never happen. */
export class Halting {
  readonly setting: Setting;
  readonly stage: Stage;
  readonly grouping: Grouping;
  /** Per event. */
  readonly chances: Chances;
  readonly uptimes: readonly Uptime[];
  /** Those of `stage.groups`. */
  readonly groups: readonly Group[];
  private readonly modules: Chances;
  private diagram: Diagram | undefined;
  private sampler: Sampler | undefined;
  private known: { readonly value: number; readonly slopes: Float64Array } | undefined;
  private moduleOf: ReadonlyMap<number, number> | undefined;

  constructor(
    network: Network,
    private readonly question: HaltQuestion,
  ) {
    refuseFederatedReading(network, question);
    refuseSamples(question);
    this.setting = new Setting(network, question);
    this.grouping = requestedGrouping(network, question.by, this.setting.warnings);
    const uptimeOf = uptimes(network, question);
    const shared = givenProbability("the uptime of a group", question.groupUptime);
    const isGrouped = this.grouping.by !== "node";
    if (shared && !isGrouped)
      throw new QuorateError("usage", {
        cause: "--group-uptime has no effect without groups",
        remedy: "Add --by org, isp or country.",
      });
    const groupOf = new Map(
      this.grouping.groups.flatMap((group) => group.members.map((node) => [node, group] as const)),
    );
    this.stage = new Stage(
      this.setting,
      focusOf(this.setting, question),
      isGrouped ? (node) => groupOf.get(node) : undefined,
    );
    const { nodes, groups } = this.stage;
    this.groups = groups.flatMap((events) => groupOf.get(at(nodes, at(events, 0))) ?? []);
    this.uptimes = nodes.map((node) => uptimeOf(at(network.nodes, node)));
    this.noteMissingUptimes();
    const best = (events: readonly number[]): Probability =>
      events.map((event) => at(this.uptimes, event)).reduce((a, b) => (b.complement < a.complement ? b : a));
    const events = [...this.uptimes, ...groups.map((members) => shared ?? best(members))];
    this.chances = { down: events.map(({ complement }) => complement), up: events.map(({ p }) => p) };
    this.modules = chancesOfModules(this.stage.collapsed, this.chances);
  }

  /** `stopped` says that time ran out before the answer was as good as that effort can make it. */
  async solve(effort: Effort, { clock }: Context): Promise<{ odds: HaltOdds; stopped: Stopped | undefined }> {
    const { stage, modules, question } = this;
    const { samples, seed = 1 } = question;
    const { circuit } = stage.collapsed;
    const work = async (): Promise<void> => {
      clock.stage = "working out the odds of a halt";
      if (samples === undefined) this.diagram = await stage.diagram(effort.first, clock);
      if (this.diagram || this.certainty !== undefined) return;
      this.sampler = new Sampler(circuit.fresh(), modules, seed);
      await this.sampler.run(this.sampleCount(effort), clock);
      if (samples === undefined && effort.last > 0) this.diagram = await stage.diagram(effort.last, clock);
    };
    const outcome = await unlessStopped(work());
    return { odds: this.odds(seed), stopped: outcome instanceof Stopped ? outcome : undefined };
  }

  /**
   * After `solve`: the probability, given that the node that is asked about is up. An estimate draws its own samples,
   * since nearly all the halts in the others are that node's own outages.
   */
  async whileUp(effort: Effort, { clock }: Context): Promise<{ readonly value: number; readonly exact: boolean }> {
    const { collapsed, focusEvents } = this.stage;
    const modules = chancesOfModules(collapsed, sparing(this.chances, focusEvents));
    const exact = exactChance(collapsed, modules, this.diagram);
    if (exact !== undefined) return { value: exact, exact: true };
    const sampler = new Sampler(collapsed.circuit.fresh(), modules, this.question.seed ?? 1);
    await sampler.run(this.sampleCount(effort), clock);
    return {
      value: possible(Math.max(sampler.estimate().value, Math.exp(at(sampler.cuts.all, 0).logChance))),
      exact: false,
    };
  }

  /** The probability, if these events never happened. Undefined if there is no answer to start from. */
  without(events: readonly number[]): number | undefined {
    const { diagram, sampler, modules, chances } = this;
    const { modules: parts } = this.stage.collapsed;
    const spared = sparing(chances, events);
    this.moduleOf ??= new Map(parts.flatMap((part, module) => part.variables.map((event) => [event, module] as const)));
    const touched = [
      ...new Set(events.flatMap((event) => (at(chances.down, event) > 0 ? (this.moduleOf?.get(event) ?? []) : []))),
    ];
    const changed = { down: Float64Array.from(modules.down), up: Float64Array.from(modules.up) };
    for (const module of touched) {
      changed.down[module] = at(parts, module).chanceOf(HALTED, spared);
      changed.up[module] = at(parts, module).chanceOf(LIVE, spared);
    }
    if (!diagram)
      return sampler && sampler.drawn >= FEWEST_SAMPLES
        ? sampler.estimate(changed.down, RANKING_SAMPLES).value
        : undefined;
    this.known ??= { value: diagram.chanceOf(HALTED, modules), slopes: diagram.slopes(modules) };
    const { value, slopes } = this.known;
    // It is linear in any one module, but a difference is no use where it cancels nearly everything.
    const linear = touched.reduce(
      (left, module) => left - at(slopes, module) * (at(modules.down, module) - at(changed.down, module)),
      value,
    );
    return touched.length < 2 && linear >= value * 1e-4 ? linear : diagram.chanceOf(HALTED, changed);
  }

  private sampleCount({ samples }: Effort): number {
    const share = Math.min(1, USUAL_SIZE / this.stage.collapsed.circuit.size);
    return this.question.samples ?? Math.max(3 * FEWEST_SAMPLES, Math.ceil(samples * share));
  }

  private get certainty(): number | undefined {
    return exactChance(this.stage.collapsed, this.modules);
  }

  private odds(seed: number): HaltOdds {
    const { diagram, sampler, modules, uptimes } = this;
    const exact = exactChance(this.stage.collapsed, modules, diagram);
    const estimate = exact === undefined && sampler && sampler.drawn >= FEWEST_SAMPLES ? sampler.estimate() : undefined;
    const likeliest = this.likeliest();
    // That set halts it by itself, so its chance is a proved floor.
    const atLeast = (value: number): number => possible(Math.max(value, likeliest?.probability ?? 0));
    const haltProbability = exact ?? (estimate ? atLeast(estimate.value) : null);
    // An estimate that is raised to the floor keeps its margin, or the interval could shrink to a point.
    const high = estimate ? atLeast(estimate.value) + estimate.high - estimate.value : 1;
    const sources = groupBy(uptimes, ({ source }) => source);
    return {
      haltProbability,
      exact: exact !== undefined,
      interval: exact === undefined ? [atLeast(estimate?.low ?? 0), possible(high)] : null,
      samples: estimate ? (sampler?.drawn ?? 0) : null,
      seed: estimate ? seed : null,
      downtimeSecondsPerYear: haltProbability === null ? null : haltProbability * SECONDS_PER_YEAR,
      likeliest,
      uptimeFrom: Object.fromEntries(Array.from(sources, ([source, own]) => [source, own.length])),
      neverDown: uptimes.filter(({ complement }) => complement === 0).length,
    };
  }

  private likeliest(): HaltOdds["likeliest"] {
    const { stage, setting, chances } = this;
    const costs = Array.from(chances.down, (chance) => -Math.log(chance));
    const ways = stage.collapsed.modules.map((module) => module.cheapest(HALTED, costs));
    const best = this.diagram?.cheapest(
      HALTED,
      ways.map(({ cost }) => cost),
    );
    const sure =
      this.certainty === 1 ? range(ways.length).filter((module) => this.modules.up[module] === 0) : undefined;
    const modules = best
      ? Number.isFinite(best.cost)
        ? best.variables
        : undefined
      : (sure ?? this.sampler?.cuts.all[0]?.variables);
    if (!modules) return null;
    const events = modules.flatMap((module) => at(ways, module).variables).sort((a, b) => a - b);
    const down = stage.nodesOf(events);
    confirm(stage.quorumAmong(setting.active.minus(down)) === undefined);
    return {
      nodes: idsOf(setting.network, down),
      groups: events.flatMap((event) => this.groups[event - stage.nodes.length]?.id ?? []),
      probability: possible(events.reduce((product, event) => product * at(chances.down, event), 1)),
    };
  }

  private noteMissingUptimes(): void {
    const { network, warnings } = this.setting;
    const missing = this.stage.nodes.filter((_, event) => this.uptimes[event]?.source === "none");
    if (missing.length === 0) return;
    if (missing.length === this.uptimes.length)
      throw new QuorateError("no-uptime", {
        cause: "the input gives no uptime for the nodes that matter",
        remedy: "Give --uptime, such as --uptime 99.9%, or give the nodes the attribute `uptime`.",
      });
    const who = listed(missing.map((node) => labelOf(at(network.nodes, node))));
    const message = `Taken as always down, since no uptime is known: ${who}. Give one with --default-uptime.`;
    warnings.push({ code: "uptime-unknown", message, nodes: idsOf(network, missing) });
  }
}

function refuseSamples({ samples = FEWEST_SAMPLES, seed = 1 }: HaltQuestion): void {
  if (samples < FEWEST_SAMPLES || samples > MOST_SAMPLES)
    throw new QuorateError("usage", { cause: `there cannot be ${samples} samples`, remedy: "Give 100 to 5,000,000." });
  if (!Number.isSafeInteger(seed))
    throw new QuorateError("usage", { cause: "the seed is too large", remedy: "Give one of at most 15 digits." });
}
