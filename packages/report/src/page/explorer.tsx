import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Outcome } from "../messages.ts";
import type { Failures } from "../model.ts";
import type { Atlas, Subject } from "./atlas.ts";
import { Graph } from "./graph/graph.tsx";
import { Inspector } from "./panel/inspector.tsx";
import { OutcomePanel } from "./panel/outcome.tsx";
import { Search } from "./panel/search.tsx";
import { Segmented } from "./segmented.tsx";
import { type Condition, conditionOf, withCondition } from "./selection.ts";
import type { Awaited } from "./use-answer.ts";

export type Tool = "crashed" | "faulty" | "inspect";

interface Props {
  readonly atlas: Atlas;
  readonly failures: Failures;
  readonly complaint: string | undefined;
  readonly outcome: Awaited<Outcome>;
  select(failures: Failures): void;
}

const FEW_NODES = 20;

const TOOLS = [
  ["crashed", "crashes it"],
  ["faulty", "makes it faulty"],
  ["inspect", "inspects it"],
] as const;

const VIEWS = [
  ["trust", "Trust"],
  ["fork", "Fork"],
] as const;

/** The graph, with its tools and the answer beside it. */
export function Explorer({ atlas, failures, select, complaint, outcome }: Props): JSX.Element {
  const [tool, setTool] = useState<Tool>("crashed");
  const [view, setView] = useState<"trust" | "fork">("fork");
  const [subject, setSubject] = useState<Subject>();
  const [sought, setSought] = useState<{ readonly subject: Subject }>();
  const set = (target: Subject, condition: Condition): void =>
    select(withCondition(failures, target.members, condition));
  const use = (target: Subject, used: Tool = tool): void => {
    setSubject(used === "inspect" && target === subject ? undefined : target);
    if (used !== "inspect") set(target, conditionOf(failures, target.members) === used ? "up" : used);
  };
  const reveal = (target: Subject): void => {
    setSubject(target);
    setSought({ subject: target });
  };
  const { answer, error, isSlow } = outcome;
  // During a long wait the graph keeps its shape, but nothing is said of failures that are no longer those chosen.
  const current = isSlow ? undefined : answer;
  return (
    <>
      <div class="toolbar">
        <h2 id="what-if-title">What if…</h2>
        <div class="tool">
          <span>A click on a node or organisation</span>
          <Segmented label="What a click does" options={TOOLS} value={tool} onChange={setTool} />
        </div>
        <Search atlas={atlas} onFound={reveal} />
      </div>
      <div class={`workspace${atlas.report.nodes.length <= FEW_NODES ? " small" : ""}`}>
        <Graph
          {...{ atlas, subject, sought, use }}
          outcome={current}
          split={(view === "fork" && answer?.split) || undefined}
          showsEdges={tool === "inspect" || sought?.subject === subject}
          onDismiss={() => setSubject(undefined)}
        >
          {answer?.split && <Segmented label="View" options={VIEWS} value={view} onChange={setView} />}
        </Graph>
        <aside>
          {complaint && <p class="notice">{complaint}</p>}
          <OutcomePanel {...{ atlas, failures, select, error }} answer={current} />
          {subject ? (
            <Inspector {...{ atlas, subject, failures, set, reveal }} outcome={current} />
          ) : (
            <p class="hint">Choose a node to see whom it trusts. {atlas.report.notes.join(" ")}</p>
          )}
        </aside>
      </div>
    </>
  );
}
