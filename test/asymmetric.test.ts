import { describe, expect, test } from "vitest";
import { NodeSet, satisfiedBy } from "../packages/core/src/index.ts";
import * as quorate from "../packages/library/src/index.ts";
import { isB3, isConsistent, masks, nodesIn, systems, where, wiseIn } from "./support/model-definitions.ts";
import {
  allOf,
  closedSets,
  closureOf,
  hasQuorum,
  idsIn,
  inBothForms,
  isForeseen,
  randomSystem,
} from "./support/models.ts";
import { maskOfIds } from "./support/networks.ts";
import { inOrder, minimal, nodesOf, subsetsOf } from "./support/oracle.ts";
import { forAll } from "./support/random.ts";
import { read } from "./support/read.ts";

describe("asymmetric", () => {
  test("B3, consistency and availability are those of the definition", () =>
    forAll(systems("asymmetric"), 250, (system) =>
      inBothForms(system, async (network) => {
        const { b3, consistency, availability, verdict, witness } = await quorate.check(network);
        const isAvailable = system.failProne.every((family, node) =>
          family.every((set) => hasQuorum(system.quorums[node], allOf(system) & ~set)),
        );
        expect({ b3, consistency, availability }).toEqual({
          b3: isB3(system),
          consistency: isConsistent(system, system.quorums),
          availability: isAvailable,
        });
        expect(b3).toBe(isConsistent(system, system.canonical));
        expect(verdict).toBe(b3 && consistency ? (availability ? "intersects" : "unavailable") : "split");
        expect(witness !== null).toBe(verdict === "split");
      }),
    ));

  test("wise nodes, the guild and depths are those of the definition", () =>
    forAll(systems("asymmetric"), 150, (system) =>
      inBothForms(system, async (network) => {
        const { wise, guild, depth } = await quorate.survives(network, { crashed: idsIn(system.faulty) });
        const levels = [allOf(system) & ~system.faulty];
        while (levels.length < 8)
          levels.push(where(levels.at(-1), (node) => hasQuorum(system.quorums[node], levels.at(-1))));
        const depthOf = (node) => levels.findLastIndex((level) => level & (1 << node));
        expect(maskOfIds(wise)).toBe(wiseIn(system, system.faulty));
        expect(maskOfIds(guild)).toBe(closureOf(system, maskOfIds(wise)));
        expect(depth).toEqual(
          Object.fromEntries(
            nodesOf(levels[0]).map((node) => [`n${node}`, depthOf(node) === 7 ? "inf" : depthOf(node)]),
          ),
        );
      }),
    ));

  test("the tolerated system and its Q3 are those of the definition", () =>
    forAll(systems("asymmetric"), 80, async (system) => {
      const { sets, guilds, q3 } = await quorate.tolerated(await quorate.readNetwork(system.texts[0]), { list: true });
      const least = minimal(closedSets(system));
      expect([masks(guilds), masks(sets)]).toEqual([
        inOrder(least),
        inOrder(least.map((guild) => allOf(system) & ~guild)),
      ]);
      expect(q3).toBe(least.every((a) => least.every((b) => least.every((c) => a & b & c))));
    }));

  const sound = (random) => {
    for (;;) {
      const system = randomSystem(random, "asymmetric", { isCanonical: true, size: random.int(4, 6) });
      if (isB3(system)) return system;
    }
  };

  test("under B3, the theorems on canonical quorums hold", () =>
    forAll(sound, 40, async (system) => {
      const network = await quorate.readNetwork(system.texts[0]);
      const [all, { faulty }] = [allOf(system), system];
      const listed = async (ask, options) => masks((await ask(network, { ...options, list: true })).sets);
      const quorums = await Promise.all(nodesIn(system).map((node) => listed(quorate.quorums, { for: `n${node}` })));
      const without = (set) => quorate.survives(network, { faulty: idsIn(set) });
      const result = await without(faulty);
      const [wise, guild] = [nodesOf(maskOfIds(result.wise)), maskOfIds(result.guild)];
      const isKernel = (node, set) => quorate.isVBlocking(network, idsIn(set), `n${node}`);
      const tolerated = await quorate.tolerated(network, { list: true });

      expect(await listed(quorate.blocking, { for: "n0" })).toEqual(
        inOrder(minimal(subsetsOf(all).filter((set) => !isForeseen(system.failProne[0], set)))),
      );
      expect(masks(tolerated.guilds).every((a) => masks(tolerated.guilds).every((b) => a & b))).toBe(true);
      expect(guild === 0 || nodesIn(system).every((node) => isKernel(node, guild))).toBe(true);
      expect(wise.every((i) => wise.every((j) => quorums[i].every((quorum) => isKernel(j, quorum & ~faulty))))).toBe(
        true,
      );
      expect(
        subsetsOf(all & ~faulty).every((part) =>
          [part, all & ~faulty & ~part].some((side) => wise.every((node) => isKernel(node, side))),
        ),
      ).toBe(true);
      expect((await without(all & ~guild)).guild).toEqual(result.guild);
      expect([tolerated.q3, guild !== 0]).toEqual([true, isForeseen(masks(tolerated.sets), faulty)]);
      expect(
        quorums[0].every((a1) =>
          quorums[0].every((a2) => quorums[1].every((b1) => quorums[1].every((b2) => a1 & b1 & (a2 | b2)))),
        ),
      ).toBe(true);
      const deep = (holds) => Object.keys(result.depth).filter((id) => holds(result.depth[id]));
      expect([result.live, deep((depth) => depth === "inf"), deep((depth) => depth !== 0)]).toEqual([
        result.guild,
        result.guild,
        result.wise,
      ]);
      expect(await quorate.isLeague((await quorate.translate(network, "permissionless")).network, idsIn(all))).toBe(
        true,
      );
    }));

  test("the common core is that of every schedule", () =>
    forAll(
      (random) => ({ ...randomSystem(random, "asymmetric", { size: random.int(3, 4) }), rounds: random.int(1, 3) }),
      8,
      async (system) => {
        let states = [nodesIn(system).map((node) => 1 << node)];
        for (let round = 0; round < system.rounds; round++) {
          const next = states.flatMap((has) =>
            system.quorums.reduce(
              (partial, own) =>
                partial.flatMap((state) =>
                  minimal(own.map((quorum) => nodesOf(quorum).reduce((all, node) => all | has[node], 0))).map(
                    (inputs) => state.concat(inputs),
                  ),
                ),
              [[]],
            ),
          );
          states = [...new Map(next.map((state) => [state.join(), state])).values()];
        }
        const { commonCore } = await quorate.check(await quorate.readNetwork(system.texts[0]), {
          rounds: system.rounds,
        });
        expect(commonCore.holds).toBe(
          states.every((has) =>
            hasQuorum(
              system.quorums.flat(),
              has.reduce((a, b) => a & b),
            ),
          ),
        );
      },
    ));
});

