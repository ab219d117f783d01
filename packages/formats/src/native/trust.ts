import { at, listed, type Model, nodesUnder, type Requirement } from "@quorate/core";
import type { Draft, Stated, Trust } from "../draft.ts";
import { NamedSets } from "../named-sets.ts";
import { type Place, quoted } from "../place.ts";
import { QuorumSetReader } from "../quorum-set.ts";
import { asList, type Fields, isAbsent, wrongType } from "../shape.ts";
import { type Family, FamilyReader, setOf, unionOf } from "./family.ts";
import { NotationReader } from "./notation.ts";
import { Tokens } from "./tokens.ts";

/** Reads the fields in which a native file speaks of trust, for each model. */
export class TrustReader {
  private readonly notation: NotationReader;
  private readonly families: FamilyReader;
  private readonly requirements: NamedSets<Requirement>;
  private readonly namedFamilies: NamedSets<Family>;
  private readonly quorumSets: QuorumSetReader;
  /** Equal text gives the same family, which is then turned into a requirement only once. */
  private readonly byText = new Map<string, Family>();

  constructor(
    private readonly model: Model,
    sets: Fields,
    place: Place,
    private readonly draft: Draft,
  ) {
    this.requirements = new NamedSets(sets, place, draft, (text, here) => this.requirement(text, here));
    this.namedFamilies = new NamedSets(sets, place, draft, (value, here) => this.family(value, here, false));
    this.notation = new NotationReader(draft, () => this.requirements);
    this.families = new FamilyReader(draft, (name, here) => this.namedFamilies.get(name, here));
    this.quorumSets = new QuorumSetReader(draft, numbersAsIds);
  }

  read(fields: Fields, place: Place): Trust {
    const stated = <T>(key: string, read: (value: unknown, here: Place) => T): T | undefined =>
      isAbsent(fields[key]) ? undefined : read(fields[key], place.at(key));
    if (this.model === "federated") {
      const keys = ["trusts", "slices", "quorumSet"].filter((key) => key in fields);
      if (keys.length > 1)
        place.reject("duplicate-field", {
          cause: `the node has ${listed(keys.map(quoted))} at once`,
          remedy: "Keep one.",
        });
      const slices = (value: unknown, here: Place): Requirement =>
        this.listed(value, here, "slice") ?? emptyFamily(here, "slices", "write null if they are unknown");
      const trusts = stated("trusts", (value, here) => this.requirement(value, here));
      return {
        requirement:
          trusts ?? stated("slices", slices) ?? this.quorumSets.read(fields.quorumSet, place.at("quorumSet")),
      };
    }
    const requirement = stated("quorums", (value, here) => {
      if (typeof value === "string") return this.requirement(value, here);
      return (
        this.listed(value, here, "quorum") ??
        (this.model === "heterogeneous"
          ? undefined
          : emptyFamily(here, "quorums", "leave it out for the canonical ones"))
      );
    });
    return {
      requirement,
      failProne: stated("failProne", (value, here) => this.statedFamily(value, here)),
      trusted: stated("trusted", (value, here) => this.nodes(value, here)),
    };
  }

  statedFamily(value: unknown, place: Place): Stated {
    return { family: this.family(value, place, true), place, origin: this.draft.origin };
  }

  /** A list of ids and ranges, or the same as text. */
  nodes(value: unknown, place: Place): number[] {
    if (Array.isArray(value)) {
      const isRange = (id: unknown): boolean => typeof id === "string" && /^\S*\d\.\.\S*\d$/.test(id);
      return numbersAsIds(value).flatMap((id, index) =>
        isRange(id) ? this.nodes(id, place.at(index)) : this.draft.node(id, place, index),
      );
    }
    if (typeof value !== "string") return wrongType(value, place, "a list of ids", '"a, b, p1..p20" or [a, b]');
    const tokens = new Tokens(value, place);
    const nodes: number[][] = [];
    do {
      nodes.push(tokens.takeNodes(this.draft));
      this.draft.count(at(nodes, nodes.length - 1).length, place);
    } while (tokens.accept(",") && tokens.current.kind !== "end");
    if (tokens.current.kind !== "end") tokens.unexpected('","', 'Write it like "a, b, p1..p20".');
    return nodes.flat();
  }

  checkUnusedSets(): void {
    const [usual, other] =
      this.model === "federated" || this.model === "heterogeneous"
        ? [this.requirements, this.namedFamilies]
        : [this.namedFamilies, this.requirements];
    usual.checkUnused((name) => other.isUsed(name));
  }

  /** Whether the node is left out of one of its listed quorums, or out of the notation altogether. */
  omits(requirement: Requirement, node: number): boolean {
    // With no quorum at all, there is none to be missing from.
    if (requirement.members.length === 0 && requirement.threshold > 0n) return false;
    const parts = requirement.threshold === 1n && requirement.depth === 2 ? requirement.members : [requirement];
    return parts.some((part) => typeof part !== "number" && !nodesUnder([part]).has(node));
  }

  private requirement(value: unknown, place: Place): Requirement {
    if (typeof value !== "string") return wrongType(value, place, "trust notation", '"2 of (a, b, c)"');
    return this.notation.read(value, place);
  }

  private family(value: unknown, place: Place, isWhole: boolean): Family {
    if (typeof value !== "string") {
      const sets = this.sets(value, place, "fail-prone set").map(setOf);
      return sets.length > 0 ? unionOf(sets) : emptyFamily(place, "fail-prone sets", "write [[]] if no node may fail");
    }
    const [, spared] = (isWhole && /^\s*sparing\s+(?![*|])(.+)$/is.exec(value)) || [];
    if (spared) return { kind: "sparing", requirement: this.requirement(spared, place) };
    const family = this.byText.get(value) ?? this.families.read(value, place);
    this.byText.set(value, family);
    return family;
  }

  private listed(value: unknown, place: Place, noun: string): Requirement | undefined {
    const gates = this.sets(value, place, noun).map((nodes, index) =>
      this.draft.gate(place.at(index), BigInt(nodes.length), nodes),
    );
    return gates.length > 1 ? this.draft.table.anyOf(gates) : gates[0];
  }

  private sets(value: unknown, place: Place, noun: string): (readonly number[])[] {
    return asList(value, place, `a list of ${noun}s`, "[[a, b], [b, c]]").map((set, index) => {
      const here = place.at(index);
      const ids = numbersAsIds(asList(set, here, `a ${noun}, which is a list of ids`, "[[a, b], [b, c]]"));
      return this.draft.distinct(this.draft.nodes(ids, here), here);
    });
  }
}

function emptyFamily(place: Place, plural: string, otherwise: string): never {
  return place.reject("empty-family", {
    cause: `the list of ${plural} is empty`,
    remedy: `List at least one, or ${otherwise}.`,
  });
}

/** Papers number their nodes, and people type those ids without quotes. */
function numbersAsIds(ids: readonly unknown[]): readonly unknown[] {
  return ids.map((id) => (typeof id === "number" && Math.abs(id) <= Number.MAX_SAFE_INTEGER ? String(id) : id));
}
