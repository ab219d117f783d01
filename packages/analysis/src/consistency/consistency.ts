import {
  allNodes,
  allOf,
  at,
  idsOf,
  inScope,
  liarsOf,
  listedSets,
  type Model,
  type Network,
  NodeSet,
  QuorateError,
  type Reading,
  satisfiedBy,
} from "@quorate/core";
import {
  type Context,
  Coverings,
  confirm,
  confirmQuorums,
  confirmSides,
  MostSides,
  type Sides,
  type SidesQuestion,
} from "@quorate/search";
import type { Answer } from "../federated/sets-result.ts";
import { requestedGrouping } from "../groups/grouping.ts";
import { type Selection, Selector } from "../groups/select.ts";
import { Attempts } from "../models/attempts.ts";
import { unknownQuorumWarnings } from "../models/caveats.ts";
import { listedFork } from "../models/forks.ts";
import { refuseFederatedReading } from "../models/wrong-model.ts";
import { type Faults, groupFaults, stakeFaults, statedFaults } from "./fault-models.ts";

export interface ConsistencyQuestion extends Reading {
  /** At most this many nodes, or groups with `by`, are faulty. */
  readonly maxFaults?: number | undefined;
  readonly by?: string | undefined;
  /** The faulty nodes hold at most this much of the attribute `stake`: an amount, or a share such as `33%`. */
  readonly maxFaultyStake?: string | undefined;
  /** Exactly these are faulty. */
  readonly faulty?: Selection | undefined;
  /** The bound for values sent by this node, which must then be among the faulty ones. */
  readonly source?: string | undefined;
  /** Also give k for each number of faults: up to `maxFaults`, or as far as it rises. */
  readonly curve?: boolean | undefined;
}

export interface ConsistencyResult extends Answer {
  /** How many different values can be delivered. Unless `exact`, it is only the most that was found. */
  readonly k: number;
  /** Proved: k is no greater. */
  readonly upperBound: number;
  /** `quorums[i]`, with `faulty` added, is a quorum of `nodes[i]`, and no two meet. Null if the source cannot be faulty. */
  readonly witness: {
    readonly faulty: readonly string[];
    readonly nodes: readonly string[];
    readonly quorums: readonly (readonly string[])[];
  } | null;
  /** Only the points that are proved. */
  readonly curve?: readonly { readonly maxFaults: number; readonly k: number }[];
  readonly faultModel: "max-faults" | "stake" | "given" | "file" | "none";
  readonly maxFaults: number | null;
  readonly maxFaultyStake: string | null;
  readonly by: string;
  readonly source: string | null;
}

export function quorumKind(model: Model): SidesQuestion["quorums"] {
  if (model === "federated") return "federated";
  return model === "permissionless" ? "transitive" : "listed";
}

/** The inconsistency number (Bezerra and Kuznetsov 2022, Def. 3.4). */
export async function consistencyOf(
  whole: Network,
  question: ConsistencyQuestion,
  context: Context,
): Promise<ConsistencyResult> {
  const { maxFaults, maxFaultyStake, scope = "all", unknown = "absent" } = question;
  const faultModel = faultModelIn(whole, question);
  const network = inScope(whole, question);
  const { system } = network;
  const warnings = [...whole.warnings];
  const attempts = new Attempts(context.clock, warnings);
  const grouping = requestedGrouping(network, question.by, warnings);
  const selector = new Selector(network, question.by, warnings);
  const free = liarsOf(system, unknown);
  const source = question.source === undefined ? [] : [selector.node(question.source)];
  const named = selector.nodes(question.faulty).union(free);
  warnings.push(...unknownQuorumWarnings(network, named));
  const counting = groupFaults(grouping, free);
  const stated = (faultModel === "file" && network.faultModel) || allOf(allNodes(system).minus(named));
  const faults =
    maxFaults !== undefined
      ? counting.upTo(maxFaults)
      : maxFaultyStake !== undefined
        ? stakeFaults(network, maxFaultyStake, free)
        : statedFaults(stated, network.nodes.length, free);
  const bound = new Bound(network, named.union(NodeSet.of(source)), faults.kindOf, context);

  const curve: { maxFaults: number; k: number }[] = [];
  const drawCurve = (along: Bound): Promise<unknown> =>
    attempts.needed("working out k for each number of faults", async () => {
      const last = Math.min(maxFaults ?? counting.count, counting.count);
      for (let count = 0; count <= last; count++) {
        curve.push({ maxFaults: count, k: await along.under(counting.upTo(count)) });
        if (maxFaults === undefined && along.isUtmost) break;
      }
      while (maxFaults === undefined && curve.length > 1 && curve.at(-1)?.k === curve.at(-2)?.k) curve.pop();
    });
  // Each point starts from the one before, so a curve that ends at the question comes first.
  if (question.curve && maxFaults !== undefined) await drawCurve(bound);
  const k = await attempts.needed("working out k", () => bound.under(faults));
  if (question.curve && maxFaults === undefined)
    await drawCurve(new Bound(network, free.union(NodeSet.of(source)), counting.kindOf, context));

  const sides = bound.confirmed(faults);
  return {
    k: k ?? sides?.nodes.length ?? 0,
    ...attempts.status,
    upperBound: k ?? bound.ceiling,
    witness: sides
      ? {
          faulty: idsOf(network, sides.faulty),
          nodes: idsOf(network, sides.nodes),
          quorums: sides.quorums.map((quorum) => idsOf(network, quorum)),
        }
      : null,
    ...(question.curve && { curve }),
    faultModel,
    maxFaults: maxFaults ?? null,
    maxFaultyStake: maxFaultyStake ?? null,
    by: grouping.by,
    source: idsOf(network, source)[0] ?? null,
    scope,
    unknown,
    crashed: [],
    warnings,
  };
}

