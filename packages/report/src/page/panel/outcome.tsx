import { counted, groupBy, withCommas } from "@quorate/core";
import type { JSX } from "preact";
import type { NodeState, Outcome } from "../../messages.ts";
import type { Failures, Nodes } from "../../model.ts";
import type { Atlas } from "../atlas.ts";
import { NO_FAILURES, withCondition } from "../selection.ts";
import { STATES, StateIcon, type Tone, ToneIcon } from "../states.tsx";

const MOST_CHIPS = 8;

interface Props {
  readonly atlas: Atlas;
  readonly failures: Failures;
  readonly answer: Outcome | undefined;
  readonly error: string | undefined;
  select(failures: Failures): void;
}

type Finding = readonly [tone: Tone, word: string, detail: string];

export function OutcomePanel({ atlas, failures, select, answer, error }: Props): JSX.Element {
  const { crashed, faulty } = failures;
  const parts = [crashed.length > 0 && `${crashed.length} crashed`, faulty.length > 0 && `${faulty.length} faulty`];
  const chips = [...chipsFor(atlas, faulty, "faulty"), ...chipsFor(atlas, crashed, "crashed")];
  const findings: Finding[] = answer
    ? [safety(atlas, answer, failures), liveness(atlas, answer)]
    : [["undecided", error ? "Undecided" : "Working…", error ?? ""]];
  return (
    <div class="outcome">
      <div class="heading">
        <h3>With {parts.filter(Boolean).join(" and ") || "no failure"}</h3>
        <button type="button" disabled={chips.length === 0} onClick={() => select(NO_FAILURES)}>
          Reset
        </button>
      </div>
      {chips.length > 0 && (
        <div class="chips">
          {chips.slice(0, MOST_CHIPS).map(({ name, state, nodes }) => (
            <button
              key={nodes[0]}
              type="button"
              title="Bring it back"
              onClick={() => select(withCondition(failures, nodes, "up"))}
            >
              <StateIcon state={state} />
              <span>{name}</span>
            </button>
          ))}
          {chips.length > MOST_CHIPS && <small>and {chips.length - MOST_CHIPS} more</small>}
        </div>
      )}
      <div class="answer" role="status">
        {findings.map(([tone, word, detail], index) => (
          <p key={index} class={`finding ${tone}`}>
            <ToneIcon tone={tone} />
            <span>
              <strong>{word}</strong> {detail}
            </span>
          </p>
        ))}
      </div>
      {answer && <Tally outcome={answer} />}
    </div>
  );
}

/** A whole organisation is one chip. */
function chipsFor(atlas: Atlas, nodes: Nodes, state: NodeState): { name: string; state: NodeState; nodes: Nodes }[] {
  const failed = new Set(nodes);
  return atlas.units.flatMap((unit) => {
    const own = unit.members.filter((node) => failed.has(node));
    if (own.length > 1 && own.length === unit.members.length) return { name: atlas.title(unit), state, nodes: own };
    return own.map((node) => ({ name: atlas.label(node), state, nodes: [node] }));
  });
}

/** What was proved, with what the proof leaves out. */
function proved({ report: { isOfCore, trust } }: Atlas, states: Outcome["states"]): string {
  const claim = `No two correct nodes${isOfCore ? " of the core" : ""} can be forked.`;
  const unknown = trust.unknown === "absent" ? states.filter((state) => state === "unknown").length : 0;
  return unknown > 0 ? `${claim} This leaves out ${counted(unknown, "node")} whose trust is unknown.` : claim;
}

function safety(atlas: Atlas, { safety, split, states }: Outcome, { crashed }: Failures): Finding {
  if (safety === "safe") return ["pass", "Safe", proved(atlas, states)];
  if (!split)
    return ["undecided", "Undecided", "No fork was found in time, and none was ruled out. This is not a pass."];
  const who = split.owners ? atlas.list([...new Set(split.owners)]) : "Two sides";
  const countsCrashed = split.sides.flat().some((node) => crashed.includes(node));
  const detail = `${who} can ${split.owners ? "accept" : "agree on"} different values.`;
  return [
    "fail",
    "Can fork",
    countsCrashed ? `${detail} A crashed node counts: it may have voted before it stopped.` : detail,
  ];
}

function liveness({ report }: Atlas, { live, halted, states }: Outcome): Finding {
  if (report.trust.model === "asymmetric") {
    const count = (wanted: NodeState): number => states.filter((state) => state === wanted).length;
    const guild = count("guild");
    const wisdom = `${withCommas(guild + count("wise"))} wise, ${withCommas(count("naive"))} naive.`;
    return guild > 0
      ? ["pass", `Guild of ${withCommas(guild)}`, `${wisdom} The guild keeps going by itself.`]
      : ["fail", "No guild", `${wisdom} No set of wise nodes can keep going by itself.`];
  }
  if (live === 0) return ["fail", "Halted", "No set of nodes can keep going by itself."];
  const going = `${counted(live, "node")} can keep going`;
  return halted === 0
    ? ["pass", "Live", `${going}.`]
    : ["warning", "Partly live", `${going}, and ${withCommas(halted)} cannot.`];
}

/** The legend and the count in one. */
function Tally({ outcome: { states, depths } }: { readonly outcome: Outcome }): JSX.Element {
  const counts = groupBy(states, (state) => state);
  const present = (Object.keys(STATES) as NodeState[]).flatMap((state) => {
    const count = counts.get(state)?.length;
    return count ? [{ state, count }] : [];
  });
  return (
    <div class="tally">
      <div class="bar">
        {present.map(({ state, count }) => (
          <span key={state} class={state} style={{ flexGrow: count }} />
        ))}
      </div>
      <ul>
        {present.map(({ state, count }) => (
          <li key={state} data-state={state}>
            <StateIcon state={state} />
            <span>
              <strong>{STATES[state].name}</strong> <small>{STATES[state].meaning}</small>
            </span>
            <b>{withCommas(count)}</b>
          </li>
        ))}
      </ul>
      {depths && (
        <small>The number beside a node is its depth: how many steps of quorums stay among correct nodes.</small>
      )}
    </div>
  );
}
