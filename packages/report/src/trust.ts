import {
  at,
  gatesUnder,
  isNode,
  type Network,
  type Requirement,
  RequirementTable,
  type UnknownReading,
} from "@quorate/core";
import type { Trust } from "./model.ts";

/** Only the kept nodes, with thresholds unchanged. */
export function trustOf(
  { model, system, foreseen }: Network,
  kept: readonly number[],
  positionOf: (node: number) => number | undefined,
  unknown: UnknownReading,
): Trust {
  const roots = [system.requirements, foreseen ?? []].map((all) => kept.map((node) => all[node]));
  const gates = gatesUnder(roots.flat());
  const positions = new Map(gates.map((gate, position) => [gate, position]));
  const [requirements = [], ownForeseen = []] = roots.map((each) =>
    each.map((gate) => (gate ? (positions.get(gate) ?? null) : null)),
  );
  return {
    model,
    unknown,
    gates: gates.map(({ threshold, members, weights }) => {
      const moved = members.map((member) => (isNode(member) ? positionOf(member) : ~(positions.get(member) ?? 0)));
      return {
        threshold: String(threshold),
        members: moved.filter((member) => member !== undefined),
        weights: weights?.filter((_, position) => moved[position] !== undefined).map(String),
      };
    }),
    requirements,
    foreseen: foreseen ? ownForeseen : null,
  };
}

/** Its nodes have their positions as ids, and nothing else. */
export function networkOf(trust: Trust): Network {
  const table = new RequirementTable();
  const gates: Requirement[] = [];
  for (const { threshold, members, weights } of trust.gates) {
    const inner = members.map((member) => (member < 0 ? at(gates, ~member) : member));
    gates.push(table.of(BigInt(threshold), inner, weights?.map(BigInt)));
  }
  const gateAt = (position: number | null): Requirement | undefined => gates[position ?? -1];
  return {
    model: trust.model,
    system: { requirements: trust.requirements.map(gateAt) },
    foreseen: trust.foreseen?.map(gateAt),
    nodes: trust.requirements.map((_, node) => ({ id: String(node), attributes: {} })),
    warnings: [],
  };
}
