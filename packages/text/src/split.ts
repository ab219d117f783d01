import type { Witness } from "@quorate/analysis";
import { at, counted, groupBy, listed, NodeSet, satisfiedBy } from "@quorate/core";
import type { Line } from "./lines.ts";
import { firstLines, type Names } from "./names.ts";

const MOST_QUORUM_SETS = 5;

/** The two sides of a split, and for each the quorum sets that let it do without the other. */
export function splitLines(names: Names, witness: Witness): Line[] {
  const faulty = NodeSet.of(names.nodesOf(witness.faulty));
  return witness.quorums.flatMap((ids, side): Line[] => {
    const quorum = names.nodesOf(ids);
    const isMet = satisfiedBy(NodeSet.of(quorum).union(faulty));
    const byRequirement = groupBy(quorum, (node) => at(names.network.system.requirements, node));
    const reasons = firstLines([...byRequirement], MOST_QUORUM_SETS, "more quorum set", ([requirement, nodes]) => {
      const met = requirement.members.filter(isMet).map((member) => names.member(member));
      const how = met.length === requirement.members.length ? "all met here" : `met by ${listed(met, 12)}`;
      const asks = `${names.list(nodes, 4)} ${nodes.length === 1 ? "needs" : "need"} ${names.notation(requirement)}`;
      return `  - ${asks}, ${requirement.threshold === 0n ? "which asks for nothing" : how}`;
    });
    return [
      "",
      { text: `Quorum ${side === 0 ? "A" : "B"}, ${counted(quorum.length, "node")}`, style: "heading" },
      ...names.byOrganization(quorum),
      "  Its quorum sets allow this:",
      ...reasons,
    ];
  });
}
