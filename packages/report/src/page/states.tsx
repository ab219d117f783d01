import type { JSX } from "preact";
import type { NodeState } from "../messages.ts";
import { pure } from "./pure.tsx";

const CIRCLE = "M-7 0a7 7 0 1 0 14 0a7 7 0 1 0-14 0z";
const SQUARE = "M-4.5-6.5h9a2 2 0 0 1 2 2v9a2 2 0 0 1-2 2h-9a2 2 0 0 1-2-2v-9a2 2 0 0 1 2-2z";
const DIAMOND = "M0-8.3L8.3 0L0 8.3L-8.3 0z";
const TRIANGLE = "M0-7.6L8 6.6H-8z";
const [TICK, PAUSE, BANG] = ["M-3.2 .2l2.3 2.4l4.1-4.8", "M-1.9-2.8v5.6M1.9-2.8v5.6", "M0-3.6v4M0 3.4v.1"];

interface Look {
  readonly name: string;
  readonly meaning: string;
  readonly shape: string;
  readonly mark: string;
}

/** Each has a shape and mark of its own, so that none depends on its colour. In the order of the legend. */
export const STATES: Readonly<Record<NodeState, Look>> = {
  intact: { name: "Intact", meaning: "sure to keep going, together", shape: CIRCLE, mark: TICK },
  guild: { name: "In the guild", meaning: "wise, and they need only each other", shape: CIRCLE, mark: TICK },
  live: { name: "Live", meaning: "have a quorum, and cannot be forked", shape: CIRCLE, mark: "M0-.1v.2" },
  wise: { name: "Wise", meaning: "foresaw this, but are outside the guild", shape: CIRCLE, mark: "M0-.1v.2" },
  served: { name: "At risk", meaning: "have a quorum, but its members may halt", shape: SQUARE, mark: "M-3 0h6" },
  naive: { name: "Naive", meaning: "did not foresee this, so nothing is promised", shape: DIAMOND, mark: BANG },
  exposed: { name: "Exposed", meaning: "can be forked from another node", shape: DIAMOND, mark: BANG },
  "exposed-halted": { name: "Halted and exposed", meaning: "only a liar can move them", shape: DIAMOND, mark: PAUSE },
  halted: { name: "Halted", meaning: "have no quorum left", shape: SQUARE, mark: PAUSE },
  undecided: {
    name: "Undecided",
    meaning: "not proved safe in the time allowed",
    shape: CIRCLE,
    mark: "M-2-1.8a2 2 0 1 1 2 2.2M0 3.6v.1",
  },
  faulty: {
    name: "Faulty",
    meaning: "may say anything to anyone",
    shape: TRIANGLE,
    mark: "M1-2.4l-2.4 3.6h3l-2.2 3.4",
  },
  crashed: { name: "Crashed", meaning: "have stopped", shape: CIRCLE, mark: "M-2.7-2.7l5.4 5.4M2.7-2.7l-5.4 5.4" },
  unknown: { name: "Unknown", meaning: "whom they trust is not known", shape: CIRCLE, mark: "" },
};

/** Centred on the origin. Without a state, it is blank. */
export function Glyph({ state }: { readonly state: NodeState | undefined }): JSX.Element {
  return (
    <g class={`glyph ${state ?? "blank"}`}>
      <path class="shape" d={state ? STATES[state].shape : CIRCLE} />
      <path class="mark" d={state ? STATES[state].mark : ""} />
    </g>
  );
}

export const StateIcon = pure(({ state }: { readonly state: NodeState | undefined }): JSX.Element => {
  return (
    <svg class="icon" viewBox="-9 -9 18 18" role="img" aria-label={state ? STATES[state].name : "Not known yet"}>
      <Glyph state={state} />
    </svg>
  );
});

const TONES = {
  pass: [CIRCLE, TICK],
  fail: [DIAMOND, BANG],
  warning: [TRIANGLE, "M0-2v3.4M0 4.1v.1"],
  undecided: [CIRCLE, STATES.undecided.mark],
} as const;

export type Tone = keyof typeof TONES;

export const ToneIcon = pure(({ tone }: { readonly tone: Tone }): JSX.Element => {
  const [shape, mark] = TONES[tone];
  return (
    <svg class="icon" viewBox="-9 -9 18 18" role="img" aria-label={tone}>
      <g class={`glyph ${tone}`}>
        <path class="shape" d={shape} />
        <path class="mark" d={mark} />
      </g>
    </svg>
  );
});
