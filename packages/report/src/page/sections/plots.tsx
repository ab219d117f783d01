import { counted, range, withCommas } from "@quorate/core";
import { scaleBand, scaleLinear } from "d3-scale";
import type { ComponentChildren, JSX } from "preact";
import { useRef } from "preact/hooks";
import type { Curve, Family } from "../../model.ts";
import { pure } from "../pure.tsx";
import { useWidth } from "../use-width.ts";

const [HEIGHT, TOP, BASE] = [150, 18, 114];
const WIDEST_BAR = 44;

function Plot({
  label,
  axis,
  draw,
}: {
  label: string;
  axis: string;
  draw(width: number): ComponentChildren;
}): JSX.Element {
  const svg = useRef<SVGSVGElement>(null);
  const width = useWidth(svg);
  return (
    <svg ref={svg} class="plot" height={HEIGHT} role="img" aria-label={label}>
      {width > 0 && draw(width)}
      <text class="axis" x={width / 2} y={HEIGHT - 3}>
        {axis}
      </text>
    </svg>
  );
}

/** Counts outgrow doubles. */
function logarithmOf(count: string): number {
  return Math.log10(Number(`0.${count.slice(0, 15)}`)) + count.length;
}

function shortened(count: string): string {
  return count.length <= 6 ? withCommas(Number(count)) : `${count[0]}.${count[1]}e${count.length - 1}`;
}

/** A bar for each size, with a free place on either side so that a single bar still reads as a position. */
export const SizePlot = pure(({ sizes }: Pick<Family, "sizes">): JSX.Element => {
  const [least, most] = [Math.max(1, (sizes[0]?.[0] ?? 1) - 2), (sizes.at(-1)?.[0] ?? 1) + 2];
  const logarithms = sizes.map(([, count]) => logarithmOf(count));
  const highest = Math.max(...logarithms);
  const isLogarithmic = highest - Math.min(...logarithms) > 2;
  const heightOf = (count: string): number =>
    (BASE - TOP) *
    (isLogarithmic ? (logarithmOf(count) + 0.3) / (highest + 0.3) : 10 ** (logarithmOf(count) - highest));
  const label = sizes.map(([size, count]) => `${counted(BigInt(count), "set")} of size ${size}`).join(", ");
  const draw = (width: number): ComponentChildren => {
    const x = scaleBand(
      range(most - least + 1).map((step) => least + step),
      [0, width],
    ).padding(0.2);
    const middle = (size: number): number => (x(size) ?? 0) + x.bandwidth() / 2;
    const bar = Math.min(WIDEST_BAR, x.bandwidth());
    const every = Math.ceil(26 / x.step());
    return (
      <>
        <line class="base" x2={width} y1={BASE} y2={BASE} />
        {x.domain().map(
          (size) =>
            size % every === 0 && (
              <text key={size} class="tick" x={middle(size)} y={BASE + 15}>
                {size}
              </text>
            ),
        )}
        {sizes.map(([size, count]) => (
          <g key={size} data-size={size} data-count={count}>
            <title>{`${counted(BigInt(count), "set")} of size ${size}`}</title>
            <rect
              class="column"
              x={middle(size) - bar / 2}
              y={BASE - heightOf(count)}
              width={bar}
              height={heightOf(count)}
              rx={2}
            />
            {(x.step() > 6.2 * shortened(count).length || logarithmOf(count) === highest) && (
              <text class="value" x={middle(size)} y={BASE - heightOf(count) - 5}>
                {shortened(count)}
              </text>
            )}
          </g>
        ))}
      </>
    );
  };
  return (
    <Plot label={label} axis={`nodes in the set${isLogarithmic ? " (heights are logarithmic)" : ""}`} draw={draw} />
  );
});

export const CurvePlot = pure(({ curve: { k, plural } }: { readonly curve: Curve }): JSX.Element => {
  const draw = (width: number): ComponentChildren => {
    const x = scaleLinear([0, Math.max(1, k.length - 1)], [34, width - 14]);
    const y = scaleLinear([0, Math.max(2, ...k)], [BASE, TOP - 8]);
    const steps = k.map((value, faults) => (faults === 0 ? `M${x(0)} ${y(value)}` : `H${x(faults)}V${y(value)}`));
    return (
      <>
        <rect class="safe" x={22} y={y(1)} width={Math.max(0, width - 22)} height={BASE - y(1)} />
        {y
          .ticks(4)
          .filter(Number.isInteger)
          .map((value) => (
            <g key={value}>
              <line class={value === 0 ? "base" : "grid"} x1={22} x2={width} y1={y(value)} y2={y(value)} />
              <text class="tick" x={10} y={y(value) + 4}>
                {value}
              </text>
            </g>
          ))}
        {x
          .ticks(width / 45)
          .filter(Number.isInteger)
          .map((faults) => (
            <text key={faults} class="tick" x={x(faults)} y={BASE + 15}>
              {faults}
            </text>
          ))}
        <path class="steps" d={steps.join("")} />
        {k.map((value, faults) => (
          <circle
            key={faults}
            class={value > 1 ? "forked" : "single"}
            cx={x(faults)}
            cy={y(value)}
            r={k.length > 40 ? 1.8 : 3.5}
            data-k={value}
          >
            <title>{`k = ${value} with ${faults} faulty`}</title>
          </circle>
        ))}
      </>
    );
  };
  return <Plot label={`k for 0, 1, 2… faulty ${plural}: ${k.join(", ")}`} axis={`faulty ${plural}`} draw={draw} />;
});