test("a choice of organisations times thresholds inside them foresees what its listed sets do", () =>
  forAll(
    (random) => {
      const orgs = [0b11, 0b11100, 0b1100000];
      const threshold = (support, count) => ({
        text: `${count} of (${idsIn(support).join(", ")})`,
        sets: subsetsOf(support).filter((set) => nodesOf(set).length <= count),
      });
      const parts = orgs.map((org) => threshold(org, random.int(1, nodesOf(org).length)));
      const inner = random.some([...orgs, 0b1100, 0b1], 0.6).map((support) => threshold(support, random.int(0, 1)));
      const count = random.int(1, 2);
      const product = (factors) =>
        factors.reduce((sets, factor) => sets.flatMap((a) => factor.sets.map((b) => a | b)), [0]);
      const choices = subsetsOf(0b111).filter((chosen) => nodesOf(chosen).length === count);
      return {
        text: [`${count} of (${parts.map(({ text }) => text)})`, ...inner.map(({ text }) => text)].join(" * "),
        sets: choices.flatMap((chosen) => product([...nodesOf(chosen).map((part) => parts[part]), ...inner])),
      };
    },
    60,
    async ({ text, sets }) => {
      const { foreseen } = await read({ model: "asymmetric", nodeGroups: [{ ids: "n0..n6", failProne: text }] });
      for (const failed of subsetsOf(127))
        expect(satisfiedBy(NodeSet.of(nodesOf(127 & ~failed)))(foreseen[0])).toBe(isForeseen(sets, failed));
    },
  ));

test.each([
  [3, "intersects"],
  [7, "split"],
])("any %i of 20 organisations and a node in each is not expanded", async (count, verdict) => {
  const orgs = Array.from({ length: 20 }, (_, org) => `p${5 * org + 1}..p${5 * org + 5}`);
  const failProne = [`${count} of (${orgs.map((org) => `{${org}}`)})`, ...orgs.map((org) => `1 of (${org})`)].join(
    " * ",
  );
  const network = await quorate.readNetwork(
    JSON.stringify({ model: "asymmetric", nodeGroups: [{ ids: "p1..p100", failProne }] }),
  );
  expect((await quorate.check(network)).verdict).toBe(verdict);
});
