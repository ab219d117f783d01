import { allNodes, closure, type NodeSet, satisfiedBy, type TrustSystem } from "@quorate/core";
import type { CheckResult } from "../../federated/check-result.ts";

/** Why a network fails. Edits that leave it standing need no analysis. */
export interface Counterexample {
  /** If known, the nodes whose quorum sets it rests on. */
  readonly owners: NodeSet | undefined;
  holdsIn(system: TrustSystem): boolean;
}

/** Undefined if the failed rule has no witness. */
export function counterexampleIn(
  result: CheckResult,
  nodesOf: (ids: readonly string[]) => NodeSet,
  liars: NodeSet,
): Counterexample | undefined {
  const fork = (faulty: readonly string[], quorums: readonly (readonly string[])[]): Counterexample => {
    const sides = quorums.map((ids) => ({
      members: nodesOf(ids).toArray(),
      isMet: satisfiedBy(nodesOf([...ids, ...faulty]).union(liars)),
    }));
    return {
      owners: nodesOf(quorums.flat()),
      holdsIn: ({ requirements }) =>
        sides.every(({ members, isMet }) =>
          members.every((node) => requirements[node] !== undefined && isMet(requirements[node])),
        ),
    };
  };
  const halt = (failed: readonly string[], victims: readonly string[]): Counterexample => {
    const [down, needed] = [nodesOf(failed), nodesOf(victims)];
    return {
      owners: undefined,
      holdsIn(system) {
        const live = closure(system, allNodes(system).minus(down), liars.minus(down));
        return live.isEmpty || !needed.isSubsetOf(live);
      },
    };
  };
  if (result.witness) return fork(result.witness.faulty, result.witness.quorums);
  if (result.verdict === "no-quorum") return halt([], []);
  const { witness, for: victim, rule } = result.rules.find(({ ok }) => !ok) ?? {};
  // An edit can lower the odds enough, and still leave their likeliest cause standing.
  if (rule === "max-halt-probability") return undefined;
  if (witness?.quorums) return fork(witness.faulty ?? [], witness.quorums);
  return witness && halt(witness.members ?? witness.nodes ?? [], witness.halted ?? (victim ? [victim] : []));
}
