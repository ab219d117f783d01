import { at, range } from "@quorate/core";
import { type Chances, type Collapsed, type Diagram, HALTED, LIVE } from "@quorate/search";

/** For something that can happen: 0 is kept for what cannot. */
export const possible = (chance: number): number => Math.min(1, Math.max(Number.MIN_VALUE, chance));

/** With these events never happening. */
export function sparing({ down, up }: Chances, events: readonly number[]): Chances {
  const spared = { down: Float64Array.from(down), up: Float64Array.from(up) };
  for (const event of events) [spared.down[event], spared.up[event]] = [0, 1];
  return spared;
}

export function chancesOfModules({ modules }: Collapsed, events: Chances): Chances {
  const fallible = Array.from(events.down, Math.sign);
  const worst = { down: fallible, up: fallible.map((down) => 1 - down) };
  return {
    down: modules.map((module) => module.chanceOf(HALTED, worst) && possible(module.chanceOf(HALTED, events))),
    up: modules.map((module) => Math.min(1, module.chanceOf(LIVE, events))),
  };
}

/** 0 if not even all that can fail would halt it, 1 if what is sure to fail does, and else what a diagram gives. */
export function exactChance({ circuit }: Collapsed, modules: Chances, diagram?: Diagram): number | undefined {
  const halts = (fails: (module: number) => boolean): boolean =>
    circuit.haltsWithout(range(circuit.variableCount).filter(fails));
  if (!halts((module) => at(modules.down, module) > 0)) return 0;
  if (halts((module) => modules.up[module] === 0)) return 1;
  return diagram && possible(diagram.chanceOf(HALTED, modules));
}
