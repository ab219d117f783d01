import {
  at,
  gatesUnder,
  getOrCreate,
  inLowestTerms,
  isNode,
  type Member,
  type Network,
  QuorateError,
  type Requirement,
  totalWeight,
  type Warning,
} from "@quorate/core";

const MOST_REPEATS = 1000n;
const MOST_ENTRIES = 3_000_000;

/** A gate for a format that has only counts: a member stands once for each unit of its weight. */
export function repeatedMembers(gate: Requirement): { threshold: number; members: readonly Member[] } {
  const { threshold, weights } = gate.weights ? inLowestTerms(gate.threshold, gate.weights) : gate;
  const total = totalWeight({ members: gate.members, weights });
  if (weights && total > BigInt(gate.members.length) + MOST_REPEATS) throw unwritable("its weights are too large");
  const members = gate.members.flatMap((member, position) =>
    weights ? new Array<Member>(Number(at(weights, position))).fill(member) : member,
  );
  // Any threshold past the total means the same, and other tools read only 32 bits.
  return { threshold: Number(threshold >= 2n ** 32n ? total + 1n : threshold), members };
}

export function unwritable(reason: string): QuorateError {
  const remedy = "Convert it to the native format, which keeps weights and shared sets.";
  return new QuorateError("not-expressible", { cause: `this format cannot hold the network: ${reason}`, remedy });
}

export function warnOfWeights({ system }: Network, warn: (warning: Warning) => void): void {
  if (!gatesUnder(system.requirements).some((gate) => gate.weights)) return;
  const message = "This format has no weights, so a member is repeated as inner sets. The quorums are the same.";
  warn({ code: "weights-expanded", message });
}

/** Each node's requirement as a tree, for formats that cannot share a set. */
export function asTrees<Tree>(
  network: Network,
  build: (threshold: number, ids: string[], inner: Tree[]) => Tree,
): (Tree | undefined)[] {
  const trees = new Map<Requirement, { tree: Tree; entries: number }>();
  const treeOf = (gate: Requirement): { tree: Tree; entries: number } =>
    getOrCreate(trees, gate, () => {
      const { threshold, members } = repeatedMembers(gate);
      const ids: string[] = [];
      const inner: Tree[] = [];
      let entries = members.length;
      members.forEach((member, position) => {
        if (isNode(member)) {
          const { id } = at(network.nodes, member);
          if (members[position - 1] === member) inner.push(build(1, [id], []));
          else ids.push(id);
        } else {
          inner.push(treeOf(member).tree);
          entries += treeOf(member).entries;
        }
      });
      return { tree: build(threshold, ids, inner), entries };
    });
  const roots = network.system.requirements.map((requirement) => requirement && treeOf(requirement));
  const entries = roots.reduce((sum, root) => sum + (root?.entries ?? 0), 0);
  if (entries > MOST_ENTRIES) throw unwritable("written out for every node, its quorum sets are too large");
  return roots.map((root) => root?.tree);
}
