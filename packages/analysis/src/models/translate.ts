import {
  ALWAYS,
  allNodes,
  allOf,
  idsOf,
  listed,
  type Model,
  type Network,
  NodeSet,
  QuorateError,
  type Requirement,
  renumbering,
  satisfiedBy,
  type TrustSystem,
  totalWeight,
  unknownNodes,
  withRequirements,
} from "@quorate/core";
import { Atoms, type Context, containsIntactSet, containsQuorum, disjointQuorums, singleNodes } from "@quorate/search";
import { asRequirementOf } from "./orbit-gates.ts";
import { withObserver } from "./own-quorums.ts";

export interface Translation {
  readonly network: Network;
  /** What stays the same and what does not, in a sentence or two. */
  readonly preserves: string;
}

type Requirements = readonly (Requirement | undefined)[];

interface Trust {
  readonly requirements: Requirements;
  readonly foreseen?: Requirements | undefined;
  readonly preserves: string;
}

/** `faulty` is for federated to heterogeneous: those nodes may claim any slices. */
export async function translated(
  network: Network,
  model: Model,
  faulty: NodeSet,
  context: Context,
): Promise<Translation> {
  if (!faulty.isEmpty && (network.model !== "federated" || model !== "heterogeneous")) {
    throw new QuorateError("usage", {
      cause: "faulty nodes matter only to the translation from federated to heterogeneous",
      remedy: "Leave out --faulty.",
    });
  }
  if (model === network.model) return { network, preserves: `The network is ${model} already, and is unchanged.` };
  context.clock.stage = "translating";
  const { requirements, foreseen, preserves } = await trustIn(model, network, faulty, context);
  const copy = renumbering((node) => node);
  const copied = (gates: Requirements): Requirements => gates.map((gate) => gate && copy(gate));
  // Quorums that rest on lies are sound or not only with the liars faulty.
  const allowed = faulty.isEmpty ? network.faultModel : allOf(allNodes(network.system).minus(faulty));
  const faultModel = allowed && copy(allowed);
  return {
    network: {
      ...network,
      model,
      system: { requirements: copied(requirements) },
      foreseen: foreseen && copied(foreseen),
      faultModel,
    },
    preserves,
  };
}

async function trustIn(model: Model, network: Network, faulty: NodeSet, context: Context): Promise<Trust> {
  const { requirements } = network.system;
  const { foreseen = [] } = network;
  if (network.model === "federated" && model === "asymmetric") return classical(network, context);
  if (network.model === "federated" && model === "permissionless") {
    return {
      requirements: requirements.map((gate, node) => gate && allOf([node, gate])),
      preserves:
        "Each slice, with its owner, is what a fail-prone set leaves. Quorums are preserved, as survivor sets.",
    };
  }
  if (model === "heterogeneous" && network.model !== "asymmetric") return personal(network, faulty, context);
  if (model === "heterogeneous") {
    return {
      requirements,
      foreseen,
      preserves:
        "Quorums and fail-prone sets are preserved. The verdict may not be: heterogeneous intersection also binds the naive nodes, and takes its faults from the fault model.",
    };
  }
  if (model === "asymmetric") {
    const unknown = idsOf(network, unknownNodes(network.system));
    if (unknown.length > 0) {
      throw new QuorateError("wrong-model", {
        cause: `every node of an asymmetric network needs fail-prone sets, and nothing is known of ${listed(unknown)}`,
        remedy: "Define them first.",
      });
    }
    const preserves =
      network.model === "permissionless"
        ? "Slices become canonical quorums, so closed survivor sets are preserved, as guilds. Trust is no longer transitive, so B3 may fail for a sound network."
        : "Quorums are preserved. A node with no fail-prone sets is taken to foresee every failure that leaves it a quorum.";
    return { requirements, foreseen: requirements.map((gate, node) => foreseen[node] ?? gate), preserves };
  }
  if (model === "permissionless" && network.model === "asymmetric") {
    return {
      requirements: foreseen,
      preserves:
        "Fail-prone sets are preserved, and quorums become the canonical ones. If B3 holds, all nodes form a league; the converse does not hold.",
    };
  }
  const preserves =
    network.model === "permissionless"
      ? "Each node joins its own slices. Quorums, dispensable sets and who is live are preserved; clusters and leagues may not be."
      : "Quorums become slices, and fail-prone sets are left out. Who is live is preserved. The verdict may not be: only sets that satisfy all their members remain quorums.";
  return { requirements, preserves };
}

/** What all correct nodes ask for, if they agree. A set that meets it then satisfies its members, so nothing need be listed. */
function sharedGate({ requirements }: TrustSystem, faulty: NodeSet): Requirement | undefined {
  const [gate, ...others] = new Set(requirements.filter((_, node) => !faulty.has(node)));
  return others.length === 0 ? gate : undefined;
}

/** Losa, Gafni and Mazières 2019, Def. 9. */
async function personal(network: Network, faulty: NodeSet, context: Context): Promise<Trust> {
  const system = withRequirements(network.system, (node) => (faulty.has(node) ? ALWAYS : undefined));
  const count = network.nodes.length;
  const requirements: (Requirement | undefined)[] = [];
  const isShared = sharedGate(network.system, faulty) !== undefined;
  for (const [node, gate] of system.requirements.entries()) {
    if (!gate || faulty.has(node)) requirements.push(undefined);
    else if (isShared) requirements.push(network.model === "federated" ? allOf([node, gate]) : gate);
    else if (network.model === "federated")
      requirements.push(await asRequirementOf(containsQuorum(system, singleNodes(count), node, context), context));
    else
      requirements.push(
        await asRequirementOf(
          containsQuorum(
            withObserver(system, gate, false),
            new Atoms(count + 1, singleNodes(count).members),
            count,
            context,
          ),
          context,
        ),
      );
  }
  const assumed = faulty.isEmpty
    ? "while no node lies about its slices"
    : "for these faulty nodes, which become the fault model, and for no others";
  return {
    requirements,
    preserves: `Each node gets its minimal ${network.model === "federated" ? "quorums" : "survivor sets"}. Intersection and who is live are preserved, ${assumed}.`,
  };
}

/** García-Pérez and Gotsman 2018, Thm. 10. */
async function classical({ system, nodes }: Network, context: Context): Promise<Trust> {
  const atoms = singleNodes(nodes.length);
  const gate = sharedGate(system, NodeSet.empty);
  // With a threshold above two thirds, as in a stake table, every quorum is intact.
  const byStake = gate?.depth === 1 && 3n * gate.threshold > 2n * totalWeight(gate) ? gate : undefined;
  const quorum = byStake ?? (await asRequirementOf(containsQuorum(system, atoms, undefined, context), context));
  if (!satisfiedBy(allNodes(system))(quorum) || (await disjointQuorums(system, NodeSet.empty, context))) {
    throw new QuorateError("wrong-model", {
      cause: "only a network whose quorums intersect has a fail-prone system",
      remedy: "`quorate check` shows what is wrong. Translate it to permissionless instead.",
    });
  }
  const intact = byStake ?? (await asRequirementOf(containsIntactSet(system, atoms, context), context));
  return {
    requirements: nodes.map(() => quorum),
    foreseen: nodes.map(() => intact),
    preserves:
      "Every node gets the network's minimal quorums, and as fail-prone sets the largest that leave some node intact. Quorums are preserved, and are consistent and available; who trusts whom is not.",
  };
}
