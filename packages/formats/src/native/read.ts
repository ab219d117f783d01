import { at, getOrCreate, listed, MODELS, type Model } from "@quorate/core";
import { checkedAttributes } from "../attributes.ts";
import type { Draft, Oddity, Trust } from "../draft.ts";
import { type Place, quoted } from "../place.ts";
import {
  asFields,
  asList,
  type Fields,
  isAbsent,
  isFields,
  rejectMisspelt,
  rejectOthers,
  sameValue,
  unknownField,
  wrongType,
} from "../shape.ts";
import { ALL_TRUST_FIELDS, TRUST_FIELDS, VERSION } from "./fields.ts";
import { TrustReader } from "./trust.ts";

const TOP_FIELDS = ["$schema", "version", "model", "name", "description", "sets", "nodeGroups", "nodes", "faultModel"];
const ENTRY_EXAMPLE = '{ org: Acme, trusts: "2 of (a, b, c)" }';

/** What a node's own entry, or a group that it is in, says about it. */
interface Entry {
  readonly place: Place;
  readonly fields: Fields;
  /** Undefined if the entry does not speak of trust. */
  readonly trust: { value: Trust; oddities: readonly Oddity[] } | undefined;
  readonly attributes: Fields;
}

export function readNative(value: unknown, place: Place, draft: Draft): void {
  const file = asFields(value, place, "a network", `{ model: federated, nodes: { a: ${ENTRY_EXAMPLE} } }`);
  // A worked example keeps its network under `config`, beside the results expected of it.
  if (!isFields(file.config) || "nodes" in file) new NativeReader(file, place, draft).read();
  else {
    const stray = ["model", "sets", "nodeGroups", "faultModel"].find((key) => key in file);
    if (stray) unknownField(stray, place, 'Move it under "config", with the rest of the network.');
    readNative(file.config, place.at("config"), draft);
  }
}

class NativeReader {
  private readonly model: Model;
  private readonly trust: TrustReader;
  private readonly entries = new Map<number, Entry[]>();

  constructor(
    private readonly file: Fields,
    private readonly place: Place,
    private readonly draft: Draft,
  ) {
    this.model = checkHeader(file, place, draft.model ?? "federated");
    draft.useModel(this.model, place);
    const sets = asFields(file.sets ?? {}, place.at("sets"), "a map of named sets", '{ acme: "2 of (a, b, c)" }');
    this.trust = new TrustReader(this.model, sets, place.at("sets"), draft);
  }

  read(): void {
    const [groupsAt, nodesAt] = [this.place.at("nodeGroups"), this.place.at("nodes")];
    const groupExample = '{ ids: p1..p4, trusts: "3 of (p1..p4)" }';
    asList(this.file.nodeGroups ?? [], groupsAt, "a list of groups", `[${groupExample}]`).forEach((group, index) => {
      const here = groupsAt.at(index);
      const { ids, ...fields } = asFields(group, here, "a group of nodes", groupExample);
      this.add(this.trust.nodes(ids, here.at("ids")), this.entry(fields, here));
    });
    const nodes = asFields(this.file.nodes ?? {}, nodesAt, "a map from id to node", `{ a: ${ENTRY_EXAMPLE} }`);
    for (const [id, fields] of Object.entries(nodes)) {
      const entry = this.entry(asFields(fields ?? {}, nodesAt.at(id), "a node", ENTRY_EXAMPLE), nodesAt.at(id));
      this.add([this.draft.node(id, nodesAt, id)], entry);
    }
    for (const [node, entries] of this.entries) this.define(node, entries);
    if (!isAbsent(this.file.faultModel))
      this.draft.faultModel = this.trust.statedFamily(this.file.faultModel, this.place.at("faultModel"));
    this.trust.checkUnusedSets();
    this.rejectUnexpandedRanges();
  }

  /** Ranges belong to the notation. Elsewhere one is an id, which is a slip if its first node exists too. */
  private rejectUnexpandedRanges(): void {
    const { ids, mentions, origin } = this.draft;
    const ranges = ids.filter((id, node) => mentions[node] === origin && /\d\.\..*\d$/.test(id));
    const range = ranges.find((id) => ids.includes(id.slice(0, id.indexOf(".."))));
    if (range === undefined) return;
    const remedy = 'Ranges work only in notation, "ids" and "trusted". Use those, or list the nodes.';
    this.place.reject("bad-id", { cause: `${quoted(range)} stands where it would be the id of one node`, remedy });
  }

