import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { almostSymmetric } from "./networks.mjs";

const DATA = fileURLToPath(new URL("../../shared/data", import.meta.url));

/**
 * @typedef {object} Case
 * @property {string} name
 * @property {() => string | undefined} file the input, or undefined if the public data is absent
 * @property {number} [ratio] the target, as a multiple of a bare start of Node
 * @property {number} [megabytes] the target for peak memory
 */

/**
 * @param {string} scratch a folder for generated networks
 * @returns {Case[]}
 */
export function cases(scratch) {
  /** @type {(name: string) => Case} */
  const published = (name) => ({ name, file: () => (existsSync(DATA) ? join(DATA, name) : undefined) });
  /** @type {(name: string, shape: import("./networks.mjs").Shape) => Case} */
  const generated = (name, shape) => ({
    name,
    file: () => {
      const file = join(scratch, "network.json");
      writeFileSync(file, JSON.stringify(almostSymmetric(shape)));
      return file;
    },
  });
  const synthetic = existsSync(DATA)
    ? readdirSync(join(DATA, "synthetic")).filter((name) => name.startsWith("orgs"))
    : ["*"];
  return [
    { ...published("stellar/nodes_2025-11-13.json"), ratio: 2, megabytes: 100 },
    { ...generated("100 organisations", { organizations: 100 }), ratio: 5 },
    {
      ...generated("13 organisations, 10,000 dependants", { organizations: 13, dependants: 10_000 }),
      ratio: 10,
      megabytes: 500,
    },
    generated("100 irregular organisations", { organizations: 100, irregular: true }),
    generated("40 organisations at 51%", { organizations: 40, share: 0.51 }),
    generated("100 organisations that each list 10", { organizations: 100, omitted: 0.9 }),
    ...synthetic
      .sort(new Intl.Collator("en", { numeric: true }).compare)
      .map((name) => ({ ...published(`synthetic/${name}`), ratio: 2.5 })),
  ];
}
