import { at, counted, keysUnder, memberCount, type QuorumTree, shapeOf } from "@quorate/core";
import type { Place } from "../../place.ts";
import type { Keys } from "./keys.ts";
import type { Remarks, Settings } from "./settings.ts";
import type { Validator } from "./validators.ts";
import { majorityOf, percentFor, setsUnder, thresholdAt, twoThirdsOf, type WrittenSet } from "./written-set.ts";

const DEEPEST_LEVEL = 4;
const MOST_KEYS = 1000;

/** The checks that stellar-core makes of its quorum set before it starts. */
export class StartUp {
  private readonly isUnsafeAllowed: boolean;

  constructor(
    private readonly file: Settings,
    private readonly keys: Keys,
    private readonly remarks: Remarks,
  ) {
    this.isUnsafeAllowed = file.flag("UNSAFE_QUORUM");
  }

  check(set: WrittenSet, generated: WrittenSet, validators: readonly Validator[]): void {
    if (keysUnder(set).length === 0) {
      const remedy = "Add [[VALIDATORS]] entries, or list keys under [QUORUM_SET].";
      this.remarks.refuse("no-validators", set.place, "the file lists no validator", remedy);
      return;
    }
    const isOneDomain = set === generated && new Set(validators.map(({ domain }) => domain)).size === 1;
    const least = (isOneDomain && set.inner.length === 0 ? majorityOf : twoThirdsOf)(memberCount(set));
    if (setsUnder(set).every(([each]) => memberCount(each) > 0)) this.checkFailureSafety(set, least);
    if (set.threshold < least)
      this.unsafe(
        "threshold-too-low",
        placeOfThreshold(set),
        `${asCount(set)}, and stellar-core wants at least ${least}`,
        `Set ${percentSetting(least, set)}${least === memberCount(set) ? ", or better, list at least 4 members" : ""}.`,
      );
    for (const [each, level] of setsUnder(set)) this.checkShape(each, level);
    this.checkKeys(set);
    if (set === generated) this.checkGenerated(set, validators);
    else if (validators.length > 0 && shapeOf(set) !== shapeOf(generated))
      this.unsafe(
        "both-styles",
        set.place,
        "[QUORUM_SET] overrides the set that [[VALIDATORS]] would give, and differs from it",
        "Remove one of the two.",
      );
  }

  private checkFailureSafety(set: WrittenSet, least: number): void {
    const given = this.file.integer("FAILURE_SAFETY", -1, 2 ** 31 - 2) ?? -1;
    const [members, blocking] = [memberCount(set), fewestToBlock(set)];
    const wanted = given < 0 ? members - least : given;
    const place = given < 0 ? placeOfThreshold(set) : this.file.placeOf("FAILURE_SAFETY");
    const setting = `FAILURE_SAFETY ${given < 0 ? "then defaults to" : "is"} ${wanted}`;
    const halts = `${blocking === 1 ? "one failure halts" : `${blocking} failures halt`} you`;
    // Above 100 members, not every threshold has a percentage.
    const lowered =
      set.percent &&
      least < set.threshold &&
      percentFor(least, members) &&
      fewestToBlock({ ...set, threshold: least }) > wanted;
    const remedies = [
      lowered && `set ${percentSetting(least, set)}`,
      members < 4 ? "list at least 4 members at the top level" : "add validators",
      blocking > 1 && `set FAILURE_SAFETY=${blocking - 1}`,
    ].filter(Boolean);
    const remedy = `${remedies.join(", or ").replace(/^./, (letter) => letter.toUpperCase())}.`;
    if (wanted >= blocking)
      this.remarks.refuse("failure-safety", place, `${asCount(set)}: ${halts}, but ${setting}`, remedy);
    else if (wanted === 0)
      this.unsafe(
        "no-failure-safety",
        place,
        `${asCount(set)}${blocking === 1 ? `: ${halts}` : ""}, and ${setting}`,
        remedy,
      );
  }

