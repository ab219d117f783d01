import {
  at,
  attributeText,
  groupBy,
  keysUnder,
  listed,
  memberCount,
  type NetworkNode,
  nameOf,
  organizationOf,
  printable,
  type QuorumTree,
  shapeOf,
  sortNaturally,
} from "@quorate/core";
import { Place, quoted } from "../../place.ts";
import type { Fields } from "../../shape.ts";
import { parseToml } from "../../syntax/toml.ts";
import type { Rewritten } from "../deployed.ts";
import { generatedSet } from "./generate.ts";
import { type Cfg, type CfgMeaning, meaningOf } from "./meaning.ts";
import { keepsDomains, suitsTop, withRegrading } from "./regrade.ts";
import { QUALITIES, type Quality, type Validator } from "./validators.ts";
import { percentFor, type WrittenSet } from "./written-set.ts";

const MOST_NEW_DOMAINS = 3;
/** HISTORY is run by a shell, so only a URL with nothing special in it is taken from a snapshot. */
const PLAIN_URL = /^https?:\/\/[\w.:-]+(\/[\w./-]*)?$/;

const text = (value: string): string => printable(JSON.stringify(value));
const word = (name: string | undefined): string | undefined => name?.replace(/[^\w.-]+/g, "_").slice(0, 40);

/** Keeps the file's style where that can give the set. Each fragment is read back into the file, to be sure of it. */
export function rewriteCfg(
  cfg: Cfg,
  self: string,
  set: QuorumTree,
  nodes: readonly NetworkNode[],
): Rewritten | undefined {
  const writer = new Writer(cfg, self, new Map(nodes.map((node) => [node.id, node])));
  const isManual = cfg.fields.QUORUM_SET !== undefined;
  return writer.asSetting(set) ?? (isManual ? undefined : writer.asValidators(set)) ?? writer.asManual(set, isManual);
}

class Writer {
  private readonly now: CfgMeaning;
  /** The names that stay when the manual set is replaced. */
  private readonly lasting: ReadonlyMap<string, string>;

  constructor(
    private readonly cfg: Cfg,
    private readonly self: string,
    private readonly nodes: ReadonlyMap<string, NetworkNode>,
  ) {
    this.now = meaningOf(cfg, self);
    this.lasting = this.readWith({ QUORUM_SET: undefined }).names;
  }

  /** A set that stays as it is, and does survive a failure, need only say so. */
  asSetting(set: QuorumTree): Rewritten | undefined {
    const { refusals, set: old } = this.now;
    if (!refusals.some(({ code }) => code === "no-failure-safety") || shapeOf(set) !== shapeOf(old)) return undefined;
    const isSet = this.cfg.fields.FAILURE_SAFETY !== undefined;
    const instructions = [isSet ? "Put this in place of FAILURE_SAFETY." : "Add this above the first header."];
    return { meaning: this.readWith({ FAILURE_SAFETY: 1 }), text: "FAILURE_SAFETY=1", instructions };
  }

