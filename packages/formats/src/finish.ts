import {
  at,
  counted,
  getOrCreate,
  groupBy,
  labelOf,
  listed,
  type Network,
  type NetworkNode,
  type NodeOrigin,
  nodesUnder,
  type Requirement,
  renumbering,
  sortNaturally,
  type Warning,
} from "@quorate/core";
import type { Identify } from "./deployed/identity.ts";
import type { Definition, Draft, Oddity, Origin } from "./draft.ts";
import type { Resolved } from "./native/fail-prone.ts";
import { withOrganizations } from "./organizations.ts";
import type { Place } from "./place.ts";

const NO_FAIL_PRONE: Resolved = { foreseen: new Map(), faultModel: undefined };

/** Numbers the nodes by id, leaving out those that only a replaced definition mentioned. */
export async function finish(draft: Draft, identify?: Identify): Promise<Network> {
  const configurations =
    draft.deployed.length > 0 && (await (await import("./deployed/settle.ts")).settle(draft, identify));
  const { model = "federated" } = draft;
  const hasFailProne = draft.faultModel || [...draft.definitions.values()].some(({ failProne }) => failProne);
  const { foreseen, faultModel } = hasFailProne
    ? (await import("./native/fail-prone.ts")).resolveFailProne(draft)
    : NO_FAIL_PRONE;
  const requirementOf = (node: number): Requirement | undefined =>
    draft.definitions.get(node)?.requirement ?? (model === "heterogeneous" ? undefined : foreseen.get(node));
  const mentioned = nodesUnder(Array.from(draft.definitions.values(), ({ requirement }) => requirement));
  for (const { trusted } of draft.definitions.values()) for (const node of trusted ?? []) mentioned.add(node);
  const kept = sortNaturally(new Set([...draft.definitions.keys(), ...mentioned]), (node) => at(draft.ids, node));
  const indexes = new Int32Array(draft.ids.length);
  kept.forEach((node, index) => {
    indexes[node] = index;
  });
  const copy = renumbering((node) => indexes[node]);
  const definitions = kept.map((node) => draft.definitions.get(node));
  const bare = kept.map((node, index) => ({
    id: at(draft.ids, node),
    attributes: definitions[index]?.attributes ?? {},
  }));
  const grouped = withOrganizations(bare, draft.organizations, draft.warnings);
  const nodes =
    draft.hints.length > 0
      ? (await import("./deployed/hints.ts")).withHints(grouped, draft.hints, draft.warnings)
      : grouped;
  const nodeAt = (provisional: number): NetworkNode => at(nodes, at(indexes, provisional));
  const undefinedNodes = kept.filter((node) => !draft.definitions.has(node));
  return {
    model,
    system: { requirements: kept.map(requirementOf).map((gate) => gate && copy(gate)) },
    ...(foreseen.size > 0 &&
      model !== "permissionless" && {
        foreseen: kept.map((node) => foreseen.get(node)).map((gate) => gate && copy(gate)),
      }),
    ...(faultModel && { faultModel: copy(faultModel) }),
    nodes,
    ...(configurations && { configurations }),
    origins: new Map(
      Array.from(draft.definitions, ([node, definition]) => [at(draft.ids, node), new DefinedAt(definition)]),
    ),
    warnings: [
      ...draft.warnings,
      ...oddityWarnings(draft, nodeAt),
      ...Array.from(
        groupBy(undefinedNodes, (node) => at(draft.mentions, node)),
        ([{ file }, missing]) => undefinedWarning(file, missing.map(nodeAt)),
      ),
    ],
  };
}

class DefinedAt implements NodeOrigin {
  readonly file: string;
  readonly format: string;
  readonly #origin: Origin;
  readonly #place: Place;

  constructor({ origin, place }: Definition) {
    [this.file, this.format, this.#origin, this.#place] = [origin.file, origin.format, origin, place];
  }

  async line(): Promise<number | undefined> {
    return this.#origin.lineOf?.(this.#place.path);
  }
}

/** One warning for each kind of oddity in an input, however many nodes share it. */
function oddityWarnings(draft: Draft, nodeAt: (node: number) => NetworkNode): Warning[] {
  const kinds = new Map<string, { first: Oddity; owners: Set<NetworkNode> }>();
  for (const [node, { oddities }] of draft.definitions) {
    for (const oddity of oddities) {
      const key = `${oddity.origin.file}\n${oddity.cause}`;
      getOrCreate(kinds, key, () => ({ first: oddity, owners: new Set<NetworkNode>() })).owners.add(nodeAt(node));
    }
  }
  return Array.from(kinds.values(), ({ first: { code, origin, place, cause, remedy }, owners }) => ({
    code,
    message: `${origin.file}: ${place.path.length > 0 ? `at ${place}: ` : ""}${cause}. This concerns ${listed(Array.from(owners, labelOf), 3)}. ${remedy}`,
    nodes: Array.from(owners, ({ id }) => id),
  }));
}

function undefinedWarning(file: string, missing: readonly NetworkNode[]): Warning {
  const subject = counted(
    missing.length,
    "node is listed in a quorum set but has",
    "nodes are listed in quorum sets but have",
  );
  return {
    code: "undefined-node",
    message: `${file}: ${subject} no entry: ${listed(missing.map(labelOf), 3)}. Check the spelling, or add the entry.`,
    nodes: missing.map(({ id }) => id),
  };
}
