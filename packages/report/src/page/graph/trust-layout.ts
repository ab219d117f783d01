import { at } from "@quorate/core";
import { forceCollide, forceSimulation, forceX, forceY, type SimulationNodeDatum } from "d3-force";
import { packEnclose, packSiblings } from "d3-hierarchy";
import type { Atlas, Unit } from "../atlas.ts";
import { type Box, boundsOf, type Card, cardFor, type Layout, type Zone } from "./cards.ts";
import { areaOf, flowed } from "./rows.ts";

/** Past the first, only the top tier's nodes are named. Past the second, the rest are not drawn. */
const [MOST_NAMED, MOST_DRAWN] = [130, 3000];
const MOST_IN_RING = 10;
/** One long list in the outer ring would shrink all the rest. */
const LONGEST_OUTER_LIST = 7;
/** Cards are wide, so they are laid out as circles in a plane that is then stretched by this much. */
const STRETCH = 1.45;
const MOST_SETTLED = 200;
/** A phone shows a top tier this wide at a size that can be read. */
const WIDEST_ON_PHONE = 450;
const CLEARANCE = 3;

interface Body extends SimulationNodeDatum {
  readonly card: Card | undefined;
  readonly r: number;
  x: number;
  y: number;
}

/** The units that there is room for: the top tier, and then those that others list. */
export function drawnUnits(atlas: Atlas): Unit[] {
  if (atlas.report.nodes.length <= MOST_DRAWN) return [...atlas.units];
  const listed = new Set(atlas.report.trust.gates.flatMap(({ members }) => members));
  const rank = ({ isTop, members }: Unit): number => (isTop ? 0 : members.some((node) => listed.has(node)) ? 1 : 2);
  let room = MOST_DRAWN;
  return atlas.units
    .toSorted((a, b) => rank(a) - rank(b))
    .filter(({ members }) => {
      room -= members.length;
      return room + members.length > 0;
    });
}

export function namesFit(count: number): boolean {
  return count <= MOST_NAMED;
}

/** The top tier in the middle, and the rest around it. */
export function trustLayout(atlas: Atlas, units: readonly Unit[], isTall: boolean): Layout {
  const top = units.filter(({ isTop }) => isTop);
  const fits = (some: readonly Unit[]): boolean => namesFit(some.reduce((sum, { members }) => sum + members.length, 0));
  const [areAllNamed, isTopNamed] = [fits(units), fits(top)];
  const isSparse = units.length <= 2 * MOST_IN_RING;
  const isNamed = ({ isTop, members }: Unit): boolean =>
    isTop ? isTopNamed : areAllNamed && (isSparse || members.length <= LONGEST_OUTER_LIST);
  const cards = units.map((unit) => cardFor(atlas, unit, unit.members, isNamed(unit)));
  const inner = cards.filter(({ unit }) => unit.isTop);
  const outer = neighboursTogether(
    atlas,
    cards.filter(({ unit }) => !unit.isTop),
  );

  const ring = arrangeTier(inner.map((card) => bodyOf(card, isSparse ? 20 : 1)));
  const radius = isTall && boundsOf(inner).width > WIDEST_ON_PHONE ? arrangeInRows(inner) : ring;
  const tier: Body = { card: undefined, r: radius + (isSparse ? 14 : 4), x: 0, y: 0, fx: 0, fy: 0 };
  surround(
    tier,
    outer.map((card) => bodyOf(card, isSparse ? 8 : 0)),
  );
  const disc: Box = { x: 0, y: 0, width: 2 * radius * STRETCH, height: 2 * radius };
  const zone: Zone = { ...disc, kind: "tier", title: "Top tier", titleAt: { x: 0, y: 17 - radius } };
  return { cards, zones: inner.length > 0 ? [zone] : [], heart: boundsOf(inner.length > 0 ? inner : cards) };
}

/** Each card is followed by those that it lists or that list it, so that few lines have to cross the top tier. */
function neighboursTogether(atlas: Atlas, cards: readonly Card[]): readonly Card[] {
  if (cards.length > MOST_SETTLED) return cards;
  const lists = (a: Card, b: Card): boolean =>
    a.members.some((node) => b.members.some((other) => atlas.listedBy(node).has(other)));
  const ordered = new Set<Card>();
  const visit = (card: Card): void => {
    if (ordered.has(card)) return;
    ordered.add(card);
    for (const other of cards) if (!ordered.has(other) && (lists(card, other) || lists(other, card))) visit(other);
  };
  cards.forEach(visit);
  return [...ordered];
}

