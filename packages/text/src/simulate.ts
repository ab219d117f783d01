import { at, clipped, counted, groupBy, listed, type Network, range, withCommas } from "@quorate/core";
import type { RunResult, SimulateResult } from "@quorate/simulator";
import { footnotes } from "./groups.ts";
import { type Line, section } from "./lines.ts";
import { named } from "./models/common.ts";
import { firstLines, Names } from "./names.ts";

const MOST_STEPS = 16;

const seconds = (milliseconds: number): string => (milliseconds / 1000).toFixed(3);
const some = (names: Names, ids: readonly string[]): string =>
  ids.length > 4 ? counted(ids.length, "node") : named(names, ids);

export function simulateText(network: Network, result: SimulateResult): Line[] {
  const names = new Names(network);
  const [first] = result.runs;
  const lines: Line[] = !first
    ? [{ text: "UNDECIDED  No run was finished.", style: "caution" }]
    : first.timeline
      ? runLines(names, result, first)
      : batchLines(names, result);
  return [...lines, ...footnotes(names, result)];
}

function finishers({ outputs }: RunResult, slots: number): number {
  return Object.values(outputs).filter(({ length }) => length >= slots).length;
}

function headline(run: RunResult, { slots, source }: SimulateResult): Line {
  const [verb, label] = source ? ["delivered", "DELIVERED"] : ["decided", "DECIDED"];
  const [done, waiting] = [finishers(run, slots), run.waiting.reduce((sum, { nodes }) => sum + nodes.length, 0)];
  const what = slots > 1 ? `the same ${slots} slots` : done > 1 ? "the same value" : "a value";
  if (run.values > 1) return { text: `FORKED  Correct nodes ${verb} ${run.values} different values.`, style: "bad" };
  if (run.ended === "max-time" && waiting > 0)
    return {
      text: `CUT SHORT  Virtual time ran out with ${counted(waiting, "node")} unfinished. Allow longer with --max-time.`,
      style: "caution",
    };
  if (done + waiting === 0) return { text: "NOBODY LEFT  No correct node takes part.", style: "caution" };
  if (done === 0) return { text: `STALLED  No node ${verb}${slots > 1 ? " every slot" : ""}.`, style: "bad" };
  if (waiting > 0)
    return {
      text: `PARTLY ${label}  ${counted(done, "node")} ${verb} ${what}, and ${waiting} did not finish.`,
      style: "caution",
    };
  return { text: `${label}  ${counted(done, "node")} ${verb} ${what}.`, style: "good" };
}

function setUpLines(names: Names, { attack, source, runs, crashed }: SimulateResult): string[] {
  const { faulty } = at(runs, 0);
  const isDrawn = runs.some((run) => run.faulty.join() !== faulty.join());
  const sender = source && (source.node === null ? "outside the network" : named(names, [source.node]));
  const conduct = source?.faulty ? "faulty" : crashed.some((id) => id === source?.node) ? "down" : "correct";
  return [
    ...(source ? [`The source is ${sender}, and ${conduct}.`] : []),
    ...(attack
      ? [
          `Attack: ${attack}. Faulty nodes: ${isDrawn ? `${faulty.length}, drawn for each run` : named(names, faulty, 12)}.`,
        ]
      : []),
  ];
}

function runLines(names: Names, result: SimulateResult, run: RunResult): Line[] {
  const outputs = [
    ...groupBy(
      Object.entries(run.outputs).filter(([, values]) => values.length > 0),
      ([, values]) => clipped(values.join(", then "), 100),
    ),
  ];
  const dropped =
    run.droppedEnvelopes === undefined
      ? ""
      : ` Each went as a signed envelope; ${run.droppedEnvelopes} bad ${run.droppedEnvelopes === 1 ? "one was" : "ones were"} dropped.`;
  const ending =
    run.ended === "max-time" ? "Still waiting when virtual time ran out" : "Waiting, with nothing more on its way";
  return [
    headline(run, result),
    `${result.protocol}, seed ${run.seed}: ${counted(run.messages, "message")} in ${seconds(run.virtualMs)} s of virtual time.${dropped}`,
    ...setUpLines(names, result),
    ...section(
      "Outputs",
      firstLines(
        outputs,
        12,
        "more output",
        ([values, nodes]) =>
          `  - ${values}: ${named(
            names,
            nodes.map(([id]) => id),
            8,
          )}`,
      ),
    ),
    ...section(
      ending,
      firstLines(run.waiting, 8, "more group", (group) => waitingLine(names, group)),
    ),
    ...section("Timeline, in seconds", timelineLines(names, run)),
  ];
}

function waitingLine(names: Names, { nodes, step, for: lacking }: RunResult["waiting"][number]): string {
  return `  - ${named(names, nodes, 4)} ${nodes.length === 1 ? "waits" : "wait"} for ${step}${lacking.length > 0 ? `, and ${nodes.length === 1 ? "lacks" : "lack"} ${named(names, lacking, 10)}` : ""}`;
}

function timelineLines(names: Names, { timeline = [] }: RunResult): string[] {
  const times = timeline.map(({ fromMs, toMs }) =>
    fromMs === toMs ? seconds(fromMs) : `${seconds(fromMs)} to ${seconds(toMs)}`,
  );
  const width = times.reduce((most, { length }) => Math.max(most, length), 0);
  return firstLines(range(timeline.length), MOST_STEPS, "more step", (index) => {
    const { event, nodes } = at(timeline, index);
    return `  ${at(times, index).padEnd(width)}  ${clipped(event, 100)}${nodes.length > 0 && names.nodesOf(nodes).length > 0 ? `: ${some(names, nodes)}` : ""}`;
  });
}

function batchLines(names: Names, result: SimulateResult): Line[] {
  const { runs, slots, source, protocol } = result;
  const verb = source ? "delivered" : "decided";
  const kindOf = (run: RunResult): string => {
    if (run.values > 1) return `forked into ${run.values} values`;
    if (run.ended === "max-time" && run.waiting.length > 0) return "cut short by --max-time";
    if (finishers(run, slots) === 0) return `no node ${verb}`;
    return run.waiting.length > 0 ? `some nodes ${verb}, and agreed` : `every node ${verb}, and agreed`;
  };
  const kinds = [...groupBy(runs, kindOf)].sort(([, a], [, b]) => b.length - a.length);
  const forks = runs.filter(({ values }) => values > 1).length;
  const spread = (measure: (run: RunResult) => number, show: (value: number) => string): string => {
    const values = runs.map(measure).sort((a, b) => a - b);
    return `median ${show(at(values, values.length >> 1))}, from ${show(at(values, 0))} to ${show(at(values, values.length - 1))}`;
  };
  const total = `${counted(runs.length, "run")} of ${protocol}`;
  return [
    forks > 0
      ? { text: `FORKED  In ${withCommas(forks)} of ${total}, correct nodes ${verb} different values.`, style: "bad" }
      : {
          text: `NO FORK SEEN  In ${total}, correct nodes never disagreed. That is no proof: \`quorate survives\` gives one.`,
          style: "heading",
        },
    ...setUpLines(names, result),
    "",
    ...kinds.map(
      ([kind, some]) =>
        `  - ${counted(some.length, "run")}: ${kind} (${some.length === 1 ? "seed" : "seeds"} ${listed(
          some.map(({ seed }) => String(seed)),
          4,
        )})`,
    ),
    "",
    `Virtual seconds: ${spread(({ virtualMs }) => virtualMs, seconds)}.`,
    `Messages: ${spread(({ messages }) => messages, withCommas)}.`,
    { text: "To see one run with its timeline, give its --seed without --runs.", style: "quiet" },
  ];
}
