import { at, counted } from "@quorate/core";
import type { Split } from "../../messages.ts";
import type { Nodes } from "../../model.ts";
import type { Atlas, Unit } from "../atlas.ts";
import { type Box, boundsOf, type Card, cardFor, type Layout, type Zone } from "./cards.ts";
import { areaOf, type Block, flowed } from "./rows.ts";
import { namesFit } from "./trust-layout.ts";

const [MARGIN, TITLE, NARROWEST] = [22, 30, 190];

/** Two sides, with the faulty nodes where they overlap and everyone else below. If `isTall`, one above the other. */
export function forkLayout(atlas: Atlas, units: readonly Unit[], split: Split, isTall: boolean): Layout {
  const parts = [split.sides[0], split.faulty, split.sides[1]];
  const involved = new Set(parts.flat());
  const cardsOf = (from: readonly Unit[], has: (node: number) => boolean, isNamed: boolean): Card[] =>
    from.flatMap((unit) => {
      const members = unit.members.filter(has);
      return members.length > 0 ? [cardFor(atlas, unit, members, isNamed)] : [];
    });
  const blocks = parts.map((nodes) => {
    const own = new Set(nodes);
    const cards = cardsOf(atlas.units, (node) => own.has(node), namesFit(involved.size));
    const area = areaOf(cards);
    return flowed(cards, isTall ? Math.max(330, Math.sqrt(area * 2)) : Math.sqrt(area * 0.9));
  });
  const boxes = inLine(blocks, isTall);
  const [first, middle, last] = [at(boxes, 0), at(boxes, 1), at(boxes, 2)];
  const hasFaulty = split.faulty.length > 0;
  const zone = (kind: Zone["kind"], title: string, box: Box, around: Box): Zone => ({
    ...around,
    kind,
    title,
    titleAt: { x: box.x, y: box.y - box.height / 2 + TITLE - 4 },
  });
  const side = (index: 0 | 1, box: Box): Zone => {
    const owner = split.owners ? `, trusted by ${atlas.label(split.owners[index]).slice(0, 14)}` : "";
    const title = `Side ${index === 0 ? "A" : "B"}${owner || `, ${counted(split.sides[index].length, "node")}`}`;
    return zone(index === 0 ? "side-a" : "side-b", title, box, boundsOf(hasFaulty ? [box, middle] : [box], index * 7));
  };
  const between = hasFaulty ? `${split.faulty.length} faulty, in both` : "No node in common";
  const centred = hasFaulty ? middle : { ...middle, height: TITLE + 12 };
  const zones = [side(0, first), side(1, last), zone("between", between, centred, middle)];
  const heart = boundsOf(zones);
  const others: Nodes = units.flatMap(({ members }) => members).filter((node) => !involved.has(node));
  if (others.length === 0) return { cards: blocks.flatMap(({ cards }) => cards), zones, heart };

  const spare = cardsOf(units, (node) => !involved.has(node), others.length <= 24);
  const rest = flowed(
    spare.sort((a, b) => b.height - a.height),
    Math.max(heart.width, Math.sqrt(areaOf(spare) * (isTall ? 1 : 4))),
  );
  const below = {
    ...rest,
    x: heart.x,
    y: heart.y + heart.height / 2 + 14 + (rest.height + TITLE + 8) / 2,
    height: rest.height + TITLE + 8,
  };
  moveTo(rest, below.x, below.y + TITLE / 2 + 4);
  zones.push(zone("rest", `Not needed for this fork, ${counted(others.length, "node")}`, below, below));
  return { cards: [...blocks, rest].flatMap(({ cards }) => cards), zones, heart };
}

function moveTo({ cards }: Block, x: number, y: number): void {
  for (const card of cards) [card.x, card.y] = [card.x + x, card.y + y];
}

/** Puts the blocks side by side in boxes of one height, or one above the other in boxes of one width. */
function inLine(blocks: readonly Block[], isTall: boolean): Box[] {
  const sizes = blocks.map(({ width, height }) => ({
    width: Math.max(width + 2 * MARGIN, NARROWEST),
    height: height + TITLE + (height > 0 ? 2 * MARGIN - 8 : MARGIN),
  }));
  const [widest, tallest] = [
    Math.max(...sizes.map(({ width }) => width)),
    Math.max(...sizes.map(({ height }) => height)),
  ];
  let start = 0;
  return sizes.map(({ width, height }, index) => {
    const length = isTall ? height : width;
    const centre = start + length / 2;
    const box = isTall ? { x: 0, y: centre, width: widest, height } : { x: centre, y: 0, width, height: tallest };
    start += length;
    moveTo(at(blocks, index), box.x, box.y + TITLE / 2 - 4);
    return box;
  });
}
