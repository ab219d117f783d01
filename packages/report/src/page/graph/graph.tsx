import { counted } from "@quorate/core";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { Outcome, Split } from "../../messages.ts";
import type { Atlas, Subject } from "../atlas.ts";
import type { Tool } from "../explorer.tsx";
import { useWidth } from "../use-width.ts";
import { Camera } from "./camera.ts";
import { boundsOf, HEADER, type Layout, PADDING, type Point, ROW, type Seat, seatsOn } from "./cards.ts";
import { edgesFrom, trustEdges } from "./edges.ts";
import { forkLayout } from "./fork-layout.ts";
import { stopAfter } from "./keyboard.ts";
import { Cards, Edges, Seats, ZoneShape } from "./scene.tsx";
import { drawnUnits, trustLayout } from "./trust-layout.ts";

interface Props {
  readonly atlas: Atlas;
  readonly outcome: Outcome | undefined;
  /** If given, it is drawn in place of the trust between cards. */
  readonly split: Split | undefined;
  readonly subject: Subject | undefined;
  /** Whether to pick out whom the subject lists. */
  readonly showsEdges: boolean;
  /** Each new one is brought into view. */
  readonly sought: { readonly subject: Subject } | undefined;
  readonly children: ComponentChildren;
  use(subject: Subject, tool?: Tool): void;
  onDismiss(): void;
}

const PHONE = 620;
const LEAST_LEGIBLE = 0.6;
const KEYS: Readonly<Record<string, Tool>> = { c: "crashed", f: "faulty", i: "inspect" };
const ZOOMS: Readonly<Record<string, number>> = { "+": 1.4, "=": 1.4, "-": 1 / 1.4 };

export function Graph({
  atlas,
  outcome,
  split,
  subject,
  showsEdges,
  sought,
  use,
  onDismiss,
  children,
}: Props): JSX.Element {
  const [svg, scene, camera] = [useRef<SVGSVGElement>(null), useRef<SVGGElement>(null), useRef<Camera>(null)];
  const width = useWidth(svg);
  const isTall = width > 0 && width < PHONE;
  const units = useMemo(() => drawnUnits(atlas), [atlas]);
  const usual = useMemo(() => trustLayout(atlas, units, isTall), [atlas, units, isTall]);
  const edges = useMemo(() => trustEdges(atlas, usual), [atlas, usual]);
  // An answer with the same fork must not reset the camera.
  const splitKey = JSON.stringify(split ?? null);
  const layout = useMemo(() => {
    const drawn: Split | null = JSON.parse(splitKey);
    return drawn ? forkLayout(atlas, units, drawn, isTall) : usual;
  }, [atlas, units, usual, splitKey, isTall]);
  const seats = useMemo(() => seatsOn(layout.cards), [layout]);
  const picked = showsEdges ? subject : undefined;
  const own = useMemo(() => picked && edgesFrom(atlas, layout, picked.members), [atlas, layout, picked]);
  const lit =
    picked && new Set([...new Set(picked.members.map((node) => atlas.listedBy(node)))].flatMap((set) => [...set]));

  const fit = (leastLegible = 0): void =>
    camera.current?.show(boundsOf([...layout.cards, ...layout.zones], 4), layout.heart, leastLegible);
  useLayoutEffect(() => {
    if (svg.current && scene.current) camera.current ??= new Camera(svg.current, scene.current);
    fit(LEAST_LEGIBLE);
    const focused = svg.current?.querySelector(":focus-visible");
    const stop = focused && stopAt(focused);
    if (stop) camera.current?.keepInSight(stop);
  }, [layout, width]);
  useLayoutEffect(() => {
    const found = sought?.subject.members.flatMap((node) => seats.get(node) ?? []) ?? [];
    if (found.length > 0)
      camera.current?.show(
        boundsOf(
          found.map(({ x, y }) => ({ x, y, width: ROW, height: ROW })),
          Math.min(260, width / 2),
        ),
      );
  }, [sought]);

  const stopAt = (target: EventTarget | null): Stop | undefined =>
    stopsOf(atlas, layout, seats).find(({ selector }) => target instanceof Element && target.closest(selector));
  const onClick = ({ target }: MouseEvent): void => {
    const stop = stopAt(target);
    if (stop) use(stop.subject);
    else onDismiss();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const { key, target, ctrlKey, metaKey, altKey } = event;
    if (ctrlKey || metaKey || altKey) return;
    const [stops, here] = [stopsOf(atlas, layout, seats), stopAt(target)];
    const next = here ? stopAfter(key, stops, here) : key.startsWith("Arrow") ? stops[0] : undefined;
    const [tool, factor] = [KEYS[key.toLowerCase()], ZOOMS[key]];
    if (next) {
      svg.current?.querySelector<SVGElement>(next.selector)?.focus({ preventScroll: true });
      camera.current?.keepInSight(next);
    } else if (here && (tool || key === "Enter" || key === " ")) use(here.subject, tool);
    else if (factor) camera.current?.zoomBy(factor);
    else if (key === "0") fit();
    else if (key === "Escape") onDismiss();
    else return;
    event.preventDefault();
  };
  const hidden = atlas.report.nodes.length - seats.size;
  return (
    <div class="graph">
      <svg
        ref={svg}
        tabindex={0}
        role="application"
        aria-label="Trust graph"
        aria-describedby="graph-keys"
        {...{ onClick, onKeyDown }}
      >
        <g ref={scene} class="scene">
          {layout === usual && !own && <Edges kind="outer" edges={edges.outer} />}
          {layout.zones.map((zone) => (
            <ZoneShape key={zone.kind} zone={zone} />
          ))}

          {layout === usual && !own && <Edges kind="inner" edges={edges.inner} />}
          {own && <Edges kind="own" edges={own} />}
          <Cards {...{ atlas, layout, subject }} />
          <Seats {...{ atlas, seats, outcome, subject, lit }} />
        </g>
      </svg>
      <div class="controls">
        <p id="graph-keys">
          {layout === usual
            ? "An arrow points to whom a card trusts. "
            : "Each side is a quorum once the faulty are added. "}
          {hidden > 0 && `${counted(hidden, "further node")} can be found by search. `}
          <span>Keys: arrows move, C crashes, F makes faulty, I inspects.</span>
        </p>
        {children}
        <fieldset class="segmented" aria-label="Zoom">
          <button type="button" aria-label="Zoom out" onClick={() => camera.current?.zoomBy(1 / 1.4)}>
            −
          </button>
          <button type="button" aria-label="Zoom in" onClick={() => camera.current?.zoomBy(1.4)}>
            +
          </button>
          <button type="button" onClick={() => fit()}>
            Fit
          </button>
        </fieldset>
      </div>
    </div>
  );
}

/** Something in the graph that can be clicked or have the focus. */
interface Stop extends Point {
  readonly subject: Subject;
  readonly selector: string;
}

function stopsOf(atlas: Atlas, { cards }: Layout, seats: ReadonlyMap<number, Seat>): Stop[] {
  const headers = cards.flatMap(({ x, y, width, height, unit: { organization: subject } }, index) =>
    subject
      ? {
          subject,
          selector: `[data-card="${index}"]`,
          x: x - width / 2 + PADDING + ROW / 2,
          y: y - height / 2 + HEADER / 2,
        }
      : [],
  );
  const nodes = Array.from(seats, ([node, { x, y }]) => ({
    subject: atlas.subject(node),
    selector: `[data-node="${node}"]`,
    x,
    y,
  }));
  return [...headers, ...nodes];
}
