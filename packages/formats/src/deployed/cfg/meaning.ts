import { groupBy, memberCount } from "@quorate/core";
import { Place, quoted } from "../../place.ts";
import { type Fields, isFields, isSlipFor } from "../../shape.ts";
import type { Meaning } from "../deployed.ts";
import { generatedSet } from "./generate.ts";
import { Keys, unknownName } from "./keys.ts";
import { manualSet } from "./manual.ts";
import type { Seed } from "./seed.ts";
import { Remarks, Settings, TOP_LEVEL } from "./settings.ts";
import { StartUp } from "./start-up.ts";
import { type Validator, Validators } from "./validators.ts";
import { setsUnder, type WrittenSet } from "./written-set.ts";

const PUBLIC_NETWORK = "Public Global Stellar Network ; September 2015";
const IN_TABLES = ["THRESHOLD_PERCENT", "HOME_DOMAIN", "PUBLIC_KEY", "QUALITY"];

export interface Cfg {
  readonly fields: Fields;
  readonly seed: Seed;
  isImplied(table: unknown): boolean;
}

export interface CfgMeaning extends Meaning {
  readonly set: WrittenSet;
  readonly validators: readonly Validator[];
}

/** Reads the settings in stellar-core's order, for the node `self`. */
export function meaningOf({ fields, seed, isImplied }: Cfg, self: string): CfgMeaning {
  const remarks = new Remarks();
  const file = new Settings(fields, Place.root, remarks).allowing(TOP_LEVEL, (key) => IN_TABLES.includes(key));
  checkHeaders(file, remarks);
  const keys = new Keys(remarks, self, seed.key !== undefined);
  checkSeed(seed, file, remarks);
  checkArchives(file, remarks);
  if (seed.name) keys.name(self, seed.name, file.placeOf("NODE_SEED"));
  const readList = (name: string): void => {
    for (const { text, place } of file.texts(name)) {
      if (keys.define(text, place) ?? keys.find(text, place)) continue;
      remarks.refusals.push({ code: "unknown-name", place, ...unknownName(text) });
    }
  };
  readList("NODE_NAMES");
  const validators = new Validators(file, keys, remarks);
  const written = file.raw("QUORUM_SET");
  if (file.flag("NODE_IS_VALIDATOR") && (written === undefined || validators.all.length > 0)) validators.addSelf(self);
  validators.checkDomains();
  readList("PREFERRED_PEER_KEYS");
  readList("SURVEYOR_KEYS");

  const generated = generatedSet(validators.all, file.placeOf("VALIDATORS"));
  const set =
    written === undefined ? generated : manualSet(written, file.placeOf("QUORUM_SET"), keys, remarks, isImplied);
  new StartUp(file, keys, remarks).check(set, generated, validators.all);

  const sets = setsUnder(set).map(([each]) => each);
  const ownDomain = file.text("NODE_HOME_DOMAIN");
  const homes = [...validators.all, ...(ownDomain ? [{ key: self, domain: ownDomain }] : [])];
  return {
    set,
    place: written === undefined ? file.placeOf("VALIDATORS") : set.place,
    validators: validators.all,
    refusals: remarks.refusals,
    warnings: remarks.warnings,
    names: keys.names,
    domains: new Map(
      Array.from(
        groupBy(homes, ({ domain }) => domain),
        ([domain, members]) => [domain, members.map(({ key }) => key)],
      ),
    ),
    places: new Map(
      sets.flatMap((each) => each.keys.map((key, position) => [key, each.keyPlaces[position] ?? each.place])),
    ),
    percentages: sets.flatMap(({ percent, label, place, threshold, ...each }) =>
      percent
        ? [{ table: label, place, percent: percent.value, members: memberCount({ threshold, ...each }), threshold }]
        : [],
    ),
  };
}

/** Unknown settings are left alone, but not a table of trust under a wrong name: the set would silently lack it. */
function checkHeaders(file: Settings, remarks: Remarks): void {
  for (const [name, value] of Object.entries(file.fields)) {
    const place = file.place.at(name);
    if (name === "HISTORY" || TOP_LEVEL.some((known) => name === known || isSlipFor(name, known))) continue;
    const tables = [value];
    for (const table of tables) for (const each of isTable(table) ? Object.values(table) : []) tables.push(each);
    if (tables.some((table) => isFields(table) && [...IN_TABLES, "VALIDATORS"].some((key) => key in table)))
      remarks.refuse(
        "unknown-setting",
        place,
        `there is no table ${quoted(name)}, so what it holds was not read`,
        "Write [QUORUM_SET], [QUORUM_SET.name], [[VALIDATORS]] or [[HOME_DOMAINS]].",
      );
  }
}

const isTable = (value: unknown): value is object => isFields(value) || Array.isArray(value);

function checkSeed({ kind }: Seed, file: Settings, remarks: Remarks): void {
  const place = file.placeOf("NODE_SEED");
  // Only a warning, since a file under review often holds a stand-in.
  if (kind === "damaged")
    remarks.warn(
      "bad-seed",
      place,
      "NODE_SEED has a bad checksum, so stellar-core would refuse it, and it does not say whose the file is",
      "Copy it again, or write REDACTED in its place for this check.",
    );
  if (kind === "file" && file.raw("NETWORK_PASSPHRASE") === PUBLIC_NETWORK)
    remarks.refuse(
      "bad-seed",
      place,
      "NODE_SEED cannot be a $FILE: reference on the public network",
      "Have the seed filled in when the file is deployed.",
    );
}

/** The last `[HISTORY.name]` is where a setting lands that was added at the end of the file. */
function checkArchives(file: Settings, remarks: Remarks): void {
  const archives = file.raw("HISTORY");
  for (const [name, fields] of Object.entries(isFields(archives) ? archives : {}))
    if (isFields(fields))
      new Settings(fields, file.placeOf("HISTORY").at(name), remarks).allowing(["get", "put", "mkdir"]);
}
