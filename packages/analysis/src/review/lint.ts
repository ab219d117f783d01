import {
  at,
  type Configuration,
  idsOf,
  type Network,
  NodeSet,
  nodesUnder,
  type Reading,
  type Warning,
  warningAt,
} from "@quorate/core";
import type { Context } from "@quorate/search";
import { isValidating } from "../federated/setting.ts";
import { groupingOf, nounsFor, USUAL_GROUPINGS } from "../groups/grouping.ts";
import { MARGIN_KINDS, marginSearch } from "./smallest.ts";
import type { Words } from "./words.ts";

/** Warns of what one node's file relies on, given the rest of the network. */
export async function lint(
  network: Network,
  configuration: Configuration,
  { unknown }: Reading,
  words: Words,
  context: Context,
): Promise<Warning[]> {
  const { file, node: id } = configuration;
  const { requirements } = network.system;
  const requirement = requirements[words.indexOf(id) ?? -1];
  // A later input has replaced it with "unknown", and a warning says so.
  if (!requirement) return [];
  const warnings: Warning[] = [];
  const warn = (code: string, line: number | undefined, text: string, nodes: readonly string[]): void =>
    void warnings.push(warningAt({ file, line }, code, text, nodes));

  for (const node of NodeSet.of(nodesUnder([requirement]))) {
    const listed = at(idsOf(network, [node]), 0);
    const [name, line] = [words.node(listed), await configuration.lineOf(listed)];
    if (listed === id) continue;
    if (isValidating(network.nodes[node]) === "false")
      warn(
        "validator-down",
        line,
        `${name} is not validating, so it already uses up one of the failures that you can afford. Replace it, or ask its operator.`,
        [listed],
      );
    else if (!requirements[node])
      warn(
        "validator-unknown",
        line,
        `no input has the quorum set of ${name}, so it was taken to ${unknown === "permissive" ? "say yes to everyone" : "join no quorum"}. Check its key, or add a snapshot that has it.`,
        [listed],
      );
  }

  context.clock.stage = "looking for single points of failure";
  const groupings = ["node", ...USUAL_GROUPINGS].map((by) => groupingOf(network, by)).filter(({ isKnown }) => isKnown);
  for (const kind of MARGIN_KINDS) {
    for (const { by, groups } of groupings) {
      const { smallest, lowerBound } = (
        await marginSearch(network, { kind, by, for: id, unknown }, [], context).run(context, { enough: 2 })
      ).margin;
      if (smallest?.size === 0) break;
      const harm = `${kind === "blocking" ? "halt" : "fork"} ${words.node(id)}`;
      if (smallest?.size !== 1) {
        if ((lowerBound ?? 2) < 2)
          warn(
            "lint-undecided",
            undefined,
            `it was not decided whether one ${nounsFor(by)[0]} can ${harm}. Allow longer with --time-limit.`,
            [id],
          );
        continue;
      }
      if (by !== "node" && !groups.some((group) => group.id === smallest.nodes[0] && group.spellings.length > 0))
        continue;
      const remedy =
        kind === "blocking"
          ? "Depend on more of them, or lower a threshold"
          : "Depend on more of them, or raise a threshold";
      const text = `one ${nounsFor(by)[0]} can ${harm}: ${words.list(smallest.nodes, by)}. ${remedy}; \`quorate advise\` looks for such edits.`;
      warn(
        `one-${by}-${kind === "blocking" ? "halts" : "forks"}`,
        configuration.line,
        text,
        smallest.members ?? smallest.nodes,
      );
    }
  }
  return warnings;
}
