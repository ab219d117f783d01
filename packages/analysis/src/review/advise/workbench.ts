import {
  allNodes,
  at,
  type Configuration,
  closure,
  coreNodes,
  type Fragment,
  groupBy,
  idsOf,
  isNode,
  liarsOf,
  type Network,
  NodeSet,
  nodesUnder,
  type Policy,
  QuorateError,
  type QuorumTree,
  type Reading,
  type Requirement,
  RequirementTable,
  type Rewrite,
  renumbering,
  type TrustSystem,
  withRequirements,
} from "@quorate/core";
import type { Context } from "@quorate/search";
import type { CheckResult } from "../../federated/check-result.ts";
import { isValidating } from "../../federated/setting.ts";
import { reviewOf } from "../review.ts";
import { Words } from "../words.ts";
import { type Counterexample, counterexampleIn } from "./counterexample.ts";
import { type Edit, Edits } from "./edits.ts";
import type { Candidate, Ground, Outcome } from "./search.ts";

export interface PlacedFragment extends Fragment {
  readonly file: string | null;
  readonly nodes: readonly string[];
}

/** Writes the quorum set that these nodes share, in the format of their input. */
export type FragmentWriter = (network: Network, nodes: readonly number[]) => Fragment;

/** Applies edits to a network, and judges the result as `check` would judge the edited files. */
export class Workbench implements Ground {
  readonly system: TrustSystem;
  readonly edits: Edits;
  readonly editable: NodeSet;
  readonly together: NodeSet;
  private readonly words: Words;
  private readonly liars: NodeSet;
  private readonly assumed: NodeSet;
  private readonly configurations: ReadonlyMap<number, Configuration>;

  constructor(
    private readonly network: Network,
    private readonly reading: Reading,
    private readonly policy: Policy,
    only: number | undefined,
    private readonly context: Context,
  ) {
    const table = new RequirementTable();
    const copy = renumbering((node) => node, table);
    const { configurations = [] } = network;
    const system = { requirements: network.system.requirements.map((gate) => gate && copy(gate)) };
    [this.system, this.words, this.liars] = [system, new Words(network), liarsOf(system, reading.unknown)];
    this.assumed = this.nodesOf(configurations.flatMap(({ assumed }) => assumed));
    this.configurations = new Map(configurations.map((each) => [this.words.indexOf(each.node) ?? -1, each]));
    if (only !== undefined && this.assumed.has(only))
      throw new QuorateError("usage", {
        cause: "that node's quorum set is only assumed",
        remedy: "Give a snapshot before the configuration, or leave out --for.",
      });
    const own = NodeSet.of(this.configurations.keys());
    const core = coreNodes(system, this.liars);
    const open = reading.scope === "core" && !core.isEmpty ? core : allNodes(system);
    this.editable = only !== undefined ? NodeSet.of([only]) : own.isEmpty ? open : own;
    this.together = own.isEmpty && !core.isEmpty ? core : this.editable;
    const listed = NodeSet.of(nodesUnder(system.requirements));
    const live = closure(system, allNodes(system), this.liars);
    const able = live.isEmpty ? allNodes(system).filter((node) => system.requirements[node] !== undefined) : live;
    const pool = able.filter(
      (node) => isValidating(network.nodes[node]) !== "false" && (listed.has(node) || !own.has(node)),
    );
    this.edits = new Edits({ ...network, system }, table, pool, this.words);
  }

  /** The validators of a lone configuration follow it, for as long as it lists them. */
  readonly apply = ({ requirements }: TrustSystem, nodes: readonly number[], requirement: Requirement): TrustSystem => {
    const changed = requirements.slice();
    const listed = this.assumed.isEmpty ? undefined : nodesUnder([requirement]);
    for (const node of this.assumed) changed[node] = listed?.has(node) ? requirement : undefined;
    for (const node of nodes) changed[node] = requirement;
    return { requirements: changed };
  };

  async judge({ system }: Candidate): Promise<Outcome> {
    for (const [node, configuration] of this.configurations) {
      if (system.requirements[node] === this.system.requirements[node]) {
        if (this.isRefused(node)) return false;
        continue;
      }
      if (!(await this.wouldStart(system, node, configuration))) return false;
    }
    try {
      const result = await this.review(system);
      if (!result.exact) await this.context.clock.rest();
      return result.ok || (this.counterexampleIn(result) ?? false);
    } catch (error) {
      // The edit has pushed a node that a rule names out of the core.
      if (error instanceof QuorateError) return false;
      throw error;
    }
  }

