import { expect, test } from "vitest";
import { systemOf } from "../../../test/support/networks.ts";
import { confirmNoQuorum, confirmQuorums } from "./witness.ts";

const twoOfFour = systemOf([...Array(4).fill({ threshold: 2, members: [0, 1, 2, 3] }), null]);

test("true witnesses pass", () => {
  expect(() =>
    confirmQuorums(
      twoOfFour,
      [
        [0, 1],
        [2, 3],
      ],
      [],
    ),
  ).not.toThrow();
  expect(() => confirmQuorums(twoOfFour, [[0], [1]], [2])).not.toThrow();
  expect(() => confirmNoQuorum(twoOfFour, [0, 1, 2, 3, 4], [], [1, 2, 3])).not.toThrow();
});

test.each([
  [
    "overlap",
    [
      [0, 1],
      [1, 2],
    ],
    [],
  ],
  ["are not both quorums", [[0, 1], [2]], []],
  ["are not both non-empty", [[0, 1], []], [2, 3]],
  [
    "hold a faulty node",
    [
      [0, 1],
      [2, 3],
    ],
    [3],
  ],
  [
    "hold an unknown node",
    [
      [0, 1],
      [2, 3, 4],
    ],
    [],
  ],
])("sets that %s are refused", (_, quorums, faulty) => {
  expect(() => confirmQuorums(twoOfFour, quorums, faulty)).toThrow("witness");
});

test("a claim that there is no quorum is refused if there is one, or if it leaves a node out", () => {
  expect(() => confirmNoQuorum(twoOfFour, [0, 1, 2, 3, 4], [], [2, 3])).toThrow("witness");
  expect(() => confirmNoQuorum(twoOfFour, [0, 4], [])).toThrow("witness");
});
