import {
  allNodes,
  anyOf,
  at,
  closure,
  NodeSet,
  nodesUnder,
  type Requirement,
  range,
  reachedFrom,
  satisfiedBy,
  type TrustSystem,
  wiringOf,
} from "@quorate/core";
import { Branching } from "./branch/branching.ts";
import { compile } from "./branch/circuit.ts";
import type { Clock } from "./clock.ts";
import { type Context, uses } from "./context.ts";
import { collapseModules } from "./modules.ts";
import { withOwners } from "./owners.ts";
import { searchOrSolve } from "./race.ts";
import { project, type Reduction, type Separation } from "./reduction.ts";
import { Rivals } from "./rivals.ts";
import type { Encoded } from "./solver/ask.ts";
import { encodeQuorums } from "./solver/program.ts";
import { strip } from "./strip.ts";
import { twinClasses } from "./twins.ts";

/** Past this many gates, pairs are left to the search, which compares them as bit sets. */
const MOST_PAIRED_GATES = 400;

/** Two disjoint quorums, with `liars` saying yes to everyone; undefined only when it is proved that there are none. */
export async function disjointQuorums(
  system: TrustSystem,
  liars: NodeSet,
  context: Context,
): Promise<Separation | undefined> {
  context.clock.work += 40 * wiringOf(system).below.length + 10_000;
  let kept = allNodes(system).minus(liars);
  if (uses(context, "strip")) {
    const { component, outside } = strip(system, closure(system, kept, liars), liars);
    if (component.isEmpty) return undefined;
    if (!outside.isEmpty) return [component, outside];
    kept = component;
  }
  if (context.clock.isDue) await context.clock.rest();
  const projected = project(system, kept, liars);
  if (context.clock.isDue) await context.clock.rest();
  const reduction = uses(context, "modules")
    ? collapseModules({ ...projected, system: withOwners(projected.system) })
    : projected;
  const found = await separate(reduction, context);
  return found && reduction.expand(found);
}

interface Overlap {
  readonly liars: NodeSet;
  readonly shareable?: NodeSet;
}

/** Two quorums that each hold one of their `victims`, and have only `shareable` nodes in common. */
export function quorumsBetween(
  system: TrustSystem,
  [first, second]: Separation,
  overlap: Overlap,
  context: Context,
): Promise<Separation | undefined> {
  return quorumsSatisfying(
    system,
    [anyOf(first.minus(overlap.liars)), anyOf(second.minus(overlap.liars))],
    overlap,
    context,
  );
}

/**
 * Two sets, perhaps empty, that each satisfy their members and their goal. Each side gets a further node whose
 * requirement is its goal, and the search starts from those two.
 */
export async function quorumsSatisfying(
  system: TrustSystem,
  goals: readonly [Requirement, Requirement],
  { liars, shareable = NodeSet.empty }: Overlap,
  context: Context,
): Promise<Separation | undefined> {
  const kept = closure(system, reachedFrom(system, nodesUnder(goals)), liars);
  if (!goals.every(satisfiedBy(kept.union(liars)))) return undefined;
  const count = system.requirements.length;
  const withGoals = { requirements: [...system.requirements, ...goals] };
  const projected = project(withGoals, kept.with(count).with(count + 1), liars, shareable);
  const reduction = uses(context, "modules") ? collapseModules(projected) : projected;
  // Both reductions keep the last nodes last.
  const last = reduction.system.requirements.length - 1;
  const found = await separate(reduction, context, [last - 1, last]);
  if (!found) return undefined;
  const [first, second] = reduction.expand(found);
  return [first.intersection(kept), second.intersection(kept)];
}

async function separate(
  reduction: Reduction,
  context: Context,
  roots?: readonly [number, number],
): Promise<Separation | undefined> {
  const { system, shareable } = reduction;
  const useOverlap = uses(context, "overlap");
  const rivals = new Rivals(reduction, useOverlap);
  if (useOverlap && !roots && (await allRequirementsOverlap(system, rivals, context.clock))) return undefined;

  const twins = uses(context, "twins")
    ? twinClasses(system, (node) => (roots?.includes(node) ? node : shareable.has(node)))
    : range(system.requirements.length).map((node) => [node]);
  const victims = roots?.map((node) => NodeSet.of([node]));
  const encode = (): Encoded<Separation> =>
    encodeQuorums({
      system,
      count: 2,
      shareable,
      twins,
      victims,
      exclusions: useOverlap ? exclusions(system, rivals) : [],
    });
  return searchOrSolve(new Branching(compile(system, rivals, twins), useOverlap, roots), encode, context);
}

/** Each quorum satisfies some node's requirement, so there is no separation if every two of those exclude each other. */
async function allRequirementsOverlap(system: TrustSystem, rivals: Rivals, clock: Clock): Promise<boolean> {
  const { nodeCount, below } = wiringOf(system);
  const requirements = [...new Set(below.slice(0, nodeCount).flat())];
  if (requirements.length > MOST_PAIRED_GATES) return false;
  for (const [index, first] of requirements.entries()) {
    if (index > 0 && clock.isDue) await clock.rest();
    if (!requirements.slice(index).every((second) => rivals.exclude(first, second))) return false;
  }
  return true;
}

/** The overlap clauses: clause learning would need exponential time to rediscover this counting argument. */
function* exclusions(system: TrustSystem, rivals: Rivals): Iterable<[Requirement, Requirement]> {
  const { nodeCount, gates } = wiringOf(system);
  const widest = range(gates.length)
    .sort((a, b) => at(gates, b).members.length - at(gates, a).members.length)
    .slice(0, MOST_PAIRED_GATES);
  for (const [index, first] of widest.entries()) {
    for (const second of widest.slice(index)) {
      if (rivals.exclude(nodeCount + first, nodeCount + second)) yield [at(gates, first), at(gates, second)];
    }
  }
}