  /** For trust that already passes: the files mended by their settings, with every quorum set as it is. */
  async bySettings(): Promise<Candidate | undefined> {
    const { system } = this;
    const refused = [...this.configurations].filter(([node]) => this.isRefused(node));
    for (const [node, configuration] of refused)
      if (!(await this.wouldStart(system, node, configuration))) return undefined;
    const edits = refused.map(([node, configuration]) => (): Edit => {
      const gate = at(system.requirements, node);
      const size = `${gate.threshold} of ${gate.members.length}`;
      const message = "Keep the quorum set, and change a setting.";
      return { kind: "setting", nodes: [configuration.node], validators: [], before: size, after: size, message };
    });
    return edits.length > 0 ? { system, edits, style: "setting" } : undefined;
  }

  private isRefused(node: number): boolean {
    return this.editable.has(node) && Boolean(this.configurations.get(node)?.refusals.some(({ isOfSet }) => isOfSet));
  }

  private async wouldStart(system: TrustSystem, node: number, configuration: Configuration): Promise<boolean> {
    const isTolerated = (code: string): boolean => !this.policy.strict || this.policy.ignore.includes(code);
    if (this.context.clock.isDue) await this.context.clock.rest();
    const rewrite = await this.rewriteOf(system, node, configuration);
    return rewrite !== undefined && rewrite.refusals.length === 0 && rewrite.warnings.every(isTolerated);
  }

  /** Of the trust alone: what is wrong with the files' text is left out. */
  review(system: TrustSystem): Promise<CheckResult> {
    return reviewOf(this.networkWith(system), this.reading, this.policy, this.context, true);
  }

  counterexampleIn(result: CheckResult): Counterexample | undefined {
    return counterexampleIn(result, (ids) => this.nodesOf(ids), this.liars);
  }

  networkWith(system: TrustSystem): Network {
    const configurations = this.network.configurations?.map((each) => ({ ...each, refusals: [] }));
    return { ...this.network, system: withRequirements(system, () => undefined), configurations, warnings: [] };
  }

  async fragments(system: TrustSystem, write: FragmentWriter): Promise<(PlacedFragment & Partial<Rewrite>)[]> {
    const { network } = this;
    const changed = allNodes(system)
      .minus(this.assumed)
      .filter((node) => system.requirements[node] !== this.system.requirements[node] || this.isRefused(node));
    const fileOf = (node: number): string | null => network.origins?.get(at(network.nodes, node).id)?.file ?? null;
    const groups = groupBy(changed, (node) => `${system.requirements[node]?.id} ${fileOf(node)}`);
    return Promise.all(
      Array.from(groups.values(), async (nodes) => {
        const [first, configuration] = [at(nodes, 0), this.configurations.get(at(nodes, 0))];
        const fragment =
          (configuration && (await this.rewriteOf(system, first, configuration))) ??
          write({ ...network, system }, nodes);
        return { file: fileOf(first), nodes: idsOf(network, nodes), ...fragment };
      }),
    );
  }

  private rewriteOf(system: TrustSystem, node: number, configuration: Configuration): Promise<Rewrite | undefined> {
    const treeOf = ({ threshold, members }: Requirement): QuorumTree => ({
      threshold: Number(threshold),
      keys: idsOf(this.network, members.filter(isNode)),
      inner: members.flatMap((member) => (isNode(member) ? [] : treeOf(member))),
    });
    const requirement = at(system.requirements, node);
    const hasWeights = (gate: Requirement): boolean =>
      Boolean(gate.weights) || gate.members.some((member) => !isNode(member) && hasWeights(member));
    return hasWeights(requirement)
      ? Promise.resolve(undefined)
      : configuration.rewrite(treeOf(requirement), this.network.nodes);
  }

  private nodesOf(ids: readonly string[]): NodeSet {
    return NodeSet.of(ids.flatMap((id) => this.words.indexOf(id) ?? []));
  }
}
