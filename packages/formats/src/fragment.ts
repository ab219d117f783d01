import { at, type Fragment, idsOf, type Network, notationOf, printable, toJson } from "@quorate/core";
import { pythonFbasSets } from "./python-fbas.ts";
import { asTrees } from "./unweighted.ts";

/** The quorum set that these nodes share, as their input would write it. */
export function fragmentFor(network: Network, nodes: readonly number[]): Fragment {
  const ids = idsOf(network, nodes);
  const { format = "native", file = "" } = network.origins?.get(at(ids, 0)) ?? {};
  const requirement = at(network.system.requirements, at(nodes, 0));
  const field = (name: string, value: unknown): string => `"${name}": ${toJson(value).trimEnd()}`;
  const asTree = (name: string, build: Parameters<typeof asTrees<object>>[1]): Fragment => ({
    format,
    instructions: [`Put this in place of "${name}" in the entry of each.`],
    text: field(name, asTrees({ ...network, system: { requirements: [requirement] } }, build)[0]),
  });
  if (format === "stellarbeat" || format === "mobilecoin")
    return asTree("quorumSet", (threshold, validators, innerQuorumSets) => ({
      threshold,
      validators,
      innerQuorumSets,
    }));
  if (format === "stellar-core") return asTree("qset", (t, keys, inner) => ({ t, v: [...keys, ...inner] }));
  if (format === "python-fbas") {
    const { root, qsets } = pythonFbasSets(network, requirement);
    const instructions = [`Add these to "qsets", and give each node "qset": ${JSON.stringify(root)}.`];
    return { format, instructions, text: toJson(qsets).slice(2, -3) };
  }
  const trusts = printable(JSON.stringify(notationOf(network, requirement)));
  if (format !== "native") {
    const text = `nodeGroups:\n  - ids: ${printable(JSON.stringify(ids))}\n    trusts: ${trusts}`;
    return { format: "native", instructions: ["Its format has no thresholds, so give this as a further input."], text };
  }
  const text = /\.jsonc?$/i.test(file) ? `"trusts": ${trusts}` : `trusts: ${trusts}`;
  return { format, instructions: ["Put this in place of the quorum set of each."], text };
}
