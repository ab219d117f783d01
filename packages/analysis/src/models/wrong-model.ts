import { type Network, QuorateError, type Reading } from "@quorate/core";

export function wrongModel(what: string, { model }: Network, remedy: string): never {
  throw new QuorateError("wrong-model", {
    cause: `${what} has no meaning for ${model === "asymmetric" ? "an" : "a"} ${model} network`,
    remedy,
  });
}

/** The core and the readings of unknown nodes belong to the federated model. */
export function refuseFederatedReading(network: Network, { scope, unknown }: Reading): void {
  if (network.model === "federated") return;
  const remedy = "Leave it out, or translate the network with `convert --model federated`.";
  if (scope === "core") wrongModel("--scope core", network, remedy);
  if (unknown === "permissive") wrongModel("--unknown permissive", network, remedy);
}
