import type { Nodes } from "../../model.ts";
import type { Atlas } from "../atlas.ts";
import type { Box, Card, Layout, Point } from "./cards.ts";

/** More would hide the cards, and only those of the chosen node are then drawn. */
const MOST_EDGES = 1500;
const MOST_ARROWS = 200;

export interface Drawn {
  /** SVG paths. */
  readonly lines: string;
  readonly heads: string;
  readonly count: number;
}

type Edge = readonly [from: Point, to: Point];

/** Between cards. One that lists most of the top tier gets a single line to its rim. */
export function trustEdges(atlas: Atlas, { cards, zones: [tier] }: Layout): { inner: Drawn; outer: Drawn } {
  const targetsOf = targeting(atlas, cards);
  const topCount = cards.filter(({ unit }) => unit.isTop).length;
  const [inner, spokes, others]: [Edge[], Edge[], Edge[]] = [[], [], []];
  for (const card of cards) {
    const targets = targetsOf(card.members).filter((target) => target !== card);
    const inTier = targets.filter(({ unit }) => unit.isTop).length;
    const isBundled = tier !== undefined && !card.unit.isTop && inTier > topCount / 2;
    if (isBundled) spokes.push([borderOf(card, tier), rimOf(tier, card)]);
    for (const target of targets) {
      const list = card.unit.isTop || target.unit.isTop ? inner : others;
      if (!(isBundled && target.unit.isTop) && list.length <= MOST_EDGES) list.push(between(card, target));
    }
  }
  const unlessCrowded = (edges: Edge[]): Edge[] => (edges.length > MOST_EDGES ? [] : edges);
  return { inner: drawn(unlessCrowded(inner)), outer: drawn([...unlessCrowded(spokes), ...unlessCrowded(others)]) };
}

/** From the cards of these nodes, to each card that holds a node that they list. */
export function edgesFrom(atlas: Atlas, { cards }: Layout, nodes: Nodes): Drawn {
  const [targetsOf, chosen] = [targeting(atlas, cards), new Set(nodes)];
  const edges: Edge[] = [];
  for (const card of cards) {
    for (const target of edges.length > MOST_EDGES ? [] : targetsOf(card.members.filter((node) => chosen.has(node))))
      if (target !== card) edges.push(between(card, target));
  }
  return drawn(edges);
}

function targeting(atlas: Atlas, cards: readonly Card[]): (nodes: Nodes) => Card[] {
  const cardOf = new Map(cards.flatMap((card) => card.members.map((node) => [node, card] as const)));
  return (nodes) => {
    const targets = new Set<Card | undefined>();
    for (const listed of new Set(nodes.map((node) => atlas.listedBy(node))))
      for (const node of listed) targets.add(cardOf.get(node));
    return [...targets].filter((card) => card !== undefined);
  };
}

function between(from: Card, to: Card): Edge {
  return [borderOf(from, to), borderOf(to, from)];
}

function borderOf(box: Box, towards: Point): Point {
  const [dx, dy] = [towards.x - box.x, towards.y - box.y];
  const share = Math.min(1, (box.width / 2 + 2) / Math.abs(dx), (box.height / 2 + 2) / Math.abs(dy));
  return { x: box.x + dx * share, y: box.y + dy * share };
}

function rimOf(ellipse: Box, towards: Point): Point {
  const [dx, dy] = [towards.x - ellipse.x, towards.y - ellipse.y];
  const share = 0.5 / Math.hypot(dx / ellipse.width, dy / ellipse.height);
  return { x: ellipse.x + dx * share, y: ellipse.y + dy * share };
}

function drawn(edges: readonly Edge[]): Drawn {
  const at = ({ x, y }: Point): string => `${x.toFixed(1)} ${y.toFixed(1)}`;
  const head = ([from, to]: Edge): string => {
    const angle = Math.atan2(from.y - to.y, from.x - to.x);
    const wing = (turn: number): string =>
      at({ x: to.x + 7 * Math.cos(angle + turn), y: to.y + 7 * Math.sin(angle + turn) });
    return `M${at(to)}L${wing(0.4)}L${wing(-0.4)}z`;
  };
  return {
    lines: edges.map(([from, to]) => `M${at(from)}L${at(to)}`).join(""),
    heads: edges.length > MOST_ARROWS ? "" : edges.map(head).join(""),
    count: edges.length,
  };
}
