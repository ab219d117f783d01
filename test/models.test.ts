import { describe, expect, test } from "vitest";
import { NodeSet, satisfiedBy } from "../packages/core/src/index.ts";
import { writeNetwork } from "../packages/library/src/formats.ts";
import * as quorate from "../packages/library/src/index.ts";
import {
  allOf,
  canFork,
  closedSets,
  closureOf,
  hasQuorum,
  idsIn,
  inBothForms,
  isClosed,
  isForeseen,
  quorumsOf,
  randomSystem,
} from "./support/models.ts";
import { maskOfIds } from "./support/networks.ts";
import { inOrder, isInside, maskOf, maximal, minimal, nodesOf, sizeOf, subsetsOf } from "./support/oracle.ts";
import { forAll } from "./support/random.ts";
import { read } from "./support/read.ts";

const MODELS = ["asymmetric", "heterogeneous", "permissionless"];
const masks = (sets) => inOrder(sets.map(maskOfIds));
const systems = (model, options) => (random) => randomSystem(random, model, options);
const nodesIn = (system) => nodesOf(allOf(system));
const where = (set, holds) => maskOf(nodesOf(set).filter(holds));
const hitting = (system, sets) => minimal(subsetsOf(allOf(system)).filter((set) => sets.every((other) => set & other)));
const isConsistent = ({ failProne }, quorums) =>
  quorums.every((own, i) =>
    quorums.every((other, j) =>
      own.every((a) => other.every((b) => !(isForeseen(failProne[i], a & b) && isForeseen(failProne[j], a & b)))),
    ),
  );
const isB3 = (system) =>
  system.failProne.every((own) =>
    system.failProne.every((other) =>
      own.every((x) =>
        other.every((y) => !(isForeseen(own, allOf(system) & ~(x | y)) && isForeseen(other, allOf(system) & ~(x | y)))),
      ),
    ),
  );
const wiseIn = (system, faulty) => where(allOf(system) & ~faulty, (node) => isForeseen(system.failProne[node], faulty));
const stronglyAvailable = (system, correct) =>
  where(correct, (node) =>
    system.quorums[node].some((quorum) => isInside(quorum, correct) && isClosed(system, quorum)),
  );

describe.each(MODELS)("a random %s system, as notation and as lists", (model) => {
  test("has the quorums and kernels of the definition", () =>
    forAll(systems(model), 60, (system) =>
      inBothForms(system, async (network) => {
        const everyone = model === "heterogeneous" ? system.quorums.flat() : closedSets(system);
        const questions = [
          [{}, everyone],
          [{ for: "n0" }, quorumsOf(system, 0)],
          [{ for: "n1", slices: true }, system.quorums[1]],
        ];
        if (model === "asymmetric") questions.push([{ for: "n1", canonical: true }, system.canonical[1]]);
        for (const [options, sets] of questions) {
          const [quorums, blocking] = await Promise.all(
            [quorate.quorums, quorate.blocking].map((ask) => ask(network, { ...options, list: true })),
          );
          expect(masks(quorums.sets)).toEqual(inOrder(minimal(sets)));
          expect(masks(blocking.sets)).toEqual(inOrder(hitting(system, sets)));
          expect(quorums.smallest?.size ?? Infinity).toBe(Math.min(...sets.map(sizeOf)));
          expect(blocking.smallest?.size ?? Infinity).toBe(Math.min(...hitting(system, sets).map(sizeOf)));
        }
      }),
    ));

  test("is safe and live, with the clusters, as defined", () =>
    forAll(systems(model), 120, (system) =>
      inBothForms(system, async (network) => {
        const { faulty } = system;
        const correct = allOf(system) & ~faulty;
        const result = await quorate.survives(network, { faulty: idsIn(faulty) });
        expect(result.safe).toBe(!canFork(system, correct, faulty));
        expect(result.witness === null).toBe(result.safe);
        expect(maskOfIds(result.live)).toBe(closureOf(system, correct));
        if (model === "asymmetric") return;
        const clusters = (needed) =>
          inOrder(maximal(closedSets(system, correct).filter((set) => !canFork(system, set, faulty, needed(set)))));
        expect(masks(result.clusters)).toEqual(clusters(() => correct));
        expect(masks(result.strongClusters)).toEqual(clusters((set) => set));
        if (model === "heterogeneous")
          expect(maskOfIds(result.stronglyAvailable)).toBe(stronglyAvailable(system, correct));
      }),
    ));

  test("guarantees exactly as many failures as are always survived", () =>
    forAll(systems(model), 60, async (system) => {
      const all = allOf(system);
      const result = await quorate.analyze(await quorate.readNetwork(system.texts[0]));
      const fails = (faulty) => closureOf(system, all & ~faulty) === 0 || canFork(system, all & ~faulty, faulty);
      const survived = Math.min(...subsetsOf(all).filter(fails).map(sizeOf)) - 1;
      expect(result.guarantee?.nodes ?? -1).toBe(result.verdict === "intersects" ? survived : -1);
    }));

  test("keeps its meaning when written and read, and who is live when translated", () =>
    forAll(systems(model, { isCanonical: true }), 25, async (system) => {
      const network = await quorate.readNetwork(system.texts[0]);
      const reread = async (each) => quorate.readNetwork((await writeNetwork(each, "native")).text);
      expect((await quorate.check(await reread(network))).rules).toEqual((await quorate.check(network)).rules);
      for (const target of ["federated", ...MODELS]) {
        const { live } = await quorate.survives(await reread((await quorate.translate(network, target)).network), {
          crashed: idsIn(system.faulty),
        });
        expect(maskOfIds(live)).toBe(closureOf(system, allOf(system) & ~system.faulty));
      }
    }));
});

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

test("a heterogeneous verdict, and quorum sharing, are those of the definition", () =>
  forAll(systems("heterogeneous"), 250, (system) =>
    inBothForms(system, async (network) => {
      const all = allOf(system);
      const allowed = subsetsOf(all).filter((set) => isForeseen(system.faults, set));
      const isAvailable = allowed.every((faulty) => stronglyAvailable(system, all & ~faulty));
      const { verdict, quorumSharing, rules } = await quorate.check(network);
      expect(verdict).toBe(
        allowed.some((faulty) => canFork(system, all & ~faulty, faulty))
          ? "split"
          : isAvailable
            ? "intersects"
            : "unavailable",
      );
      expect(rules[1].ok).toBe(isAvailable);
      expect(quorumSharing).toBe(system.quorums.flat().every((quorum) => isClosed(system, quorum)));
    }),
  ));

test("a permissionless verdict, and the leagues, are those of the definition", () =>
  forAll(systems("permissionless"), 150, async (system) => {
    const all = allOf(system);
    const holdsAfter = (rest, failed) =>
      !isInside(rest, closureOf(system, all & ~failed)) || (isClosed(system, rest) && !canFork(system, rest, failed));
    const leagues = subsetsOf(all).filter(
      (set) => set !== 0 && subsetsOf(all).every((failed) => holdsAfter(set & ~failed, failed)),
    );
    const result = await quorate.check(await quorate.readNetwork(system.texts[0]));
    expect(result.verdict).toBe(canFork(system, all, 0) ? "split" : "intersects");
    expect(masks(result.leagues)).toEqual(inOrder(maximal(leagues)));
  }));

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
