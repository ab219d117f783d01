import {
  type Configuration,
  counted,
  keysUnder,
  type NetworkNode,
  nodesUnder,
  type QuorumTree,
  type Requirement,
  warningAt,
} from "@quorate/core";
import type { Draft, Pending } from "../draft.ts";
import { withOrganizations } from "../organizations.ts";
import { Place } from "../place.ts";
import type { Meaning, Remark } from "./deployed.ts";
import { withHints } from "./hints.ts";
import { type Identify, type Identity, identities } from "./identity.ts";

/** The start-up rules that are about the shape of the quorum set. */
const OF_SET = new Set([
  "failure-safety",
  "no-failure-safety",
  "threshold-too-low",
  "threshold-too-high",
  "no-majority",
  "too-deep",
  "empty-group",
  "duplicate-key",
  "redundancy",
  "both-styles",
  "lists-itself",
]);

/** Defines the node of each configuration. That waits until all inputs are in, as any of them may say who it is. */
export async function settle(draft: Draft, identify: Identify | undefined): Promise<Configuration[]> {
  const found = identities(draft, knownNodes(draft), identify);
  const isAlone = draft.definitions.size === 0 && found.size === 1;
  const configurations: Configuration[] = [];
  for (const [pending, identity] of found) {
    const meaning = pending.deployed.meaningFor(identity.id);
    draft.origin = pending.origin;
    const assumed = isAlone ? [...new Set(keysUnder(meaning.set))].filter((key) => key !== identity.id) : [];
    define(draft, meaning, identity, assumed);
    configurations.push(await described(draft, pending, meaning, identity.id, assumed));
  }
  warnOfWatchers(draft, found);
  return configurations;
}

function knownNodes(draft: Draft): NetworkNode[] {
  const meanings = draft.deployed.map(({ origin, deployed }) => ({
    origin,
    ...deployed.meaningFor(deployed.key ?? ""),
  }));
  const ids = new Set([...draft.ids, ...meanings.flatMap(({ set, names }) => [...keysUnder(set), ...names.keys()])]);
  ids.delete("");
  const bare = [...ids].map((id, node) => ({
    id,
    attributes: (node < draft.ids.length && draft.definitions.get(node)?.attributes) || {},
  }));
  const named = meanings.map((meaning) => ({ ...meaning, names: withoutSelf(meaning.names) }));
  return withHints(withOrganizations(bare, draft.organizations, []), [...draft.hints, ...named]);
}

/** Every file may call its own node that. */
function withoutSelf(names: ReadonlyMap<string, string>): Map<string, string> {
  return new Map([...names].filter(([, name]) => name !== "self"));
}

function define(
  draft: Draft,
  { set, place, names, domains }: Meaning,
  { id, name }: Identity,
  assumed: readonly string[],
): void {
  const { origin } = draft;
  const gateOf = ({ threshold, keys, inner }: QuorumTree): Requirement =>
    draft.gate(place, BigInt(threshold), [...new Set(draft.nodes(keys, place)), ...inner.map(gateOf)]);
  const { value: requirement, oddities } = draft.apart(() => gateOf(set));
  const node = draft.node(id, place);
  const other = draft.definitions.get(node)?.origin;
  const isReplaced = other !== undefined && other.order > origin.order;
  const rival = draft.deployed.some((each) => each.origin === other);
  if (other && (isReplaced || rival)) {
    const [loser, winner] = isReplaced ? [origin, other] : [other, origin];
    const text = `its quorum set was not analysed, as ${winner.file} comes later and defines the same node. Give the file that should count last.`;
    draft.warnings.push(warningAt(loser, "configuration-replaced", text, [id]));
  }
  // A threshold that cannot be met already breaks a rule of the file's own.
  draft.adopt(isReplaced ? [] : oddities.filter(({ code }) => code === "zero-threshold"));
  for (const each of isReplaced ? [] : [id, ...assumed])
    draft.define(draft.node(each, place), place, { requirement }, {});
  draft.hints.push({ origin, names: withoutSelf(names), domains });
  if (name && name !== id) draft.hints.push({ origin, names: new Map([[id, name]]), domains: new Map() });
}

async function described(
  draft: Draft,
  pending: Pending,
  meaning: Meaning,
  node: string,
  assumed: readonly string[],
): Promise<Configuration> {
  const { deployed, origin } = pending;
  const { file, format } = origin;
  const lineOf = async (place: Place): Promise<number | undefined> => origin.lineOf?.(place.path);
  const located = async (remarks: readonly Remark[]) => {
    const lines = await Promise.all(remarks.map(({ place }) => lineOf(place)));
    const all = remarks.map(({ code, cause, remedy }, index) => ({
      code,
      line: lines[index],
      text: `${cause}. ${remedy}`,
    }));
    return all.sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
  };
  const warn = (code: string, line: number | undefined, text: string, nodes?: readonly string[]): void =>
    void draft.warnings.push(warningAt({ file, line }, code, text, nodes));

  if (assumed.length > 0) {
    const subject = counted(assumed.length, "validator that it lists was", "validators that it lists were");
    warn(
      "quorum-sets-assumed",
      undefined,
      `the ${subject} taken to use the same quorum set. For the real network, give a snapshot before this file.`,
      assumed,
    );
  }
  for (const { code, line, text } of await located(meaning.warnings)) warn(code, line, text);
  const refusals = await located(meaning.refusals);
  const [first] = refusals;
  if (first)
    warn(
      "would-not-start",
      first.line,
      `${deployed.software} would not start with this file, as \`quorate check\` explains.`,
    );
  return {
    file,
    format,
    node,
    assumed,
    software: deployed.software,
    line: await lineOf(meaning.place),
    lineOf: (id) => lineOf(meaning.places.get(id) ?? meaning.place),
    percentages: await Promise.all(
      meaning.percentages.map(async ({ place, ...rest }) => ({ ...rest, line: await lineOf(place) })),
    ),
    refusals: refusals.map(({ code, line, text }) => ({
      rule: code,
      isOfSet: OF_SET.has(code),
      file,
      line,
      message: `${deployed.software} would not start: ${text}`,
    })),
    async rewrite(set, nodes) {
      const written = await deployed.rewrite(node, set, nodes);
      if (!written) return undefined;
      const { meaning: changed, ...fragment } = written;
      const isOld = (code: string): boolean => !OF_SET.has(code) && refusals.some((old) => old.code === code);
      const broken = changed.refusals.map(({ code }) => code).filter((code) => !isOld(code));
      return { format, ...fragment, refusals: broken, warnings: changed.warnings.map(({ code }) => code) };
    },
  };
}

function warnOfWatchers(draft: Draft, found: ReadonlyMap<Pending, Identity>): void {
  const watchers = [...found].filter(([{ deployed }]) => deployed.isWatcher);
  const listed =
    watchers.length > 0
      ? nodesUnder(Array.from(draft.definitions.values(), ({ requirement }) => requirement))
      : new Set();
  for (const [{ origin }, { id }] of watchers.filter(([, { id }]) => listed.has(draft.node(id, Place.root)))) {
    const text =
      "quorum sets count on this node, but without NODE_IS_VALIDATOR=true it would not vote. It was analysed as if it did. Add that setting.";
    draft.warnings.push(warningAt(origin, "not-a-validator", text, [id]));
  }
}
