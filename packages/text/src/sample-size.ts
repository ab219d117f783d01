import type { GossipResult, SampleSizeResult, WitnessResult } from "@quorate/analysis";
import { chanceText, counted, LEAST_PRECISE, probabilityText, withCommas } from "@quorate/core";
import { type Line, section } from "./lines.ts";

/** A bound that underflows is not 0. */
const chance = (probability: number): string => chanceText(Math.max(probability, Number.MIN_VALUE), 4);

/** An average need not be whole. */
function average(amount: number, singular: string, plural = `${singular}s`): string {
  return Number.isInteger(amount) ? counted(amount, singular, plural) : `${amount} ${plural}`;
}

export function sampleSizeText(result: SampleSizeResult): Line[] {
  return result.scheme === "witness" ? witnessText(result) : gossipText(result);
}

function setting({ nodes, faulty, epsilon }: SampleSizeResult): string {
  const target = epsilon === null ? "" : `, and a target of ${probabilityText(epsilon, 6)}`;
  return `For ${counted(nodes, "node")}, of which ${withCommas(faulty)} ${faulty === 1 ? "is" : "are"} faulty${target}.`;
}

function witnessText(result: WitnessResult): Line[] {
  const { size, threshold, failureProbability, livenessFailure, safetyFailure, nodes, faulty } = result;
  const isCertain = size === nodes;
  const often =
    failureProbability >= LEAST_PRECISE && failureProbability < 0.1
      ? `: once in ${howMany(1 / failureProbability)} broadcasts`
      : "";
  const text = (probability: number, isImpossible: boolean): string =>
    isImpossible && probability === 0 ? "0" : chance(probability);
  return [
    {
      text: `${average(size, "witness", "witnesses")} on average, of which ${withCommas(threshold)} must agree.`,
      style: "heading",
    },
    setting(result),
    "",
    `Failure probability ${text(failureProbability, isCertain)}${often}.`,
    `  - too few correct witnesses, so that it stalls: ${text(livenessFailure, isCertain)}`,
    `  - enough faulty ones to deceive a node: ${text(safetyFailure, isCertain || threshold > faulty)}`,
    "",
    { text: "Each node is a witness by its own draw, so their number varies (Anikina et al. 2023).", style: "quiet" },
  ];
}

function howMany(count: number): string {
  return count < 1e15 ? withCommas(Number(count.toPrecision(2))) : count.toExponential(1).replace("+", "");
}

function gossipText(result: GossipResult): Line[] {
  const { samples, bounds, feedback } = result;
  const spreads = feedback
    ? (["silent", "helping"] as const).map((kind) => {
        const { allReady, meanReady } = feedback[kind];
        // The chain drops its least likely steps.
        const all = allReady < 1e-20 ? "below 1e-20" : probabilityText(allReady, 5);
        return `  - with the faulty ${kind}: ${meanReady.toFixed(3)} end up ready on average, and all the correct nodes with probability ${all}`;
      })
    : [];
  return [
    { text: `Gossip to ${average(samples.gossip, "peer")} on average, and draw these samples:`, style: "heading" },
    ...(["echo", "ready", "delivery"] as const).map(
      (name) =>
        `  - ${name}: ${withCommas(samples[name].size)}, of which ${withCommas(samples[name].threshold)} must agree`,
    ),
    setting(result),
    ...section("Bounds on the probability of failure", [
      `  - validity, that a correct sender does not deliver: ${chance(bounds.validity)}`,
      `      of which gossip, that some correct node is never reached: ${chance(bounds.gossip)}`,
      `  - consistency, that correct nodes deliver different values: ${chance(bounds.consistency)}`,
      `      of which two values pass the echo threshold: ${chance(bounds.echo)}`,
      `      and the faulty alone fill a ready or delivery sample: ${result.faulty === 0 ? 0 : chance(bounds.ready)}`,
    ]),
    ...section(`Ready feedback, from ${counted(feedback?.atFirst ?? 0, "ready node")}`, spreads),
    "",
    {
      text: "These are upper bounds derived from the description in AT2 (Guerraoui et al. 2018), which gives no formulas. Totality is not bounded.",
      style: "quiet",
    },
  ];
}
