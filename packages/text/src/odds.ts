import {
  type Contribution,
  groupingOf,
  type HaltOdds,
  nounsFor,
  type OddsResult,
  type SetPattern,
  type UptimeSource,
} from "@quorate/analysis";
import {
  at,
  chanceText,
  counted,
  groupBy,
  LEAST_PRECISE,
  listed,
  type Network,
  probabilityText,
  sortNaturally,
  withCommas,
} from "@quorate/core";
import { footnotes, Units } from "./groups.ts";
import { type Line, section } from "./lines.ts";
import { Names } from "./names.ts";
import { describePatterns } from "./patterns.ts";

const [MOST_RANKED, MOST_PATTERNS] = [5, 4];
/** A smaller one is mostly noise. */
const LEAST_ESTIMATED_SHARE = 0.02;

const SPANS = [
  ["day", 86_400],
  ["hour", 3600],
  ["minute", 60],
  ["second", 1],
  ["millisecond", 1e-3],
] as const;

function downtimeText(seconds: number): string {
  const span = SPANS.find(([unit, length]) => seconds >= (unit === "millisecond" ? 1 : 2) * length);
  if (!span) return "under a millisecond a year";
  const amount = Number((seconds / span[1]).toPrecision(seconds >= 100 * span[1] ? 3 : 2));
  return `${amount} ${span[0]}${amount === 1 ? "" : "s"} a year`;
}

export function percentText(share: number, digits = 3): string {
  return `${Number((100 * share).toPrecision(digits))}%`;
}

/** With as many digits as tell its ends apart. */
function rangeText(ends: readonly number[], text: (value: number, digits: number) => string): string {
  const shown = (digits: number): string[] => [...new Set(ends.map((end) => text(end, digits)))];
  return shown([3, 4, 5, 6, 7, 8].find((digits) => shown(digits).length > 1) ?? 3).join(" to ");
}

/** `4.66e-7, or 15 seconds a year`. */
export function oddsPhrase({ haltProbability, downtimeSecondsPerYear, exact }: HaltOdds): string {
  if (haltProbability === null) return "not worked out";
  if (haltProbability === 0) return "0, with these uptimes";
  if (haltProbability < LEAST_PRECISE) return `${exact ? "" : "estimated to be "}${chanceText(haltProbability)}`;
  const downtime = haltProbability === 1 ? "all the time" : downtimeText(downtimeSecondsPerYear ?? 0);
  return `${exact ? "" : "an estimated "}${probabilityText(haltProbability)}, or ${downtime}`;
}

const SOURCES: Readonly<Record<UptimeSource, string>> = {
  option: "--uptime",
  attribute: "the nodes' attributes",
  snapshot: "the snapshot's 30-day statistics",
  default: "--default-uptime",
  none: "",
};

/** Where the uptimes are from. Empty if no node matters. */
export function uptimeSentence({ uptimeFrom: { none = 0, ...known }, neverDown }: HaltOdds): string {
  const sources = Object.entries(known).map(
    ([source, count], _, all) =>
      `${SOURCES[source as UptimeSource]}${all.length > 1 ? ` for ${counted(count, "node")}` : ""}`,
  );
  const notes = [
    none > 0 && `${counted(none, "node has", "nodes have")} none, and ${none === 1 ? "is" : "are"} taken as down`,
    neverDown > 0 &&
      `${counted(neverDown, "node has", "nodes have")} 100%, and ${neverDown === 1 ? "is" : "are"} taken never to fail`,
  ];
  return sources.length === 0 ? "" : `${[`Uptime is from ${listed(sources)}`, ...notes.filter(Boolean)].join("; ")}.`;
}

/** For `analyze`. */
export function briefOddsLines(odds: HaltOdds | null | undefined): Line[] {
  if (!odds) return [];
  const source = uptimeSentence(odds);
  return [
    "",
    `Halt probability, if nodes fail independently: ${oddsPhrase(odds)}.`,
    ...(source ? [{ text: source, style: "quiet" } as const] : []),
  ];
}

export function oddsText(network: Network, result: OddsResult): Line[] {
  const names = new Names(network);
  const { haltProbabilityWhileUp: whileUp, whileUpExact, interval, samples, seed, stoppedBy } = result;
  const node = result.for === null ? undefined : names.list(names.nodesOf([result.for]));
  const subject = node === undefined ? "Halt probability" : `Probability that ${node} has no quorum`;
  return [
    { text: `${subject}: ${oddsPhrase(result)}.`, style: "heading" },
    ...(interval && samples !== null
      ? [
          {
            text: `ESTIMATE  With 95% confidence it is ${rangeText(interval, chanceText)}, from ${withCommas(samples)} samples with seed ${seed}.`,
            style: "caution",
          } as const,
        ]
      : []),
    ...(whileUp !== null && whileUp < (result.haltProbability ?? 0)
      ? [
          `That includes its own outages. While it is up${whileUpExact ? "" : ", as an estimate"}: ${chanceText(whileUp)}.`,
        ]
      : []),
    ...likeliestLines(names, result),
    ...[uptimeSentence(result), independence(result)].filter(Boolean),
    ...rankingLines(names, result),
    ...loadLines(names, result),
    ...footnotes(names, { ...result, exact: stoppedBy === null }),
  ];
}

