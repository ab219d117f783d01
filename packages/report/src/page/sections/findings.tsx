import { counted } from "@quorate/core";
import type { JSX } from "preact";
import type { Finding } from "../../model.ts";
import type { Chooser } from "../app.tsx";
import { ToneIcon } from "../states.tsx";

const MOST_OPEN = 5;

/** Broken rules and warnings in sight; the rules that hold, and a long tail, folded away. */
export function Findings({
  findings,
  chooser,
}: {
  findings: readonly Finding[];
  chooser: Chooser;
}): JSX.Element | null {
  if (findings.length === 0) return null;
  const open = findings.filter(({ status }) => status !== "pass");
  const held = findings.filter(({ status }) => status === "pass");
  const list = (some: readonly Finding[]): JSX.Element => (
    <ul>
      {some.map(({ status, code, message, failures }, index) => (
        <li key={index} class={status} data-code={code}>
          <ToneIcon tone={status} />
          <span>
            {message} <code>{code}</code>
          </span>
          {failures && (
            <button type="button" onClick={() => chooser.choose(failures)}>
              Show
            </button>
          )}
        </li>
      ))}
    </ul>
  );
  const folded = (summary: string, some: readonly Finding[]): JSX.Element | false =>
    some.length > 0 && (
      <details>
        <summary>{summary}</summary>
        {list(some)}
      </details>
    );
  const isShort = findings.length <= 3;
  return (
    <section class="findings panel" aria-label="Rules and warnings">
      {list(isShort ? findings : open.slice(0, MOST_OPEN))}
      {folded(`${open.length - MOST_OPEN} more`, open.slice(MOST_OPEN))}
      {!isShort && folded(counted(held.length, "rule holds", "rules hold"), held)}
    </section>
  );
}
