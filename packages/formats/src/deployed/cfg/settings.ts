import { type Place, quoted } from "../../place.ts";
import { type Fields, isFields, isSlipFor, wrongType } from "../../shape.ts";
import type { Remark } from "../deployed.ts";

/** The settings that bear on the quorum set. The others differ from release to release, and are left alone. */
export const TOP_LEVEL = [
  "NODE_SEED",
  "NODE_NAMES",
  "NODE_IS_VALIDATOR",
  "NODE_HOME_DOMAIN",
  "FAILURE_SAFETY",
  "UNSAFE_QUORUM",
  "QUORUM_SET",
  "VALIDATORS",
  "HOME_DOMAINS",
];

/** Collects what is wrong with a file, so that all of it is reported at once. */
export class Remarks {
  readonly refusals: Remark[] = [];
  readonly warnings: Remark[] = [];

  refuse(code: string, place: Place, cause: string, remedy: string): void {
    this.refusals.push({ code, place, cause, remedy });
  }

  warn(code: string, place: Place, cause: string, remedy: string): void {
    this.warnings.push({ code, place, cause, remedy });
  }

  /** For what can mean only one thing, but that stellar-core would not take. */
  misspelt(place: Place, typed: string, meant: string): void {
    const cause = `${quoted(typed)} was read as ${quoted(meant)}, but stellar-core minds case and spaces`;
    this.refuse("spelling", place, cause, `Write ${quoted(meant)}.`);
  }
}

/** One table of the file. */
export class Settings {
  constructor(
    readonly fields: Fields,
    readonly place: Place,
    private readonly remarks: Remarks,
  ) {}

  placeOf(name: string): Place {
    return this.place.at(this.keyOf(name));
  }

  raw(name: string): unknown {
    return this.fields[this.keyOf(name)];
  }

  text(name: string): string | undefined {
    const value = this.raw(name);
    if (value === undefined || typeof value === "string") return value || undefined;
    return wrongType(value, this.placeOf(name), "text", `${name}="…"`);
  }

  flag(name: string): boolean {
    const value = this.raw(name) ?? false;
    return typeof value === "boolean" ? value : wrongType(value, this.placeOf(name), "true or false", `${name}=true`);
  }

  integer(name: string, least: number, most: number): number | undefined {
    const [value, place] = [this.raw(name), this.placeOf(name)];
    if (value === undefined) return undefined;
    if (typeof value !== "number") return wrongType(value, place, "a whole number", `${name}=${Math.min(most, 67)}`);
    if (Number.isInteger(value) && value >= least && value <= most) return value;
    const remedy = `Give a whole number from ${least} to ${most}.`;
    return place.reject("bad-threshold", { cause: `${name} cannot be ${value}`, remedy });
  }

  texts(name: string): { readonly text: string; readonly place: Place }[] {
    const [value = [], place] = [this.raw(name), this.placeOf(name)];
    const example = `${name}=["G… name", "$name"]`;
    if (!Array.isArray(value)) return wrongType(typeof value === "string" ? "…" : value, place, "a list", example);
    return value.map((text: unknown, index) =>
      typeof text === "string" ? { text, place: place.at(index) } : wrongType(text, place.at(index), "text", example),
    );
  }

  /** The tables under `[[NAME]]`, which may hold only the `allowed` settings. */
  entries(name: string, allowed: readonly string[]): Settings[] {
    const [value = [], place] = [this.raw(name), this.placeOf(name)];
    if (!Array.isArray(value) || !value.every(isFields)) {
      const remedy = `Start each entry with [[${name}]], in double brackets${name === "VALIDATORS" ? ", or put a list of keys under [QUORUM_SET]" : ""}.`;
      return place.reject("wrong-type", { cause: `${name} is not a series of tables`, remedy });
    }
    return value.map((fields, index) => new Settings(fields, place.at(index), this.remarks).allowing(allowed));
  }

  /** Refuses the settings that `isStray` picks, and slips for the known ones. */
  allowing(known: readonly string[], isStray: (key: string) => boolean = () => true): this {
    for (const key of Object.keys(this.fields).filter((each) => !known.includes(each))) {
      const place = this.place.at(key);
      const meant = known.find((name) => isSlipFor(key, name));
      if (meant && this.keyOf(meant) === key) this.remarks.misspelt(place, key, meant);
      else if (meant)
        this.remarks.refuse(
          "unknown-setting",
          place,
          `${quoted(key)} is no setting, and was not read`,
          `Write ${meant}.`,
        );
      else if (isStray(key)) this.refuseStray(key, known);
    }
    return this;
  }

  private refuseStray(key: string, known: readonly string[]): void {
    const isTop = this.place.path.length === 0;
    const cause = isTop
      ? `${key} has no meaning outside a table, and was not read`
      : `${quoted(key)} stands below a header, so it belongs to that table, where it has no meaning`;
    const remedy = isTop
      ? "Move it below the header of its table."
      : `If it is a general setting, move it above the first header. This table takes ${known.join(", ")}.`;
    this.remarks.refuse("unknown-setting", this.place.at(key), cause, remedy);
  }

  private keyOf(name: string): string {
    if (name in this.fields) return name;
    return Object.keys(this.fields).find((key) => key.toUpperCase() === name.toUpperCase()) ?? name;
  }
}
