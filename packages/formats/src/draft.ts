import {
  type Attributes,
  at,
  getOrCreate,
  holdsSecret,
  isNode,
  type Member,
  type Model,
  type Requirement,
  RequirementTable,
  totalWeight,
  type Warning,
  withCommas,
} from "@quorate/core";
import type { Deployed } from "./deployed/deployed.ts";
import type { Hints } from "./deployed/hints.ts";
import { LIMITS, TOO_DEEP } from "./limits.ts";
import type { Family } from "./native/family.ts";
import { type Path, type Place, type Problem, quoted } from "./place.ts";
import { sameValue, wrongType } from "./shape.ts";

/** One input. Two inputs may have the same name, so they are told apart by identity. */
export interface Origin {
  readonly file: string;
  /** Its place among the inputs. */
  readonly order: number;
  format: string;
  /** Only where the text is kept. */
  lineOf?: (path: Path) => Promise<number>;
}

/** One node's file, which waits for the other inputs. */
export interface Pending {
  readonly origin: Origin;
  readonly deployed: Deployed;
}

export interface Oddity extends Problem {
  readonly code: string;
  readonly origin: Origin;
  readonly place: Place;
}

export interface Stated {
  readonly family: Family;
  readonly origin: Origin;
  readonly place: Place;
}

export interface Trust {
  readonly requirement: Requirement | undefined;
  readonly failProne?: Stated | undefined;
  readonly trusted?: readonly number[] | undefined;
}

export interface Definition extends Trust {
  readonly origin: Origin;
  readonly place: Place;
  readonly attributes: Attributes;
  /** They go when the definition is replaced. */
  readonly oddities: readonly Oddity[];
}

export interface OrganizationEntry {
  readonly origin: Origin;
  readonly id: string;
  readonly name: string | undefined;
  readonly members: readonly string[];
}

/** Two entries for one node that differ only in other ways, such as its address, say the same thing. */
const IDENTIFYING = ["name", "org", "organizationId", "homeDomain", "isp", "country"];

const MOST_REMARKS = 3;

/** A network as it is being read, input after input. Its indexes are provisional. */
export class Draft {
  readonly table = new RequirementTable();
  readonly ids: string[] = [];
  readonly definitions = new Map<number, Definition>();
  /** Per node, the last input that mentioned it. */
  readonly mentions: Origin[] = [];
  readonly organizations: OrganizationEntry[] = [];
  readonly warnings: Warning[] = [];
  readonly deployed: Pending[] = [];
  readonly hints: Hints[] = [];
  origin: Origin = { file: "", order: 0, format: "" };
  model: Model | undefined;
  faultModel: Stated | undefined;

  private readonly byNumber = new Map<string, number[]>();
  private readonly indexes = new Map<unknown, number>();
  private pending: Oddity[] = [];
  private memberCount = 0;

  useModel(model: Model, place: Place): void {
    if (model !== (this.model ?? model)) {
      const remedy = `Translate one of them first, with convert --to native --model ${this.model}.`;
      place.reject("mixed-models", { cause: `this input is ${model}, but an earlier one is ${this.model}`, remedy });
    }
    this.model = model;
  }

  /** The node whose id stands at the place, or under `key` there. */
  node(id: unknown, place: Place, key?: string | number): number {
    const node = this.indexes.get(id) ?? this.firstSight(id, key === undefined ? place : place.at(key));
    this.mentions[node] = this.origin;
    return node;
  }

  nodes(ids: readonly unknown[], place: Place): number[] {
    return ids.map((id, position) => this.node(id, place, position));
  }

  /** `count` nodes, numbered from `digits` on. Long ranges recur, so each id is spelt only once. */
  numbered(prefix: string, digits: string, count: number, place: Place): number[] {
    const width = digits.startsWith("0") ? digits.length : 0;
    const known = getOrCreate(this.byNumber, `${width} ${prefix}`, () => []);
    const nodes = new Array<number>(count);
    for (let step = 0, number = Number(digits); step < count; step++, number++) {
      known[number] ??= this.node(prefix + String(number).padStart(width, "0"), place);
      nodes[step] = known[number] as number;
      this.mentions[nodes[step] as number] = this.origin;
    }
    return nodes;
  }

  /** The members without the repeats of any node: a key listed twice in one list counts once. */
  distinct<M extends Member>(members: readonly M[], place: Place): readonly M[] {
    if (members.length <= 8 && members.every((member, position) => members.indexOf(member) === position))
      return members;
    if (
      members.every(
        (member, position) => isNode(member) && (position === 0 || member > (members[position - 1] as number)),
      )
    )
      return members;
    const seen = new Set<number>();
    let repeats = 0;
    return members.filter((member) => {
      if (!isNode(member)) return true;
      if (!seen.has(member)) return seen.add(member);
      if (repeats++ < MOST_REMARKS) this.repeated(`${quoted(at(this.ids, member))} is listed twice in one list`, place);
      return false;
    });
  }

