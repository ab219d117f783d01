import { allOf, isClosed, isForeseen, randomSystem } from "./models.ts";
import { maskOfIds } from "./networks.ts";
import { inOrder, isInside, maskOf, minimal, nodesOf, subsetsOf } from "./oracle.ts";

export const masks = (sets) => inOrder(sets.map(maskOfIds));
export const systems = (model, options) => (random) => randomSystem(random, model, options);
export const nodesIn = (system) => nodesOf(allOf(system));
export const where = (set, holds) => maskOf(nodesOf(set).filter(holds));
export const hitting = (system, sets) =>
  minimal(subsetsOf(allOf(system)).filter((set) => sets.every((other) => set & other)));
export const isConsistent = ({ failProne }, quorums) =>
  quorums.every((own, i) =>
    quorums.every((other, j) =>
      own.every((a) => other.every((b) => !(isForeseen(failProne[i], a & b) && isForeseen(failProne[j], a & b)))),
    ),
  );
export const isB3 = (system) =>
  system.failProne.every((own) =>
    system.failProne.every((other) =>
      own.every((x) =>
        other.every((y) => !(isForeseen(own, allOf(system) & ~(x | y)) && isForeseen(other, allOf(system) & ~(x | y)))),
      ),
    ),
  );
export const wiseIn = (system, faulty) =>
  where(allOf(system) & ~faulty, (node) => isForeseen(system.failProne[node], faulty));
export const stronglyAvailable = (system, correct) =>
  where(correct, (node) =>
    system.quorums[node].some((quorum) => isInside(quorum, correct) && isClosed(system, quorum)),
  );
