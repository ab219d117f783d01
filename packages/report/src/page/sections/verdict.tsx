import type { JSX } from "preact";
import type { Report } from "../../model.ts";
import type { Chooser } from "../app.tsx";
import { ToneIcon } from "../states.tsx";

export function VerdictBanner({
  verdict,
  odds,
  chooser,
}: Pick<Report, "verdict" | "odds"> & { chooser: Chooser }): JSX.Element {
  const { status, sentence, guarantee, caveats, explanation, failures } = verdict;
  const cause = odds?.failures;
  return (
    <section class={`verdict ${status}`} aria-label="Verdict">
      <p class="word">
        <ToneIcon tone={status} />
        {status === "undecided" ? "Undecided: not a pass" : status}
      </p>
      <h1>{sentence}</h1>
      {guarantee && <p class="guarantee">{guarantee}</p>}
      {odds && (
        <p class="odds">
          Halt probability: <b>{odds.amount}</b>.{" "}
          {cause && (
            <button type="button" onClick={() => chooser.choose(cause)}>
              Likeliest cause
            </button>
          )}
          <small>{odds.assumptions}</small>
        </p>
      )}
      {caveats.map((text) => (
        <p key={text} class="caveat">
          {text}
        </p>
      ))}
      {failures && (
        <p>
          <button type="button" onClick={() => chooser.choose(failures)}>
            Show it in the graph
          </button>
        </p>
      )}
      {explanation && (
        <details>
          <summary>Why, in full</summary>
          <pre>{explanation}</pre>
        </details>
      )}
    </section>
  );
}