  asManual(set: QuorumTree, isManual: boolean): Rewritten | undefined {
    const taken = new Set(this.lasting.values());
    const entry = (key: string): string => {
      const lasting = this.lasting.get(key) ?? (key === this.self && !this.cfg.seed.key ? "self" : undefined);
      const name = this.now.names.get(key) ?? word(this.newName(key));
      return text(lasting ? `$${lasting}` : name ? `${key} ${unused(name, taken)}` : key);
    };
    const tables = (each: QuorumTree, header: string): string[] => {
      const members = memberCount(each);
      const labels = new Set<string>();
      return [
        `[${header}]`,
        `THRESHOLD_PERCENT=${percentFor(each.threshold, members) ?? 100} # ${each.threshold} of ${members}`,
        ...(each.keys.length > 0
          ? [
              "VALIDATORS=[",
              this.byName(each.keys)
                .map((key) => `  ${entry(key)}`)
                .join(",\n"),
              "]",
            ]
          : []),
        ...each.inner.flatMap((inner, index) => [
          "",
          ...tables(inner, `${header}.${unused(this.labelOf(inner) ?? String(index + 1), labels)}`),
        ]),
      ];
    };
    const fragment = tables(set, "QUORUM_SET").join("\n");
    const needsWaiver = !isManual && this.cfg.fields.UNSAFE_QUORUM !== true;
    const meaning = this.readWith({ ...parseToml(fragment).value, ...(needsWaiver && { UNSAFE_QUORUM: true }) });
    // The waiver is for overriding the generated set, and must not let anything else through.
    const isAbused = needsWaiver && meaning.warnings.filter(({ code }) => code === "unsafe-quorum").length > 1;
    if (isAbused || shapeOf(meaning.set) !== shapeOf(set)) return undefined;
    const instructions = isManual
      ? ["Put this in place of [QUORUM_SET] and the tables inside it."]
      : ["[[VALIDATORS]] cannot give this set, so add this at the end of the file."];
    if (needsWaiver)
      instructions.push("Set UNSAFE_QUORUM=true above the first header: stellar-core wants that for an override.");
    return { meaning, text: fragment, instructions };
  }

  asValidators(set: QuorumTree): Rewritten | undefined {
    const wanted = new Set(keysUnder(set));
    const kept = this.now.validators.filter(({ key }) => wanted.has(key));
    const added = this.byName(wanted)
      .filter((key) => !kept.some((each) => each.key === key))
      .map((key) => this.newcomer(key));
    const present = new Map(kept.map(({ domain, quality }) => [domain, quality]));
    const fresh = [...new Set(added.map(({ domain }) => domain))].filter((domain) => !present.has(domain));
    if (fresh.length > MOST_NEW_DOMAINS) return undefined;
    const withNew = fresh.reduce(
      (choices, domain) =>
        choices.flatMap((choice) => QUALITIES.map((quality) => new Map(choice).set(domain, quality))),
      [present],
    );
    const graded = (qualities: ReadonlyMap<string, Quality>): WrittenSet =>
      generatedSet(
        [...kept, ...added].map((each) => ({ ...each, quality: qualities.get(each.domain) ?? each.quality })),
        Place.root,
      );
    const shape = shapeOf(set);
    if (!keepsDomains(set, [...kept, ...added])) return undefined;
    let best: Rewritten | undefined;
    for (const qualities of withRegrading(withNew, [...present.keys()])) {
      if (!suitsTop(set, qualities) || shapeOf(graded(qualities)) !== shape) continue;
      const result = this.entries(wanted, added, qualities);
      const { refusals, set: read } = result.meaning;
      if (shapeOf(read) === shape && (!best || refusals.length < best.meaning.refusals.length)) best = result;
      if (best?.meaning.refusals.length === 0) break;
    }
    return best;
  }

