import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import * as models from "./models.mjs";
import { almostSymmetric } from "./networks.mjs";

const DATA = fileURLToPath(new URL("../../shared/data", import.meta.url));

/**
 * @typedef {object} Input
 * @property {string} name
 * @property {() => string | string[] | undefined} file undefined if the public data is absent
 */

/**
 * @typedef {object} Case
 * @property {string[]} command without the input
 * @property {Input} input
 * @property {number} [ratio] the target, as a multiple of a bare start of Node
 * @property {number} [megabytes] the target for peak memory
 */

/** @type {(name: string) => Input} */
const published = (name) => ({ name, file: () => (existsSync(DATA) ? join(DATA, name) : undefined) });

/** @type {(scratch: string, name: string, create: () => object) => Input} */
const madeIn = (scratch, name, create) => ({
  name,
  file: () => {
    const file = join(scratch, "network.json");
    writeFileSync(file, JSON.stringify(create()));
    return file;
  },
});

/**
 * The targets are in megabytes and milliseconds.
 * @param {string} scratch
 * @returns {{ input: Input, targets: Record<string, number> }[]}
 */
export function pageCases(scratch) {
  return [
    { input: published("stellar/nodes_2025-11-13.json"), targets: { "size, MB": 2, drawn: 1000, click: 100 } },
    {
      input: madeIn(scratch, "1,000 nodes", () => almostSymmetric({ organizations: 7, dependants: 979 })),
      targets: {},
    },
  ];
}

/**
 * @param {string} scratch a folder for generated networks
 * @returns {Case[]}
 */
export function cases(scratch) {
  /** @type {(name: string, create: () => object) => Input} */
  const made = (name, create) => madeIn(scratch, name, create);
  /** @type {(name: string, shape: import("./networks.mjs").Shape) => Input} */
  const generated = (name, shape) => made(name, () => almostSymmetric(shape));
  /** @type {(organizations: number, seeds: number[], irregular?: boolean) => Input[]} */
  const family = (organizations, seeds, irregular = false) =>
    seeds.map((seed) =>
      generated(`${organizations}${irregular ? " irregular" : ""} organisations, seed ${seed}`, {
        organizations,
        seed,
        irregular,
      }),
    );
  /** @type {(command: string, inputs: Input[], ratio?: number, megabytes?: number) => Case[]} */
  const run = (command, inputs, ratio, megabytes = 500) =>
    inputs.map((input) => ({ command: command.split(" "), input, ratio, megabytes }));

  /** @type {(...inputs: Input[]) => Input} */
  const together = (...inputs) => ({
    name: inputs.map(({ name }) => name).join(" "),
    file: () => (existsSync(DATA) ? inputs.flatMap((input) => input.file() ?? []) : undefined),
  });

  const stellar = [published("stellar/nodes_2025-11-13.json")];
  const names = existsSync(DATA)
    ? readdirSync(join(DATA, "synthetic")).filter((name) => name.startsWith("orgs"))
    : ["*"];
  const synthetic = names
    .sort(new Intl.Collator("en", { numeric: true }).compare)
    .map((name) => published(`synthetic/${name}`));
  /** @type {(input: Input) => boolean} */
  const isLargest = ({ name }) => name.endsWith("orgs24.json");
  const identical = [generated("40 identical organisations", { organizations: 40, omitted: 0 })];
  return [
    ...run("check", stellar, 2, 100),
    ...run("check", [generated("100 organisations", { organizations: 100 })], 5),
    ...run("check", [generated("13 organisations, 10,000 dependants", { organizations: 13, dependants: 10_000 })], 10),
    ...run("check", [
      ...family(100, [1], true),
      generated("40 organisations at 51%", { organizations: 40, share: 0.51 }),
      generated("100 organisations that each list 10", { organizations: 100, omitted: 0.9 }),
    ]),
    ...run("check", synthetic, 2.5),
    ...run("analyze", stellar, 3),
    ...["quorums", "blocking", "splitting"].flatMap((command) => [
      ...run(`${command} --count --scope core`, stellar, 2.5),
      ...run(`${command} --count`, identical, 3),
    ]),
    ...run("splitting --count", stellar, 100),
    ...run("tolerated --count", stellar),
    ...["blocking", "splitting"].flatMap((command) => [
      ...run(
        command,
        synthetic.filter((input) => !isLargest(input)),
        5,
      ),
      ...run(command, [...synthetic.filter(isLargest), ...[20, 22, 24].flatMap((size) => family(size, [1, 2, 3]))], 30),
      ...run(command, family(13, [1, 2, 3], true), 10),
      ...run(
        `${command} --time-limit 10`,
        [32, 40, 44, 48, 52, 56, 60].flatMap((size) => family(size, [1, 2, 3])),
      ),
    ]),
    ...run(
      "check",
      [
        ...[33, 34].map((faults) => made(`model: any ${faults} of 100`, () => models.anyOfHundred(faults))),
        ...[0, 0.3, 0.9].map((doubtful) =>
          made(`model: own products, ${doubtful * 100}% doubtful`, () => models.products(doubtful, 1)),
        ),
      ],
      10,
    ),
    ...run(
      "survives --faulty p30,p31",
      [made("model: 1,000 in a cascade", models.cascade), made("model: 1,000 thresholds", models.thousand)],
      5,
    ),
    ...run("consistency --curve", [made("model: 67 of 100", models.sixtySevenOfHundred)], 20),
    ...run(
      "consistency --max-faults 3",
      [3, 4, 6, 8, 12, 20, 27].map((size) => made(`model: 40 nodes, quorums of ${size}`, () => models.listed(size, 1))),
      20,
    ),
    ...run("consistency --curve --scope core", stellar, 20),
    ...run(
      "check --as sdf1 --policy bench/policy.yaml",
      [together(...stellar, published("cfg/packages_pubnet_validator_full.cfg"))],
      4,
    ),
    ...run("diff", [together(published("stellar/nodes_2025-07-20.json"), ...stellar)], 6),
    ...["--min-splitting 4", "--by org --min-blocking 4 --min-splitting 4"].flatMap((policy) =>
      run(`advise --scope core ${policy}`, stellar, 50),
    ),
    ...run("odds", stellar, 5),
    ...run("odds --by isp", stellar),
    ...run("odds --uptime 99%", [published("synthetic/orgs16_f1.json")], 20),
    ...run("odds --uptime 99%", [
      ...identical,
      ...[20, 24, 40].flatMap((size) => family(size, [1])),
      ...family(13, [1], true),
    ]),
    ...run("simulate --runs 100  --scope core --jobs 1", stellar, 50, 1000),
    ...run("simulate --jobs 1", stellar, 20, 1000),
    ...run("confirm --scope core --jobs 1", stellar, 100, 1000),
    ...[1, 2].flatMap((jobs) => run(`simulate --runs 1000 --scope core --jobs ${jobs}`, stellar, undefined, 1000)),
  ];
}
