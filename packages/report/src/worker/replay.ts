import { type Model, type Network, range, type UnknownReading, unknownNodes } from "@quorate/core";
import type { Context } from "@quorate/search";
import { simulationOf, type TraceEvent } from "@quorate/simulator";
import type { Questions, Replay, Step } from "../messages.ts";

/** SCP needs quorum sets, so the other models run a broadcast of their own. */
const PROTOCOLS: Readonly<Record<Model, string>> = {
  federated: "scp",
  asymmetric: "reliable",
  heterogeneous: "reliable",
  permissionless: "accountable",
};

export async function replayOf(
  network: Network,
  unknown: UnknownReading,
  { crashed, faulty: named, forks, seed }: Questions["replay"]["ask"],
  context: Context,
): Promise<Replay | null> {
  const liars = unknown === "permissive" ? unknownNodes(network.system).toArray() : [];
  const faulty = new Set([...named, ...liars.filter((node) => !crashed.includes(node))]);
  const events: TraceEvent[] = [];
  const question = {
    protocol: PROTOCOLS[network.model],
    seed,
    crashed: crashed.map(String),
    faulty: Array.from(faulty, String),
    attack: forks ? ("fork" as const) : undefined,
  };
  const result = await simulationOf(network, question, context, {
    onEvent: (event) => events.push(event),
    isTerse: true,
  });
  const [run] = result.runs;
  if (!run) return null;
  const stepsOf = (type: TraceEvent["type"], node?: string): Step[] =>
    events
      .filter((event) => event.type === type && event.node === node)
      .map(({ t, value }) => ({ ms: t, event: String(value) }));
  const lanes = range(network.nodes.length).flatMap((node): Replay["lanes"] => {
    const failure = faulty.has(node) ? "faulty" : crashed.includes(node) ? "crashed" : undefined;
    if (failure) return [{ node, failure, steps: [], output: null }];
    if (!network.system.requirements[node]) return [];
    return [{ node, steps: stepsOf("note", String(node)), output: stepsOf("output", String(node))[0] ?? null }];
  });
  const { messages, virtualMs } = run;
  return {
    protocol: result.protocol,
    attack: result.attack,
    seed,
    messages,
    virtualMs,
    lanes,
    marks: stepsOf("network"),
  };
}
