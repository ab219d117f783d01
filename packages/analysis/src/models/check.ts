import {
  allNodes,
  allOf,
  at,
  closure,
  idsOf,
  type Network,
  NodeSet,
  nodesUnder,
  satisfiedBy,
  unknownNodes,
  type Warning,
} from "@quorate/core";
import { type Context, Coverings, confirm, SHORTCUTS } from "@quorate/search";
import type { CheckQuestion } from "../federated/check.ts";
import type { CheckResult, ModelFindings, Rule, Verdict, Witness } from "../federated/check-result.ts";
import { Attempts } from "./attempts.ts";
import { unknownQuorumWarnings } from "./caveats.ts";
import { commonCoreOf, USUAL_ROUNDS } from "./common-core.ts";
import { type Inconsistency, inconsistencies, isCanonical, isShared, unavailability } from "./fail-prone.ts";
import { type Fork, listedFork, survivorFork } from "./forks.ts";
import { maximalLeagues } from "./leagues.ts";
import { hasQuorumSharing, strandingFailure, stronglyAvailable } from "./subsumption.ts";

const MOST_PAIRS = 50;
const MOST_FOLLOWED = 1000;

/** Checks a network of one of the three other models. */
export async function checkModel(network: Network, question: CheckQuestion, context: Context): Promise<CheckResult> {
  const warnings = [...network.warnings, ...unknownQuorumWarnings(network)];
  const check = await new ModelCheck(network, context, warnings).run();
  const { rules, attempts, findings } = check;
  let { verdict } = check;
  let verification: CheckResult["verification"] = null;
  if (question.verify && verdict !== "undecided") {
    const second = await new ModelCheck(network, { ...context, without: SHORTCUTS }, warnings, attempts).run();
    const agrees = second.verdict === "undecided" ? null : second.verdict === verdict;
    verification = { search: verdict, solver: second.verdict, agrees };
    const answer = agrees
      ? "The general solver agrees."
      : `The general solver says ${second.verdict}. This is a fault in Quorate: please report it.`;
    rules.push({
      rule: "verify",
      ok: agrees === true,
      message: agrees === null ? "The general solver gave no answer." : answer,
      ...(agrees === null && { exact: false }),
    });
    if (verdict === "intersects" && !agrees) verdict = "undecided";
  }
  if (question.commonCore || question.rounds !== undefined) {
    const rounds = question.rounds ?? USUAL_ROUNDS;
    findings.commonCore = await attempts.needed("looking for a run of gather with no common core", () =>
      commonCoreOf(network, rounds, context),
    );
    check.record(
      "common-core",
      findings.commonCore && !findings.commonCore.holds,
      `Gather in ${rounds} rounds always has a common core`,
      `Gather in ${rounds} rounds can end with no common core`,
    );
  }
  const known = allNodes(network.system).minus(unknownNodes(network.system));
  return {
    ok: rules.every(({ ok }) => ok),
    verdict,
    exact: attempts.status.exact && verdict !== "undecided",
    stoppedBy: attempts.status.stoppedBy,
    witness: check.witness,
    quorumSets: [],
    missing: null,
    verification,
    stuck: idsOf(network, known.minus(check.able)),
    rules,
    ...findings,
    scope: "all",
    unknown: "absent",
    counts: { nodes: network.nodes.length, known: known.size, inQuorum: check.able.size },
    warnings,
  };
}

export function forkWitness(network: Network, { nodes, quorums, faulty }: Fork): Witness {
  const isServed = (side: 0 | 1): boolean =>
    satisfiedBy(quorums[side].union(faulty))(at(network.system.requirements, nodes[side]));
  confirm(isServed(0) && isServed(1) && !quorums[0].meets(quorums[1]));
  const id = (node: number): string => at(network.nodes, node).id;
  return {
    faulty: idsOf(network, faulty),
    quorums: [idsOf(network, quorums[0]), idsOf(network, quorums[1])],
    nodes: [id(nodes[0]), id(nodes[1])],
  };
}

