import {
  allNodes,
  allOf,
  at,
  closure,
  idsOf,
  labelOf,
  type Network,
  NodeSet,
  QuorateError,
  satisfiedBy,
  withRequirements,
} from "@quorate/core";
import { type Context, confirmSides, MostSides, shrinkSet } from "@quorate/search";
import { type Selection, Selector } from "../groups/select.ts";
import { quorumKind } from "./consistency.ts";

export interface GraphQuestion {
  readonly faulty?: Selection | undefined;
  /** A quorum for some of the nodes. Each of the others takes a minimal one of its own. */
  readonly choice?: Readonly<Record<string, Selection>> | undefined;
}

/** The trust graph of Bezerra and Kuznetsov 2022, Def. 3.2. */
export interface OverlapGraph {
  readonly faulty: readonly string[];
  /** The vertices, which are the correct nodes that have a quorum, each with the one that it uses. */
  readonly choice: Readonly<Record<string, readonly string[]>>;
  /** Between nodes whose quorums share a correct node. */
  readonly edges: readonly (readonly [string, string])[];
  readonly independenceNumber: number;
  /** A largest one. */
  readonly independentSet: readonly string[];
}

const MOST_VERTICES = 1500;

export async function overlapGraphOf(
  network: Network,
  question: GraphQuestion,
  context: Context,
): Promise<OverlapGraph> {
  const { system, nodes } = network;
  const selector = new Selector(network);
  const faulty = selector.nodes(question.faulty);
  const correct = allNodes(system).minus(faulty);
  if (correct.size > MOST_VERTICES)
    throw new QuorateError("too-large", {
      cause: `a trust graph may have at most ${MOST_VERTICES} nodes`,
      remedy: "Convert the core, and ask about that.",
    });
  const chosen = new Map<number, NodeSet>();
  for (const [name, members] of Object.entries(question.choice ?? {})) {
    const [node, quorum] = [selector.node(name), selector.nodes(members)];
    if (faulty.has(node)) continue;
    if (!quorumIn(network, node, quorum, faulty)?.equals(quorum)) {
      throw new QuorateError("usage", {
        cause: `the choice for ${labelOf(at(nodes, node))} is not a quorum of it`,
        remedy: "`quorums --for` lists its quorums.",
      });
    }
    chosen.set(node, quorum);
  }
  for (const node of correct.filter((each) => !chosen.has(each))) {
    if (context.clock.isDue) await context.clock.rest();
    const largest = quorumIn(network, node, allNodes(system), faulty);
    if (largest)
      chosen.set(
        node,
        shrinkSet(largest, nodes.length, (rest) => quorumIn(network, node, rest, faulty)),
      );
  }

  const vertices = NodeSet.of(chosen.keys()).toArray();
  const quorumOf = (node: number): NodeSet => chosen.get(node) ?? NodeSet.empty;
  const fixed = withRequirements(
    { requirements: nodes.map((_, node) => (chosen.has(node) ? allOf(quorumOf(node)) : undefined)) },
    () => undefined,
  );
  const sides = new MostSides({ system: fixed, quorums: "listed", faulty, kindOf: () => 0 }, context);
  const gate = allOf(correct);
  await sides.run({ gate, isCount: false });
  confirmSides(fixed, gate, faulty, sides.best.nodes, sides.best.quorums);
  const id = (node: number): string => at(nodes, node).id;
  return {
    faulty: idsOf(network, faulty),
    choice: Object.fromEntries(vertices.map((node) => [id(node), idsOf(network, quorumOf(node))])),
    edges: vertices.flatMap((node, index) => {
      const own = quorumOf(node).minus(faulty);
      return vertices
        .slice(index + 1)
        .filter((other) => own.meets(quorumOf(other)))
        .map((other) => [id(node), id(other)] as const);
    }),
    independenceNumber: sides.best.nodes.length,
    independentSet: idsOf(network, NodeSet.of(sides.best.nodes)),
  };
}

/** The largest quorum of the node inside the set. */
function quorumIn({ model, system }: Network, node: number, set: NodeSet, faulty: NodeSet): NodeSet | undefined {
  const kind = quorumKind(model);
  const liars = set.intersection(faulty);
  const quorum = kind === "listed" ? set : closure(system, set, liars).union(liars);
  const gate = system.requirements[node];
  return gate && satisfiedBy(quorum)(gate) && (kind !== "federated" || quorum.has(node)) ? quorum : undefined;
}
