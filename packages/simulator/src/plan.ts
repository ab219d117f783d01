import { refuseFederatedReading, type Selection, Setting, translated } from "@quorate/analysis";
import {
  allNodes,
  at,
  counted,
  idsOf,
  inScope,
  labelOf,
  type Network,
  NodeSet,
  nodesUnder,
  QuorateError,
  range,
  withCommas,
} from "@quorate/core";
import type { Protocol } from "@quorate/protocols";
import type { Context } from "@quorate/search";
import { broadcastFork, consensusFork, NO_FORK, nodesWithIds } from "./fork.ts";
import { impossible, refuseImpossible, type SimulateQuestion } from "./question.ts";
import { type Conditions, type Scenario, takesPart } from "./scenario.ts";

/** Every node sends to every other, so time and memory grow with the square. */
const MOST_RUNNING = 1000;
const MOST_NODES = 5000;
const DAY_MS = 86_400_000;
const HEAL_MS = 10_000;

/** Turns a question into a scenario. Only the attack `fork` consults an analysis, and no protocol sees its answer. */
export class Planner {
  readonly setting: Setting;
  /** Only the nodes in scope. */
  readonly network: Network;
  readonly crashed: NodeSet;
  readonly named: NodeSet | undefined;

  constructor(
    private readonly whole: Network,
    private readonly question: SimulateQuestion,
  ) {
    refuseFederatedReading(whole, question);
    this.setting = new Setting(whole, question);
    this.network = inScope(whole, question);
    this.named = question.faulty === undefined ? undefined : this.select(question.faulty);
    this.crashed = this.inScope(this.setting.crashed).minus(this.named ?? NodeSet.empty);
    refuseTooLarge(this.network);
  }

  async scenario(protocol: Protocol, context: Context): Promise<Scenario> {
    const { question, crashed } = this;
    const { attack = "twins", maxFaults, slots = 1 } = question;
    refuseImpossible(question, protocol);
    const conditions = this.conditions();
    const source = this.source();
    const needsTranslation = protocol.needsFailProne && this.network.model === "federated";
    const network = needsTranslation
      ? (await translated(this.network, "asymmetric", NodeSet.empty, context)).network
      : this.network;
    if (protocol.needsFailProne && !network.foreseen?.some(Boolean))
      impossible(
        `${protocol.name} needs fail-prone sets, and the input has none`,
        "Give each node `failProne`, or use --protocol reliable.",
      );

    context.clock.stage = "looking for a fork";
    const findFork = protocol.kind === "consensus" ? consensusFork : broadcastFork;
    const fork =
      attack === "fork"
        ? await findFork(network, { faulty: this.named, maxFaults, crashed, source }, context)
        : undefined;
    if (fork?.isPossible === false) this.setting.warnings.push(NO_FORK);
    const count = network.nodes.length;
    const isSourceFaulty = protocol.kind === "broadcast" && (question.faultySource || attack === "fork");
    const faulty = (fork?.faulty ?? this.named ?? NodeSet.empty).union(
      NodeSet.of(isSourceFaulty ? [source ?? count] : []),
    );
    const drawnFaults = fork ? 0 : (maxFaults ?? 0);
    // A federated node whose quorum set is unknown stays out, whatever a translation gives it.
    const requirements = network.system.requirements.map(
      (gate, node) => this.network.system.requirements[node] && gate,
    );
    if (source !== undefined && !faulty.has(source) && !takesPart({ model: network.model, requirements }, source))
      impossible(
        `the source ${labelOf(at(network.nodes, source))} has no known quorum set, so it does not run`,
        "Choose another, or leave out --source.",
      );
    return {
      ids: network.nodes.map(({ id }) => id),
      model: network.model,
      requirements,
      foreseen: network.foreseen ?? [],
      slots,
      crashed: crashed.minus(faulty).toArray(),
      faulty: faulty.toArray(),
      drawnFaults,
      suspects: this.suspects(
        drawnFaults,
        faulty.union(crashed).union(NodeSet.of(source === undefined ? [] : [source])),
      ),
      attack,
      sides: fork?.sides ?? [],
      source: source ?? count,
      sameInput: question.sameInput ?? false,
      conditions,
      wire: question.wire ?? false,
      maxTime: question.maxTime ?? Math.max(conditions.gst, conditions.heal) + DAY_MS * slots,
    };
  }

  private select(selection: Selection): NodeSet {
    return this.inScope(this.setting.select(selection));
  }

  private inScope(nodes: NodeSet): NodeSet {
    return nodesWithIds(this.network, idsOf(this.whole, nodes));
  }

  private source(): number | undefined {
    if (this.question.source === undefined) return undefined;
    const [node] = this.inScope(NodeSet.of([this.setting.selector.node(this.question.source)]));
    return node ?? impossible("the source is outside the core", "Use --scope all, or choose another.");
  }

  /** A node that nobody lists can do no harm, so it is drawn only if there are too few others. */
  private suspects(count: number, taken: NodeSet): number[] {
    const { system } = this.network;
    const free = allNodes(system).minus(taken);
    if (count > free.size)
      impossible(
        `${count} nodes cannot be faulty: only ${counted(free.size, "node")} can be drawn`,
        "Lower --max-faults.",
      );
    const listed = free.intersection(NodeSet.of(nodesUnder(system.requirements)));
    return (listed.size >= count ? listed : free).toArray();
  }

  private conditions(): Conditions {
    const { delay = [10, 100], gst = 0, loss = 0, duplicate = 0, partition = [], heal = HEAL_MS } = this.question;
    const groups = partition.map((selection) => this.select(selection));
    const parts = range(this.network.nodes.length).map((node) => {
      const holders = groups.filter((group) => group.has(node));
      if (holders.length > 1)
        impossible(`${labelOf(at(this.network.nodes, node))} is in two parts of the partition`, "Name each node once.");
      return 1 + groups.findIndex((group) => group.has(node));
    });
    return { delay, gst, loss, duplicate, parts, heal: groups.length > 0 ? heal : 0 };
  }
}

function refuseTooLarge({ model, system: { requirements } }: Network): void {
  const running = range(requirements.length).filter((node) => takesPart({ model, requirements }, node)).length;
  if (running <= MOST_RUNNING && requirements.length <= MOST_NODES) return;
  throw new QuorateError("too-large", {
    cause: `a simulation takes at most ${withCommas(MOST_RUNNING)} running nodes and ${withCommas(MOST_NODES)} in all, not ${withCommas(running)} and ${withCommas(requirements.length)}`,
    remedy: "Use --scope core, or a smaller network.",
  });
}
