import {
  allNodes,
  allOf,
  anyOf,
  closure,
  listedSets,
  type NodeSet,
  type Requirement,
  satisfiedBy,
  type TrustSystem,
} from "@quorate/core";
import { Atoms, type Context, type Coverings, containsQuorum, singleNodes } from "@quorate/search";
import { failureBetween } from "./fail-prone.ts";
import { alike } from "./forks.ts";
import { type Orbit, orbitsOf } from "./orbit-gates.ts";
import { withObserver } from "./own-quorums.ts";

/** The minimal quorums of `gate` inside `within` that hold a quorum of each of their members (Li, Chan and Lesani 2023, Def. 6). */
export async function* subsumingQuorums(
  system: TrustSystem,
  gate: Requirement,
  within: NodeSet,
  context: Context,
): AsyncGenerator<Orbit, void> {
  const isMinimal = (quorum: NodeSet): boolean =>
    quorum.toArray().every((node) => !satisfiedBy(quorum.without(node))(gate));
  const listed = listedSets(gate);
  if (listed) {
    for (const example of listed) {
      if (context.clock.isDue) await context.clock.rest();
      const isUsable = example.isSubsetOf(within) && closure(system, example).equals(example);
      if (isUsable && !listed.some((other) => other.isSubsetOf(example) && !other.equals(example)))
        yield { gate: allOf(example), example };
    }
    return;
  }
  // A subsuming minimal quorum is also minimal among the closed sets that satisfy the gate.
  const count = system.requirements.length;
  const left = { requirements: system.requirements.map((each, node) => (within.has(node) ? each : undefined)) };
  const property = containsQuorum(
    withObserver(left, gate, false),
    new Atoms(count + 1, singleNodes(count).members),
    count,
    context,
  );
  for await (const orbit of orbitsOf(property, context)) if (isMinimal(orbit.example)) yield orbit;
}

/** The correct nodes that have a subsuming minimal quorum of correct nodes. With `most`, no more are looked for. */
export async function stronglyAvailable(
  system: TrustSystem,
  correct: NodeSet,
  context: Context,
  most = Number.POSITIVE_INFINITY,
): Promise<number[]> {
  const closed = closure(system, correct);
  const nodes: number[] = [];
  for (const [gate, owners] of alike(system, closed)) {
    if (nodes.length < most && !(await subsumingQuorums(system, gate, closed, context).next()).done)
      nodes.push(...owners);
  }
  return nodes.sort((a, b) => a - b);
}

async function holdsSubsumingQuorum(system: TrustSystem, gate: Requirement, context: Context): Promise<Requirement> {
  const gates: Requirement[] = [];
  for await (const orbit of subsumingQuorums(system, gate, allNodes(system), context)) gates.push(orbit.gate);
  return anyOf(gates);
}

/** An allowed set of failures that leaves no node strongly available. */
export async function strandingFailure(
  system: TrustSystem,
  faultModel: Requirement,
  coverings: Coverings,
  context: Context,
): Promise<NodeSet | undefined> {
  const ways: Requirement[] = [];
  for (const [gate, owners] of alike(system, allNodes(system)))
    ways.push(allOf([anyOf(owners), await holdsSubsumingQuorum(system, gate, context)]));
  return failureBetween(allNodes(system), faultModel, anyOf(ways), coverings);
}

/** Whether every minimal quorum is subsuming. */
export async function hasQuorumSharing(system: TrustSystem, coverings: Coverings, context: Context): Promise<boolean> {
  for (const [gate] of alike(system, allNodes(system))) {
    if (await failureBetween(allNodes(system), gate, await holdsSubsumingQuorum(system, gate, context), coverings))
      return false;
  }
  return true;
}
