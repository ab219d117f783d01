import { type Location, type Policy, probabilityIn, SCOPES, type Scope } from "@quorate/core";
import { LIMITS, tooLarge } from "./limits.ts";
import { Place, Rejection } from "./place.ts";
import type { Source } from "./read.ts";
import { POLICY_FIELDS, recogniseText } from "./recognise.ts";
import { asFields, asList, type Fields, isAbsent, rejectOthers, wrongType } from "./shape.ts";
import { Document } from "./syntax/document.ts";

const VERSION = 1;
const EXAMPLE = "{ version: 1, margins: [{ by: org, minBlocking: 2 }] }";

/** A policy file, as YAML or JSON. Anything that it does not know is an error, or a slip would switch a rule off. */
export async function policyFrom({ content, name: file = "policy" }: Source): Promise<Policy> {
  if (content.length > LIMITS.bytes) throw tooLarge(file);
  const document = new Document(content, file, () => {});
  try {
    if (recogniseText(document.text) === "toml")
      Place.root.reject("unknown-format", {
        cause: "a policy is YAML or JSON, not TOML",
        remedy: `Write it like ${EXAMPLE}.`,
      });
    const lineOf = document.lines();
    return await policyIn(await document.parse(), async (place) => ({ file, line: await lineOf(place.path) }));
  } catch (error) {
    throw error instanceof Rejection ? await document.explain(error) : error;
  }
}

async function policyIn(value: unknown, locate: (place: Place) => Promise<Location>): Promise<Policy> {
  const root = new Entry(value, Place.root, EXAMPLE, ["$schema", "version", ...POLICY_FIELDS]);
  const version = root.number("version", 0) ?? root.missing("version", "version: 1");
  if (version !== VERSION) {
    const problem = {
      cause: `this release reads version ${VERSION}, not ${version}`,
      remedy: "Upgrade Quorate, or correct the number.",
    };
    Place.root.at("version").reject("unsupported-version", problem);
  }
  const rules = async <Rule>(
    key: string,
    example: string,
    fields: string[],
    read: (entry: Entry) => Rule,
  ): Promise<Rule[]> => {
    const list = asList(root.fields[key] ?? [], Place.root.at(key), "a list of rules", `[${example}]`);
    const entries = list.map(
      (each, index) => new Entry(each, Place.root.at(key).at(index), example, [...fields, "scope"]),
    );
    const stated = entries.map((entry) => ({ ...read(entry), scope: entry.scope() }));
    return Promise.all(
      entries.map(async ({ place }, index) => ({ ...(stated[index] as Rule), at: await locate(place) })),
    );
  };
  const { strict = false } = root.fields;
  return {
    margins: await rules(
      "margins",
      "{ by: org, minBlocking: 2 }",
      ["minBlocking", "minSplitting", "by", "for"],
      (entry) => {
        const [minBlocking, minSplitting] = [entry.number("minBlocking", 0), entry.number("minSplitting", 0)];
        if ((minBlocking ?? minSplitting) === undefined) entry.missing("minBlocking or minSplitting");
        return { minBlocking, minSplitting, by: entry.text("by"), for: entry.names("for") };
      },
    ),
    scenarios: await rules(
      "scenarios",
      "{ name: Acme is down, crashed: Acme }",
      ["name", "faulty", "crashed", "for"],
      (entry) => {
        const [faulty, crashed] = [entry.names("faulty"), entry.names("crashed")];
        if (!faulty && !crashed) entry.missing("faulty or crashed");
        return { name: entry.text("name") ?? entry.missing("name"), faulty, crashed, for: entry.names("for") };
      },
    ),
    consistency: await rules(
      "consistency",
      "{ maxInconsistency: 1, maxFaults: 2 }",
      ["maxInconsistency", "maxFaults", "maxFaultyStake", "by"],
      (entry) => ({
        maxInconsistency: entry.number("maxInconsistency", 1) ?? entry.missing("maxInconsistency"),
        maxFaults: entry.number("maxFaults", 0),
        maxFaultyStake: entry.text("maxFaultyStake"),
        by: entry.text("by"),
      }),
    ),
    odds: await rules(
      "odds",
      "{ maxHaltProbability: 1e-6, uptime: 99% }",
      ["maxHaltProbability", "uptime", "defaultUptime", "by", "groupUptime", "for"],
      (entry) => ({
        maxHaltProbability: entry.probability("maxHaltProbability") ?? entry.missing("maxHaltProbability"),
        uptime: entry.probability("uptime"),
        defaultUptime: entry.probability("defaultUptime"),
        by: entry.text("by"),
        groupUptime: entry.probability("groupUptime"),
        for: entry.names("for"),
      }),
    ),
    strict: typeof strict === "boolean" ? strict : wrongType(strict, Place.root.at("strict"), "true or false", "true"),
    ignore: asList(root.fields.ignore ?? [], Place.root.at("ignore"), "a list of warning codes", "[placeholder]").map(
      (code, index) => asText(code, Place.root.at("ignore").at(index)),
    ),
  };
}

function asText(value: unknown, place: Place): string {
  const text = typeof value === "string" || Number.isSafeInteger(value) ? String(value).trim() : "";
  return text || wrongType(value, place, "some text", '"text"');
}

class Entry {
  readonly fields: Fields;

  constructor(
    value: unknown,
    readonly place: Place,
    private readonly example: string,
    allowed: readonly string[],
  ) {
    this.fields = asFields(value, place, place === Place.root ? "a policy" : "a rule", example);
    rejectOthers(this.fields, place, allowed);
  }

  missing(what: string, example = this.example): never {
    return wrongType(undefined, this.place, what, example);
  }

  number(key: string, least: number): number | undefined {
    const value = this.fields[key];
    if (value === undefined || (typeof value === "number" && Number.isSafeInteger(value) && value >= least))
      return value;
    return wrongType(value, this.place.at(key), `a whole number, ${least} or more`, `${key}: ${least + 1}`);
  }

  probability(key: string): string | undefined {
    const value = this.fields[key];
    if (value === undefined) return undefined;
    return probabilityIn(value)
      ? String(value)
      : wrongType(
          value,
          this.place.at(key),
          "a number from 0 to 1, or a percentage",
          `${key}: ${key.startsWith("max") ? "1e-6" : "99.9%"}`,
        );
  }

  text(key: string): string | undefined {
    return this.fields[key] === undefined ? undefined : asText(this.fields[key], this.place.at(key));
  }

  names(key: string): string[] | undefined {
    const [value, place] = [this.fields[key], this.place.at(key)];
    if (value === undefined) return undefined;
    if (isAbsent(value) || String(value) === "") return wrongType(value, place, "a name or a list of names", "[a, b]");
    return Array.isArray(value) ? value.map((name, index) => asText(name, place.at(index))) : [asText(value, place)];
  }

  scope(): Scope | undefined {
    const typed = this.text("scope");
    const scope = SCOPES.find((each) => each === typed?.toLowerCase());
    return typed === undefined || scope
      ? scope
      : wrongType(typed, this.place.at("scope"), "all or core", "scope: core");
  }
}
