import { describe, expect, test } from "vitest";
import { writeNetwork } from "../packages/library/src/formats.ts";
import * as quorate from "../packages/library/src/index.ts";
import { hitting, masks, stronglyAvailable, systems } from "./support/model-definitions.ts";
import {
  allOf,
  canFork,
  closedSets,
  closureOf,
  idsIn,
  inBothForms,
  isClosed,
  isForeseen,
  quorumsOf,
} from "./support/models.ts";
import { maskOfIds } from "./support/networks.ts";
import { inOrder, isInside, maximal, minimal, sizeOf, subsetsOf } from "./support/oracle.ts";
import { forAll } from "./support/random.ts";

const MODELS = ["asymmetric", "heterogeneous", "permissionless"];

describe.each(MODELS)("a random %s system, as notation and as lists", (model) => {
  test("has the quorums and kernels of the definition", () =>
    forAll(systems(model), 40, (system) =>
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
    forAll(systems(model), 80, (system) =>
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
    forAll(systems(model), 40, async (system) => {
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

test("a heterogeneous verdict, and quorum sharing, are those of the definition", () =>
  forAll(systems("heterogeneous"), 150, (system) =>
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
  forAll(systems("permissionless"), 100, async (system) => {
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