class ModelCheck {
  readonly rules: Rule[] = [];
  readonly findings: { -readonly [Key in keyof ModelFindings]: ModelFindings[Key] } = {};
  /** The nodes that have a quorum when nobody fails. */
  readonly able: NodeSet;
  witness: Witness | null = null;
  verdict: Verdict = "intersects";
  private readonly coverings: Coverings;
  private readonly everyone: NodeSet;

  constructor(
    private readonly network: Network,
    private readonly context: Context,
    warnings: Warning[],
    readonly attempts = new Attempts(context.clock, warnings),
  ) {
    const { model, system } = network;
    this.coverings = new Coverings(network.nodes.length, context);
    this.everyone = allNodes(system);
    const isMet = satisfiedBy(this.everyone);
    this.able =
      model === "permissionless"
        ? closure(system, this.everyone)
        : this.everyone.minus(unknownNodes(system)).filter((node) => isMet(at(system.requirements, node)));
  }

  async run(): Promise<this> {
    if (this.network.model === "asymmetric") await this.asymmetric();
    else if (this.able.isEmpty) this.record("intersection", true, "", "There is no quorum", "no-quorum");
    else if (this.network.model === "heterogeneous") await this.heterogeneous();
    else await this.permissionless();
    return this;
  }

  /** `violation` is null if the work was stopped. The first rule that is not proved settles the verdict. */
  record(rule: string, violation: unknown, holds: string, fails: string, verdict?: Verdict): void {
    const message = violation === null ? `Not decided: ${holds}` : violation ? fails : holds;
    this.rules.push({
      rule,
      ok: violation !== null && !violation,
      message: `${message}.`,
      ...(violation === null && { exact: false }),
    });
    if (verdict && violation && (this.verdict === "intersects" || verdict === "split")) this.verdict = verdict;
    if (verdict && violation === null && this.verdict === "intersects") this.verdict = "undecided";
  }

  private async asymmetric(): Promise<void> {
    const { network, attempts, findings } = this;
    const name = isShared(network) ? "Q3" : "B3";
    const violations = inconsistencies(network, "canonical", this.coverings);
    const b3 = await attempts.needed(`deciding ${name}`, async () => (await violations.next()).value);
    this.record(
      "b3",
      b3,
      `${name} holds: no failure that two nodes both foresee can fork them`,
      `${name} fails: three fail-prone sets cover all nodes`,
      "split",
    );
    findings.b3 = b3 === null ? null : !b3;
    findings.cover = b3 ? await this.coverOf(b3, violations) : null;
    if (b3) this.witness = forkWitness({ ...network, system: { requirements: network.foreseen ?? [] } }, b3);
    if (!isCanonical(network)) {
      const [inconsistent, stranded] = await this.givenQuorums(attempts.needed.bind(attempts));
      this.record(
        "consistency",
        inconsistent,
        "The given quorums are consistent: no two meet only in nodes that both owners think may fail",
        "Two of the given quorums meet only in nodes that both owners think may fail",
        "split",
      );
      this.record(
        "availability",
        stranded,
        "The given quorums are available: each node has one left after any failure that it foresees",
        "A node has no quorum left after a failure that it foresees",
        "unavailable",
      );
      if (inconsistent) this.witness = forkWitness(network, inconsistent);
      findings.unavailable = stranded
        ? { node: at(network.nodes, stranded.node).id, faulty: idsOf(network, stranded.faulty) }
        : null;
    } else {
      Object.assign(findings, { consistency: findings.b3, availability: true });
    }
  }

  private async givenQuorums(
    attempt: Attempts["needed"],
  ): Promise<[Inconsistency | null | undefined, Awaited<ReturnType<typeof unavailability>> | null]> {
    const { network, coverings } = this;
    const inconsistent = await attempt(
      "deciding consistency",
      async () => (await inconsistencies(network, "given", coverings).next()).value ?? undefined,
    );
    const stranded = await attempt("deciding availability", () => unavailability(network, coverings));
    this.findings.consistency = inconsistent === null ? null : !inconsistent;
    this.findings.availability = stranded === null ? null : !stranded;
    return [inconsistent, stranded];
  }

