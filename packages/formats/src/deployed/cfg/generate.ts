import { at, groupBy } from "@quorate/core";
import { type Place, quoted } from "../../place.ts";
import { QUALITIES, type Validator } from "./validators.ts";
import { majorityOf, twoThirdsOf, type WrittenSet } from "./written-set.ts";

/** The quorum set that stellar-core makes of `[[VALIDATORS]]`: a level for each quality, and a set for each domain. */
export function generatedSet(validators: readonly Validator[], place: Place): WrittenSet {
  let lower: WrittenSet | undefined;
  for (const quality of QUALITIES.toReversed()) {
    const own = validators.filter((validator) => validator.quality === quality);
    if (own.length === 0) continue;
    const domains = Array.from(
      groupBy(own, ({ domain }) => domain),
      ([domain, members]) => ({
        label: `the set of ${quoted(domain)}`,
        place: at(members, 0).place,
        threshold: majorityOf(members.length),
        keys: members.map(({ key }) => key),
        keyPlaces: members.map((member) => member.place),
        inner: [],
      }),
    );
    const members = [...domains, ...(lower ? [lower] : [])];
    const threshold = quality === "CRITICAL" ? members.length : twoThirdsOf(members.length);
    lower = level(`the ${quality} level`, at(own, 0).place, threshold, members);
  }
  return lower ?? { label: "the quorum set", place, threshold: 1, keys: [], keyPlaces: [], inner: [] };
}

/** A set of one validator is that validator, and a set of one set is that set. */
function level(label: string, place: Place, threshold: number, members: readonly WrittenSet[]): WrittenSet {
  const isLone = ({ keys, inner }: WrittenSet): boolean => keys.length === 1 && inner.length === 0;
  if (members.length === 1) return at(members, 0);
  const lone = members.filter(isLone);
  return {
    label,
    place,
    threshold,
    keys: lone.flatMap(({ keys }) => keys),
    keyPlaces: lone.flatMap(({ keyPlaces }) => keyPlaces),
    inner: members.filter((member) => !isLone(member)),
  };
}
