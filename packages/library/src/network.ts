import { type Model, nameOf, organizationOf, type Network as Parsed, QuorateError, type Warning } from "@quorate/core";

export interface NodeInfo {
  readonly id: string;
  readonly name: string | undefined;
  readonly organization: { readonly id: string; readonly name: string } | undefined;
  /** Whether the input says whom this node trusts. */
  readonly known: boolean;
  /** Everything else that the input says about it. */
  readonly attributes: Readonly<Record<string, unknown>>;
}

/** A network that has been read. It never changes; get one from `readNetwork`. */
export interface Network {
  readonly model: Model;
  /** Every node that is defined or listed, in natural order of id. */
  readonly nodes: readonly NodeInfo[];
  /** What was odd about the input. */
  readonly warnings: readonly Warning[];
}

const parsedForms = new WeakMap<Network, Parsed>();

export function publicNetwork(parsed: Parsed): Network {
  const nodes = parsed.nodes.map((node, index) => ({
    id: node.id,
    name: nameOf(node),
    organization: organizationOf(node),
    known: parsed.system.requirements[index] !== undefined,
    attributes: node.attributes,
  }));
  const network = Object.freeze({ model: parsed.model, nodes: Object.freeze(nodes), warnings: parsed.warnings });
  parsedForms.set(network, parsed);
  return network;
}

export function parsedForm(network: Network): Parsed {
  const parsed = parsedForms.get(network);
  if (parsed) return parsed;
  throw new QuorateError("usage", {
    cause: "this is not a network",
    remedy: "Pass the result of `await readNetwork(…)`.",
  });
}
