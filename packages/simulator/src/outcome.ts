import { at, getOrCreate, groupBy, range } from "@quorate/core";
import type { Ending, Run } from "./run.ts";
import type { TimelineEntry } from "./timeline.ts";

type Ids = readonly string[];

export interface RunResult {
  readonly seed: number;
  /** For every correct node: what it decided, delivered or accepted, in order. */
  readonly outputs: Readonly<Record<string, Ids>>;
  /** Between different nodes, with resent and duplicated ones. */
  readonly messages: number;
  readonly virtualMs: number;
  readonly ended: Ending;
  /** The most different values that correct nodes output in one slot. More than 1 is a fork. */
  readonly values: number;
  readonly faulty: Ids;
  /** The correct nodes that did not finish, and whom they lack. */
  readonly waiting: readonly { readonly nodes: Ids; readonly step: string; readonly for: Ids }[];
  /** `accused` is null for a source outside the network. */
  readonly accusations: readonly { readonly accused: string | null; readonly by: Ids }[];
  /** With `wire`: those that were malformed or badly signed. */
  readonly droppedEnvelopes?: number;
  /** Only if there is a single run. */
  readonly timeline?: readonly TimelineEntry[];
}

export function outcomeOf(run: Run, ended: Ending): RunResult {
  const { ids, crashed, slots, wire } = run.scenario;
  const idsOf = (nodes: readonly number[]): string[] => nodes.flatMap((node) => ids[node] ?? []);
  const failed = new Set([...crashed, ...run.faulty]);
  const correct = run.actors.filter(({ role }) => role.conduct === "correct" && role.node < ids.length);
  // Every run is kept, so nodes that agree share one list.
  const lists = new Map<string, Ids>();
  const shared = (values: Ids): Ids => getOrCreate(lists, JSON.stringify(values), () => values);
  const outputs = new Map(correct.map((actor) => [actor.role.node, shared(actor.outputs)]));
  const valuesIn = (slot: number): number => new Set(correct.flatMap((actor) => actor.outputs[slot] ?? [])).size;

  const stalled = run.expected
    .filter((actor) => actor.outputs.length < slots)
    .map(({ machine, role }) => ({ node: role.node, waits: machine.waiting?.() ?? { step: "messages", nodes: [] } }));
  const charges = correct.flatMap(({ accused, role }) => [...accused].map((node) => ({ node, by: role.node })));
  return {
    seed: run.shared.seed,
    outputs: Object.fromEntries(ids.flatMap((id, node) => (failed.has(node) ? [] : [[id, outputs.get(node) ?? []]]))),
    messages: run.links.transmissions,
    virtualMs: run.now,
    ended,
    values: Math.max(...range(slots).map(valuesIn)),
    faulty: idsOf(run.faulty),
    waiting: Array.from(groupBy(stalled, ({ waits }) => JSON.stringify(waits)).values(), (group) => ({
      nodes: idsOf(group.map(({ node }) => node)),
      step: at(group, 0).waits.step,
      for: idsOf(at(group, 0).waits.nodes),
    })),
    accusations: Array.from(
      groupBy(charges, ({ node }) => node),
      ([node, group]) => ({ accused: ids[node] ?? null, by: idsOf(group.map(({ by }) => by)) }),
    ),
    ...(wire && { droppedEnvelopes: run.droppedEnvelopes }),
  };
}
