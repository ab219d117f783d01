import { at, NodeSet, nodesUnder, QuorateError, type Requirement } from "@quorate/core";
import type { Draft, Stated } from "../draft.ts";
import { type Place, pathText, quoted, Rejection } from "../place.ts";
import { Complements } from "./complement.ts";
import type { Family } from "./family.ts";

export interface Resolved {
  /** By provisional index: what is left after any set that the node foresees. */
  readonly foreseen: ReadonlyMap<number, Requirement>;
  readonly faultModel: Requirement | undefined;
}

/** Fail-prone sets are relative to all nodes, so they become requirements only when every input has been read. */
export function resolveFailProne(draft: Draft): Resolved {
  const complements = new Complements(draft.table);
  const entries = [...draft.definitions];
  const defined = NodeSet.of(draft.definitions.keys());
  const listed =
    draft.model === "asymmetric"
      ? []
      : [
          ...nodesUnder(entries.map(([, { requirement }]) => requirement)),
          ...entries.flatMap(([, { trusted }]) => trusted ?? []),
        ];
  const everyone = defined.union(NodeSet.of(listed));
  const known = new Map<Family, Requirement>();

  const rejectStrangers = (nodes: NodeSet, universe: NodeSet, place: Place): void => {
    const [stranger] = nodes.minus(universe);
    if (stranger === undefined) return;
    const [cause, remedy] =
      universe === everyone
        ? ["has no entry", "add the node"]
        : ['is not in the node\'s "trusted" set', "add it there"];
    place.reject("undefined-node", {
      cause: `${quoted(at(draft.ids, stranger))} ${cause}`,
      remedy: `Check the spelling, or ${remedy}.`,
    });
  };
  const resolve = ({ family, place, origin }: Stated, universe: NodeSet): Requirement =>
    inFile(origin.file, () => {
      const cached = universe === everyone ? known.get(family) : undefined;
      if (cached) return cached;
      rejectStrangers(complements.supportOf(family, place), universe, place);
      const requirement = complements.within(universe, family, place);
      if (universe === everyone) known.set(family, requirement);
      return requirement;
    });

  const foreseen = new Map<number, Requirement>();
  for (const [node, { requirement, failProne, trusted, origin, place }] of entries) {
    if (draft.model === "asymmetric")
      inFile(origin.file, () => rejectStrangers(NodeSet.of(nodesUnder([requirement])), everyone, place.at("quorums")));
    if (failProne) foreseen.set(node, resolve(failProne, trusted ? NodeSet.of(trusted) : everyone));
  }
  return { foreseen, faultModel: draft.faultModel && resolve(draft.faultModel, everyone) };
}

function inFile<T>(file: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof Rejection
      ? new QuorateError(error.code, { file, path: pathText(error.path), ...error.problem })
      : error;
  }
}
