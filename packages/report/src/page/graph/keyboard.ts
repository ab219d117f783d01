import type { Point } from "./cards.ts";

const DIRECTIONS: Readonly<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** A step aside counts this many times a step ahead. */
const ASIDE = 2.5;

/** The stop that an arrow key leads to. Undefined for any other key; the same one if nothing lies that way. */
export function stopAfter<Stop extends Point>(key: string, stops: readonly Stop[], from: Stop): Stop | undefined {
  const direction = DIRECTIONS[key];
  if (!direction) return undefined;
  let [best, least] = [from, Number.POSITIVE_INFINITY];
  for (const stop of stops) {
    const [dx, dy] = [stop.x - from.x, stop.y - from.y];
    const ahead = dx * direction.x + dy * direction.y;
    const cost = ahead + ASIDE * Math.abs(dx * direction.y + dy * direction.x);
    if (ahead > 1 && cost < least) [best, least] = [stop, cost];
  }
  return best;
}
