import type { Member, Requirement } from "@quorate/core";
import type { Draft } from "./draft.ts";
import type { Place } from "./place.ts";
import { asFields, asList, asThreshold, type Fields, isAbsent, isFields, unknownField } from "./shape.ts";

const EXAMPLE = '{"threshold": 2, "validators": ["a", "b", "c"], "innerQuorumSets": []}';
const LIST_EXAMPLE = `[${EXAMPLE}]`;

/** With no members, this threshold is how explorers wrote "unknown" from 2018 to 2020. */
const UNKNOWN_THRESHOLD = BigInt(Number.MAX_SAFE_INTEGER);

/** Reads `{threshold, validators, innerQuorumSets}`. One reader serves one input. */
export class QuorumSetReader {
  /** Sets of keys that were read without remark. The parser gives one object for all copies of a set. */
  private readonly known = new Map<unknown, Requirement>();

  constructor(
    private readonly draft: Draft,
    private readonly asIds: (keys: readonly unknown[]) => readonly unknown[] = (keys) => keys,
  ) {}

  /** Undefined for each of the explorers' ways to say "unknown". */
  read(value: unknown, place: Place): Requirement | undefined {
    if (saysNothing(value)) return undefined;
    const requirement = this.known.get(value) ?? this.gate(value, place);
    return isUnknownMark(requirement.threshold, requirement.members) ? undefined : requirement;
  }

  private gate(value: unknown, place: Place): Requirement {
    const { draft } = this;
    const fields = asFields(value, place, "a quorum set", EXAMPLE);
    rejectStrayMembers(fields, place);
    const threshold = asThreshold(fields.threshold, place.at("threshold"));
    const keysAt = place.at("validators");
    const innerAt = place.at("innerQuorumSets");
    const keys = asList(fields.validators ?? [], keysAt, "a list of node ids", '["a", "b"]');
    const inner = asList(fields.innerQuorumSets ?? [], innerAt, "a list of quorum sets", LIST_EXAMPLE);
    const members: Member[] = draft.distinct(draft.nodes(this.asIds(keys), keysAt), keysAt).slice();
    for (let index = 0; index < inner.length; index++) {
      members.push(this.known.get(inner[index]) ?? this.gate(inner[index], innerAt.at(index)));
    }
    if (isUnknownMark(threshold, members)) return draft.table.of(threshold, []);
    const requirement = draft.gate(place, threshold, members);
    if (inner.length === 0 && members.length === keys.length && threshold > 0n && threshold <= keys.length) {
      this.known.set(value, requirement);
    }
    return requirement;
  }
}

export function saysNothing(value: unknown): boolean {
  if (!isFields(value)) return isAbsent(value);
  return value.threshold === undefined && Object.keys(value).length === 0;
}

function isUnknownMark(threshold: bigint, members: readonly Member[]): boolean {
  return members.length === 0 && threshold === UNKNOWN_THRESHOLD;
}

/** Explorers add hashes and dates, which are harmless. Another list or object would be members that nobody counted. */
function rejectStrayMembers(fields: Fields, place: Place): void {
  for (const key in fields) {
    if (key === "validators" || key === "innerQuorumSets" || typeof fields[key] !== "object" || !fields[key]) continue;
    unknownField(key, place, 'List members under "validators" or "innerQuorumSets".');
  }
}
