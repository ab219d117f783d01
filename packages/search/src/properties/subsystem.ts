import { allNodes, at, closure, coreNodes, NodeSet, reachedFrom, type TrustSystem, wiringOf } from "@quorate/core";
import type { Atoms } from "../atoms.ts";
import { type Context, uses } from "../context.ts";
import { type Symmetry, symmetryOf } from "../minimal/symmetry.ts";
import { withOwners } from "../owners.ts";
import { project } from "../reduction.ts";
import { once } from "./property.ts";

interface Reduced {
  readonly nodes: readonly number[];
  readonly system: TrustSystem;
}

/** Several questions, under several groupings, share one core. */
const cores = new WeakMap<TrustSystem, Reduced>();

function reduced(whole: TrustSystem, kept: NodeSet): Reduced {
  return { nodes: kept.toArray(), system: withOwners(project(whole, kept, NodeSet.empty).system) };
}

/** Only the nodes that can be in a minimal quorum, or in one that holds `member`. */
export function stripped(whole: TrustSystem, member: number | undefined): Reduced {
  if (member !== undefined) return reduced(whole, closure(whole, reachedFrom(whole, [member])));
  const core = cores.get(whole) ?? reduced(whole, closure(whole, coreNodes(whole)));
  cores.set(whole, core);
  return core;
}

/** The part of a system in which its minimal quorums lie, or the minimal quorums that hold one node. */
export class Subsystem {
  readonly system: TrustSystem;
  readonly atoms: Atoms;
  readonly all: NodeSet;
  /** Of which a quorum must hold one: all nodes, or the one asked about. */
  readonly victims: NodeSet;
  /** What one closure costs. */
  readonly work: number;
  readonly symmetry: () => Symmetry;
  private readonly nodes: readonly number[];

  constructor(
    whole: TrustSystem,
    atoms: Atoms,
    member: number | undefined,
    context: Context,
    kindOf?: (node: number) => unknown,
  ) {
    const { nodes, system } = uses(context, "strip") ? stripped(whole, member) : reduced(whole, allNodes(whole));
    this.nodes = nodes;
    this.system = system;
    this.atoms = atoms.restrictedTo(this.nodes);
    this.all = allNodes(this.system);
    this.victims = this.all.filter((node) => member === undefined || this.nodes[node] === member);
    this.work = 400 + 2 * wiringOf(this.system).below.reduce((sum, children) => sum + children.length + 2, 0);
    this.symmetry = once(() =>
      symmetryOf(this.system, this.atoms, (node) => `${this.victims.has(node)} ${kindOf?.(at(nodes, node))}`, context),
    );
  }

  /** The same nodes, as the whole system numbers them. */
  original(nodes: NodeSet): NodeSet {
    return NodeSet.of(nodes.toArray().map((node) => at(this.nodes, node)));
  }
}
