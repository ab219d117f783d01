import {
  allNodes,
  at,
  closure,
  groupBy,
  idsOf,
  inScope,
  liarsOf,
  type Network,
  notationOf,
  type Reading,
  unknownNodes,
  type Warning,
} from "@quorate/core";
import { type Context, SolverGaveUp, Stopped, unlessStopped } from "@quorate/search";
import type { CheckResult, Missing, QuorumSetInUse, Rule, Verdict, Verification, Witness } from "./check-result.ts";
import { type Intersection, quorumIntersection, type Split } from "./intersection.ts";
import { otherReadingWarning } from "./other-reading.ts";
import { secondOpinion } from "./second-opinion.ts";
import { shortfall } from "./shortfall.ts";

export interface CheckQuestion extends Reading {
  /** Also ask the general solver, with none of the search's shortcuts. `intersects` then needs both to say so. */
  readonly verify?: boolean | undefined;
  /** For an asymmetric network: also require that gather always has a common core. */
  readonly commonCore?: boolean | undefined;
  /** The rounds of that gather; 3 by default. */
  readonly rounds?: number | undefined;
}

const LONGEST_NOTATION = 1_000_000;

type Outcome = Intersection | { readonly verdict: "undecided"; readonly stoppedBy: CheckResult["stoppedBy"] };

export async function checkNetwork(whole: Network, question: CheckQuestion, context: Context): Promise<CheckResult> {
  const { scope = "all", unknown = "absent" } = question;
  const network = inScope(whole, question);
  const { system } = network;
  const liars = liarsOf(system, unknown);
  const warnings = [...whole.warnings];

  context.clock.stage = "looking for two quorums with no node in common";
  const searched = await unlessStopped(quorumIntersection(system, liars, context));
  let outcome = searched instanceof Stopped ? undecided(searched.reason) : searched;
  let verification: Verification | null = null;
  if (!(searched instanceof Stopped)) {
    context.clock.stage = "trying the other reading of unknown nodes";
    // Each reading has a core of its own, and every minimal quorum lies in it, so the whole network answers for both.
    const faulty = searched.verdict === "split" ? idsOf(network, searched.split.faulty) : [];
    const warning = await otherReadingWarning(whole, unknown, { verdict: searched.verdict, faulty }, context);
    if (warning) warnings.push(warning);
    if (question.verify) ({ outcome, verification } = await verified(network, question, searched, context, warnings));
  }

  const { verdict } = outcome;
  const known = allNodes(system).minus(unknownNodes(system));
  const inQuorum = closure(system, known, liars);
  const rules = [
    {
      rule: "intersection",
      ok: verdict === "intersects",
      message: MESSAGES[verdict],
      ...(verdict === "undecided" && { exact: false }),
    },
    ...verificationRule(verification),
  ];
  return {
    ok: rules.every(({ ok }) => ok),
    verdict,
    exact: verdict !== "undecided",
    stoppedBy: outcome.verdict === "undecided" ? outcome.stoppedBy : null,
    witness: outcome.verdict === "split" ? witnessOf(network, outcome.split) : null,
    quorumSets: outcome.verdict === "split" ? quorumSetsOf(network, outcome.split) : [],
    missing: verdict === "no-quorum" ? missingFrom(whole) : null,
    verification,
    stuck: idsOf(network, known.minus(inQuorum)),
    rules,
    scope,
    unknown,
    counts: { nodes: network.nodes.length, known: known.size, inQuorum: inQuorum.size },
    warnings,
  };
}

const MESSAGES: Readonly<Record<Outcome["verdict"], string>> = {
  intersects: "Every two quorums share a node.",
  split: "Two quorums have no correct node in common.",
  "no-quorum": "There is no quorum.",
  undecided: "It was not decided whether all quorums intersect.",
};

function undecided(stoppedBy: CheckResult["stoppedBy"]): Outcome {
  return { verdict: "undecided", stoppedBy };
}

/** A split has a checked witness and stands alone. Safety has none, so it stands only if both methods find it. */
async function verified(
  network: Network,
  { unknown }: Reading,
  searched: Intersection,
  context: Context,
  warnings: Warning[],
): Promise<{ outcome: Outcome; verification: Verification }> {
  context.clock.stage = "asking the general solver for a second opinion";
  let second: Outcome;
  try {
    second = await secondOpinion(network.system, liarsOf(network.system, unknown), context);
  } catch (error) {
    if (!(error instanceof Stopped || error instanceof SolverGaveUp)) throw error;
    second = undecided(error instanceof Stopped ? error.reason : "solver");
    if (error instanceof SolverGaveUp) warnings.push(error.warning);
  }
  const solver: Verdict = second.verdict;
  const agrees = solver === "undecided" ? null : solver === searched.verdict;
  const outcome = searched.verdict === "intersects" || (solver === "split" && !agrees) ? second : searched;
  return { outcome, verification: { search: searched.verdict, solver, agrees } };
}

function verificationRule(verification: Verification | null): Rule[] {
  if (!verification) return [];
  const { agrees, search, solver } = verification;
  const answer = agrees
    ? "The general solver agrees."
    : `The search says ${search} but the general solver says ${solver}. This is a fault in Quorate: please report it.`;
  return [
    {
      rule: "verify",
      ok: agrees === true,
      message: agrees === null ? "The general solver gave no answer." : answer,
      ...(agrees === null && { exact: false }),
    },
  ];
}

export function witnessOf(network: Network, { faulty, quorums: [first, second] }: Split): Witness {
  return { faulty: idsOf(network, faulty), quorums: [idsOf(network, first), idsOf(network, second)] };
}

function quorumSetsOf(network: Network, { quorums }: Split): QuorumSetInUse[] {
  const inUse = quorums.flatMap((quorum) => [...groupBy(quorum, (node) => at(network.system.requirements, node))]);
  return inUse.map(([requirement, nodes]) => ({
    nodes: idsOf(network, nodes),
    trusts: notationOf(network, requirement, LONGEST_NOTATION / inUse.length),
  }));
}

function missingFrom(network: Network): Missing {
  const { missing, quorum, unsatisfiable } = shortfall(network.system);
  return {
    nodes: idsOf(network, missing),
    quorum: idsOf(network, quorum),
    unsatisfiable: idsOf(network, unsatisfiable),
  };
}
