import {
  allOf,
  at,
  atLeast,
  attributeText,
  isNode,
  labelOf,
  listed,
  type Network,
  type NodeSet,
  QuorateError,
  type Requirement,
  range,
  simplifying,
} from "@quorate/core";
import { type FaultModel, placeOf } from "@quorate/search";
import type { Grouping } from "../groups/grouping.ts";

/** Everywhere here, `free` nodes are faulty without counting against the limit. */
export interface Faults extends FaultModel {
  kindOf(node: number): unknown;
}

export function groupFaults(
  { groups }: Grouping,
  free: NodeSet,
): { readonly count: number; kindOf: Faults["kindOf"]; upTo(most: number): Faults } {
  const counted = groups
    .map(({ members }) => members.filter((node) => !free.has(node)))
    .filter(({ length }) => length > 0);
  const kinds = new Map(
    counted.flatMap((nodes, index) => (nodes.length > 1 ? nodes.map((node) => [node, index] as const) : [])),
  );
  const members = counted.map((nodes) => (nodes.length > 1 ? allOf(nodes) : at(nodes, 0)));
  const kindOf = (node: number): unknown => kinds.get(node);
  return {
    count: counted.length,
    kindOf,
    upTo: (most) => ({
      gate: atLeast(Math.max(0, members.length - most), members),
      isCount: kinds.size === 0 && free.isEmpty,
      kindOf,
    }),
  };
}

export function statedFaults(given: Requirement, nodeCount: number, free: NodeSet): Faults {
  const gate = simplifying((member) => (isNode(member) ? free.has(member) || member : undefined))(given);
  const system = { requirements: [...range(nodeCount).map(() => undefined), gate] };
  return { gate, isCount: false, kindOf: (node) => placeOf(system, node) };
}

const AMOUNT = /^(\d+)(?:\.(\d+))?$/;

/** `limit` is an amount of the attribute `stake`, or a share of all of it. Exact, however large. */
export function stakeFaults(network: Network, limit: string, free: NodeSet): Faults {
  const texts = network.nodes.map((node) => attributeText(node, "stake") ?? "");
  const bad = range(texts.length).filter((node) => !AMOUNT.test(at(texts, node)) && !free.has(node));
  if (bad.length > 0) {
    const who =
      bad.length === texts.length
        ? "the nodes have"
        : `${listed(bad.map((node) => labelOf(at(network.nodes, node))))} ${bad.length === 1 ? "has" : "have"}`;
    throw new QuorateError("usage", {
      cause: `${who} no "stake" that is a number, 0 or more`,
      remedy: "Give each node that attribute, or read a stake table, or use --max-faults.",
    });
  }
  const [amount = "", whole, ...rest] = limit
    .replace(/%\s*$/, "/100")
    .split("/")
    .map((part) => part.trim());
  const isShare = whole !== undefined && /^[1-9]\d*$/.test(whole) && Number(amount) <= Number(whole);
  const remedy = "Give an amount such as 5000, or a share of all stake such as 33% or 1/3.";
  if (!AMOUNT.test(amount) || rest.length > 0 || (whole !== undefined && !isShare))
    throw new QuorateError("usage", { cause: "the limit on faulty stake is not an amount or a share", remedy });
  // As an amount, 0.4 would allow no fault at all, and the answer would pass for that of 40%.
  if (!isShare && /^0+\.\d*[1-9]/.test(amount) && !texts.some((text) => /^0+\.\d*[1-9]/.test(text)))
    throw new QuorateError("usage", {
      cause: `the limit on faulty stake, ${amount}, is less than any node holds`,
      remedy,
    });
  const places = [amount, ...texts].reduce((most, text) => Math.max(most, AMOUNT.exec(text)?.[2]?.length ?? 0), 0);
  const scaled = (text: string): bigint => {
    const [, whole = "0", fraction = ""] = AMOUNT.exec(text) ?? [];
    return BigInt(whole + fraction.padEnd(places, "0"));
  };
  const stakes = texts.map((text, node) => (free.has(node) ? 0n : scaled(text)));
  const total = stakes.reduce((sum, stake) => sum + stake, 0n);
  const most = isShare ? (total * scaled(amount)) / scaled(whole) : scaled(amount);
  const holders = range(stakes.length).filter((node) => at(stakes, node) > 0n);
  return {
    gate: atLeast(
      total - most,
      holders,
      holders.map((node) => at(stakes, node)),
    ),
    isCount: false,
    kindOf: (node) => stakes[node],
  };
}
