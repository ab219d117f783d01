import { atLeast } from "@quorate/core";
import { expect, test } from "vitest";
import { scp } from "./scp.ts";

const slices = atLeast(3, [0, 1, 2, 3]);
const prepare = (counter, more) => ({ type: "prepare", ballot: { counter, value: "x" }, a: 0, h: 0, c: 0, ...more });

/** Node 0 of four, which has confirmed the candidate x and so is at ballot 1. */
function nodeWithBallot() {
  const [sent, timers, clock] = [[], new Map(), { now: 0 }];
  const machine = scp({ isValid: (value) => value !== "bad" }).create({
    ids: ["a", "b", "c", "d"],
    self: 0,
    slices,
    slots: 1,
    run: { seed: 1 },
    input: () => "x",
    now: () => clock.now,
    send: ({ body }) => sent.push(body),
    setTimer: (name, milliseconds) => timers.set(name, milliseconds),
    cancelTimer: (name) => timers.delete(name),
    note: () => {},
    output: (value) => sent.push(value),
  });
  const hear = (senders, body) => {
    for (const sender of senders) machine.receive(sender, { slot: 1, slices, body });
  };
  machine.start();
  hear([1, 2], { type: "nominate", voted: [], accepted: ["x"] });
  return { machine, sent, timers, clock, hear, counter: () => sent.findLast(({ ballot }) => ballot).ballot.counter };
}

test("the ballot timer waits for a quorum at the counter, and lasts a second longer than the counter", () => {
  const { machine, timers, hear, counter } = nodeWithBallot();
  hear([1], prepare(1));
  expect([counter(), timers.get("ballot")]).toEqual([1, undefined]);
  hear([2], prepare(1));
  expect(timers.get("ballot")).toBe(2000);
  machine.timeout("ballot");
  expect([counter(), timers.get("ballot")]).toEqual([2, undefined]);
});

test("a node catches up with a blocking set, to the lowest counter that ends the blocking", () => {
  const { hear, counter } = nodeWithBallot();
  hear([1], prepare(9));
  expect(counter()).toBe(1);
  hear([2], prepare(5));
  expect(counter()).toBe(5);
});

test("a counter stays below 1,000 plus the seconds spent", () => {
  const { machine, clock, hear, counter } = nodeWithBallot();
  hear([1, 2], prepare(2 ** 32 - 1));
  expect(counter()).toBe(999);
  clock.now = 3000;
  machine.timeout("cap");
  expect(counter()).toBe(1002);
});

test("a blocking set that has externalized brings the node along", () => {
  const { sent, hear } = nodeWithBallot();
  hear([1, 2], { type: "externalize", ballot: { counter: 3, value: "y" }, h: 4 });
  expect(sent.at(-1)).toBe("y");
});

test.each([
  ["c above h", prepare(5, { prepared: { counter: 5, value: "x" }, h: 1, c: 2 })],
  ["h above the ballot", prepare(5, { h: 6 })],
  ["prepared above the ballot", prepare(5, { prepared: { counter: 6, value: "x" } })],
  ["a without prepared", prepare(5, { a: 1 })],
  ["an invalid value", prepare(5, { ballot: { counter: 5, value: "bad" } })],
  ["a commit from counter 0", { ...prepare(5), type: "commit", preparedCounter: 5, h: 5 }],
  ["an externalized range that is empty", { ...prepare(5), type: "externalize", h: 4 }],
  ["unsorted nominations", { type: "nominate", voted: [], accepted: ["z", "x"] }],
])("a statement with %s is ignored", (_, body) => {
  const { sent, hear } = nodeWithBallot();
  const before = [...sent];
  hear([1, 2, 3], body);
  expect(sent).toEqual(before);
});
