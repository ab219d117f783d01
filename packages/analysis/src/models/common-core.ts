import {
  at,
  idsOf,
  listedSets,
  type Network,
  NodeSet,
  type Requirement,
  range,
  satisfiedBy,
  type TrustSystem,
} from "@quorate/core";
import { askSolver, type Context, confirm, encodeGather } from "@quorate/search";

export const USUAL_ROUNDS = 3;

export interface CommonCore {
  readonly rounds: number;
  /** Whether every run of gather without faults leaves the inputs of a whole quorum with everyone. */
  readonly holds: boolean;
  /** A run that does not. Per round and node: whom it `hears`, and whose inputs it then `has`. */
  readonly run:
    | readonly Readonly<Record<string, { readonly hears: readonly string[]; readonly has: readonly string[] }>>[]
    | null;
  /** The inputs that everyone has at the end of that run. */
  readonly common: readonly string[] | null;
}

/** Amores-Sesar, Cachin, Villacis and Zanolini 2025, Def. 3.1. */
export async function commonCoreOf(network: Network, rounds: number, { solver, clock }: Context): Promise<CommonCore> {
  const { system } = network;
  const holds = { rounds, holds: true, run: null, common: null };
  const only = system.requirements.map((gate) => (gate && listedSets(gate)) ?? []);
  const isForced = only.every((sets) => sets.length === 1);
  if (!isForced && rounds >= USUAL_ROUNDS && isClassical(system)) return holds;
  const schedule = isForced
    ? range(rounds).map(() => only.flat())
    : await askSolver(encodeGather(system, rounds), solver, clock);
  if (!schedule) return holds;

  let has = range(network.nodes.length).map((node) => NodeSet.of([node]));
  const run = schedule.map((round) => {
    confirm(round.every((heard, node) => satisfiedBy(heard)(at(system.requirements, node))));
    has = round.map((heard) => heard.toArray().reduce((all, node) => all.union(at(has, node)), NodeSet.empty));
    return Object.fromEntries(
      network.nodes.map(({ id }, node) => [
        id,
        { hears: idsOf(network, at(round, node)), has: idsOf(network, at(has, node)) },
      ]),
    );
  });
  const common = has.reduce((all, inputs) => all.intersection(inputs));
  const isMet = satisfiedBy(common);
  if (!system.requirements.some((gate) => gate && isMet(gate)))
    return { rounds, holds: false, run, common: idsOf(network, common) };
  confirm(isForced);
  return holds;
}

/** Any n − f of all n, with n > 3f: the textbook counting argument applies, which a solver cannot find. */
function isClassical({ requirements }: TrustSystem): boolean {
  const isOverTwoThirds = ({ depth, weights, members, threshold }: Requirement): boolean =>
    depth === 1 && !weights && members.length === requirements.length && 3n * threshold > 2n * BigInt(members.length);
  return new Set(requirements).size === 1 && isOverTwoThirds(at(requirements, 0));
}
