import { attributeText, labelOf, listed, type NetworkNode, QuorateError, warningAt } from "@quorate/core";
import type { Draft, Pending } from "../draft.ts";
import { quoted } from "../place.ts";
import type { Deployed } from "./deployed.ts";
import { bytesOfKey } from "./strkey.ts";

/** Finds the id that `--as` means, among the nodes of all inputs. */
export type Identify = (nodes: readonly NetworkNode[]) => string | undefined;

export interface Identity {
  readonly id: string;
  readonly name: string | undefined;
}

const stemOf = (file: string): string => {
  const [folder = "", name = ""] = `/${file}`.split(/[\\/]/).slice(-2);
  const stem = name.replace(/\.[a-z]+$/i, "");
  return /^(stellar-core|network)$/i.test(stem) && /\w/.test(folder) ? folder : stem;
};

/** Which node each configuration is for. `identify` answers undefined for a node that is new. */
export function identities(
  draft: Draft,
  nodes: readonly NetworkNode[],
  identify: Identify | undefined,
): Map<Pending, Identity> {
  const { deployed: all } = draft;
  const unnamed = all.filter(({ deployed }) => !deployed.key);
  const [chosen, ...others] = identify ? (all.length > 1 ? unnamed : all) : [];
  if (identify && (!chosen || others.length > 0)) {
    throw new QuorateError("usage", {
      cause: `--as is for one configuration that does not say who it is, and there are ${unnamed.length}`,
      remedy: chosen ? "Give each file its NODE_SEED, or name it after its node." : "Leave out --as.",
    });
  }
  const taken = new Set([...nodes.map(({ id }) => id), ...all.flatMap(({ deployed }) => deployed.key ?? [])]);
  const newId = ({ origin, deployed }: Pending): string => {
    const choices = [...(all.length > 1 ? [deployed.name, stemOf(origin.file)] : ["self"]), origin.file];
    const id = choices.find((each) => each && !taken.has(each)) ?? `${origin.file} (${taken.size})`;
    taken.add(id);
    return id;
  };
  const idOf = (pending: Pending): string => {
    const { origin, deployed } = pending;
    const warn = (code: string, text: string): void => void draft.warnings.push(warningAt(origin, code, text));
    if (pending === chosen) {
      const id = identify?.(nodes) ?? newId(pending);
      if (/^G[A-Z2-7]{55}$/.test(id) && !bytesOfKey(id) && !nodes.some((node) => node.id === id))
        throw new QuorateError("usage", { cause: "the key after --as has a bad checksum", remedy: "Copy it again." });
      if (deployed.key && deployed.key !== id)
        warn("seed-overridden", "NODE_SEED is that of another node than --as names, and was passed over.");
      return id;
    }
    if (deployed.key) return deployed.key;
    const isAlone = all.length === 1 && draft.definitions.size === 0;
    const guess = isAlone ? undefined : guessed(pending, nodes);
    if (guess) warn("identity-guessed", `taken to be the file of ${labelOf(guess.node)}, ${guess.reason}.`);
    else if (!deployed.isWatcher && draft.definitions.size > 0) refuseUnknown(pending, nodes, draft);
    else if (!deployed.isWatcher && !isAlone)
      warn(
        "identity-unknown",
        "taken to be the file of a node that nobody lists, as it does not say whose it is. Name the file after its node.",
      );
    return guess?.node.id ?? newId(pending);
  };
  return new Map(
    all.map((each) => [
      each,
      { id: idOf(each), name: each.deployed.name ?? (all.length > 1 ? stemOf(each.origin.file) : "self") },
    ]),
  );
}

function guessed(
  { origin, deployed }: Pending,
  nodes: readonly NetworkNode[],
): { node: NetworkNode; reason: string } | undefined {
  const domain = ownDomainOf(deployed);
  const called = (name: string | undefined): NetworkNode[] =>
    nodes.filter(
      (node) =>
        (!domain || (attributeText(node, "homeDomain") ?? domain) === domain) &&
        [node.id, ...["name", "alias", "localName"].map((key) => attributeText(node, key))].some(
          (each) => name && each?.toLowerCase().replace(/:\d+$/, "") === name.toLowerCase(),
        ),
    );
  const clues: [NetworkNode[], string][] = [
    [called(deployed.name), "by the name after NODE_SEED"],
    [called(stemOf(origin.file)), "by the name of the file"],
    [nodes.filter(({ id }) => deployed.peers?.includes(id) === false), "the one node that is not among its peers"],
  ];
  const [[node] = [], reason = ""] = clues.find(([matches]) => matches.length === 1) ?? [];
  return node && { node, reason };
}

function ownDomainOf(deployed: Deployed): string | undefined {
  return [...deployed.meaningFor("").domains].find(([, members]) => members.includes(""))?.[0];
}

/** Taken as a new node, a validator's file could pass although deploying it would fork the network. */
function refuseUnknown({ origin, deployed }: Pending, nodes: readonly NetworkNode[], draft: Draft): never {
  const [{ places }, domain] = [deployed.meaningFor(""), ownDomainOf(deployed)];
  const likely = nodes.filter((node) => domain && attributeText(node, "homeDomain") === domain && !places.has(node.id));
  const hint =
    likely.length > 0
      ? ` It may be ${listed(likely.map((node) => quoted(attributeText(node, "name") ?? node.id))).replace(" and ", " or ")}.`
      : "";
  throw new QuorateError("unknown-identity", {
    file: origin.file,
    cause: "the file does not say which node it is for",
    remedy:
      draft.deployed.length > 1
        ? `Name the file after its node.${hint}`
        : `Add --as NODE, or --as new if the network does not have it yet.${hint}`,
  });
}
