import type { JSX } from "preact";
import { useCallback, useMemo, useRef, useState } from "preact/hooks";
import type { Failures, Payload, Report } from "../model.ts";
import { useShownReport } from "./address.ts";
import { Atlas } from "./atlas.ts";
import type { Engines } from "./engine.ts";
import { Explorer } from "./explorer.tsx";
import { Families } from "./sections/families.tsx";
import { Findings } from "./sections/findings.tsx";
import { Header } from "./sections/header.tsx";
import { MarginTable } from "./sections/margins.tsx";
import { ReplaySection } from "./sections/replay.tsx";
import { VerdictBanner } from "./sections/verdict.tsx";
import { isSame, useSelection } from "./selection.ts";
import { useAnswer } from "./use-answer.ts";

const USUAL_SECONDS = 10;

interface Props {
  readonly payload: Payload;
  readonly engines: Engines;
}

export function App({ payload, engines }: Props): JSX.Element {
  const { report, key, show } = useShownReport(payload.report);
  const [seconds, setSeconds] = useState(USUAL_SECONDS);
  return (
    <>
      <Header {...{ report, original: payload.report, show, seconds, setSeconds }} engine={engines.read} />
      <Body key={key} {...{ report, engines, seconds }} />
      <footer>
        <p>Made by Quorate {payload.version}. This page makes no network request: what you open in it stays here.</p>
        <details>
          <summary>Licences of the libraries in it</summary>
          <pre>{payload.licences}</pre>
        </details>
      </footer>
    </>
  );
}

/** Offers a set of failures to the what-if view. */
export interface Chooser {
  choose(failures: Failures): void;
  isChosen(failures: Failures): boolean;
}

function Body({ report, engines, seconds }: { report: Report; engines: Engines; seconds: number }): JSX.Element {
  const atlas = useMemo(() => new Atlas(report), [report]);
  const { failures, select, complaint } = useSelection(report);
  const outcome = useAnswer(
    useCallback(
      () => engines.whatIf.ask("whatIf", failures, seconds, report.trust),
      [engines, failures, seconds, report],
    ),
  );
  const explorer = useRef<HTMLElement>(null);
  const chooser: Chooser = {
    choose(chosen) {
      select(chosen);
      explorer.current?.scrollIntoView({ block: "nearest" });
    },
    isChosen: (offered) => isSame(offered, failures),
  };
  return (
    <main>
      <div class="summary">
        <VerdictBanner verdict={report.verdict} odds={report.odds} chooser={chooser} />
        <MarginTable margins={report.margins} chooser={chooser} />
      </div>
      <Findings findings={report.findings} chooser={chooser} />
      <section
        ref={explorer}
        id="what-if"
        aria-labelledby="what-if-title"
        aria-busy={outcome.isPending}
        class={outcome.isSlow ? "stale" : ""}
      >
        <Explorer {...{ atlas, failures, select, complaint, outcome }} />
      </section>
      <Families report={report} chooser={chooser} />
      <ReplaySection {...{ atlas, failures, outcome, seconds }} engine={engines.replay} />
    </main>
  );
}
