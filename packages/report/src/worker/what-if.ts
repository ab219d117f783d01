import { type Prospects, prospectsOf } from "@quorate/analysis";
import { type Network, NodeSet, range, type UnknownReading } from "@quorate/core";
import type { Context } from "@quorate/search";
import type { NodeState, Outcome } from "../messages.ts";
import type { Failures } from "../model.ts";

export async function outcomeOf(
  network: Network,
  unknown: UnknownReading,
  failures: Failures,
  context: Context,
): Promise<Outcome> {
  const [crashed, faulty] = [NodeSet.of(failures.crashed), NodeSet.of(failures.faulty)];
  const prospects = await prospectsOf(network, { crashed, faulty, unknown }, context);
  const { fork, live, wisdom } = prospects;
  const nodes = range(network.nodes.length);
  const isCorrect = (node: number): boolean => !crashed.has(node) && !faulty.has(node);
  const isKnown = (node: number): boolean => network.system.requirements[node] !== undefined;
  const stateOf = (node: number): NodeState => {
    if (!isCorrect(node)) return faulty.has(node) ? "faulty" : "crashed";
    return isKnown(node) ? correctState(network, prospects, node) : "unknown";
  };
  return {
    safety: fork === null ? "undecided" : fork ? "forks" : "safe",
    split: fork
      ? {
          sides: [fork.quorums[0].toArray(), fork.quorums[1].toArray()],
          faulty: fork.faulty.toArray(),
          owners: fork.nodes ?? null,
        }
      : null,
    states: nodes.map(stateOf),
    live: live.size,
    halted: nodes.filter((node) => isCorrect(node) && isKnown(node) && !live.has(node)).length,
    depths: wisdom ? nodes.map((node) => (isCorrect(node) ? (wisdom.depths[node] ?? null) : null)) : null,
  };
}

/** Only what is proved is shown as good. */
function correctState({ model }: Network, prospects: Prospects, node: number): NodeState {
  const { live, served, exposed, isExposedWhole, intactSets, wisdom } = prospects;
  if (wisdom) return wisdom.guild.has(node) ? "guild" : wisdom.wise.has(node) ? "wise" : "naive";
  // Two intact sets can be forked from each other, so the word is kept for where there is one.
  if (intactSets?.length === 1 && intactSets[0]?.has(node)) return "intact";
  const isServed = model === "heterogeneous" && served.has(node);
  if (exposed.has(node)) return live.has(node) || isServed ? "exposed" : "exposed-halted";
  if (!live.has(node) && !isServed) return "halted";
  if (!isExposedWhole) return "undecided";
  return live.has(node) ? "live" : "served";
}
