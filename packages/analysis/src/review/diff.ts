import {
  at,
  type Location,
  type Network,
  QuorateError,
  type Reading,
  type Scope,
  type UnknownReading,
  type Warning,
} from "@quorate/core";
import type { Context } from "@quorate/search";
import type { Verdict } from "../federated/check-result.ts";
import type { Answer, FoundSet } from "../federated/sets-result.ts";
import { nounsFor } from "../groups/grouping.ts";
import { Selector } from "../groups/select.ts";
import { type Change, Changes } from "./changes.ts";
import { withSameNode } from "./same-node.ts";
import { type Bounds, type Comparison, compared, type MarginName, type Standing, standingOf } from "./standing.ts";
import type { Words } from "./words.ts";

export interface DiffQuestion extends Reading {
  /** Also compare the margins by this attribute. */
  readonly by?: string | undefined;
  /** Also compare this node's own margins. By default, those of the nodes whose configurations are given. */
  readonly for?: string | undefined;
}

export interface Regression extends Partial<Omit<MarginName, "kind">>, Partial<Location> {
  readonly kind: "verdict" | "start-up" | MarginName["kind"];
  readonly message: string;
  readonly witness?: FoundSet | null;
}

export interface DiffResult extends Pick<Answer, "exact" | "stoppedBy" | "warnings"> {
  /** It is proved that neither the verdict nor a margin got worse. */
  readonly ok: boolean;
  readonly changes: readonly Change[];
  readonly regressions: readonly Regression[];
  readonly margins: readonly Comparison[];
  readonly before: Standing;
  readonly after: Standing;
  readonly scope: Scope;
  readonly unknown: UnknownReading;
}

const HARM: Readonly<Record<Verdict, number>> = {
  intersects: 0,
  undecided: 0,
  unavailable: 1,
  "no-quorum": 1,
  split: 2,
};

export async function diffOf(
  earlier: Network,
  now: Network,
  question: DiffQuestion,
  context: Context,
): Promise<DiffResult> {
  const { old, warnings } = withSameNode(earlier, now);
  if (old.model !== now.model)
    throw new QuorateError("mixed-models", {
      cause: `the old network is ${old.model}, and the new one ${now.model}`,
      remedy: `Translate one of them first, with convert --model ${now.model}.`,
    });
  const { scope = "all", unknown = "absent", by } = question;
  const asked = { scope, unknown, by, focus: focusOf([old, now], question.for) };
  const [before, after] = [await standingOf(old, asked, context), await standingOf(now, asked, context)];
  const changes = new Changes(old, now);
  const margins = compared(before, after);
  const listed = changes.list();
  const edited = new Set(listed.flatMap(({ nodes }) => nodes));
  const { configurations = [] } = now;
  const placeOf = (id?: string | null): Partial<Location> => {
    // A pull request shows annotations only on the files that it changes.
    const changed = configurations.filter(({ node }) => edited.has(node));
    const { file, line } = changed.find(({ node }) => node === id) ?? changed[0] ?? configurations[0] ?? {};
    return file === undefined ? {} : { file, line };
  };
  const regressions = [
    ...(before.verdict !== "undecided" && HARM[after.verdict] > HARM[before.verdict]
      ? [
          {
            kind: "verdict" as const,
            message: `The verdict goes from ${before.verdict} to ${after.verdict}. \`quorate check\` shows why.`,
          },
        ]
      : []),
    ...margins.filter(({ trend }) => trend === "worse").map((margin) => regressionIn(margin, changes.words)),
  ]
    .map((regression: Regression): Regression => ({ ...regression, ...placeOf(regression.for) }))
    .concat(dropouts(old, now));
  const exact = before.exact && after.exact;
  // In the other models, a guarantee that was not reached in time has no bounds to compare.
  const isDecided =
    (exact || now.model === "federated") &&
    after.verdict !== "undecided" &&
    (before.verdict !== "undecided" || after.verdict === "intersects") &&
    margins.every(({ trend }) => trend !== "undecided");
  return {
    ok: isDecided && regressions.length === 0,
    exact,
    stoppedBy: exact ? null : (context.clock.stoppedBy ?? "solver"),
    changes: [...listed, ...changes.topTier(before.topTier, after.topTier)],
    regressions,
    margins,
    before,
    after,
    scope,
    unknown,
    warnings: [...now.warnings, ...warnings, ...lostGroupings(before, after)],
  };
}

/** The margins take every node to run and vote, so they do not show one that a change would put out of action. */
function dropouts(old: Network, now: Network): Regression[] {
  const obstaclesIn = ({ configurations = [], warnings }: Network): (Regression & { for: string })[] =>
    configurations.flatMap(({ node, file, refusals }) => {
      const isMute = warnings.some(({ code, nodes }) => code === "not-a-validator" && nodes?.includes(node));
      const mute = {
        line: undefined,
        message: "Quorum sets count on this node, but it no longer has NODE_IS_VALIDATOR=true.",
      };
      return [...refusals, ...(isMute ? [mute] : [])].map(({ line, message }) => ({
        kind: "start-up",
        for: node,
        file,
        line,
        message,
      }));
    });
  const [wasOut, wasGiven] = [obstaclesIn(old).map((each) => each.for), old.configurations?.map(({ node }) => node)];
  return obstaclesIn(now).filter((each) => wasGiven?.includes(each.for) && !wasOut.includes(each.for));
}

function focusOf(networks: readonly Network[], typed: string | undefined): string[] {
  const now = at(networks, 1);
  if (typed !== undefined) return [at(now.nodes, new Selector(now).node(typed)).id];
  const own = new Set(networks.flatMap(({ configurations = [] }) => configurations.map(({ node }) => node)));
  return [...own].filter((id) =>
    networks.every(({ nodes, system }) => system.requirements[nodes.findIndex((node) => node.id === id)]),
  );
}

function regressionIn({ before, after, trend: _, witness, ...name }: Comparison, words: Words): Regression {
  const who = witness?.size ? `: ${words.list(witness.nodes, name.by)}` : "";
  const title = marginTitle(name, words).replace(/^./, (letter) => letter.toUpperCase());
  return {
    ...name,
    witness,
    message: `${title} ${name.kind === "inconsistency" ? "rise" : "fall"} from ${boundsText(before)} to ${boundsText(after)}${who}.`,
  };
}

/** `organisations to halt the network`. */
export function marginTitle({ kind, by, scope, for: id }: MarginName, words: Pick<Words, "node">): string {
  const [, plural] = nounsFor(by);
  if (kind === "inconsistency") return "times that one coin can be spent";
  if (kind === "guarantee") return `${plural} that may fail`;
  const whole = kind === "blocking" ? "the network" : scope === "core" ? "the core" : "some two nodes";
  return `${plural} to ${kind === "blocking" ? "halt" : "fork"} ${id === null ? whole : words.node(id)}`;
}

export function boundsText({ least, most }: Bounds): string {
  if (least === null) return "no limit";
  return least === most ? String(least) : most === null ? `${least} or more` : `${least} to ${most}`;
}

function lostGroupings(...standings: readonly Standing[]): Warning[] {
  const [before = [], after = []] = standings.map(({ margins }) =>
    margins.filter(({ kind }) => kind === "blocking").map(({ by }) => by),
  );
  return [...new Set([...before, ...after])]
    .filter((by) => before.includes(by) !== after.includes(by))
    .map((by) => ({
      code: "no-groups",
      message: `Only one side says which ${nounsFor(by)[0]} its nodes have, so those margins were not compared.`,
    }));
}
