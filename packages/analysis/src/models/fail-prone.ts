import {
  allNodes,
  allOf,
  at,
  groupBy,
  type Network,
  NodeSet,
  type Requirement,
  range,
  satisfiedBy,
} from "@quorate/core";
import { type Coverings, confirm, dualOf } from "@quorate/search";
import { type Fork, trimmed } from "./forks.ts";

interface Assumption {
  readonly nodes: readonly number[];
  readonly foreseen: Requirement;
  readonly quorums: Requirement;
}

/** The nodes that have fail-prone sets, with those that agree in everything taken together. */
function assumptionsOf({ system, foreseen = [] }: Network, quorums = system.requirements): Assumption[] {
  const stated = range(foreseen.length).filter((node) => foreseen[node] && quorums[node]);
  const classes = groupBy(stated, (node) => `${foreseen[node]?.id} ${quorums[node]?.id}`);
  return Array.from(classes.values(), (nodes) => ({
    nodes,
    foreseen: at(foreseen, at(nodes, 0)),
    quorums: at(quorums, at(nodes, 0)),
  }));
}

export function isCanonical({ system, foreseen }: Network): boolean {
  return system.requirements.every((gate, node) => gate === foreseen?.[node]);
}

export function isShared({ foreseen = [] }: Network): boolean {
  return new Set(foreseen).size === 1;
}

export interface Inconsistency extends Fork {
  /** The same holds for any node of the first list with any of the second. */
  readonly between: readonly [readonly number[], readonly number[]];
}

/**
 * Quorums of two nodes that meet only in a set whose failure both foresee. For the canonical quorums these are the
 * violations of B3 (Alpos, Cachin, Tackmann and Zanolini 2024, Thm. 4).
 */
export async function* inconsistencies(
  network: Network,
  quorums: "canonical" | "given",
  coverings: Coverings,
): AsyncGenerator<Inconsistency, void> {
  const classes = assumptionsOf(network, quorums === "canonical" ? network.foreseen : undefined);
  for (const [first, second] of coverings.pairs(
    classes,
    (each) => each.quorums,
    (each) => coverings.leastSize(each.foreseen),
  )) {
    const found = await coverings.find(first.quorums, second.quorums, [first.foreseen, second.foreseen]);
    if (!found) continue;
    const [a, b] = [trimmed(found[0], first.quorums), trimmed(found[1], second.quorums)];
    const faulty = a.intersection(b);
    const correct = (nodes: readonly number[], other: number): number =>
      nodes.find((node) => !faulty.has(node) && node !== other) ?? at(nodes, 0);
    const one = correct(first.nodes, -1);
    yield {
      nodes: [one, correct(second.nodes, one)],
      quorums: [a.minus(faulty), b.minus(faulty)],
      faulty,
      between: [first.nodes, second.nodes],
    };
  }
}

/** A set of failures after which those left satisfy `premise` but not `conclusion`. */
export async function failureBetween(
  everyone: NodeSet,
  premise: Requirement,
  conclusion: Requirement,
  coverings: Coverings,
): Promise<NodeSet | undefined> {
  const blocks = dualOf(conclusion);
  const found = await coverings.find(premise, blocks, [allOf(everyone)]);
  if (!found) return undefined;
  const failed = trimmed(found[1], blocks);
  const isMet = satisfiedBy(everyone.minus(failed));
  confirm(isMet(premise) && !isMet(conclusion));
  return failed;
}

/** A failure that a node foresees, and that leaves it no quorum. */
export async function unavailability(
  network: Network,
  coverings: Coverings,
): Promise<{ node: number; faulty: NodeSet } | undefined> {
  for (const { nodes, foreseen, quorums } of assumptionsOf(network)) {
    const faulty =
      foreseen !== quorums && (await failureBetween(allNodes(network.system), foreseen, quorums, coverings));
    if (faulty) return { node: at(nodes, 0), faulty };
  }
  return undefined;
}

export function wiseNodes({ foreseen = [] }: Network, correct: NodeSet): NodeSet {
  const isMet = satisfiedBy(correct);
  return NodeSet.where(
    foreseen.length,
    (node) => correct.has(node) && foreseen[node] !== undefined && isMet(at(foreseen, node)),
  );
}
