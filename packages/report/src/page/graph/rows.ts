import { boundsOf, type Card } from "./cards.ts";

const GAP = 10;

export interface Block {
  readonly cards: readonly Card[];
  readonly width: number;
  readonly height: number;
}

/** What the cards take up in rows. */
export function areaOf(cards: readonly Card[]): number {
  return cards.reduce((sum, { width, height }) => sum + (width + GAP) * (height + GAP), 0);
}

/** Centred rows of at most that width, around the origin. */
export function flowed(cards: readonly Card[], widest: number): Block {
  const rows: Card[][] = [];
  let room = 0;
  for (const card of cards) {
    if (card.width > room) [room] = [widest, rows.push([])];
    rows.at(-1)?.push(card);
    room -= card.width + GAP;
  }
  let top = 0;
  for (const row of rows) {
    let left = -(row.reduce((sum, { width }) => sum + width + GAP, 0) - GAP) / 2;
    for (const card of row) {
      [card.x, card.y] = [left + card.width / 2, top + card.height / 2];
      left += card.width + GAP;
    }
    top += Math.max(...row.map(({ height }) => height)) + GAP;
  }
  const { width, height, y } = boundsOf(cards);
  for (const card of cards) card.y -= y;
  return { cards, width, height };
}
