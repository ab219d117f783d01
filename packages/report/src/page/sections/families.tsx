import { counted, withCommas } from "@quorate/core";
import type { JSX } from "preact";
import type { Curve, Family, Report } from "../../model.ts";
import type { Chooser } from "../app.tsx";
import { CurvePlot, SizePlot } from "./plots.tsx";

export function Families({ report, chooser }: { report: Report; chooser: Chooser }): JSX.Element {
  const families = report.families.toSorted((a, b) => Number(a.kind === "quorums") - Number(b.kind === "quorums"));
  return (
    <section aria-labelledby="figures-title">
      <h2 id="figures-title">The ways it can fail</h2>
      <div class="figures">
        {families.map((family) => (
          <FamilyFigure key={family.title} {...{ family, chooser }} />
        ))}
        {report.curves.map((curve) => (
          <CurveFigure key={curve.plural} curve={curve} />
        ))}
      </div>
    </section>
  );
}

function FamilyFigure({ family, chooser }: { family: Family; chooser: Chooser }): JSX.Element {
  const { kind, title, meaning, count, complete, sizes, patterns } = family;
  const isTrivial = sizes.length === 1 && sizes[0]?.[0] === 0;
  const rest = BigInt(count) - patterns.reduce((sum, pattern) => sum + BigInt(pattern.count), 0n);
  return (
    <figure class={`panel ${kind}`}>
      <figcaption>
        <h3>{title}</h3>
        <b>
          {complete
            ? withCommas(BigInt(count))
            : count === "0"
              ? "not counted"
              : `at least ${withCommas(BigInt(count))}`}
        </b>
        <p class="hint">
          {isTrivial ? "The only one is the empty set: no node needs to fail." : meaning}
          {!complete && ` Counting was cut short; quorate ${kind} --count goes further.`}
        </p>
      </figcaption>
      {sizes.length > 0 && !isTrivial && <SizePlot sizes={sizes} />}
      {patterns.length > 0 && (
        <ul class="patterns">
          {patterns.map(({ what, details, size, count, failures }, index) => (
            <li key={index}>
              <button type="button" aria-pressed={chooser.isChosen(failures)} onClick={() => chooser.choose(failures)}>
                <span>
                  {what}
                  {details.map((detail) => (
                    <small key={detail}>{detail}</small>
                  ))}
                  <small>
                    {counted(BigInt(count), "set")} of {counted(size, "node")}
                  </small>
                </span>
                <em>Try</em>
              </button>
            </li>
          ))}
          {rest > 0n && <li class="hint">and {counted(rest, "more set")}</li>}
        </ul>
      )}
    </figure>
  );
}

function CurveFigure({ curve }: { readonly curve: Curve }): JSX.Element {
  const { plural, isOfCore, k, complete } = curve;
  return (
    <figure class="panel curve">
      <figcaption>
        <h3>k against faulty {plural}</h3>
        <p class="hint">
          How many times one coin can be spent{isOfCore && " in the core"}. Above 1 is a fork.
          {complete ? " It rises no further." : " The rest was not worked out."}
        </p>
      </figcaption>
      {k.length > 0 && <CurvePlot curve={curve} />}
    </figure>
  );
}
