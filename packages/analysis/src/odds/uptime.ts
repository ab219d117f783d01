import {
  attributeText,
  clipped,
  labelOf,
  type Network,
  type NetworkNode,
  PROBABILITY_REMEDY,
  type Probability,
  probabilityIn,
  QuorateError,
} from "@quorate/core";

/** A number from 0 to 1, or text such as `99.9%`. */
export type GivenProbability = number | string;

export interface UptimeQuestion {
  /** Of every node, whatever the input says. */
  readonly uptime?: GivenProbability | undefined;
  /** Of the nodes for which the input gives none. Without it, those are taken as down. */
  readonly defaultUptime?: GivenProbability | undefined;
}

/** `none` is for a node that is taken as down, because nothing gives its uptime. */
export type UptimeSource = "option" | "attribute" | "snapshot" | "default" | "none";

export interface Uptime extends Probability {
  readonly source: UptimeSource;
}

export function givenProbability(what: string, value: GivenProbability | undefined): Probability | undefined {
  const read = value === undefined ? undefined : probabilityIn(value);
  if (read || value === undefined) return read;
  const cause = `${what} cannot be ${JSON.stringify(clipped(String(value), 40))}`;
  throw new QuorateError("usage", { cause, remedy: `${PROBABILITY_REMEDY}.` });
}

const STATISTIC = "statistics.validating30DaysPercentage";

/** An explorer writes 0 for a node that it has not watched for that long. */
function statisticOf(node: NetworkNode): string | undefined {
  return attributeText(node, "statistics.has30DayStats") === "false" ? undefined : attributeText(node, STATISTIC);
}

export function knowsUptime({ nodes }: Network, { uptime, defaultUptime }: UptimeQuestion): boolean {
  return (
    (uptime ?? defaultUptime) !== undefined || nodes.some((node) => attributeText(node, "uptime") ?? statisticOf(node))
  );
}

export function uptimes({ origins }: Network, question: UptimeQuestion): (node: NetworkNode) => Uptime {
  const forced = givenProbability("the uptime", question.uptime);
  const fallback = givenProbability("the default uptime", question.defaultUptime);
  if (forced && fallback)
    throw new QuorateError("usage", {
      cause: "--uptime is for every node, so --default-uptime has no effect",
      remedy: "Keep one of them.",
    });
  const read = (node: NetworkNode, field: string, text: string, remedy: string): Probability => {
    const value = probabilityIn(text);
    if (value) return value;
    const cause = `the ${field} of ${labelOf(node)} is ${JSON.stringify(clipped(text, 40))}, which is no probability`;
    throw new QuorateError("bad-uptime", { file: origins?.get(node.id)?.file, cause, remedy });
  };
  return (node) => {
    if (forced) return { ...forced, source: "option" };
    const own =
      attributeText(node, "uptime") ?? (node.attributes.uptime ? JSON.stringify(node.attributes.uptime) : undefined);
    if (own !== undefined) return { ...read(node, "uptime", own, `${PROBABILITY_REMEDY}.`), source: "attribute" };
    const measured = statisticOf(node);
    if (measured !== undefined)
      return { ...read(node, STATISTIC, `${measured}%`, "Correct it, or give --uptime."), source: "snapshot" };
    return fallback ? { ...fallback, source: "default" } : { p: 0, complement: 1, source: "none" };
  };
}