function faultModelIn(network: Network, question: ConsistencyQuestion): ConsistencyResult["faultModel"] {
  refuseFederatedReading(network, question);
  const given = (
    [
      ["max-faults", question.maxFaults],
      ["stake", question.maxFaultyStake],
      ["given", question.faulty],
    ] as const
  ).filter(([, value]) => value !== undefined);
  if (given.length > 1)
    throw new QuorateError("usage", {
      cause: "there is more than one fault model",
      remedy: "Keep one of --max-faults, --max-faulty-stake and --faulty.",
    });
  const kind = given[0]?.[0] ?? (network.faultModel ? "file" : "none");
  if (kind === "file" && question.scope === "core")
    throw new QuorateError("usage", {
      cause: "the input's fault model is for the whole network",
      remedy: "Use --scope all, or give --max-faults.",
    });
  return kind;
}

/** k under one fault model, and then under laxer ones. */
class Bound {
  private readonly sides: MostSides;

  constructor(
    private readonly network: Network,
    private readonly faulty: NodeSet,
    kindOf: Faults["kindOf"],
    private readonly context: Context,
  ) {
    this.sides = new MostSides({ system: network.system, quorums: quorumKind(network.model), faulty, kindOf }, context);
  }

  get isUtmost(): boolean {
    return this.sides.best.nodes.length >= this.sides.utmost;
  }

  get ceiling(): number {
    return Math.min(this.sides.ceiling, this.network.nodes.length);
  }

  /** A source that cannot be faulty sends one value. */
  async under(faults: Faults): Promise<number> {
    if (!this.allows(faults)) return 1;
    await this.sides.run(faults, () => this.canFork(faults));
    return this.confirmed(faults)?.nodes.length ?? 0;
  }

  confirmed(faults: Faults): Sides | undefined {
    if (!this.allows(faults)) return undefined;
    const { system, model } = this.network;
    const { faulty, nodes, quorums } = this.sides.best;
    confirmSides(system, faults.gate, faulty, nodes, quorums);
    if (quorumKind(model) !== "listed")
      confirmQuorums(
        system,
        quorums.filter((quorum) => !quorum.isEmpty),
        faulty,
      );
    if (model === "federated") confirm(nodes.every((node, index) => at(quorums, index).has(node)));
    return this.sides.best;
  }

  /** Notation can stand for too many quorums to pack, but comparing them two at a time needs no list. */
  private async canFork({ gate }: Faults): Promise<boolean> {
    const { system, nodes } = this.network;
    if (system.requirements.every((each) => !each || listedSets(each))) return true;
    const coverings = new Coverings(nodes.length, { ...this.context, solver: undefined });
    const fork = await new Attempts(this.context.clock, []).aside(this.context.clock.stage, () =>
      listedFork(system, allNodes(system).minus(this.faulty), gate, coverings),
    );
    return fork !== undefined;
  }

  private allows({ gate }: Faults): boolean {
    return satisfiedBy(allNodes(this.network.system).minus(this.faulty))(gate);
  }
}