function bodyOf(card: Card, gap: number): Body {
  return { card, r: Math.hypot(card.width / STRETCH, card.height) / 2 + gap, x: 0, y: 0 };
}

function place(bodies: readonly Body[]): void {
  for (const { card, x, y } of bodies) if (card) [card.x, card.y] = [x * STRETCH, y];
}

/** In a ring, where the lines between them can be seen, unless they are too many. Returns the radius that holds them. */
function arrangeTier(bodies: Body[]): number {
  if (bodies.length === 0) return 0;
  if (bodies.length > MOST_IN_RING) packSiblings(bodies);
  else if (bodies.length > 1) {
    const apart = Math.max(...bodies.map(({ r }, index) => r + (bodies.at(index - 1)?.r ?? 0)));
    const step = (2 * Math.PI) / bodies.length;
    const ring = apart / 2 / Math.sin(step / 2);
    bodies.forEach((body, index) => {
      const angle = step * (index - 0.5) - Math.PI / 2;
      [body.x, body.y] = [ring * Math.cos(angle), ring * Math.sin(angle)];
    });
  }
  const { x, y, r } = packEnclose(bodies);
  for (const body of bodies) [body.x, body.y] = [body.x - x, body.y - y];
  place(bodies);
  return r + (bodies.length > MOST_IN_RING || bodies.length < 3 ? 22 : 4);
}

/** Hides the lines between them, but takes far less room. Returns the radius that holds them. */
function arrangeInRows(cards: readonly Card[]): number {
  const { width, height } = flowed(cards, Math.max(WIDEST_ON_PHONE, Math.sqrt(areaOf(cards))));
  return Math.hypot(width / STRETCH, height) / 2 + 16;
}

/** Packing is quick at any size, but leaves the last ring lopsided. Forces even that out where there is time. */
function surround(tier: Body, bodies: Body[]): void {
  if (bodies.length > MOST_SETTLED) {
    packSiblings([tier, ...bodies]);
    for (const body of bodies) [body.x, body.y] = [body.x - tier.x, body.y - tier.y];
  } else {
    const spread = Math.sqrt(tier.r ** 2 + bodies.reduce((sum, { r }) => sum + r * r, 0) * 1.6) - tier.r;
    bodies.forEach((body, index) => {
      const angle = (2 * Math.PI * index) / bodies.length;
      const distance = tier.r + body.r + spread * at([0, 0.6, 0.3, 0.9], index % 4) * Math.min(1, bodies.length / 20);
      [body.x, body.y] = [distance * Math.cos(angle), distance * Math.sin(angle)];
    });
    forceSimulation([tier, ...bodies])
      .stop()
      .alphaDecay(0.04)
      .force("x", forceX(0).strength(0.05))
      .force("y", forceY(0).strength(0.04))
      .force("apart", forceCollide<Body>(({ r }) => r).iterations(2))
      .tick(110);
  }
  place(bodies);
  if (bodies.length <= MOST_SETTLED) separate(bodies.flatMap(({ card }) => card ?? []));
}

/** Forces only lessen overlaps. From the middle outwards, each card moves out until it is clear of those before it. */
function separate(cards: Card[]): void {
  const distanceOf = ({ x, y }: Card): number => Math.hypot(x, y);
  const meet = (a: Card, b: Card): boolean =>
    Math.abs(a.x - b.x) < (a.width + b.width) / 2 + CLEARANCE &&
    Math.abs(a.y - b.y) < (a.height + b.height) / 2 + CLEARANCE;
  const settled: Card[] = [];
  for (const card of cards.sort((a, b) => distanceOf(a) - distanceOf(b))) {
    const angle = Math.atan2(card.y, card.x);
    while (settled.some((other) => meet(card, other)))
      [card.x, card.y] = [card.x + Math.cos(angle), card.y + Math.sin(angle)];
    settled.push(card);
  }
}
