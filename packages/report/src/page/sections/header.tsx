import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Report } from "../../model.ts";
import type { Engine } from "../engine.ts";
import { ToneIcon } from "../states.tsx";

interface Props {
  readonly report: Report;
  readonly original: Report;
  readonly engine: Engine;
  readonly seconds: number;
  show(report: Report): void;
  setSeconds(seconds: number): void;
}

const LIMITS = [1, 10, 60, 300];

export function Header({ report, original, engine, seconds, setSeconds, show }: Props): JSX.Element {
  const [reading, setReading] = useState<string>();
  const [error, setError] = useState<string>();
  const picker = useRef<HTMLInputElement>(null);
  const open = async (files: readonly File[]): Promise<void> => {
    if (files.length === 0) return;
    setError(undefined);
    setReading(files.map(({ name }) => name).join(", "));
    const reply = await engine.ask("read", files, seconds);
    setReading(undefined);
    if ("error" in reply) setError(reply.error);
    else show(reply.answer);
  };
  const isDragging = useDrop(open);
  return (
    <>
      <header>
        <div class="title">
          <span class="brand">Quorate</span>
          <strong>{report.inputs.join(" + ")}</strong>
          <span class="facts">{report.facts.join(" · ")}</span>
        </div>
        <div class="actions">
          {report !== original && (
            <button type="button" onClick={() => show(original)}>
              Back to the report
            </button>
          )}
          <select
            aria-label="Time limit"
            value={seconds}
            onChange={({ currentTarget }) => setSeconds(Number(currentTarget.value))}
          >
            {LIMITS.map((limit) => (
              <option key={limit} value={limit}>
                Limit {limit} s
              </option>
            ))}
          </select>
          <button type="button" title="Or drop it on the page" onClick={() => picker.current?.click()}>
            Open a file
          </button>
          <input
            ref={picker}
            type="file"
            multiple
            hidden
            onChange={({ currentTarget }) => {
              void open([...(currentTarget.files ?? [])]);
              currentTarget.value = "";
            }}
          />
          <ThemeButton />
        </div>
      </header>
      {reading !== undefined && (
        <p class="toast" role="status">
          Analysing {reading}…
        </p>
      )}
      {error !== undefined && (
        <p class="toast fail" role="alert">
          <ToneIcon tone="fail" />
          <span>{error}</span>
          <button type="button" onClick={() => setError(undefined)}>
            Close
          </button>
        </p>
      )}
      {report !== original && (
        <p class="notice">This was analysed in your browser, with no policy and without the general solver.</p>
      )}
      {isDragging && <div class="drop">Drop to analyse it here. Nothing leaves the browser.</div>}
    </>
  );
}

/** Whether files are being dragged over the page. */
function useDrop(open: (files: readonly File[]) => Promise<void>): boolean {
  const [isDragging, setDragging] = useState(false);
  const latest = useRef(open);
  latest.current = open;
  useEffect(() => {
    const types = ["dragover", "dragleave", "drop"] as const;
    const follow = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      setDragging(event.type === "dragover" || (event.type === "dragleave" && event.relatedTarget !== null));
      if (event.type === "drop") void latest.current([...event.dataTransfer.files]);
    };
    for (const type of types) addEventListener(type, follow);
    return () => {
      for (const type of types) removeEventListener(type, follow);
    };
  }, []);
  return isDragging;
}

/** The page follows the system until this is pressed. */
function ThemeButton(): JSX.Element {
  const toggle = (): void => {
    const { dataset } = document.documentElement;
    const isDark = dataset.theme ? dataset.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
    dataset.theme = isDark ? "light" : "dark";
  };
  return (
    <button type="button" aria-label="Switch between light and dark" title="Light or dark" onClick={toggle}>
      <svg class="icon" viewBox="-9 -9 18 18" aria-hidden="true">
        <circle r={7} fill="none" stroke="currentColor" stroke-width={1.5} />
        <path d="M0-7a7 7 0 0 1 0 14z" fill="currentColor" />
      </svg>
    </button>
  );
}
