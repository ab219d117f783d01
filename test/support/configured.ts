// What the tests of configurations share.
import { check, readNetwork } from "../../packages/library/src/index.ts";
import { group, keyOf, seedOf } from "./cfg.ts";

export const UNSAFE = "UNSAFE_QUORUM=true\n";
export const validating = (name, home) =>
  `NODE_SEED="${seedOf(name)} self"\nNODE_IS_VALIDATOR=true\n${home ? `NODE_HOME_DOMAIN="${home}"\n` : ""}`;
export const checked = async (inputs, options) => check(await readNetwork(inputs, options));
export const codes = ({ warnings }) => warnings.map(({ code }) => code);
export const broken = ({ rules }) => rules.filter(({ ok }) => !ok);
export const lineIn = (text, part) => text.split("\n").findIndex((line) => line.includes(part)) + 1;

/** Its quorum set by name, with members in order. */
export async function setOf(inputs, options) {
  const network = await readNetwork(inputs, options);
  const named = (await check(network)).configurations[0].trusts.replace(
    /[\w+/]{43}=|G\w{55}/g,
    (id) => network.nodes.find((node) => id.includes(node.id)).name ?? id,
  );
  const sorted = (text) =>
    text.includes("(")
      ? sorted(text.replace(/\(([^()]*)\)/g, (_, list) => `[${list.split(", ").sort().join(" ")}]`))
      : text;
  return sorted(named).replaceAll(" of ", "");
}
export const FOUR = group("QUORUM_SET", "a b c d");
export const TYPO = keyOf("d").slice(0, -1) + (keyOf("d").endsWith("A") ? "B" : "A");