  private checkShape(set: WrittenSet, level: number): void {
    const { label, place, threshold, percent } = set;
    const members = memberCount(set);
    if (level === DEEPEST_LEVEL + 1)
      this.remarks.refuse(
        "too-deep",
        place,
        `${label} is ${level} levels below the top, and ${DEEPEST_LEVEL} is the most`,
        "Move it up. Each dot in a header is a level.",
      );
    if (members === 0)
      this.remarks.refuse("empty-group", place, `${label} has no members`, "List VALIDATORS in it, or remove it.");
    else if (level > 0 && 2 * threshold <= members)
      this.unsafe(
        "no-majority",
        placeOfThreshold(set),
        `${asCount(set)} in ${label}, which is no majority`,
        `Set ${percentSetting(majorityOf(members), set)}.`,
      );
    const isExplained =
      level === 0 &&
      [...this.remarks.refusals, ...this.remarks.warnings].some(({ cause }) => cause.includes(asCount(set)));
    if (!percent || percent.value === 100 || members < 2 || threshold < members || isExplained) return;
    const effect =
      level > 0
        ? `losing one member loses ${label}`
        : fewestToBlock(set) === 1
          ? "one failure halts you"
          : "losing one group halts you";
    const remedy =
      members > 2
        ? `To spare one, set ${percentSetting(members - 1, set)}, or add a member.`
        : "Add members, or write 100 if that is meant.";
    this.remarks.warn("all-needed", placeOfThreshold(set), `${asCount(set)}: ${effect}`, remedy);
  }

  private checkKeys(root: WrittenSet): void {
    const holders = new Map<string, WrittenSet>();
    for (const [set] of setsUnder(root)) {
      set.keys.forEach((key, position) => {
        const first = holders.get(key);
        holders.set(key, first ?? set);
        if (!first) return;
        const where = first === set ? `twice in ${set.label}` : `in both ${first.label} and ${set.label}`;
        this.remarks.refuse(
          "duplicate-key",
          at(set.keyPlaces, position),
          `${this.keys.label(key)} is ${where}`,
          "List each validator once in the whole quorum set.",
        );
      });
    }
    if (holders.size > MOST_KEYS)
      this.remarks.refuse(
        "too-many-keys",
        root.place,
        `there are ${holders.size} validators, and ${MOST_KEYS} is the most`,
        "Remove some.",
      );
  }

  private checkGenerated(set: WrittenSet, validators: readonly Validator[]): void {
    const without = new Set(validators.flatMap(({ key, hasArchive }) => (hasArchive ? [] : key)));
    const isMet = ({ threshold, keys, inner }: QuorumTree): boolean =>
      keys.filter((key) => without.has(key)).length + inner.filter(isMet).length >= threshold;
    if (isMet(set))
      this.unsafe(
        "archive",
        set.place,
        "the validators that have no HISTORY are enough for a quorum, so the node might be unable to catch up",
        "Give more of them a HISTORY.",
      );
    if (this.file.flag("NODE_IS_VALIDATOR") && validators.every(({ quality }) => quality === "LOW"))
      this.remarks.refuse("quality", set.place, "a validator needs some QUALITY above LOW", "Raise that of a domain.");
  }

  /** A rule that `UNSAFE_QUORUM=true` waives. */
  private unsafe(code: string, place: Place, cause: string, remedy: string): void {
    if (this.isUnsafeAllowed)
      this.remarks.warn("unsafe-quorum", place, `${cause}. Only UNSAFE_QUORUM=true allows this`, remedy);
    else this.remarks.refuse(code, place, cause, remedy);
  }
}

/** The size of its smallest v-blocking set. */
function fewestToBlock(set: QuorumTree): number {
  const costs = [...set.keys.map(() => 1), ...set.inner.map(fewestToBlock)].sort((a, b) => a - b);
  return costs.slice(0, memberCount(set) - set.threshold + 1).reduce((sum, cost) => sum + cost, 0);
}

/** `67% of 3 is all 3`. */
function asCount(set: WrittenSet): string {
  const { percent, threshold, label } = set;
  const members = memberCount(set);
  const all = threshold === members && members > 1 ? "all " : "";
  if (!percent) return `${label} needs ${all ? "all" : threshold} of its ${counted(members, "member")}`;
  return `${percent.isGiven ? "" : "the default "}${percent.value}% of ${members} is ${all}${threshold}`;
}

function percentSetting(threshold: number, set: WrittenSet): string {
  const members = memberCount(set);
  const percent = percentFor(threshold, members) ?? Math.ceil((100 * threshold) / members);
  return `THRESHOLD_PERCENT=${percent} (${thresholdAt(percent, members)} of ${members})`;
}

function placeOfThreshold({ percent, place }: WrittenSet): Place {
  return percent?.place ?? place;
}
