import {
  asRequirement,
  at,
  folded,
  gatesUnder,
  getOrCreate,
  isNode,
  type Member,
  nodesUnder,
  type Requirement,
  RequirementTable,
  type Rewritten,
  simplifying,
  type TrustSystem,
} from "@quorate/core";
import { Circuit } from "./circuit.ts";
import { compileAtOnce } from "./compile.ts";
import type { Diagram } from "./diagram.ts";

/** What must not happen for a node to be up. Events are numbered from 0, and those of one group should be neighbours. */
export interface Causes {
  readonly own: number | undefined;
  /** An outage that other nodes share. */
  readonly common?: number | undefined;
}

/** A circuit whose variables are modules: small sets of events that matter only through one gate. */
export interface Collapsed {
  readonly circuit: Circuit;
  /** For each variable, whether it stands, as a function of events. */
  readonly modules: readonly Diagram[];
}

const LARGEST_MODULE = 16;

/** `rest`, and all the `conditions`. */
interface Factored {
  readonly rest: Rewritten;
  readonly conditions: readonly number[];
}

/** For "some quorum is up", or "one that holds `member`". Every node must be in some quorum. */
export function collapse(
  system: TrustSystem,
  member: number | undefined,
  causes: readonly Causes[],
  eventCount: number,
): Collapsed {
  return withModules(overEvents(system, member, causes, eventCount), eventCount);
}

/**
 * A node is in the greatest quorum when it is up and that quorum meets its requirement. So each distinct requirement
 * becomes one further leaf, which is defined in terms of the events and of those leaves; the goal's definition is last.
 * A condition that all members of a gate share is taken out of it, which leaves an organisation a gate over its events.
 */
function overEvents(
  { requirements }: TrustSystem,
  member: number | undefined,
  causes: readonly Causes[],
  eventCount: number,
): Requirement[] {
  const table = new RequirementTable();
  const asked = [...new Set(requirements)].filter((gate): gate is Requirement => Boolean(gate?.threshold));
  const leaves = new Map<Requirement | undefined, number>(asked.map((gate, index) => [gate, eventCount + index]));
  const both = table.allOf([0, 1]);
  const joined = ({ rest, conditions }: Factored, except: readonly number[] = []): Rewritten =>
    conditions.reduce((all, leaf) => (except.includes(leaf) ? all : folded(table, both, [all, leaf])), rest);
  const known = new Map<Member, Factored>();
  const factored = (part: Member): Factored =>
    getOrCreate(known, part, () => {
      if (isNode(part)) {
        const { own, common } = at(causes, part);
        return {
          rest: own ?? true,
          conditions: [common, leaves.get(requirements[part])].filter((leaf) => leaf !== undefined),
        };
      }
      const parts = part.members.map(factored);
      const shared = (parts[0]?.conditions ?? []).filter((leaf) =>
        parts.every(({ conditions }) => conditions.includes(leaf)),
      );
      return {
        rest: folded(
          table,
          part,
          parts.map((each) => joined(each, shared)),
        ),
        conditions: shared,
      };
    });
  // In a greatest fixed point, a requirement may take itself for granted.
  const definitions = asked.map((gate, index) => joined(factored(gate), [eventCount + index]));
  // A requirement that is met has a member in the quorum, so only nodes that ask for nothing need be named.
  const content = [...requirements.keys()].filter((node) => !leaves.has(requirements[node]));
  const options =
    member === undefined
      ? [...leaves.values(), ...content.map((node) => joined(factored(node)))]
      : [joined(factored(member))];
  const goal = options.includes(true) || table.anyOf(options.filter((option) => typeof option !== "boolean"));
  return [...definitions, goal].map((definition) => asRequirement(table, definition));
}

function withModules(definitions: readonly Requirement[], eventCount: number): Collapsed {
  const uses = new Map<Member, number>();
  const gates = gatesUnder(definitions);
  for (const members of [definitions, ...gates.map((gate) => gate.members)])
    for (const part of members) uses.set(part, (uses.get(part) ?? 0) + 1);
  // The number of events under each gate that has them to itself.
  const sizes = new Map<Member, number>();
  const sizeOf = (part: Member): number => (isNode(part) && part < eventCount ? 1 : (sizes.get(part) ?? Infinity));
  for (const gate of gates)
    sizes.set(
      gate,
      gate.members.reduce<number>((sum, part) => sum + (uses.get(part) === 1 ? sizeOf(part) : Infinity), 0),
    );

  const [found, seen] = [new Map<Member, number[]>(), new Set<Member>(definitions)];
  for (const part of seen) {
    const size = sizeOf(part);
    if (size > 0 && size <= LARGEST_MODULE)
      found.set(part, isNode(part) ? [part] : [...nodesUnder([part])].sort((a, b) => a - b));
    else if (!isNode(part)) for (const inner of part.members) seen.add(inner);
  }
  const modules = [...found].sort(([, a], [, b]) => at(a, 0) - at(b, 0));
  const variables = new Map(modules.map(([part], variable) => [part, variable]));
  const rewrite = simplifying(
    (part) => variables.get(part) ?? (isNode(part) ? part - eventCount + modules.length : undefined),
  );
  return {
    circuit: circuitOf(modules.length, definitions.map(rewrite)),
    modules: modules.map(([part, events]) => {
      const local = simplifying((inner) => (isNode(inner) ? events.indexOf(inner) : undefined));
      const gate = isNode(part) ? new RequirementTable().anyOf([part]) : part;
      return compileAtOnce(circuitOf(events.length, [local(gate)])).renamed(events);
    }),
  };
}

function circuitOf(variableCount: number, definitions: readonly Requirement[]): Circuit {
  return new Circuit(
    { requirements: [...Array<undefined>(variableCount).fill(undefined), ...definitions] },
    variableCount,
  );
}