  repeated(what: string, place: Place): void {
    const remedy = "Remove the repeat, and check that the threshold still fits.";
    this.note("duplicate-member", place, { cause: `${what}, and counts once`, remedy });
  }

  gate(place: Place, threshold: bigint, members: readonly Member[], weights?: readonly bigint[]): Requirement {
    this.count(members.length, place);
    const gate = this.table.of(threshold, members, weights);
    if (gate.depth > LIMITS.nesting) place.reject("too-deep", TOO_DEEP);
    const total = totalWeight(gate);
    if (threshold === 0n) {
      const remedy = "Raise it, unless the set is meant to ask for nothing.";
      this.note("zero-threshold", place, { cause: "a threshold of 0 is always met", remedy });
    } else if (threshold > total) {
      const cause = `a threshold of ${threshold} can never be met, as the members count for only ${total}`;
      this.note("unreachable-threshold", place, { cause, remedy: "Lower it, or add members." });
    }
    return gate;
  }

  count(members: number, place: Place): void {
    this.memberCount += members;
    if (this.memberCount <= LIMITS.members) return;
    const cause = `the quorum sets hold more than the limit of ${withCommas(LIMITS.members)} entries`;
    place.reject("too-large", { cause, remedy: 'Name shared parts once, under "sets" in the native format.' });
  }

  /** Records a warning about the node that is being read. */
  note(code: string, place: Place, problem: Problem): void {
    this.pending.push({ code, origin: this.origin, place, ...problem });
  }

  /** Reads something that several nodes may share. Its warnings are held back for `adopt`. */
  apart<T>(read: () => T): { value: T; oddities: readonly Oddity[] } {
    const outer = this.pending;
    this.pending = [];
    const value = read();
    const oddities = [...new Set(this.pending)];
    this.pending = outer;
    return { value, oddities };
  }

  adopt(oddities: readonly Oddity[]): void {
    for (const oddity of oddities) this.pending.push(oddity);
  }

  /** A later input replaces whom a node trusts, and keeps the earlier attributes that it does not set. */
  define(node: number, place: Place, trust: Trust, given: Attributes): void {
    const { requirement, failProne, trusted } = trust;
    const earlier = this.definitions.get(node);
    if (earlier?.origin === this.origin) {
      const agree = IDENTIFYING.every((key) =>
        sameValue(earlier.attributes[key], given[key] ?? earlier.attributes[key]),
      );
      if (!agree || earlier.requirement !== requirement) this.rejectTwice(node, place, earlier.place);
      this.note("repeated-node", place, { cause: "a node is defined twice, alike", remedy: "Remove one entry." });
    } else if (earlier?.requirement && !requirement && !failProne) {
      const cause = `an entry without a quorum set replaces one from ${earlier.origin.file} that had it`;
      this.note("quorum-set-replaced", place, {
        cause,
        remedy: "To keep that one, give the inputs in the other order.",
      });
    }
    const attributes = earlier ? { ...earlier.attributes, ...given } : given;
    this.definitions.set(node, {
      origin: this.origin,
      place,
      requirement,
      failProne,
      trusted,
      attributes,
      oddities: this.pending,
    });
    this.pending = [];
  }

  rejectTwice(node: number, place: Place, first: Place): never {
    return place.reject("duplicate-node", {
      cause: `the node ${quoted(at(this.ids, node))} is defined twice, in different ways: here and at ${first}`,
      remedy: "Keep one, or put the definition that should win in a second input.",
    });
  }

  private firstSight(given: unknown, place: Place): number {
    const id = asId(given, place);
    const node = this.indexes.get(id) ?? this.ids.push(id) - 1;
    if (node >= LIMITS.nodes) place.reject("too-large", TOO_MANY_NODES);
    this.indexes.set(id, node).set(given, node);
    return node;
  }
}

export const TOO_MANY_NODES: Problem = {
  cause: `there are more nodes than the limit of ${withCommas(LIMITS.nodes)}`,
  remedy: "Leave out the nodes that no other node depends on.",
};

export function asId(value: unknown, place: Place): string {
  if (typeof value !== "string") return wrongType(value, place, "a node id", '"node-1", in quotes');
  const id = value.trim();
  if (id === "") place.reject("bad-id", { cause: "a node id is blank", remedy: "Fill it in, or remove the entry." });
  if (holdsSecret(id)) {
    const remedy = "Use the public key, which starts with G, and replace the seed if this file was shared.";
    place.reject("secret-in-input", { cause: "a secret seed stands where a node id belongs", remedy });
  }
  return id;
}
