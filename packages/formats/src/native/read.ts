import { at, getOrCreate, listed, MODELS, type Requirement } from "@quorate/core";
import { checkedAttributes } from "../attributes.ts";
import type { Draft, Oddity } from "../draft.ts";
import { NamedSets } from "../named-sets.ts";
import { type Place, quoted } from "../place.ts";
import { QuorumSetReader } from "../quorum-set.ts";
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
import { OTHER_MODEL_FIELDS, TRUST_FIELDS, VERSION } from "./fields.ts";
import { NotationReader } from "./notation.ts";
import { Tokens } from "./tokens.ts";

const TOP_FIELDS = ["$schema", "version", "model", "name", "description", "sets", "nodeGroups", "nodes"];
const ENTRY_EXAMPLE = '{ org: Acme, trusts: "2 of (a, b, c)" }';

/** What a node's own entry, or a group that it is in, says about it. */
interface Entry {
  readonly place: Place;
  /** Undefined if the entry does not speak of trust; its value is undefined if it says "unknown". */
  readonly trust: { value: Requirement | undefined; oddities: readonly Oddity[] } | undefined;
  readonly attributes: Fields;
}

export function readNative(value: unknown, place: Place, draft: Draft): void {
  const file = asFields(value, place, "a network", `{ model: federated, nodes: { a: ${ENTRY_EXAMPLE} } }`);
  // A worked example keeps its network under `config`, beside the results expected of it.
  if (!isFields(file.config) || "nodes" in file) new NativeReader(file, place, draft).read();
  else {
    const stray = ["model", "sets", "nodeGroups"].find((key) => key in file);
    if (stray) unknownField(stray, place, 'Move it under "config", with the rest of the network.');
    readNative(file.config, place.at("config"), draft);
  }
}

class NativeReader {
  private readonly notation: NotationReader;
  private readonly sets: NamedSets;
  private readonly quorumSets: QuorumSetReader;
  private readonly entries = new Map<number, Entry[]>();

  constructor(
    private readonly file: Fields,
    private readonly place: Place,
    private readonly draft: Draft,
  ) {
    checkHeader(file, place);
    const definitions = asFields(
      file.sets ?? {},
      place.at("sets"),
      "a map of named sets",
      '{ acme: "2 of (a, b, c)" }',
    );
    this.sets = new NamedSets(definitions, place.at("sets"), draft, (text, here) => this.trusts(text, here));
    this.notation = new NotationReader(draft, () => this.sets);
    this.quorumSets = new QuorumSetReader(draft, numbersAsIds);
  }

  read(): void {
    const [groupsAt, nodesAt] = [this.place.at("nodeGroups"), this.place.at("nodes")];
    const groupExample = '{ ids: p1..p4, trusts: "3 of (p1..p4)" }';
    asList(this.file.nodeGroups ?? [], groupsAt, "a list of groups", `[${groupExample}]`).forEach((group, index) => {
      const here = groupsAt.at(index);
      const { ids, ...fields } = asFields(group, here, "a group of nodes", groupExample);
      this.add(this.groupMembers(ids, here.at("ids")), this.entry(fields, here));
    });
    const nodes = asFields(this.file.nodes ?? {}, nodesAt, "a map from id to node", `{ a: ${ENTRY_EXAMPLE} }`);
    for (const [id, fields] of Object.entries(nodes)) {
      const entry = this.entry(asFields(fields ?? {}, nodesAt.at(id), "a node", ENTRY_EXAMPLE), nodesAt.at(id));
      this.add([this.draft.node(id, nodesAt, id)], entry);
    }
    for (const [node, entries] of this.entries) this.define(node, entries);
    this.sets.checkUnused();
    this.rejectUnexpandedRanges();
  }

  /** Ranges belong to the notation. Elsewhere one is an id, which is a slip if its first node exists too. */
  private rejectUnexpandedRanges(): void {
    const { ids, mentions, origin } = this.draft;
    const ranges = ids.filter((id, node) => mentions[node] === origin && /\d\.\..*\d$/.test(id));
    const range = ranges.find((id) => ids.includes(id.slice(0, id.indexOf(".."))));
    if (range === undefined) return;
    const remedy = 'Ranges work only in notation and in the "ids" of "nodeGroups". Use those, or list the nodes.';
    this.place.reject("bad-id", { cause: `${quoted(range)} stands where it would be the id of one node`, remedy });
  }

  private add(nodes: readonly number[], entry: Entry): void {
    this.draft.count(nodes.length, entry.place);
    for (const node of nodes) getOrCreate(this.entries, node, () => []).push(entry);
  }