  private add(nodes: readonly number[], entry: Entry): void {
    this.draft.count(nodes.length, entry.place);
    for (const node of nodes) getOrCreate(this.entries, node, () => []).push(entry);
  }

  private entry(fields: Fields, place: Place): Entry {
    const own = TRUST_FIELDS[this.model];
    const foreign = ALL_TRUST_FIELDS.find((key) => key in fields && !own.includes(key));
    if (foreign)
      unknownField(foreign, place, `In the ${this.model} model a node has ${listed(own.map(quoted))}. Check "model".`);
    const speaks = own.some((key) => key in fields);
    if (!speaks || this.model !== "federated") rejectMisspelt(fields, place, own);
    const attributes = checkedAttributes(
      Object.fromEntries(Object.entries(fields).filter(([key]) => !own.includes(key))),
      place,
    );
    return {
      place,
      fields,
      attributes,
      trust: speaks ? this.draft.apart(() => this.trust.read(fields, place)) : undefined,
    };
  }

  /** Entries for one node add up, and may not contradict each other. */
  private define(node: number, entries: readonly Entry[]): void {
    const { draft, model } = this;
    const sources = new Map<string, Entry>();
    for (const entry of entries) {
      for (const key of Object.keys(entry.fields)) {
        const isRequirement = model === "federated" && TRUST_FIELDS.federated.includes(key);
        const source = getOrCreate(sources, isRequirement ? "trusts" : key, () => entry);
        const agrees = isRequirement
          ? source.trust?.value.requirement === entry.trust?.value.requirement
          : sameValue(source.fields[key], entry.fields[key]);
        if (!agrees) draft.rejectTwice(node, entry.place.at(key), source.place);
      }
    }
    const speaking = entries.flatMap((entry) => entry.trust ?? []);
    const first = <K extends keyof Trust>(key: K): Trust[K] | undefined =>
      speaking.find(({ value }) => value[key])?.value[key];
    const trust: Trust = {
      requirement: first("requirement"),
      failProne: first("failProne"),
      trusted: first("trusted"),
    };
    const { place } = entries.find((entry) => entry.trust) ?? at(entries, 0);
    for (const { oddities } of speaking) draft.adopt(oddities);
    this.checkComplete(node, trust, speaking.length > 0, place);
    draft.define(
      node,
      place,
      trust,
      Object.fromEntries(entries.flatMap(({ attributes }) => Object.entries(attributes))),
    );
  }

  private checkComplete(node: number, { requirement, failProne, trusted }: Trust, speaks: boolean, place: Place): void {
    const { draft, model } = this;
    if ((model === "asymmetric" || trusted) && !failProne)
      wrongType(undefined, place.at("failProne"), '"failProne"', '"1 of (a, b)", or [[]] if no node may fail');
    if (model === "permissionless" && failProne && !trusted)
      wrongType(undefined, place.at("trusted"), '"trusted"', "[a, b, c]");
    if (!speaks) {
      const cause = "an entry does not say whom the node trusts, so its quorum set is unknown";
      draft.note("no-trust-stated", place, {
        cause,
        remedy: `Add "${TRUST_FIELDS[model][0]}", with null if that is what you mean.`,
      });
    }
    if (model !== "federated" && requirement && this.trust.omits(requirement, node)) {
      const cause = "a node is missing from a quorum of its own, and is not added to it";
      draft.note("not-in-own-quorum", place.at("quorums"), { cause, remedy: "List it there if it must take part." });
    }
  }
}

function checkHeader(file: Fields, place: Place, usual: Model): Model {
  const version = file.version ?? VERSION;
  if (typeof version === "object") wrongType(version, place.at("version"), "a version number", "version: 1");
  if (Number(version) !== VERSION) {
    const cause = `the format version is ${quoted(String(version))}, and this release reads version ${VERSION}`;
    place.at("version").reject("unsupported-version", { cause, remedy: "Upgrade Quorate, or correct the number." });
  }
  const given = file.model ?? usual;
  const model = MODELS.find((name) => typeof given === "string" && name === given.trim().toLowerCase());
  if (!model) wrongType(given, place.at("model"), `one of the models ${MODELS.join(", ")}`, "model: federated");
  rejectOthers(file, place, TOP_FIELDS);
  return model;
}
