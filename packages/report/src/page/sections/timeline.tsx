import { withCommas } from "@quorate/core";
import { scaleLinear } from "d3-scale";
import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import type { Lane, Replay } from "../../messages.ts";
import type { Atlas } from "../atlas.ts";
import { pure } from "../pure.tsx";
import { StateIcon } from "../states.tsx";

/** The phase that each step of a node begins. */
const PHASES: Readonly<Record<string, readonly [level: number, name: string]>> = {
  "has a candidate": [1, "preparing a ballot"],
  "confirms a ballot as prepared": [2, "voting to commit"],
  "accepts a commit": [3, "confirming the commit"],
  "sends ECHO": [1, "echoed"],
  "sends READY": [3, "ready"],
};

const PLAY_MS = 5000;
const END = 1000;

interface Span {
  readonly from: number;
  readonly to: number;
  readonly look: string;
  readonly name: string;
}

function spansOf({ steps, output }: Lane, { protocol }: Replay, values: readonly string[], end: number): Span[] {
  const starts = [{ from: 0, look: "phase-0", name: protocol === "scp" ? "nominating" : "waiting" }];
  let reached = 0;
  for (const { ms, event } of steps) {
    const [level = 0, name = event] = PHASES[event] ?? [];
    if (level <= reached || (output && ms > output.ms)) continue;
    starts.push({ from: ms, look: `phase-${level}`, name });
    reached = level;
  }
  if (output) {
    const look = values.length > 1 ? `output side-${values.indexOf(output.event) % 2 === 0 ? "a" : "b"}` : "output";
    const name = `${protocol === "scp" ? "decided" : "delivered"}${values.length > 1 ? ` ${output.event}` : ""}`;
    starts.push({ from: output.ms, look, name });
  }
  return starts.map((start, index) => ({ ...start, to: starts[index + 1]?.from ?? end }));
}

/** The top tier leads, with the faulty nodes and any side of a fork that lacks it. Within that, the sides flank the faulty. */
function inOrder({ units, report }: Atlas, lanes: readonly Lane[], values: readonly string[]): Lane[] {
  const places = new Map(units.flatMap(({ members }) => members).map((node, place) => [node, place]));
  const isTop = ({ node }: Lane): boolean => report.nodes[node]?.isTop ?? false;
  const ofTop = new Set(lanes.filter(isTop).map(({ output }) => output?.event));
  const leads = (lane: Lane): boolean =>
    isTop(lane) || lane.failure === "faulty" || (lane.output !== null && !ofTop.has(lane.output.event));
  const side = ({ output, failure }: Lane): number =>
    values.length < 2 ? 0 : output ? values.indexOf(output.event) : failure === "faulty" ? 0.5 : values.length;
  const place = ({ node }: Lane): number => places.get(node) ?? 0;
  return lanes.toSorted((a, b) => Number(leads(b)) - Number(leads(a)) || side(a) - side(b) || place(a) - place(b));
}

/** A lane for each node, with the phases that it went through. */
export const Timeline = pure(({ atlas, replay }: { readonly atlas: Atlas; readonly replay: Replay }): JSX.Element => {
  const { lanes, marks } = replay;
  const last = lanes
    .flatMap(({ steps, output }) => (output ? output : steps))
    .reduce((most, { ms }) => Math.max(most, ms), 0);
  const end = 1.16 * (last || replay.virtualMs || 1);
  const { rows, legend } = useMemo(() => {
    const values = [...new Set(lanes.flatMap(({ output }) => output?.event ?? []))].sort();
    const sorted = inOrder(atlas, lanes, values);
    const spans = sorted.map((lane) => (lane.failure ? [] : spansOf(lane, replay, values, end)));
    const looks = new Map(spans.flat().map(({ name, look }) => [name, look]));
    return {
      rows: sorted.map((lane, index) => (
        <Row key={lane.node} name={atlas.label(lane.node)} {...{ lane, end }} spans={spans[index] ?? []} />
      )),
      legend: [...looks].sort(
        ([, a], [, b]) => Number(a.startsWith("output")) - Number(b.startsWith("output")) || a.localeCompare(b),
      ),
    };
  }, [atlas, replay, lanes, end]);
  const { position, isPlaying, seek, toggle } = usePlayer(replay);
  const percent = (ms: number): string => `${(100 * ms) / end}%`;
  return (
    <div class="timeline">
      <ul class="key">
        {legend.slice(0, 8).map(([name, look]) => (
          <li key={name}>
            <i class={look} /> {name}
          </li>
        ))}
      </ul>
      <div class="lane player">
        <button type="button" onClick={toggle}>
          {isPlaying ? "Pause" : "Play"}
        </button>
        <input
          type="range"
          max={END}
          value={position}
          aria-label="Time in the run"
          aria-valuetext={`${Math.round((end * position) / END)} ms`}
          onInput={({ currentTarget }) => seek(currentTarget.valueAsNumber)}
        />
      </div>
      <section class="lanes" tabindex={0} aria-label="Phases of each node">
        <div class="lane ruler">
          <span>virtual ms</span>
          <div>
            {scaleLinear([0, 0.95 * end], [0, 1])
              .ticks(4)
              .map((ms) => (
                <span key={ms} style={{ left: percent(ms) }}>
                  {withCommas(ms)}
                </span>
              ))}
          </div>
        </div>
        <div class="rows">
          {rows}
          <div class="overlay">
            {marks
              .filter(({ ms }) => ms < end)
              .map(({ ms, event }) => (
                <span key={event} class="moment" style={{ left: percent(ms) }}>
                  <small>{event}</small>
                </span>
              ))}
            {position < END && <span class="future" style={{ left: `${(100 * position) / END}%` }} />}
          </div>
        </div>
      </section>
    </div>
  );
});

function Row({
  name,
  lane,
  spans,
  end,
}: {
  name: string;
  lane: Lane;
  spans: readonly Span[];
  end: number;
}): JSX.Element {
  const { failure, output, node } = lane;
  const state = failure ?? (output ? "intact" : "halted");
  const story = failure ?? spans.map((span) => `${span.name} from ${span.from} ms`).join(", ");
  return (
    <div class="lane" data-node={node} data-output={output?.event}>
      <span>
        {state !== "intact" && <StateIcon state={state} />}
        <span>{name}</span>
      </span>
      <div role="img" aria-label={story} title={story}>
        {failure && <i class={`failed ${failure}`}>{failure}</i>}
        {spans.map(({ from, to, look, name }) => (
          <i key={look} class={look} style={{ width: `${(100 * (to - from)) / end}%` }}>
            {to - from > end / 8 && name}
          </i>
        ))}
      </div>
    </div>
  );
}

/** `position` runs from 0 to END, and is at the end for each new run. */
function usePlayer(replay: Replay): { position: number; isPlaying: boolean; seek(to: number): void; toggle(): void } {
  const [position, setPosition] = useState(END);
  const [started, setStarted] = useState<number>();
  const seek = (to: number): void => {
    setStarted(undefined);
    setPosition(to);
  };
  useEffect(() => seek(END), [replay]);
  useEffect(() => {
    if (started === undefined) return undefined;
    let frame = requestAnimationFrame(function advance() {
      const reached = (END * (performance.now() - started)) / PLAY_MS;
      if (reached >= END) return seek(END);
      setPosition(reached);
      frame = requestAnimationFrame(advance);
    });
    return () => cancelAnimationFrame(frame);
  }, [started]);
  const toggle = (): void =>
    setStarted(started === undefined ? performance.now() - (PLAY_MS * (position % END)) / END : undefined);
  return { position, isPlaying: started !== undefined, seek, toggle };
}
