import { type Answer, type FoundSet, type Group, groupingOf, type Merged, nounsFor } from "@quorate/analysis";
import { clipped, counted, listed, sortNaturally } from "@quorate/core";
import type { Line } from "./lines.ts";
import type { Names } from "./names.ts";

/** Speaks of what is being counted: nodes, or groups of one kind. */
export class Units {
  readonly singular: string;
  readonly plural: string;
  private readonly groups: ReadonlyMap<string, Group> | undefined;

  constructor(
    readonly names: Names,
    readonly by: string,
  ) {
    [this.singular, this.plural] = nounsFor(by);
    this.groups =
      by === "node" ? undefined : new Map(groupingOf(names.network, by).groups.map((group) => [group.id, group]));
  }

  count(size: number): string {
    return counted(size, this.singular, this.plural);
  }

  /** Like `count`, but a node that is a group of its own is not passed off as an organisation. */
  countOf(ids: readonly string[]): string {
    const alone = ids.filter((id) => this.groups?.get(id)?.spellings.length === 0).length;
    if (alone === 0) return this.count(ids.length);
    const nodes = `${counted(alone, "node")} with no ${this.singular}`;
    return alone === ids.length ? nodes : `${this.count(ids.length - alone)} and ${nodes}`;
  }

  namesOf(ids: readonly string[]): string[] {
    const { groups, names } = this;
    const nameOf = ({ name, spellings, members }: Group): string =>
      spellings.length > 0 ? clipped(name, 60) : names.list(members);
    const all = groups
      ? ids.flatMap((id) => groups.get(id) ?? []).map(nameOf)
      : names.nodesOf(ids).map((node) => names.short(node));
    return sortNaturally(all, (name) => name.toLowerCase());
  }

  membersOf(ids: readonly string[]): number[] {
    return this.groups ? ids.flatMap((id) => this.groups?.get(id)?.members ?? []) : this.names.nodesOf(ids);
  }

  list(ids: readonly string[], most = 12): string {
    return listed(this.namesOf(ids), most);
  }

  lines({ nodes }: Pick<FoundSet, "nodes">): string[] {
    return this.groups ? [`  - ${this.list(nodes, 40)}`] : this.names.byOrganization(this.names.nodesOf(nodes));
  }
}

/** What the answer took for granted, and whether it is whole. */
export function footnotes(names: Names, answer: Answer & { readonly merged?: readonly Merged[] }): Line[] {
  const { scope, unknown, crashed, merged = [] } = answer;
  const spellings = merged.map((group) => group.spellings.map((spelling) => clipped(spelling, 60)).join(" = "));
  const notes = [
    scope === "core" && "Only the core is considered.",
    unknown === "permissive" && "Nodes whose quorum set is unknown say yes to everyone.",
    crashed.length > 0 && `Already down, ${counted(crashed.length, "node")}: ${downList(names, crashed)}.`,
    spellings.length > 0 &&
      `Taken as one group each: ${spellings.slice(0, 8).join("; ")}${spellings.length > 8 ? "; …" : "."}`,
  ].flatMap((text): Line[] => (text ? [{ text, style: "quiet" }] : []));
  if (!answer.exact) notes.push({ text: `INEXACT  ${STOPPED[answer.stoppedBy ?? "time-limit"]}`, style: "caution" });
  return notes.length > 0 ? ["", ...notes] : [];
}

/** A snapshot marks hundreds of mere watchers as down, and they would crowd out the validators. */
function downList(names: Names, crashed: readonly string[]): string {
  const named = names.nodesOf(crashed).filter((node) => names.network.system.requirements[node] || crashed.length < 10);
  const others = crashed.length - named.length;
  if (others === 0) return names.list(named, 8);
  return named.length === 0
    ? "none has a known quorum set"
    : `${names.list(named, 8)}, and ${others} with no known quorum set`;
}

const STOPPED = {
  "time-limit":
    "The time limit ran out, so this is only what was proved or found so far. Allow longer with --time-limit.",
  interrupted: "Interrupted, so this is only what was proved or found so far.",
  solver: "The general solver did not confirm this.",
};
