import { LIMITS, TOO_DEEP } from "../../limits.ts";
import { type Place, pathText, quoted } from "../../place.ts";
import { asFields, isFields } from "../../shape.ts";
import { type Keys, unknownName } from "./keys.ts";
import { type Remarks, Settings } from "./settings.ts";
import { thresholdAt, type WrittenSet } from "./written-set.ts";

const DEFAULT_PERCENT = 67;
const KNOWN = ["VALIDATORS", "THRESHOLD_PERCENT"];

/** `[QUORUM_SET]` and the tables inside it. */
export function manualSet(
  value: unknown,
  root: Place,
  keys: Keys,
  remarks: Remarks,
  isImplied: (table: unknown) => boolean,
): WrittenSet {
  // Every name is taken in first, so that one which is used too early can be told from one that does not exist.
  const gather = (given: unknown, place: Place): (() => WrittenSet) => {
    if (place.path.length > LIMITS.nesting) place.reject("too-deep", TOO_DEEP);
    const fields = asFields(given, place, "a table", "[QUORUM_SET], in single brackets");
    const own = Object.fromEntries(
      Object.entries(fields).filter(([key, each]) => KNOWN.includes(key) || !isTable(each)),
    );
    const table = new Settings(own, place, remarks).allowing(KNOWN);
    const entries = table.texts("VALIDATORS").map((entry) => ({ ...entry, key: keys.define(entry.text, entry.place) }));
    const inner = Object.keys(fields).flatMap((key) =>
      Object.hasOwn(own, key) ? [] : gather(fields[key], place.at(key)),
    );
    const percent = table.integer("THRESHOLD_PERCENT", 1, 100);
    const label = `[${pathText(place.path)}]`;
    if (place !== root && isImplied(fields)) {
      const cause = `a dot in a header opens a further level, so this also makes a group ${label}, at ${DEFAULT_PERCENT}%`;
      remarks.warn(
        "implied-group",
        place,
        cause,
        "Write the name without dots, or give that group a header of its own.",
      );
    }
    return () => ({
      label,
      place,
      threshold: Math.max(1, thresholdAt(percent ?? DEFAULT_PERCENT, entries.length + inner.length)),
      keys: entries.map((entry) => entry.key ?? referred(entry.text, entry.place)),
      keyPlaces: entries.map((entry) => entry.place),
      inner: inner.map((finish) => finish()),
      percent: {
        value: percent ?? DEFAULT_PERCENT,
        place: table.placeOf("THRESHOLD_PERCENT"),
        isGiven: percent !== undefined,
      },
    });
  };

  const referred = (text: string, place: Place): string => {
    const found = keys.find(text, place) ?? place.reject("unknown-name", unknownName(text));
    const [used, given = []] = [place.path, found.place?.path];
    if (given[0] !== used[0]) return found.key;
    const remedy = "Give the name under NODE_NAMES instead.";
    if (String(given.slice(0, -1)) !== String(used.slice(0, -1))) {
      const cause = `${quoted(text)} is named in another group, and stellar-core reads groups in no fixed order, so it may not start`;
      remarks.warn("name-order", place, cause, remedy);
    } else if (Number(given.at(-1)) > Number(used.at(-1)))
      remarks.refuse("unknown-name", place, `${quoted(text)} is used before it is named`, remedy);
    return found.key;
  };

  return gather(value, root)();
}

/** `[[QUORUM_SET.x]]` counts too, so that it is refused and not passed over. */
function isTable(value: unknown): boolean {
  return isFields(Array.isArray(value) ? value[0] : value);
}
