import { counted } from "@quorate/core";
import { useCallback, useLayoutEffect, useState } from "preact/hooks";
import type { Failures, Nodes, Report } from "../model.ts";
import { setFragment } from "./address.ts";

export type Condition = "up" | "crashed" | "faulty";

export const NO_FAILURES: Failures = { crashed: [], faulty: [] };

export function withCondition({ crashed, faulty }: Failures, nodes: Nodes, condition: Condition): Failures {
  const changed = new Set(nodes);
  const next = (before: Nodes, own: Condition): Nodes =>
    [...before.filter((node) => !changed.has(node)), ...(condition === own ? nodes : [])].sort((a, b) => a - b);
  return { crashed: next(crashed, "crashed"), faulty: next(faulty, "faulty") };
}

/** Undefined if they differ. */
export function conditionOf({ crashed, faulty }: Failures, nodes: Nodes): Condition | undefined {
  const [down, lying] = [new Set(crashed), new Set(faulty)];
  const all = new Set(nodes.map((node) => (lying.has(node) ? "faulty" : down.has(node) ? "crashed" : "up")));
  return all.size === 1 ? [...all][0] : undefined;
}

export function isSame(a: Failures, b: Failures): boolean {
  const key = (nodes: Nodes): string => nodes.toSorted((x, y) => x - y).join();
  return key(a.crashed) === key(b.crashed) && key(a.faulty) === key(b.faulty);
}

/** `crashed=a,b&faulty=c`, by id, so that it still fits a later report of the same network. */
function fragmentFor({ nodes }: Report, failures: Failures): string {
  const encoded = (node: number): string => encodeURIComponent((nodes[node]?.id ?? "").replace(/\p{Cs}/gu, "\ufffd"));
  const parts = (["crashed", "faulty"] as const)
    .filter((kind) => failures[kind].length > 0)
    .map((kind) => `${kind}=${failures[kind].map(encoded).join(",")}`);
  return parts.join("&") || "none";
}

interface Read {
  readonly failures: Failures;
  readonly complaint?: string | undefined;
}

function readFragment(report: Report, fragment: string): Read {
  if (fragment === "") return { failures: report.start };
  const positions = new Map(report.nodes.map(({ id }, node) => [id, node]));
  let [failures, lost] = [NO_FAILURES, 0];
  for (const part of fragment === "none" ? [] : fragment.split("&")) {
    const [, kind, list = ""] = /^(crashed|faulty)=(.*)$/.exec(part) ?? [];
    const ids = list.split(",").filter(Boolean);
    const found = ids.flatMap((id) => positions.get(decoded(id)) ?? []);
    lost += kind ? ids.length - found.length : 1;
    if (kind) failures = withCondition(failures, [...new Set(found)], kind as Condition);
  }
  const complaint = `The address has ${counted(lost, "entry that is", "entries that are")} not the id of a node here, and left out.`;
  return { failures, complaint: lost > 0 ? complaint : undefined };
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The failures that are selected. They live in the address, so a link shares them and Back undoes a click. */
export function useSelection(report: Report): Read & { readonly select: (failures: Failures) => void } {
  const [read, setRead] = useState(() => readFragment(report, location.hash.slice(1)));
  useLayoutEffect(() => {
    const follow = (): void => setRead(readFragment(report, location.hash.slice(1)));
    addEventListener("popstate", follow);
    return () => removeEventListener("popstate", follow);
  }, [report]);
  const select = useCallback(
    (failures: Failures): void => {
      setRead({ failures });
      // After the question has gone to the worker, since a change of address takes a while.
      queueMicrotask(() => setFragment(fragmentFor(report, failures)));
    },
    [report],
  );
  return { ...read, select };
}
