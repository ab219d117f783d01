import { counted, groupBy, withCommas } from "@quorate/core";
import type { JSX } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Outcome, Replay } from "../../messages.ts";
import type { Failures } from "../../model.ts";
import type { Atlas } from "../atlas.ts";
import type { Engine } from "../engine.ts";
import { type Tone, ToneIcon } from "../states.tsx";
import { type Awaited, useAnswer } from "../use-answer.ts";
import { Timeline } from "./timeline.tsx";

interface Props {
  readonly atlas: Atlas;
  readonly failures: Failures;
  readonly outcome: Awaited<Outcome>;
  readonly engine: Engine;
  readonly seconds: number;
}

/** A run grows with the square of the nodes, so a larger one waits to be asked for. */
const MOST_UNASKED = 200;
/** Out of sight, a run waits for a pause in the clicks, so as to leave them the processor. */
const UNSEEN_DELAY_MS = 1500;

export function ReplaySection({ atlas, failures, outcome, engine, seconds }: Props): JSX.Element {
  const { trust, nodes } = atlas.report;
  const [seed, setSeed] = useState(1);
  const [askedFor, setAskedFor] = useState<Failures>();
  const section = useRef<HTMLElement>(null);
  const isNear = useIsNear(section);
  const isUnasked = nodes.length > MOST_UNASKED && askedFor !== failures;
  const [seen, setSeen] = useState<Failures>();
  useEffect(() => {
    const timer = setTimeout(() => setSeen(failures), isNear ? 0 : UNSEEN_DELAY_MS);
    return () => clearTimeout(timer);
  }, [isNear, failures]);
  const isReady = !isUnasked && seen === failures && !outcome.isPending;
  const forks = outcome.answer?.safety === "forks";
  const { answer, error, isPending, isSlow } = useAnswer(
    useMemo(
      () => (isReady ? () => engine.ask("replay", { ...failures, forks, seed }, seconds, trust) : undefined),
      [isReady, engine, failures, forks, seed, seconds, trust],
    ),
  );
  const replay = isPending ? undefined : answer;
  const [tone, summary] = replay
    ? summaryOf(replay, outcome.answer?.safety ?? "undecided")
    : (["undecided", error ?? (replay === null ? UNFINISHED : isUnasked ? TOO_LARGE : "Running…")] as const);
  return (
    <section
      ref={section}
      id="replay"
      aria-labelledby="replay-title"
      aria-busy={isPending && !isUnasked}
      class={isSlow || !isReady ? "stale" : ""}
    >
      <h2 id="replay-title">Replay: one run of {trust.model === "federated" ? "SCP" : "a broadcast"}</h2>
      <div class="panel">
        <div class="heading">
          <p class={`finding ${tone}`} role="status">
            <ToneIcon tone={tone} />
            <span>{summary}</span>
          </p>
          <button type="button" onClick={() => (isUnasked ? setAskedFor(failures) : setSeed(seed + 1))}>
            {isUnasked ? "Run it" : "Another run"}
          </button>
        </div>
        {replay && <p class="hint">{conditionsOf(replay)}</p>}
        {answer && !isUnasked && <Timeline atlas={atlas} replay={answer} />}
      </div>
    </section>
  );
}

const UNFINISHED = "The run was not finished within the time limit.";
const TOO_LARGE = "A run of this many nodes can take long.";
/** Follows a run that did not fork. */
const UNPROVED: Readonly<Record<Outcome["safety"], string>> = {
  safe: "",
  forks: " A fork is possible, but this run did not reach it.",
  undecided: " One run does not rule out a fork.",
};

function useIsNear(element: { readonly current: Element | null }): boolean {
  const [isNear, setNear] = useState(false);
  useEffect(() => {
    const observer = new IntersectionObserver((entries) => setNear(entries.at(-1)?.isIntersecting ?? false), {
      rootMargin: "300px",
    });
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, [element]);
  return isNear;
}

function summaryOf({ lanes, protocol }: Replay, safety: Outcome["safety"]): [Tone, string] {
  const correct = lanes.filter(({ failure }) => !failure);
  const finished = correct.filter(({ output }) => output);
  const values = [...groupBy(finished, ({ output }) => output?.event)];
  const verb = protocol === "scp" ? "decided" : "delivered";
  const waiting = correct.length - finished.length;
  const rest = waiting > 0 ? ` ${counted(waiting, "node")} never did.` : "";
  const missed = UNPROVED[safety];
  if (values.length === 0) return ["fail", `No node ${verb} anything.${missed}`];
  if (values.length === 1)
    return [
      rest || missed ? "warning" : "pass",
      `${counted(finished.length, "node")} ${verb} the same value.${rest}${missed}`,
    ];
  const sides = values.slice(0, 4).map(([value, own]) => `${counted(own.length, "node")} ${verb} ${value}`);
  return ["fail", `The network forked: ${sides.join(", ")}${values.length > 4 ? ", and more" : ""}.${rest}`];
}

function conditionsOf({ protocol, attack, seed, messages }: Replay): string {
  const attacks: Readonly<Record<string, string>> = {
    fork: " Messages between the two sides are held back, and any faulty node tells each side what it wants to hear.",
    twins: " Each faulty node tells different nodes different things.",
  };
  return `With the failures chosen above. Protocol ${protocol}, seed ${seed}, ${withCommas(messages)} messages.${attacks[attack ?? ""] ?? ""}`;
}
