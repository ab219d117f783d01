import { anyOf, atLeast, range, UNSATISFIABLE } from "@quorate/core";
import type { Chance, Protocol, Slices } from "@quorate/protocols";
import type { Random } from "@quorate/search";
import type { Attack } from "./attacks.ts";
import { type Scenario, takesPart } from "./scenario.ts";

/** One running copy of a node. A faulty node may have none, or one for each side. */
export interface Role {
  readonly node: number;
  readonly conduct: "correct" | "twin" | "crash" | "arbitrary";
  /** The side that it speaks to, and the one that it hears. */
  readonly side: number;
  readonly listens: number;
  readonly slices: Slices;
  readonly input: string;
}

export interface Cast {
  readonly faulty: readonly number[];
  readonly roles: readonly Role[];
}

export const SOURCE_VALUE = "m";
const MIXED: readonly Attack[] = ["silent", "crash", "twins", "twins", "lie", "lie", "arbitrary", "arbitrary"];

/** A to Z, then A2 and so on. */
export function sideValue(side: number): string {
  return String.fromCharCode(65 + (side % 26)) + (side < 26 ? "" : 1 + Math.floor(side / 26));
}

export const inSlot = (value: string, slot: number): string => (slot === 1 ? value : `${value}.${slot}`);

/** Who plays what in one run. */
export function castOf(scenario: Scenario, protocol: Protocol, random: Random): Cast {
  const { ids, sides, attack, crashed, requirements } = scenario;
  const faulty = [...scenario.faulty, ...random.sample(scenario.suspects, scenario.drawnFaults)].sort((a, b) => a - b);
  const isBroadcast = protocol.kind === "broadcast";
  const sideCount = Math.max(2, sides.length);
  const sideOf = (key: "members" | "listeners"): Map<number, number> =>
    new Map(sides.flatMap((side, index) => side[key].map((node) => [node, index] as const)));
  const [members, listeners] = [sideOf("members"), sideOf("listeners")];

  const rolesOf = (node: number): Role[] => {
    const side = members.get(node) ?? listeners.get(node) ?? random.below(sideCount);
    const input = isBroadcast
      ? SOURCE_VALUE
      : attack === "fork"
        ? sideValue(side)
        : scenario.sameInput
          ? "v"
          : `v${node + 1}`;
    const role = {
      node,
      side,
      listens: listeners.get(node) ?? side,
      slices: requirements[node] ?? UNSATISFIABLE,
      input,
    };
    if (!faulty.includes(node))
      return crashed.includes(node) || !(node === ids.length || takesPart(scenario, node))
        ? []
        : [{ ...role, conduct: "correct" }];
    const chosen = attack === "mixed" ? random.pick(MIXED) : attack;
    if (chosen === "silent") return [];
    if (chosen === "crash" || (chosen === "arbitrary" && protocol.forge)) return [{ ...role, conduct: chosen }];
    const claim = (): Slices => {
      if (chosen === "lie") return falseSlices(scenario, node, random);
      return (chosen === "fork" ? undefined : requirements[node]) ?? onlyItself(scenario, node);
    };
    return range(sideCount).map((each) => ({
      node,
      conduct: "twin",
      side: each,
      listens: each,
      slices: claim(),
      input: sideValue(each),
    }));
  };
  const hasOutsider = isBroadcast && scenario.source === ids.length;
  return { faulty, roles: range(ids.length + Number(hasOutsider)).flatMap(rolesOf) };
}

function onlyItself({ ids }: Scenario, node: number): Slices {
  return anyOf(node < ids.length ? [node] : []);
}

function falseSlices(scenario: Scenario, node: number, random: Random): Slices {
  if (random.below(2) === 0) return onlyItself(scenario, node);
  const members = [...new Set(range(1 + random.below(4)).map(() => random.below(scenario.ids.length)))].sort(
    (a, b) => a - b,
  );
  return atLeast(1 + random.below(members.length), members);
}

/** Values that are in play, values that are not, and any claim about slices. */
export function chanceFor(scenario: Scenario, node: number, heard: () => string, random: Random): Chance {
  return {
    below: (bound) => random.below(bound),
    value: () => (random.below(2) === 0 ? heard() : random.pick(["A", "B", "z"])),
    slices: () => falseSlices(scenario, node, random),
  };
}
