import { listed, range } from "@quorate/core";
import type { JSX } from "preact";
import type { MarginCell, Margins } from "../../model.ts";
import type { Chooser } from "../app.tsx";

const MOST_PIPS = 10;

export function MarginTable({ margins, chooser }: { margins: Margins; chooser: Chooser }): JSX.Element {
  const { columns, rows, missing } = margins;
  return (
    <section class="margins panel" aria-label="Margins">
      <table>
        <thead>
          <tr>
            <th scope="col">Fewest that can</th>
            {columns.map(({ title }) => (
              <th key={title} scope="col">
                {title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ by, plural, cells }) => (
            <tr key={by} data-by={by}>
              <th scope="row">{plural}</th>
              {columns.map(({ title, kind }, column) => (
                <td key={title} class={kind}>
                  {cells[column] && <Cell cell={cells[column]} chooser={chooser} />}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <p class="hint">
        Higher is safer. To halt, they stop; to fork, they lie. Choose a number to try it.
        {missing.length > 0 && ` The input gives no ${listed(missing).replace(" and ", " or ")}.`}
      </p>
    </section>
  );
}

function Cell({ cell, chooser }: { cell: MarginCell; chooser: Chooser }): JSX.Element {
  const { text, least, exact, example, failures } = cell;
  const isWeak = exact && least !== null && least <= 1;
  return (
    <button
      type="button"
      class={isWeak ? "weak" : ""}
      disabled={!failures}
      title={example ?? undefined}
      aria-pressed={example !== null && failures !== null && chooser.isChosen(failures)}
      onClick={() => failures && chooser.choose(failures)}
    >
      <b class={exact && least !== null ? "" : "worded"}>{text}</b>
      <span class="pips">
        {range(Math.min(least ?? 0, MOST_PIPS)).map((pip) => (
          <i key={pip} />
        ))}
      </span>
      <small>{example ?? (least === 0 && exact ? "no failure is needed" : exact ? "" : "not settled")}</small>
    </button>
  );
}
