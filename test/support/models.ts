import { readNetwork } from "../../packages/library/src/index.ts";
import { isInside, maskOf, maximal, minimal, nodesOf, sizeOf, subsetsOf } from "./oracle.ts";

/* Small systems of the other models, with each family both as notation and as a list of bit masks, and their definitions. */

export const idsIn = (mask) => nodesOf(mask).map((node) => `n${node}`);
export const allOf = ({ size }) => 2 ** size - 1;
export const isForeseen = (family, set) => family.some((member) => isInside(set, member));
export const hasQuorum = (quorums, set) => quorums.some((quorum) => isInside(quorum, set));

/** A fail-prone family, whose factors overlap as often as not. */
export function randomFamily(random, size, depth = 2) {
  const nodes = [...Array(size).keys()];
  if (depth === 0 || random.chance(0.35)) {
    const support = maskOf(random.shuffled(nodes).slice(0, random.int(1, size)));
    const count = random.int(0, Math.min(random.chance(0.8) ? 1 : 2, sizeOf(support)));
    return {
      text: `${count} of (${idsIn(support).join(", ")})`,
      sets: subsetsOf(support).filter((set) => sizeOf(set) === count),
    };
  }
  const [a, b] = [randomFamily(random, size, depth - 1), randomFamily(random, size, depth - 1)];
  if (random.chance(0.6)) return { text: `(${a.text}) | (${b.text})`, sets: maximal([...a.sets, ...b.sets]) };
  return { text: `(${a.text}) * (${b.text})`, sets: maximal(a.sets.flatMap((x) => b.sets.map((y) => x | y))) };
}

function randomQuorums(random, size) {
  const nodes = [...Array(size).keys()];
  const parts = Array.from({ length: random.int(1, 3) }, () => {
    const support = maskOf(random.shuffled(nodes).slice(0, random.int(random.chance(0.7) ? size - 1 : 1, size)));
    const count = Math.max(1, sizeOf(support) - random.pick([0, 0, 1, 1, 2]));
    return {
      text: `${count} of (${idsIn(support).join(", ")})`,
      sets: subsetsOf(support).filter((set) => sizeOf(set) === count),
    };
  });
  return {
    text: `1 of (${[...new Set(parts.map(({ text }) => text))].join(", ")})`,
    sets: minimal(parts.flatMap(({ sets }) => sets)),
  };
}

/** `quorums` are those of each node, or its slices if permissionless. */
export function randomSystem(random, model, { isCanonical = random.chance(0.6), size = random.int(2, 6) } = {}) {
  const all = 2 ** size - 1;
  const perNode = (create) => {
    const pool = Array.from({ length: random.int(1, size) }, create);
    return Array.from({ length: size }, () => random.pick(pool));
  };
  const failProne = perNode(() => randomFamily(random, size, random.int(0, 2)));
  const given = (model === "heterogeneous" || !isCanonical) && perNode(() => randomQuorums(random, size));
  const faultModel = random.chance(0.6) ? randomFamily(random, size, 1) : undefined;
  const canonical = failProne.map(({ sets }) => sets.map((set) => all & ~set));
  const quorums = given ? given.map(({ sets }) => sets) : canonical;
  const textAs = (form) => {
    const entry = (node) => {
      if (model === "heterogeneous") return { quorums: form(given[node]) };
      if (model === "asymmetric")
        return { failProne: form(failProne[node]), ...(given && { quorums: form(given[node]) }) };
      if (!given) return { trusted: idsIn(all), failProne: form(failProne[node]) };
      const trusted = quorums[node].reduce((a, b) => a | b);
      return { trusted: idsIn(trusted), failProne: quorums[node].map((slice) => idsIn(trusted & ~slice)) };
    };
    return JSON.stringify({
      model,
      nodes: Object.fromEntries(nodesOf(all).map((node) => [`n${node}`, entry(node)])),
      faultModel: faultModel && form(faultModel),
    });
  };
  const texts = [textAs(({ text }) => text), textAs(({ sets }) => sets.map(idsIn))];
  return {
    model,
    size,
    quorums,
    canonical,
    failProne: failProne.map(({ sets }) => sets),
    faults: faultModel?.sets ?? [0],
    texts,
    faulty: maskOf(random.some(nodesOf(all), 0.25)),
  };
}

/** Runs a test on the notation and on the lists. */
export async function inBothForms({ texts }, test) {
  for (const text of texts) await test(await readNetwork(text));
}

export const isClosed = ({ quorums }, set, liars = 0) =>
  nodesOf(set & ~liars).every((node) => hasQuorum(quorums[node], set));
export const closedSets = (system, within = allOf(system)) =>
  subsetsOf(within).filter((set) => set !== 0 && isClosed(system, set));
export const closureOf = (system, within) => closedSets(system, within).reduce((a, b) => a | b, 0);

/** A node's minimal quorums as its model means them, when `faulty` nodes claim any slices. */
export function quorumsOf(system, node, faulty = 0) {
  if (system.model !== "permissionless") return system.quorums[node];
  return minimal(
    subsetsOf(allOf(system)).filter((set) => hasQuorum(system.quorums[node], set) && isClosed(system, set, faulty)),
  );
}

export function canFork(system, owners, faulty, needed = allOf(system) & ~faulty) {
  const quorums = nodesOf(owners).flatMap((node) => quorumsOf(system, node, faulty));
  return quorums.some((a) => quorums.some((b) => (a & b & needed) === 0));
}

/** The largest independent set, over every allowed faulty set and every choice of quorums. */
export function inconsistency(size, quorumsFor, isAllowed) {
  const counts = subsetsOf(2 ** size - 1)
    .filter(isAllowed)
    .map((faulty) => {
      const choices = nodesOf((2 ** size - 1) & ~faulty).map((node) =>
        minimal(quorumsFor(node, faulty).map((quorum) => quorum & ~faulty)),
      );
      const most = (index, used) =>
        index === choices.length
          ? 0
          : Math.max(
              most(index + 1, used),
              ...choices[index]
                .filter((quorum) => !(quorum & used))
                .map((quorum) => 1 + most(index + 1, used | quorum)),
            );
      return most(0, 0);
    });
  return counts.length > 0 ? Math.max(...counts) : 1;
}
