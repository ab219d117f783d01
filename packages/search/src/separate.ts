import {
  allNodes,
  at,
  closure,
  type NodeSet,
  type Requirement,
  range,
  type TrustSystem,
  wiringOf,
} from "@quorate/core";
import { Branching } from "./branch/branching.ts";
import { compile } from "./branch/circuit.ts";
import type { Clock } from "./clock.ts";
import { type Context, uses } from "./context.ts";
import { collapseModules } from "./modules.ts";
import { HEAD_START, race, runBranching } from "./race.ts";
import { project, type Reduction, type Separation } from "./reduction.ts";
import { Rivals } from "./rivals.ts";
import { askSolver } from "./solver/ask.ts";
import { type QuorumQuestion, quorumProgram } from "./solver/program.ts";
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
  let kept = allNodes(system).minus(liars);
  if (uses(context, "strip")) {
    const { component, outside } = strip(system, closure(system, kept, liars), liars);
    if (component.isEmpty) return undefined;
    if (!outside.isEmpty) return [component, outside];
    kept = component;
  }
  const projected = project(system, kept, liars);
  const reduction = uses(context, "modules") ? collapseModules(projected) : projected;
  const found = await separate(reduction, context);
  return found && reduction.expand(found);
}

async function separate(reduction: Reduction, context: Context): Promise<Separation | undefined> {
  const { system, shareable } = reduction;
  const { clock, solver } = context;
  const useOverlap = uses(context, "overlap");
  const rivals = new Rivals(reduction, useOverlap);
  if (useOverlap && (await allRequirementsOverlap(system, rivals, clock))) return undefined;

  const twins = uses(context, "twins")
    ? twinClasses(system, (node) => shareable.has(node))
    : range(system.requirements.length).map((node) => [node]);
  const question = (): QuorumQuestion => {
    return { system, count: 2, shareable, twins, exclusions: useOverlap ? exclusions(system, rivals) : [] };
  };
  if (solver && !uses(context, "branch")) return askSolver(question(), solver, clock);

  const search = new Branching(compile(reduction, rivals, twins), useOverlap);
  const isOver = await runBranching(search, clock, () => solver !== undefined && search.work > HEAD_START);
  return isOver || !solver ? search.found : race(search, solver, quorumProgram(question()), clock);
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
