import { at, counted } from "@quorate/core";
import type { JSX } from "preact";
import type { Outcome } from "../../messages.ts";
import type { Failures } from "../../model.ts";
import type { Atlas, Subject } from "../atlas.ts";
import { depthText } from "../graph/scene.tsx";
import { Segmented } from "../segmented.tsx";
import { type Condition, conditionOf } from "../selection.ts";
import { STATES } from "../states.tsx";
import { NodeList, QuorumTree } from "./quorum-tree.tsx";

interface Props {
  readonly atlas: Atlas;
  readonly subject: Subject;
  readonly failures: Failures;
  readonly outcome: Outcome | undefined;
  set(subject: Subject, condition: Condition): void;
  reveal(subject: Subject): void;
}

const CONDITIONS = [
  ["up", "Up"],
  ["crashed", "Crashed"],
  ["faulty", "Faulty"],
] as const;

export function Inspector({ atlas, subject, failures, outcome, set, reveal }: Props): JSX.Element {
  const { name, noun, members, node } = subject;
  const state = outcome?.states[node ?? -1];
  const depth = depthText(outcome?.depths?.[node ?? -1]);
  const facts =
    node === undefined
      ? [noun, counted(members.length, "node")]
      : [state && STATES[state].name, depth && `depth ${depth}`, at(atlas.report.nodes, node).isTop && "top tier"];
  const id = atlas.report.nodes[node ?? -1]?.id;
  const shared = { atlas, outcome, reveal };
  return (
    <div class="inspector">
      <h3>{name}</h3>
      <p class="hint">{facts.filter(Boolean).join(" · ")}</p>
      {id !== undefined && id !== name && <code>{id}</code>}
      <Segmented
        label={`Condition of this ${noun}`}
        options={CONDITIONS}
        value={conditionOf(failures, members)}
        onChange={(condition) => set(subject, condition)}
      />
      {node === undefined ? (
        <ul class="tree">
          <NodeList {...shared} nodes={members} />
        </ul>
      ) : (
        <>
          <div class="chips">
            {atlas.groupsOf(node).map((group) => (
              <button key={group.by} type="button" title={group.noun} onClick={() => reveal(group)}>
                <span>{group.name}</span>
              </button>
            ))}
          </div>
          <QuorumTree key={node} {...shared} {...{ node, failures }} />
        </>
      )}
    </div>
  );
}
