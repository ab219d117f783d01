import type { ConsistencyResult, OverlapGraph } from "@quorate/analysis";
import { nounsFor } from "@quorate/analysis";
import { clipped, counted, groupBy, type Network } from "@quorate/core";
import { footnotes } from "./groups.ts";
import type { Line } from "./lines.ts";
import { named, sideLines } from "./models/common.ts";
import { Names } from "./names.ts";

export function faultsPhrase({ faultModel, maxFaults, maxFaultyStake, by }: ConsistencyResult): string {
  const [singular, plural] = nounsFor(by);
  const limit = clipped(maxFaultyStake ?? "", 60);
  const phrases = {
    "max-faults": `with at most ${counted(maxFaults ?? 0, `faulty ${singular}`, `faulty ${plural}`)}`,
    stake: /[%/]/.test(limit) ? `with at most ${limit} of the stake faulty` : `with a faulty stake of at most ${limit}`,
    given: "with the given nodes faulty",
    file: "under the input's fault model",
    none: "with no faulty node",
  };
  return phrases[faultModel];
}

export function kPhrase({ k, upperBound }: ConsistencyResult): string {
  return k === upperBound ? `k = ${k}` : `k is from ${k} to ${upperBound}`;
}

function meaning({ k, upperBound }: ConsistencyResult): Line {
  if (k > 1)
    return {
      text: `One coin can be spent ${k} times${k === upperBound ? ", and no more" : ", and perhaps more"}: a faulty sender can get ${k} different values accepted.`,
      style: "bad",
    };
  if (k !== upperBound)
    return { text: "It is not known whether one coin can be spent more than once.", style: "caution" };
  if (k === 0) return { text: "No node has a quorum, so no coin can be spent at all.", style: "bad" };
  return { text: "One coin can be spent only once: correct nodes never accept different values.", style: "good" };
}

export function consistencyText(
  network: Network,
  result: ConsistencyResult & { readonly graph?: OverlapGraph },
): Line[] {
  const names = new Names(network);
  const { witness, source, graph } = result;
  const lines: Line[] = [
    {
      text: `${kPhrase(result)}, ${faultsPhrase(result)}${source === null ? "" : `, for values sent by ${named(names, [source])}`}.`,
      style: "heading",
    },
    meaning(result),
  ];
  if (!witness) lines.push("The source cannot be faulty under this fault model, so it sends one value.");
  if (result.faultModel === "none")
    lines.push("No fault model was given, so no faults are assumed. Try --max-faults or --curve.");
  if (witness && result.k > 1) {
    lines.push(
      "",
      ...(witness.faulty.length > 0 ? [`Faulty: ${named(names, witness.faulty)}.`] : []),
      "Each of these can accept a different value:",
      ...sideLines(names, witness.nodes, witness.quorums, witness.faulty),
    );
  }
  if (graph)
    lines.push(
      "",
      `Trust graph: ${counted(Object.keys(graph.choice).length, "node")}, ${counted(graph.edges.length, "edge")}, independence number ${graph.independenceNumber}: ${named(names, graph.independentSet)}.`,
    );
  return [...lines, ...curveLines(result), ...footnotes(names, result)];
}

function curveLines({ curve, by, maxFaults, exact }: ConsistencyResult): Line[] {
  if (!curve) return [];
  const heading = `Faulty ${nounsFor(by)[1]}`;
  const steps = [...groupBy(curve, ({ k }) => k)];
  const rows = steps.map(([k, points], index) => {
    const [first, last] = [points[0]?.maxFaults, points.at(-1)?.maxFaults];
    const isOpen = index === steps.length - 1 && maxFaults === null && exact;
    const span = isOpen ? `${first} or more` : first === last ? `${first}` : `${first} to ${last}`;
    return `${span.padStart(heading.length)}   ${k}`;
  });
  return ["", { text: `${heading}   k`, style: "heading" }, ...rows];
}