  private groupMembers(value: unknown, place: Place): number[] {
    if (Array.isArray(value)) {
      const isRange = (id: unknown): boolean => typeof id === "string" && /^\S*\d\.\.\S*\d$/.test(id);
      return numbersAsIds(value).flatMap((id, index) =>
        isRange(id) ? this.groupMembers(id, place.at(index)) : this.draft.node(id, place, index),
      );
    }
    if (typeof value !== "string") return wrongType(value, place, "the ids of the group", '"a, b, p1..p20" or [a, b]');
    const tokens = new Tokens(value, place);
    const nodes: number[][] = [];
    do {
      nodes.push(this.draft.nodes(tokens.takeIds(), place));
      this.draft.count(at(nodes, nodes.length - 1).length, place);
    } while (tokens.accept(",") && tokens.current.kind !== "end");
    if (tokens.current.kind !== "end") tokens.unexpected('","', 'Write it like "a, b, p1..p20".');
    return nodes.flat();
  }

  private entry(fields: Fields, place: Place): Entry {
    const foreign = OTHER_MODEL_FIELDS.find((key) => key in fields);
    if (foreign) unknownField(foreign, place, 'A federated node has "trusts", "slices" or "quorumSet".');
    const stated = TRUST_FIELDS.filter((key) => key in fields);
    if (stated.length > 1) {
      place.reject("duplicate-field", {
        cause: `the node has ${listed(stated.map(quoted))} at once`,
        remedy: "Keep one.",
      });
    }
    if (stated.length === 0) rejectMisspelt(fields, place, TRUST_FIELDS);
    const { trusts, slices, quorumSet, ...attributes } = fields;
    const requirement = (): Requirement | undefined => {
      if (!isAbsent(trusts)) return this.trusts(trusts, place.at("trusts"));
      if (!isAbsent(slices)) return this.slices(slices, place.at("slices"));
      return this.quorumSets.read(quorumSet, place.at("quorumSet"));
    };
    return {
      place,
      attributes: checkedAttributes(attributes, place),
      trust: stated.length > 0 ? this.draft.apart(requirement) : undefined,
    };
  }

  private trusts(value: unknown, place: Place): Requirement {
    if (typeof value !== "string") return wrongType(value, place, "trust notation", '"2 of (a, b, c)"');
    return this.notation.read(value, place);
  }

  private slices(value: unknown, place: Place): Requirement {
    const slices = asList(value, place, "a list of slices", "[[a, b], [b, c]]").map((slice, index) => {
      const here = place.at(index);
      const ids = numbersAsIds(asList(slice, here, "a slice, which is a list of ids", "[[a, b], [b, c]]"));
      const members = this.draft.distinct(this.draft.nodes(ids, here), here);
      return this.draft.gate(here, BigInt(members.length), members);
    });
    if (slices.length === 0) {
      const remedy = "List at least one slice, or write null if the node's slices are unknown.";
      place.reject("empty-family", { cause: "the list of slices is empty", remedy });
    }
    return slices.length === 1 ? at(slices, 0) : this.draft.table.anyOf(slices);
  }

  /** Entries for one node add up, and may not contradict each other. */
  private define(node: number, entries: readonly Entry[]): void {
    const sources = new Map<string, Entry>();
    const trusting = entries.find(({ trust }) => trust);
    for (const entry of entries) {
      if (trusting && entry.trust && entry.trust.value !== trusting.trust?.value) {
        this.draft.rejectTwice(node, entry.place, trusting.place);
      }
      for (const [key, value] of Object.entries(entry.attributes)) {
        const source = getOrCreate(sources, key, () => entry);
        if (!sameValue(source.attributes[key], value)) this.draft.rejectTwice(node, entry.place.at(key), source.place);
      }
    }
    const { place, trust } = trusting ?? at(entries, 0);
    if (trust) this.draft.adopt(trust.oddities);
    else {
      const cause = "an entry does not say whom the node trusts, so its quorum set is unknown";
      this.draft.note("no-trust-stated", place, { cause, remedy: 'Add "trusts", with null if that is what you mean.' });
    }
    const attributes = Object.fromEntries(Array.from(sources, ([key, source]) => [key, source.attributes[key]]));
    this.draft.define(node, place, trust?.value, attributes);
  }
}

function checkHeader(file: Fields, place: Place): void {
  const version = file.version ?? VERSION;
  if (typeof version === "object") wrongType(version, place.at("version"), "a version number", "version: 1");
  if (Number(version) !== VERSION) {
    const cause = `the format version is ${quoted(String(version))}, and this release reads version ${VERSION}`;
    place.at("version").reject("unsupported-version", { cause, remedy: "Upgrade Quorate, or correct the number." });
  }
  const given = file.model ?? "federated";
  const model = MODELS.find((name) => typeof given === "string" && name === given.trim().toLowerCase());
  if (!model) wrongType(given, place.at("model"), `one of the models ${MODELS.join(", ")}`, "model: federated");
  if (model !== "federated") {
    const cause = `this release reads only the federated model, not the ${model} one`;
    place.at("model").reject("unsupported-model", { cause, remedy: 'Describe the network with "trusts" or "slices".' });
  }
  rejectOthers(file, place, TOP_FIELDS);
}

/** Papers number their nodes, and people type those ids without quotes. */
function numbersAsIds(ids: readonly unknown[]): readonly unknown[] {
  return ids.map((id) => (typeof id === "number" && Math.abs(id) <= Number.MAX_SAFE_INTEGER ? String(id) : id));
}
