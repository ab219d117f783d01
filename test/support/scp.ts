// What scp promises, checked against the brute-force definitions.
import { readNetwork } from "../../packages/library/src/index.ts";
import { simulate } from "../../packages/library/src/simulator.ts";
import { idsIn } from "./models.ts";
import { awkwardNetwork, nativeText, nearlySymmetric } from "./networks.ts";
import { everyone, forks, intactSets, maskOf, maximal, nodesOf, quorums } from "./oracle.ts";

function threeQuarters(random) {
  const size = random.pick([4, 4, 5, 7]);
  return Array(size).fill({ threshold: size - Math.floor((size - 1) / 3), members: [...Array(size).keys()] });
}

/** A network, its failures, and a schedule whose delays range from far below the timers to above them. */
export function randomTrial(random) {
  const network = random.pick([awkwardNetwork, awkwardNetwork, nearlySymmetric, threeQuarters])(random, 6);
  const nodes = random.shuffled(nodesOf(everyone(network)));
  const faulty = maskOf(nodes.splice(0, random.pick([0, 1, 1, 1, 2])));
  const crashed = maskOf(nodes.splice(0, random.pick([0, 0, 0, 1])));
  const part = maskOf(random.some(nodes, 0.5));
  const options = {
    seed: random.int(0, 2 ** 30),
    runs: 4,
    slots: random.pick([1, 1, 1, 2]),
    crashed: idsIn(crashed),
    ...(faulty && {
      faulty: idsIn(faulty),
      attack: random.pick(["mixed", "mixed", "twins", "lie", "arbitrary", "fork"]),
    }),
    ...(part && random.chance(0.2) && { partition: [idsIn(part)], heal: random.int(1, 30_000) }),
    delay: random.pick([
      [10, 100],
      [0, 1500],
      [1, 4000],
    ]),
    gst: random.pick([0, 5000, 40_000]),
    loss: random.pick([0, 0, 0.3]),
    duplicate: random.pick([0, 0.2]),
  };
  return { network, faulty, crashed, options };
}

function isValid({ type, voted, accepted, ballot, prepared, a, h, c }) {
  if (type === "nominate") {
    const all = [...voted, ...accepted];
    return (
      all.length > 0 &&
      new Set(all).size === all.length &&
      [voted, accepted].every((values) => values.join() === values.toSorted().join())
    );
  }
  if (ballot.counter < 1) return false;
  if (type === "externalize") return ballot.counter <= h;
  if (type === "commit") return 1 <= c && c <= h;
  const isBelow =
    prepared &&
    (prepared.counter < ballot.counter || (prepared.counter === ballot.counter && prepared.value <= ballot.value));
  return c <= h && h <= ballot.counter && (prepared ? isBelow && a <= prepared.counter : a === 0);
}

/** The kinds of promise that the runs broke, each with a description. */
export async function brokenPromises({ network, faulty, crashed, options }, protocol = "scp") {
  const broken = [];
  const [liars, failed] = [idsIn(faulty), faulty | crashed];
  const onEvent = ({ type, node, message }) => {
    if (type === "send" && !liars.includes(node) && !isValid(message.body))
      broken.push(["validity", `${node} sent ${JSON.stringify(message.body)}`]);
  };
  const { runs } = await simulate(await readNetwork(nativeText(network)), { ...options, protocol, onEvent });
  const correct = nodesOf(everyone(network) & ~failed);
  const pairs = correct.flatMap((a) =>
    correct.filter((b) => a < b && !forks(network, faulty, [1 << a, 1 << b])).map((b) => [`n${a}`, `n${b}`]),
  );
  const intact = maximal(intactSets(network, failed)).flatMap(idsIn);
  const able = idsIn(quorums(network, faulty).reduce((all, set) => (set & crashed ? all : all | set), 0));
  for (const { seed, outputs } of runs) {
    for (const [a, b] of pairs)
      if (outputs[a].some((value, slot) => (outputs[b][slot] ?? value) !== value))
        broken.push(["safety", `${a} and ${b} differ with seed ${seed}`]);
    for (const id of intact)
      if (outputs[id].length !== options.slots) broken.push(["liveness", `${id} is stuck with seed ${seed}`]);
    for (const [id, values] of Object.entries(outputs)) {
      if (values.length > 0 && !able.includes(id))
        broken.push(["quorum", `${id} decided with no quorum, with seed ${seed}`]);
      if (!faulty && !values.every((value) => /^v\d+(\.2)?$/.test(value)))
        broken.push(["origin", `${id} decided ${values}`]);
    }
  }
  return broken;
}
