import {
  allNodes,
  attributeText,
  idsOf,
  liarsOf,
  type Network,
  type NetworkNode,
  type NodeSet,
  nodesInScope,
  type Reading,
  type Scope,
  settled,
  type TrustSystem,
  type UnknownReading,
  type Warning,
} from "@quorate/core";
import { Atoms } from "@quorate/search";
import type { Grouping } from "../groups/grouping.ts";
import { type Selection, Selector } from "../groups/select.ts";

export interface Circumstances extends Reading {
  /** Count groups with this attribute, such as `org`, `isp` or `country`, instead of nodes. */
  readonly by?: string | undefined;
  /** Nodes or groups that are already down. */
  readonly crashed?: Selection | undefined;
  /** Also take as down the nodes that the snapshot marks as not validating. */
  readonly crashedFromSnapshot?: boolean | undefined;
}

/** The circumstances, as a result repeats them. */
export interface Assumptions {
  readonly scope: Scope;
  readonly unknown: UnknownReading;
  readonly crashed: readonly string[];
}

/** A network under some circumstances. Nodes keep their numbers; those that take no part are only marked. */
export class Setting {
  readonly selector: Selector;
  readonly warnings: Warning[];
  readonly inScope: NodeSet;
  readonly crashed: NodeSet;
  /** Unknown nodes that say yes to everyone at no cost. */
  readonly liars: NodeSet;
  /** In scope, and neither crashed nor such a liar. */
  readonly active: NodeSet;
  /** Only the active nodes are left in it. */
  readonly system: TrustSystem;

  constructor(
    readonly network: Network,
    private readonly circumstances: Circumstances,
  ) {
    const { system, nodes } = network;
    this.warnings = [...network.warnings];
    this.selector = new Selector(network, circumstances.by, this.warnings);
    this.inScope = nodesInScope(system, circumstances);
    const marked = allNodes(system).filter(
      (node) => circumstances.crashedFromSnapshot === true && isValidating(nodes[node]) === "false",
    );
    if (circumstances.crashedFromSnapshot && !nodes.some(isValidating)) {
      const message =
        "The input does not say which nodes are validating, so none was taken as down for that. Name them with --crashed.";
      this.warnings.push({ code: "no-validating-marks", message });
    }
    this.crashed = this.select(circumstances.crashed).union(marked.intersection(this.inScope));
    this.liars = liarsOf(system, circumstances.unknown).intersection(this.inScope).minus(this.crashed);
    this.active = this.inScope.minus(this.crashed).minus(this.liars);
    this.system = this.without(this.crashed);
  }

  get assumptions(): Assumptions {
    const { scope = "all", unknown = "absent" } = this.circumstances;
    return { scope, unknown, crashed: idsOf(this.network, this.crashed) };
  }

  /** For an answer about forks that is worked out on `system`, where the crashed nodes can neither lie nor be forked. */
  warnIfCrashed(): void {
    const code = "crashed-stay-down";
    if (this.crashed.isEmpty || this.warnings.some((warning) => warning.code === code)) return;
    const message =
      "This holds only while the crashed nodes stay down, and for what is decided from now on. They are not counted " +
      "as possible liars. `quorate survives` also covers what they decided before.";
    this.warnings.push({ code, message, nodes: idsOf(this.network, this.crashed) });
  }

  /** The system in scope, with these nodes counting for nobody. */
  without(down: NodeSet): TrustSystem {
    const gone = allNodes(this.network.system).minus(this.inScope).union(down);
    return gone.isEmpty && this.liars.isEmpty ? this.network.system : settled(this.network.system, this.liars, gone);
  }

  /** The nodes meant, as far as they are in scope. */
  select(selection: Selection | undefined): NodeSet {
    const nodes = this.selector.nodes(selection);
    const outside = idsOf(this.network, nodes.minus(this.inScope));
    if (outside.length > 0) {
      const message = `Of the nodes named, ${outside.length} outside the core took no part. Use --scope all to include them.`;
      this.warnings.push({ code: "outside-scope", message, nodes: outside });
    }
    return nodes.intersection(this.inScope);
  }

  /** One atom for each group, holding those of its members that may be picked. */
  atoms({ groups }: Grouping, pickable = this.active): Atoms {
    return new Atoms(
      this.network.nodes.length,
      groups.map(({ members }) => members.filter((node) => pickable.has(node))),
    );
  }
}

export function isValidating(node: NetworkNode | undefined): string | undefined {
  return node && (attributeText(node, "isValidating") ?? attributeText(node, "statistics.validatingInLastCrawl"));
}
