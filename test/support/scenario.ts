import { Clock } from "../../packages/search/src/index.ts";
import { awkwardGroups, awkwardNetwork, nativeText, nearlySymmetric } from "./networks.ts";
import * as oracle from "./oracle.ts";
import { read } from "./read.ts";

export const idsIn = (mask) => oracle.nodesOf(mask).map((node) => `n${node}`);

/** A random network under random circumstances. */
export function scenario(random, most = 7) {
  const network = random.chance(0.3) ? nearlySymmetric(random, most) : awkwardNetwork(random, most);
  const subset = (probability) => oracle.maskOf(random.some([...network.keys()], probability));
  return {
    network,
    groupOf: awkwardGroups(random, network),
    scope: random.pick(["all", "all", "core"]),
    unknown: random.pick(["absent", "absent", "permissive"]),
    crashed: subset(random.pick([0, 0, 0.15])),
    faulty: subset(random.pick([0, 0.15, 0.3])),
    node: random.int(0, network.length - 1),
  };
}

/** The scenario as the product takes it, and as the oracle does. Group 3 is the organisation `g3`. */
export async function prepare(asked) {
  const { network, groupOf, scope, unknown } = asked;
  const inScope = oracle.inScope(network, asked);
  const crashed = asked.crashed & inScope;
  const liars = unknown === "permissive" ? oracle.unknownIn(network) & inScope & ~crashed : 0;
  return {
    parsed: await read(nativeText(network, (node) => ({ org: `g${groupOf[node]}` }))),
    question: { scope, unknown, crashed: idsIn(asked.crashed) },
    context: { clock: new Clock() },
    inScope,
    crashed,
    liars,
    active: inScope & ~crashed & ~liars,
  };
}
