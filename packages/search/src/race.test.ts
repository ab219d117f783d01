import { NodeSet } from "@quorate/core";
import { expect, test } from "vitest";
import { Clock, Stopped } from "./clock.ts";
import { HEAD_START, race } from "./race.ts";

const BY_SEARCH = [NodeSet.of([0]), NodeSet.of([1])];
const BY_SOLVER = [NodeSet.of([2]), NodeSet.of([3])];
const ENCODED = { program: "", decode: () => BY_SOLVER };
const satisfiable = (conflicts) => ({ kind: "satisfiable", atoms: [], conflicts });

/** A search that is over after so many strides, of a millisecond each. */
function searchFor(strides, found) {
  let left = strides;
  return {
    work: HEAD_START,
    advance(work) {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
      this.work += work;
      if (--left === 0) this.found = found;
      return left === 0;
    },
  };
}

/** A solver that answers at once, or only when it is run again with a limit. */
function solverFor(answer, isQuick) {
  const solver = (_program, limit = Number.POSITIVE_INFINITY) => {
    solver.running++;
    const given = answer.conflicts > limit ? { kind: "gave-up", reason: "limit" } : answer;
    const answers = isQuick || Number.isFinite(limit);
    return { answer: answers ? Promise.resolve(given) : new Promise(() => {}), stop: () => solver.running-- };
  };
  solver.running = 0;
  return solver;
}

test.each([
  [10, BY_SOLVER],
  [1e6, BY_SEARCH],
])(
  "the witness does not depend on which was quicker, when the solver needs %d conflicts",
  async (conflicts, expected) => {
    for (const isQuick of [true, false]) {
      const solver = solverFor(satisfiable(conflicts), isQuick);
      expect(await race(searchFor(90, BY_SEARCH), solver, ENCODED, new Clock())).toEqual(expected);
      expect(solver.running).toBe(0);
    }
  },
);

test("a proof from either side ends the race", async () => {
  expect(await race(searchFor(-1), solverFor({ kind: "unsatisfiable" }, true), ENCODED, new Clock())).toBeUndefined();
  expect(await race(searchFor(5), solverFor({}, false), ENCODED, new Clock())).toBeUndefined();
});

test("a solver that gives up proves nothing", async () => {
  const solver = solverFor({ kind: "gave-up", reason: "memory" }, true);
  expect(await race(searchFor(90, BY_SEARCH), solver, ENCODED, new Clock())).toEqual(BY_SEARCH);
  await expect(race(searchFor(-1), solver, ENCODED, new Clock({ timeLimit: 0.1 }))).rejects.toThrow(Stopped);
  expect(solver.running).toBe(0);
});

test("a witness in hand is returned when time runs out", async () => {
  expect(await race(searchFor(-1), solverFor(satisfiable(1e12), true), ENCODED, new Clock({ timeLimit: 0.2 }))).toEqual(
    BY_SOLVER,
  );
});
