import { at } from "@quorate/core";
import type { Nodes } from "../../model.ts";
import type { Atlas, Unit } from "../atlas.ts";

export interface Point {
  x: number;
  y: number;
}

/** `x` and `y` are its centre. */
export interface Box extends Point {
  readonly width: number;
  readonly height: number;
}

/** A unit, or the part of it that is on one side of a fork. */
export interface Card extends Box {
  readonly unit: Unit;
  readonly title: string | undefined;
  readonly members: Nodes;
  /** Undefined where there is room only for the glyphs. */
  readonly names: readonly string[] | undefined;
}

/** Where a node's glyph is, and how far right of it its row reaches. */
export interface Seat extends Point {
  readonly name: string | undefined;
  readonly reach: number;
}

export const ROW = 19;
export const PADDING = 6;
export const HEADER = 18;
/** These match graph.css. */
const [TITLE_FONT, NAME_FONT] = ["600 12.5px", "12px"];
const [WIDEST_TEXT, DEPTH_ROOM] = [165, 22];
const [MOST_ROWS, MOST_COLUMNS] = [12, 3];

let ruler: CanvasRenderingContext2D | null | undefined;

function measured(text: string, font: string): { readonly text: string; readonly width: number } {
  ruler ??= document.createElement("canvas").getContext("2d");
  if (ruler) ruler.font = `${font} system-ui, sans-serif`;
  const widthOf = (part: string): number => ruler?.measureText(part).width ?? 7 * part.length;
  const width = widthOf(text);
  if (width <= WIDEST_TEXT) return { text, width };
  // Names of one organisation differ mostly at their ends.
  const letters = [...text];
  const kept = Math.max(2, Math.floor((letters.length * WIDEST_TEXT) / width) - 2);
  const short = `${letters.slice(0, Math.ceil(kept / 2)).join("")}…${letters.slice(-(kept >> 1)).join("")}`;
  return { text: short, width: widthOf(short) };
}

/** An organisation is often known only by its home domain, whose first part says nothing. */
function withoutSubdomain(name: string): string {
  return name.replace(/^(www|stellar|validators?)\.(?=[\w-]+\.\w)/, "");
}

function columnsFor(count: number, isNamed: boolean): number {
  return isNamed ? Math.ceil(count / MOST_ROWS) : Math.min(count, Math.max(5, Math.ceil(Math.sqrt(count))));
}

export function cardFor(atlas: Atlas, unit: Unit, members: Nodes, wantsNames: boolean): Card {
  const isNamed = (wantsNames && members.length <= MOST_ROWS * MOST_COLUMNS) || !unit.organization;
  const title = unit.organization && measured(withoutSubdomain(unit.organization.name), TITLE_FONT);
  const names = isNamed ? members.map((node) => measured(atlas.label(node), NAME_FONT)) : undefined;
  const depthRoom = atlas.report.trust.model === "asymmetric" ? DEPTH_ROOM : 0;
  const cell = names ? ROW + 5 + depthRoom + Math.max(...names.map(({ width }) => width)) : ROW;
  const columns = columnsFor(members.length, isNamed);
  return {
    unit,
    members,
    title: title?.text,
    names: names?.map(({ text }) => text),
    x: 0,
    y: 0,
    width: Math.max(columns * cell, (title?.width ?? 0) + 4) + 2 * PADDING,
    height: Math.ceil(members.length / columns) * ROW + (title ? HEADER : 0) + 2 * PADDING - 2,
  };
}

export function seatsOn(cards: readonly Card[]): Map<number, Seat> {
  const seats = new Map<number, Seat>();
  for (const { x, y, width, height, title, members, names } of cards) {
    const columns = columnsFor(members.length, names !== undefined);
    const cell = names ? (width - 2 * PADDING) / columns : ROW;
    const top = y - height / 2 + PADDING - 1 + (title === undefined ? 0 : HEADER);
    members.forEach((node, place) => {
      seats.set(node, {
        x: x - width / 2 + PADDING + (place % columns) * cell + ROW / 2,
        y: top + Math.floor(place / columns) * ROW + ROW / 2,
        name: names && at(names, place),
        reach: cell - ROW / 2,
      });
    });
  }
  return seats;
}

export function boundsOf(boxes: readonly Box[], margin = 0): Box {
  let [left, right, top, bottom] = boxes.length > 0 ? [Infinity, -Infinity, Infinity, -Infinity] : [0, 0, 0, 0];
  for (const { x, y, width, height } of boxes) {
    [left, right] = [Math.min(left, x - width / 2), Math.max(right, x + width / 2)];
    [top, bottom] = [Math.min(top, y - height / 2), Math.max(bottom, y + height / 2)];
  }
  return {
    x: (left + right) / 2,
    y: (top + bottom) / 2,
    width: right - left + 2 * margin,
    height: bottom - top + 2 * margin,
  };
}

export interface Zone extends Box {
  readonly kind: "tier" | "side-a" | "side-b" | "between" | "rest";
  readonly title: string;
  readonly titleAt: Point;
}

export interface Layout {
  readonly cards: readonly Card[];
  readonly zones: readonly Zone[];
  /** What matters most, for a screen too small for all. */
  readonly heart: Box;
}