  private entries(
    wanted: ReadonlySet<string>,
    added: readonly Validator[],
    qualities: ReadonlyMap<string, Quality>,
  ): Rewritten {
    const [domains, validators] = ["HOME_DOMAINS", "VALIDATORS"].map(
      (name) => (this.cfg.fields[name] ?? []) as Fields[],
    ) as [Fields[], Fields[]];
    const isWanted = ({ PUBLIC_KEY }: Fields): boolean => wanted.has(String(PUBLIC_KEY));
    const declared = new Set(domains.map(({ HOME_DOMAIN }) => HOME_DOMAIN));
    const regrade = (entry: Fields): Fields =>
      entry.QUALITY ? { ...entry, QUALITY: qualities.get(String(entry.HOME_DOMAIN)) ?? entry.QUALITY } : entry;
    // A validator's archive goes by its name, which must not be that of a [HISTORY.name].
    const taken = new Set([...this.lasting.values(), ...Object.keys(this.cfg.fields.HISTORY ?? {})]);
    const fragment = Array.from(
      groupBy(added, ({ domain }) => domain),
      ([domain, members]) => {
        const quality = `QUALITY="${qualities.get(domain)}"`;
        const isPerValidator = !declared.has(domain) && validators.some(({ HOME_DOMAIN }) => HOME_DOMAIN === domain);
        return [
          ...(declared.has(domain) || isPerValidator
            ? []
            : [`[[HOME_DOMAINS]]\nHOME_DOMAIN=${text(domain)}\n${quality}`]),
          ...members.map(({ key }) =>
            [...this.validatorLines(key, domain, taken), ...(isPerValidator ? [quality] : [])].join("\n"),
          ),
        ];
      },
    )
      .flat()
      .join("\n\n");
    const more = parseToml(fragment).value as Record<string, Fields[] | undefined>;
    const removed = validators.filter((entry) => !isWanted(entry)).map(({ NAME }) => quoted(String(NAME)));
    const changed = [...domains, ...validators.filter(isWanted)].filter(
      (entry) => regrade(entry).QUALITY !== entry.QUALITY,
    );
    return {
      text: fragment,
      instructions: [
        ...(removed.length > 0
          ? [`Remove the [[VALIDATORS]] ${removed.length > 1 ? "entries" : "entry"} of ${listed(removed, 30)}.`]
          : []),
        ...new Set(
          changed.map((entry) => `Set QUALITY="${regrade(entry).QUALITY}" for ${quoted(String(entry.HOME_DOMAIN))}.`),
        ),
        ...(fragment ? ["Add this at the end of the file."] : []),
      ],
      meaning: this.readWith({
        HOME_DOMAINS: [...domains.map(regrade), ...(more.HOME_DOMAINS ?? [])],
        VALIDATORS: [...validators.filter(isWanted).map(regrade), ...(more.VALIDATORS ?? [])],
      }),
    };
  }

  private validatorLines(key: string, domain: string, taken: Set<string>): string[] {
    const node = this.nodes.get(key);
    const [address, archive] = ["host", "historyUrl"].map((name) => node && attributeText(node, name));
    return [
      "[[VALIDATORS]]",
      `NAME=${text(unused(this.newName(key) ?? key.slice(0, 8), taken))}`,
      `HOME_DOMAIN=${text(domain)}`,
      `PUBLIC_KEY=${text(key)}`,
      ...(address ? [`ADDRESS=${text(address)}`] : []),
      ...(archive && PLAIN_URL.test(archive) ? [`HISTORY="curl -sf ${archive.replace(/\/+$/, "")}/{0} -o {1}"`] : []),
    ];
  }

  /** It joins the domain under which the file lists the rest of its organisation. */
  private newcomer(key: string): Validator {
    const organization = this.organization(key);
    const node = this.nodes.get(key);
    const sibling = this.now.validators.find(
      (each) => organization && this.organization(each.key)?.id === organization.id,
    );
    const domain =
      sibling?.domain ?? (node && attributeText(node, "homeDomain")) ?? organization?.name ?? this.newName(key) ?? key;
    return { key, domain, quality: "MEDIUM", hasArchive: false, place: Place.root };
  }

  private labelOf(set: QuorumTree): string | undefined {
    const names = [...new Set(keysUnder(set).map((key) => this.organization(key)?.name))];
    return names.length === 1 && names[0] ? word(at(names, 0))?.replaceAll(".", "_").toLowerCase() : undefined;
  }

  private byName(keys: Iterable<string>): string[] {
    return sortNaturally(keys, (key) => this.now.names.get(key) ?? this.newName(key) ?? key);
  }

  private organization(key: string): ReturnType<typeof organizationOf> {
    const node = this.nodes.get(key);
    return node && organizationOf(node);
  }

  private newName(key: string): string | undefined {
    const node = this.nodes.get(key);
    return node && nameOf(node);
  }

  private readWith(changes: Fields): CfgMeaning {
    const fields = Object.entries({ ...this.cfg.fields, ...changes }).filter(([, value]) => value !== undefined);
    return meaningOf({ ...this.cfg, fields: Object.fromEntries(fields) }, this.self);
  }
}

function unused(name: string, taken: Set<string>): string {
  let free = name;
  for (let number = 2; taken.has(free); number++) free = `${name}_${number}`;
  taken.add(free);
  return free;
}
