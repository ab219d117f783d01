import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { writeNetwork } from "../packages/library/src/formats.ts";
import { blocking, check, diff, quorums, readNetwork, splitting } from "../packages/library/src/index.ts";
import { parsedForm } from "../packages/library/src/network.ts";
import { Atoms, askSolver, Clock } from "../packages/search/src/index.ts";
import { encodeSplittingWithin } from "../packages/search/src/solver/budget-programs.ts";
import { clingoThread } from "../packages/search/src/solver/clingo-thread.ts";
import { DATA, hasData } from "./support/command.ts";

const bytesOf = (name) => readFileSync(join(DATA, name));
const verdictOf = async (name, options) => (await check(await readNetwork(bytesOf(name)), options)).verdict;

describe.skipIf(!hasData)("the public data", () => {
  const expected = hasData ? JSON.parse(bytesOf("expected.json")) : {};

  test.each(Object.keys(expected))("%s has the expected verdict", async (name) => {
    for (const scope of ["all", "core"]) expect(await verdictOf(name, { scope })).toBe(expected[name].verdict);
  });

  test.each([
    [
      "intersects",
      "mobilecoin/crawl_report_2021-08-23",
      "core-json/enjoys-intersection",
      "core-json/orgs24",
      "core-json/orgs16_f11",
    ],
    ["intersects", "python-fbas/orgs16_f1", "python-fbas/pubnet_2024-09-19", "python-fbas/top_tier"],
    ["intersects", "small/correct_trivial", "small/circular_1", "small/circular_2", "small/homedomain_test_1"],
    [
      "split",
      "core-json/no-intersection",
      "small/broken_trivial",
      "small/conflicted",
      "small/conflicted_2",
      "small/conflicted_3",
    ],
    ["no-quorum", "small/missing_1", "small/missing_2", "small/missing_3"],
  ])("%s, as upstream states: %s and others", async (verdict, ...names) => {
    for (const name of names) expect(await verdictOf(`${name}.json`), name).toBe(verdict);
  });

  test.each(Object.keys(expected))("%s has the expected sets", async (name) => {
    const network = await readNetwork(bytesOf(name));
    const numbers = (sizes) => Object.fromEntries(Object.entries(sizes).map(([size, count]) => [size, Number(count)]));
    const values = {
      smallestBlocking: async () => (await blocking(network)).smallest.size,
      smallestSplitting: async () => (await splitting(network)).smallest.size,
      topTier: async () => (await quorums(network)).topTier.length,
      quorumSizes: async () => numbers((await quorums(network, { count: true })).sizes),
      blockingSizes: async () => numbers((await blocking(network, { count: true })).sizes),
      coreSplitting: async () => {
        const { count, smallest } = await splitting(network, { count: true, scope: "core" });
        return { count: Number(count), smallest: smallest.size };
      },
    };
    for (const key of Object.keys(expected[name]).filter((other) => other !== "verdict")) {
      expect(await values[key](), key).toEqual(expected[name][key]);
    }
  });

  test("the whole network's splitting sets are counted, and the general solver finds no other", async () => {
    const network = await readNetwork(bytesOf("stellar/nodes_2025-11-13.json"));
    const { sizes, sets } = await splitting(network, { count: true, list: true });
    expect(sizes).toEqual({ 3: "945", 6: "81", 11: "405" });
    const ids = network.nodes.map(({ id }) => id);
    const atoms = new Atoms(
      ids.length,
      ids.map((_, node) => [node]),
    );
    const { program, decode } = encodeSplittingWithin(parsedForm(network).system, atoms, undefined, ids.length);
    const known = sets.map((set) => `:- ${set.map((id) => `picked(${ids.indexOf(id)})`)}.`);
    expect(await askSolver({ program: program + known.join(""), decode }, clingoThread, new Clock())).toBeUndefined();
  });

  test("by organisation, and with nodes down, the figures are those that upstream states", async () => {
    const network = await readNetwork(
      ["nodes", "organizations"].map((kind) => bytesOf(`stellar/${kind}_2020-06-12.json`)),
    );
    const figures = async (ask, options) => {
      const { count, smallest } = await ask(network, { ...options, scope: "core", count: true });
      return [Number(count), smallest.size];
    };
    const crashed = "Stellar Development Foundation";
    expect([await figures(blocking, { by: "org" }), await figures(splitting, { by: "org" })]).toEqual([
      [35, 3],
      [35, 3],
    ]);
    expect([await figures(blocking, { crashed }), await figures(blocking, { crashed, by: "org" })]).toEqual([
      [240, 4],
      [15, 2],
    ]);
  });

  test("the permissive reading finds the splits that python-fbas reports", async () => {
    for (const name of ["stellar/nodes_2019-06-01.json", "small/missing_2.json"]) {
      expect(await verdictOf(name, { unknown: "permissive" })).toBe("split");
    }
  });

  test.each(Object.keys(expected).filter((name) => !name.startsWith("synthetic")))(
    "%s survives every format, and the solver agrees",
    async (name) => {
      const network = await readNetwork(bytesOf(name));
      const { verdict, counts, verification } = await check(network, { verify: true });
      expect(verification.agrees).toBe(true);
      for (const format of ["native", "stellarbeat", "stellar-core", "python-fbas"]) {
        expect(await check(await readNetwork((await writeNetwork(network, format)).text)), format).toMatchObject({
          verdict,
          counts,
        });
      }
    },
  );

  test("organisations give their names to the nodes", async () => {
    const { nodes } = await readNetwork(
      ["nodes", "organizations"].map((kind) => bytesOf(`stellar/${kind}_2019-09-17.json`)),
    );
    expect(nodes.filter(({ organization }) => organization?.name === "LOBSTR").length).toBe(5);
  });

  test("every configuration is read, and only two would not start", async () => {
    const refused = {};
    for (const name of readdirSync(join(DATA, "cfg"))) {
      const { verdict, rules } = await check(await readNetwork(bytesOf(`cfg/${name}`)));
      expect(verdict, name).toBe("intersects");
      for (const { rule } of rules.filter(({ ok }) => !ok)) refused[name] = rule;
    }
    expect(refused).toEqual({
      "core_example_2019-06_nested.cfg": "no-majority",
      "packages_pubnet_validator_full.cfg": "home-domain",
    });
  });

  test("a generated quorum set is the one that stellar-core was seen to run with", async () => {
    const snapshot = bytesOf("stellar/nodes_2025-11-13.json");
    const deployed = await readNetwork([snapshot, bytesOf("cfg/packages_pubnet_validator_full.cfg")], { as: "SDF 1" });
    expect((await diff(await readNetwork(snapshot), deployed)).changes).toEqual([]);
  });
});
