import type { Clock } from "./clock.ts";
import type { Solver } from "./solver/solver.ts";

export const SHORTCUTS = ["strip", "modules", "twins", "overlap", "size", "branch"] as const;

export type Shortcut = (typeof SHORTCUTS)[number];

/** What a search works with, besides its question. */
export interface Context {
  readonly clock: Clock;
  /** Without one, the search carries on alone. */
  readonly solver?: Solver | undefined;
  /** Shortcuts to do without. The answer never depends on this, and tests hold the search to that. */
  readonly without?: readonly Shortcut[] | undefined;
}

export function uses({ without }: Context, shortcut: Shortcut): boolean {
  return !without?.includes(shortcut);
}
