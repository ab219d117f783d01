import { at, closure, groupBy, NodeSet, range, type TrustSystem } from "@quorate/core";
import { type Causes, type Clock, type Collapsed, Compiler, collapse, type Diagram, stripped } from "@quorate/search";
import type { Focus } from "../federated/families.ts";
import type { Setting } from "../federated/setting.ts";
import { groupingOf } from "../groups/grouping.ts";
import { observed } from "../models/own-quorums.ts";

/** The nodes that can have a part in the quorum that is asked for, as a function of events that take them down. */
export class Stage {
  /** Event `i` is the outage of `nodes[i]`. The events after those are the outages of `groups`, which list events. */
  readonly nodes: readonly number[];
  readonly groups: readonly (readonly number[])[];
  readonly collapsed: Collapsed;
  /** Of `nodes`, by event, and then of any observer. */
  readonly reduced: { readonly system: TrustSystem; readonly member: number | undefined };
  private readonly whole: Stage["reduced"];
  private readonly compiler: Compiler;

  /** `groupOf` gives the nodes that fail together the same key. */
  constructor(
    private readonly setting: Setting,
    readonly focus: Focus | undefined,
    private readonly groupOf?: (node: number) => unknown,
  ) {
    const { network } = setting;
    const view = network.model === "federated" ? undefined : observed(setting, groupingOf(network), focus);
    this.whole = view
      ? { system: view.searched, member: view.observer }
      : { system: setting.system, member: focus?.node };
    const { nodes: kept, system } = stripped(this.whole.system, this.whole.member);
    const member = this.whole.member === undefined ? undefined : kept.indexOf(this.whole.member);
    const real = member === -1 ? [] : kept.filter((node) => node < network.nodes.length);
    const groups = groupOf ? [...groupBy(real, groupOf).values()] : [];
    this.nodes = groupOf ? groups.flat() : real;
    const events = new Map(this.nodes.map((node, event) => [node, event]));
    const commons = new Map(
      groups.flatMap((members, group) => members.map((node) => [node, real.length + group] as const)),
    );
    const causes = kept.map((node): Causes => ({ own: events.get(node), common: commons.get(node) }));
    this.groups = groups.map((members) => members.flatMap((node) => events.get(node) ?? []));
    this.reduced = member === -1 ? { system: { requirements: [] }, member: undefined } : { system, member };
    this.collapsed = collapse(this.reduced.system, this.reduced.member, causes, real.length + groups.length);
    this.compiler = new Compiler(this.collapsed.circuit.fresh());
  }

  /** Those that take down the node that is asked about. */
  get focusEvents(): number[] {
    const own = this.nodes.indexOf(this.focus?.node ?? -1);
    // Its group can matter though it does not, where a node need not be in its own quorums.
    const key = this.focus && this.groupOf?.(this.focus.node);
    const group = this.groups.findIndex((events) => this.groupOf?.(at(this.nodes, at(events, 0))) === key);
    return [...(own < 0 ? [] : [own]), ...(group < 0 ? [] : [this.nodes.length + group])];
  }

  /** Over the modules. Undefined if it takes more work than that, counting earlier calls. */
  diagram(work: number, clock: Clock): Promise<Diagram | undefined> {
    return this.compiler.within(work, clock);
  }

  /** The greatest wanted quorum among these nodes, from the definition. Undefined if there is none. */
  quorumAmong(nodes: NodeSet): NodeSet | undefined {
    const { system, member } = this.whole;
    const observers = NodeSet.of(range(system.requirements.length).slice(this.setting.network.nodes.length));
    const quorum = closure(system, nodes.union(observers));
    return (member === undefined ? !quorum.isEmpty : quorum.has(member)) ? quorum.minus(observers) : undefined;
  }

  /** The nodes that these events take down. */
  nodesOf(events: readonly number[]): NodeSet {
    const own = events.flatMap((event) =>
      event < this.nodes.length ? event : at(this.groups, event - this.nodes.length),
    );
    return NodeSet.of(own.map((event) => at(this.nodes, event)));
  }
}
