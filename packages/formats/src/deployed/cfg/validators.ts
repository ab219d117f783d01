import { at, groupBy, listed } from "@quorate/core";
import { type Place, quoted } from "../../place.ts";
import { wrongType } from "../../shape.ts";
import type { Keys } from "./keys.ts";
import type { Remarks, Settings } from "./settings.ts";

/** Best first. */
export const QUALITIES = ["CRITICAL", "HIGH", "MEDIUM", "LOW"] as const;
export type Quality = (typeof QUALITIES)[number];

export interface Validator {
  readonly key: string;
  readonly domain: string;
  readonly quality: Quality;
  readonly hasArchive: boolean;
  readonly place: Place;
}

const FIELDS = ["NAME", "HOME_DOMAIN", "PUBLIC_KEY", "ADDRESS", "HISTORY", "QUALITY"];
const CHOICES = `Give QUALITY as one of ${QUALITIES.join(", ")}.`;

export const needsRedundancy = (quality: Quality): boolean => quality === "CRITICAL" || quality === "HIGH";

/** `[[HOME_DOMAINS]]` and `[[VALIDATORS]]`. A quality that is missing or unknown is refused, and read as MEDIUM. */
export class Validators {
  readonly all: Validator[] = [];
  private readonly qualities = new Map<string, Quality>();
  private readonly isLenient: boolean;

  constructor(
    private readonly file: Settings,
    private readonly keys: Keys,
    private readonly remarks: Remarks,
  ) {
    this.isLenient = file.flag("SKIP_HIGH_CRITICAL_VALIDATOR_CHECKS_FOR_TESTING");
    for (const entry of file.entries("HOME_DOMAINS", ["HOME_DOMAIN", "QUALITY"])) {
      const domain = required(entry, "HOME_DOMAIN");
      const quality = this.qualityIn(entry) ?? this.noQuality(entry, `${quoted(domain)} has no QUALITY`, CHOICES);
      if (!this.qualities.has(domain)) this.qualities.set(domain, quality);
      else
        remarks.refuse(
          "home-domain",
          entry.place,
          `${quoted(domain)} has a second [[HOME_DOMAINS]] entry`,
          "Remove one.",
        );
    }
    for (const entry of file.entries("VALIDATORS", FIELDS)) this.all.push(this.read(entry));
  }

  /** A validator joins its own home domain. */
  addSelf(self: string): void {
    const { file, remarks, all } = this;
    const listedSelf = all.find(({ key }) => key === self);
    if (listedSelf)
      remarks.refuse(
        "duplicate-key",
        listedSelf.place,
        `${this.keys.label(self)} is the node itself, which stellar-core adds unasked`,
        "Remove this [[VALIDATORS]] entry.",
      );
    const [typed, place] = [file.text("NODE_HOME_DOMAIN"), file.placeOf("NODE_HOME_DOMAIN")];
    const domain = typed && this.declared(typed, place);
    const quality = domain && this.qualities.get(domain);
    if (!domain) {
      const remedy = 'Add NODE_HOME_DOMAIN="your.domain" above the first header, and a [[HOME_DOMAINS]] entry for it.';
      remarks.refuse(
        "home-domain",
        file.placeOf("NODE_IS_VALIDATOR"),
        "the node is a validator, but has no NODE_HOME_DOMAIN to join",
        remedy,
      );
    } else if (!quality) {
      const remedy = `Add a [[HOME_DOMAINS]] entry with HOME_DOMAIN=${quoted(domain)} and a QUALITY.`;
      remarks.refuse(
        "home-domain",
        place,
        `NODE_HOME_DOMAIN is ${quoted(domain)}, which has no [[HOME_DOMAINS]] entry`,
        remedy,
      );
    } else if (!listedSelf) all.push({ key: self, domain, quality, hasArchive: false, place });
  }

  checkDomains(): void {
    const byDomain = groupBy(this.all, ({ domain }) => domain);
    for (const [domain, members] of byDomain) {
      const { quality, place } = at(members, 0);
      const odd = members.find((member) => member.quality !== quality);
      if (odd)
        this.remarks.refuse(
          "quality",
          odd.place,
          `the validators of ${quoted(domain)} differ in QUALITY`,
          "Give it once, in a [[HOME_DOMAINS]] entry.",
        );
      else if (needsRedundancy(quality) && members.length < 3 && !this.isLenient)
        this.remarks.refuse(
          "redundancy",
          place,
          `a ${quality} domain needs 3 validators, and ${quoted(domain)} has ${members.length}`,
          "Add its others, or lower it to MEDIUM.",
        );
    }
    for (const alike of groupBy(byDomain.keys(), plain).values()) {
      if (alike.length < 2) continue;
      const cause = `${listed(alike.map(quoted))} differ only in case or spaces, and count as separate organisations`;
      this.remarks.warn("similar-domains", at(byDomain.get(at(alike, 1)) ?? [], 0).place, cause, "Spell them alike.");
    }
  }

  private read(entry: Settings): Validator {
    const { keys, remarks } = this;
    const key = keys.key(required(entry, "PUBLIC_KEY"), entry.placeOf("PUBLIC_KEY"));
    const name = entry.text("NAME");
    if (name) keys.name(key, name, entry.placeOf("NAME"));
    else remarks.refuse("missing-name", entry.place, "this validator has no NAME", "Give it one.");
    const domain = this.declared(required(entry, "HOME_DOMAIN"), entry.placeOf("HOME_DOMAIN"));
    const [own, shared] = [this.qualityIn(entry), this.qualities.get(domain)];
    if (own && shared)
      remarks.refuse(
        "quality",
        entry.placeOf("QUALITY"),
        `QUALITY is given both here and for ${quoted(domain)}`,
        "Remove this one.",
      );
    const quality =
      shared ??
      own ??
      this.noQuality(entry, `${keys.label(key)} has no quality`, `Add a [[HOME_DOMAINS]] entry for ${quoted(domain)}.`);
    const hasArchive = Boolean(entry.raw("HISTORY"));
    if (needsRedundancy(quality) && !hasArchive && !this.isLenient)
      remarks.refuse(
        "archive",
        entry.place,
        `${keys.label(key)} is ${quality}, but has no HISTORY`,
        "Add its archive, or lower its domain to MEDIUM.",
      );
    return { key, domain, quality, hasArchive, place: entry.place };
  }

  private declared(typed: string, place: Place): string {
    if (this.qualities.has(typed)) return typed;
    const meant = [...this.qualities.keys()].find((domain) => plain(domain) === plain(typed));
    if (meant !== undefined) this.remarks.misspelt(place, typed, meant);
    return meant ?? typed;
  }

  private qualityIn(entry: Settings): Quality | undefined {
    const [typed, place] = [entry.text("QUALITY"), entry.placeOf("QUALITY")];
    const quality = QUALITIES.find((each) => each === typed?.trim().toUpperCase());
    if (typed === undefined || quality === typed) return quality;
    if (quality) this.remarks.misspelt(place, typed, quality);
    else this.remarks.refuse("quality", place, `${quoted(typed)} is no quality, and was read as MEDIUM`, CHOICES);
    return quality ?? "MEDIUM";
  }

  private noQuality(entry: Settings, cause: string, remedy: string): Quality {
    this.remarks.refuse("quality", entry.place, `${cause}, and was read as MEDIUM`, remedy);
    return "MEDIUM";
  }
}

const plain = (domain: string): string => domain.trim().toLowerCase();

function required(entry: Settings, name: string): string {
  return entry.text(name) ?? wrongType(undefined, entry.place, name, `${name}="…"`);
}
