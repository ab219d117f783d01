import { counted, groupBy } from "@quorate/core";
import type { JSX } from "preact";
import type { NodeState, Outcome } from "../../messages.ts";
import type { ReportNode } from "../../model.ts";
import type { Atlas, Subject } from "../atlas.ts";
import { pure } from "../pure.tsx";
import { Glyph, STATES } from "../states.tsx";
import { type Card, HEADER, type Layout, PADDING, ROW, type Seat, type Zone } from "./cards.ts";
import type { Drawn } from "./edges.ts";

export function ZoneShape({ zone }: { readonly zone: Zone }): JSX.Element {
  const { kind, x, y, width, height, title, titleAt } = zone;
  return (
    <g class={`zone ${kind}`}>
      {kind === "tier" ? (
        <ellipse cx={x} cy={y} rx={width / 2} ry={height / 2} />
      ) : (
        <rect x={x - width / 2} y={y - height / 2} {...{ width, height }} rx={20} />
      )}
      <text {...titleAt}>{title}</text>
    </g>
  );
}

/** The more there are, the fainter each is. */
export function Edges({ kind, edges }: { readonly kind: string; readonly edges: Drawn }): JSX.Element {
  return (
    <g class={`edges ${kind}`} opacity={Math.min(1, Math.sqrt(50 / (edges.count + 1)))}>
      <path class="lines" d={edges.lines} />
      <path class="heads" d={edges.heads} />
    </g>
  );
}

const CardShape = pure(({ card, index, isChosen }: { card: Card; index: number; isChosen: boolean }): JSX.Element => {
  const { x, y, width, height, title, unit } = card;
  const name = unit.organization && `${unit.organization.name}, ${counted(unit.members.length, "node")}`;
  return (
    <g
      class={`card${unit.isTop ? " top" : ""}${isChosen ? " chosen" : ""}`}
      transform={`translate(${x - width / 2} ${y - height / 2})`}
      {...(name !== undefined && { "data-card": index, role: "button", tabindex: -1, "aria-label": name })}
    >
      {name && <title>{name}</title>}
      <rect {...{ width, height }} rx={8} />
      <text x={PADDING + 2} y={HEADER - 1}>
        {title}
      </text>
    </g>
  );
});

interface CardsProps {
  readonly atlas: Atlas;
  readonly layout: Layout;
  readonly subject: Subject | undefined;
}

/** Always in one order, so that an organisation keeps its element, and the focus, when a fork comes or goes. */
export function Cards({ atlas, layout, subject }: CardsProps): JSX.Element {
  const byUnit = groupBy(layout.cards.entries(), ([, { unit }]) => unit);
  const isChosen = ({ unit }: Card): boolean => subject !== undefined && unit.organization === subject;
  return (
    <g>
      {atlas.units.flatMap((unit, place) =>
        (byUnit.get(unit) ?? []).map(([index, card], part) => (
          <CardShape key={`${place}.${part}`} {...{ card, index }} isChosen={isChosen(card)} />
        )),
      )}
    </g>
  );
}

export function depthText(depth: number | null | undefined): string | undefined {
  return typeof depth === "number" ? (Number.isFinite(depth) ? String(depth) : "∞") : undefined;
}

interface NodeProps extends ReportNode, Seat {
  readonly node: number;
  readonly state: NodeState | undefined;
  readonly depth: string | undefined;
  readonly emphasis: "chosen" | "dimmed" | "";
}

const NodeShape = pure(({ id, label, node, x, y, name, reach, state, depth, emphasis }: NodeProps): JSX.Element => {
  const description = [label, state && STATES[state].name, depth && `depth ${depth}`].filter(Boolean).join(", ");
  return (
    // biome-ignore lint/a11y/useSemanticElements: SVG has no button element
    <g
      class={`node ${emphasis}`}
      transform={`translate(${x} ${y})`}
      data-node={node}
      data-id={id}
      data-state={state}
      role="button"
      tabindex={-1}
      aria-label={description}
    >
      <title>{description}</title>
      <rect x={-ROW / 2} y={-ROW / 2} width={reach + ROW / 2} height={ROW} rx={5} />
      <Glyph state={state} />
      {name !== undefined && (
        <text x={12} y={4}>
          {name}
        </text>
      )}
      {name !== undefined && depth && (
        <text class="depth" x={reach - 3} y={4}>
          {depth}
        </text>
      )}
    </g>
  );
});

interface SeatsProps {
  readonly atlas: Atlas;
  readonly seats: ReadonlyMap<number, Seat>;
  readonly outcome: Outcome | undefined;
  readonly subject: Subject | undefined;
  /** If given, all others are dimmed. */
  readonly lit: ReadonlySet<number> | undefined;
}

/** Always in one order, so that a node keeps its element, and the focus, when it moves to a side of a fork. */
export function Seats({ atlas, seats, outcome, subject, lit }: SeatsProps): JSX.Element {
  const chosen = new Set(subject?.members);
  const shapes = atlas.report.nodes.map((entry, node) => {
    const seat = seats.get(node);
    const [state, depth] = [outcome?.states[node], depthText(outcome?.depths?.[node])];
    const emphasis = chosen.has(node) ? "chosen" : lit && !lit.has(node) ? "dimmed" : "";
    return seat && <NodeShape key={node} {...entry} {...seat} {...{ node, state, depth, emphasis }} />;
  });
  return <g>{shapes}</g>;
}
