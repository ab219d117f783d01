import type { NodeSet, TrustSystem } from "@quorate/core";
import { askSolver, type Context, confirmQuorums, encodeQuorums } from "@quorate/search";
import { type Intersection, simplestSplit } from "./intersection.ts";

/** The verdict of the general solver on the system as it was read: no closure, reduction or bound is applied first. */
export async function secondOpinion(
  system: TrustSystem,
  liars: NodeSet,
  { solver, clock }: Context,
): Promise<Intersection> {
  const two = await askSolver(encodeQuorums({ system, liars, count: 2 }), solver, clock);
  if (two) return { verdict: "split", split: simplestSplit(system, two, liars) };
  const one = await askSolver(encodeQuorums({ system, liars, count: 1 }), solver, clock);
  if (one) confirmQuorums(system, [one[0]], liars);
  return { verdict: one ? "intersects" : "no-quorum" };
}