function independence({ by, groupUptime }: OddsResult): string {
  if (by === "node")
    return "Nodes are taken to fail independently, which flatters the odds: --by adds outages of whole groups.";
  const rate =
    groupUptime === null
      ? "as often as its most reliable node (see --group-uptime)"
      : `with an uptime of ${percentText(groupUptime, 12)}`;
  return `Each ${nounsFor(by)[0]} also goes down as a whole, ${rate}. All these outages are taken to be independent.`;
}

function likeliestLines(names: Names, { likeliest, by, exact, crashed, for: asker }: OddsResult): Line[] {
  if (!likeliest) return [];
  if (likeliest.nodes.length === 0)
    return [
      `${asker === null ? "There is" : "It has"} no quorum, even with every ${crashed.length > 0 ? "remaining " : ""}node up.`,
    ];
  const units = new Units(names, by);
  // A node without the attribute is a group of its own, and is named as a node.
  const named = new Set(
    groupingOf(names.network, by).groups.flatMap(({ id, spellings }) => (spellings.length > 0 ? id : [])),
  );
  const groups = likeliest.groups.filter((id) => named.has(id));
  const inGroups = new Set(units.membersOf(groups));
  const alone = names.nodesOf(likeliest.nodes).filter((node) => !inGroups.has(node));
  const causes = [
    ...units.namesOf(groups).map((name) => `all of ${name}`),
    ...sortNaturally(
      alone.map((node) => names.short(node)),
      String,
    ),
  ];
  return [`The likeliest cause${exact ? "" : " found"}: ${listed(causes, 12)} down.`];
}

function rankingLines(names: Names, { contributions, exact }: OddsResult): Line[] {
  const lines = Object.entries(contributions).flatMap(([by, all]) => {
    const units = new Units(names, by);
    const ranked = all.filter(({ share }) => share >= (exact ? 0.0005 : LEAST_ESTIMATED_SHARE));
    const isEven =
      ranked.length === all.length &&
      all.length > 1 &&
      all.every(({ share }) => Math.abs(share - at(all, 0).share) < 1e-9);
    const entry = ({ id, share }: Contribution): string => `${units.list([id])} ${percentText(share, 2)}`;
    const text = isEven
      ? `${percentText(at(all, 0).share, 2)} for each of the ${all.length}`
      : listed(ranked.map(entry), MOST_RANKED + 1);
    return ranked.length > 0 ? [`  - ${units.plural}: ${text}`] : [];
  });
  return section(`${exact ? "How" : "Roughly how"} much of the risk would go if one of these never failed`, lines);
}

/** Parts that take as many from every one of their lists are said once, or a dozen organisations would fill lines. */
function joined(pattern: SetPattern): SetPattern {
  const alike = groupBy(pattern.parts, (part) => {
    const [{ from, take }, { lists, each }] = [part, at(part.take, 0)];
    const size = at(from, 0).length;
    return take.length === 1 && lists === from.length && each < size ? `${each} of ${size}` : part;
  });
  const parts = [...alike.values()].map((same) => {
    const [first, from] = [at(same, 0), same.flatMap((part) => part.from)];
    return same.length === 1 ? first : { from, take: [{ lists: from.length, each: at(first.take, 0).each }] };
  });
  return { ...pattern, parts };
}

function loadLines(names: Names, { load, loadLowerBound, loadExact, strategy, for: asker }: OddsResult): Line[] {
  if (load === null) return [];
  const amount = loadExact ? percentText(load) : rangeText([loadLowerBound ?? 0, load], percentText);
  const who = asker !== null && names.network.model === "federated" ? "other node" : "node";
  const shown = strategy.slice(0, MOST_PATTERNS);
  const rest = strategy.length - shown.length;
  const patterns = describePatterns(
    new Units(names, "node"),
    shown.map(({ pattern }) => joined(pattern)),
  );
  return section(`Least load: if each request goes to one quorum, the busiest ${who} gets ${amount} of them`, [
    `To get ${loadExact ? "it" : percentText(load)}, pick each quorum at random, like this:`,
    ...patterns.flatMap(({ what, details }, index) => [
      `  - ${strategy.length > 1 ? `${percentText(at(shown, index).probability)} of the time, ` : ""}${what}`,
      ...details.map((text): Line => ({ text: `      ${text}`, style: "quiet" })),
    ]),
    ...(rest > 0 ? [`  - and ${counted(rest, "more pattern")}; --json has them all`] : []),
  ]);
}
