import { at, causeOf, isPublicKey, type Network, type NetworkNode, QuorateError } from "@quorate/core";
import { Selector } from "./select.ts";

/** Refuses an `--as` that no input has a use for. */
export function refuseUnusedIdentity(typed: string | undefined, ...networks: readonly Network[]): void {
  if (typed === undefined || networks.some(({ configurations }) => configurations)) return;
  throw new QuorateError("usage", {
    cause: "--as says whose a configuration is, and no input is one",
    remedy: "Leave it out, or add the node's file.",
  });
}

/** Finds the node that `--as` names. One that no input has yet is named by its whole key, or as `new`. */
export function identifying(typed: string): (nodes: readonly NetworkNode[]) => string | undefined {
  const name = typed.trim();
  return (nodes) => {
    if (isPublicKey(name) || nodes.some(({ id }) => id === name)) return name;
    if (name === "new") return undefined;
    try {
      const selector = new Selector({ model: "federated", nodes, system: { requirements: [] }, warnings: [] });
      return at(nodes, selector.node(name)).id;
    } catch (error) {
      if (!(error instanceof QuorateError) || error.code !== "unknown-name") throw error;
      throw new QuorateError(error.code, {
        cause: causeOf(error),
        remedy: `${error.remedy} For a new node, give its key, or --as new.`,
      });
    }
  };
}