  private async coverOf(
    first: Inconsistency,
    others: AsyncGenerator<Inconsistency, void>,
  ): Promise<ModelFindings["cover"]> {
    const { network, everyone } = this;
    const pairs: string[][] = [];
    const add = ({ between: [left, right] }: Inconsistency): void => {
      for (const a of left)
        for (const b of right)
          if (pairs.length < MOST_PAIRS && (left !== right || a <= b)) pairs.push(idsOf(network, [a, b]));
    };
    add(first);
    await this.attempts.aside("finding further violations", async () => {
      for await (const violation of others) {
        if (pairs.length >= MOST_PAIRS) break;
        add(violation);
      }
    });
    const sets = [...first.quorums.map((quorum) => everyone.minus(quorum).minus(first.faulty)), first.faulty];
    const foresees = (side: 0 | 1, set: number): boolean =>
      satisfiedBy(everyone.minus(at(sets, set)))(at(network.foreseen ?? [], first.nodes[side]));
    confirm(
      foresees(0, 0) &&
        foresees(1, 1) &&
        foresees(0, 2) &&
        foresees(1, 2) &&
        sets.reduce((all, set) => all.union(set)).equals(everyone),
    );
    return { nodes: idsOf(network, first.nodes), sets: sets.map((set) => idsOf(network, set)), pairs };
  }

  private async heterogeneous(): Promise<void> {
    const { network, attempts, findings, coverings, context, everyone } = this;
    const { system, faultModel } = network;
    const despite = faultModel ? "under the fault model" : "when no node is faulty";
    const fork = await attempts.needed("looking for two quorums with no correct node in common", () =>
      listedFork(system, everyone, faultModel ?? allOf(everyone), coverings),
    );
    this.record(
      "intersection",
      fork,
      `Every two quorums of correct nodes share a correct node, ${despite}`,
      `Two quorums of correct nodes can have no correct node in common, ${despite}`,
      "split",
    );
    if (fork) this.witness = forkWitness(network, fork);
    const stranding = await attempts.needed("deciding strong availability", async () => {
      if ((await stronglyAvailable(system, everyone, context, 1)).length === 0) return NodeSet.empty;
      return faultModel && strandingFailure(system, faultModel, coverings, context);
    });
    this.record(
      "availability",
      stranding,
      `Some node is strongly available, ${despite}`,
      `It can be that no node is strongly available, ${despite}`,
      "unavailable",
    );
    findings.unavailable = stranding ? { node: null, faulty: idsOf(network, stranding) } : null;
    if (context.without) return;
    findings.quorumSharing = await attempts.aside("deciding quorum sharing", () =>
      hasQuorumSharing(system, coverings, context),
    );
    if (network.foreseen?.some(Boolean)) await this.givenQuorums(attempts.aside.bind(attempts));
    const followed =
      network.nodes.length <= MOST_FOLLOWED && network.nodes.map((_, node) => nodesUnder([system.requirements[node]]));
    findings.followers = followed
      ? Object.fromEntries(
          network.nodes.map(({ id }, node) => [
            id,
            idsOf(
              network,
              everyone.filter((other) => at(followed, other).has(node)),
            ),
          ]),
        )
      : null;
  }

  private async permissionless(): Promise<void> {
    const { network, attempts, context } = this;
    const fork = await attempts.needed("looking for two survivor sets with no node in common", () =>
      survivorFork(network.system, this.everyone, NodeSet.empty, NodeSet.empty, context),
    );
    this.record(
      "intersection",
      fork,
      "Every two survivor sets share a node",
      "Two survivor sets have no node in common",
      "split",
    );
    if (fork) this.witness = forkWitness(network, fork);
    const leagues = context.without
      ? null
      : await attempts.aside("finding the leagues", () => maximalLeagues(network.system, context));
    this.findings.leagues = leagues?.map((league) => idsOf(network, league)) ?? null;
  }
}
