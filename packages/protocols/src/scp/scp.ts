import { sha256 } from "@noble/hashes/sha2";
import type { Chance, Protocol } from "../protocol.ts";
import { textOfValue, valueOfText } from "./bytes.ts";
import { Leaders } from "./leaders.ts";
import { ScpNode, type Values } from "./node.ts";
import { compare, type Statement } from "./statement.ts";

/** Both functions must give the same answers at every node. */
export interface Application {
  /** By default every value is valid. */
  readonly isValid?: ((value: string, slot: number) => boolean) | undefined;
  /** Makes one value of the candidates, which come in order. By default the last. */
  readonly combine?: ((candidates: readonly string[], slot: number) => string) | undefined;
}

const leadersByRun = new WeakMap<object, Leaders>();

/** The Stellar Consensus Protocol, as in draft-mazieres-dinrg-scp-05. */
export function scp({ isValid, combine }: Application = {}): Protocol<Statement> {
  return {
    name: "scp",
    models: ["federated"],
    kind: "consensus",
    hasSlots: true,
    create(environment) {
      const { run, ids } = environment;
      // The seed stands in for the nodes' keys, so that each run has other leaders.
      const leaders = leadersByRun.get(run) ?? new Leaders((node) => sha256(`${run.seed} ${ids[node]}`));
      leadersByRun.set(run, leaders);
      const values: Values = {
        input: (slot) => valueOfText(environment.input(slot)),
        isValid: (value, slot) => isValid?.(textOfValue(value), slot) ?? true,
        combine: (candidates, slot) =>
          combine ? valueOfText(combine(candidates.map(textOfValue), slot)) : (candidates.at(-1) ?? ""),
        output: (value) => environment.output(textOfValue(value)),
      };
      return new ScpNode(environment, values, leaders);
    },
    forge: ({ slots }, chance) => ({ slot: 1 + chance.below(slots), slices: chance.slices(), body: anyBody(chance) }),
    wire: async (ids) => new (await import("./envelope.ts")).Envelopes(ids),
  };
}

function anyBody(chance: Chance): Statement["body"] {
  const value = (): string => valueOfText(chance.value());
  const ballot = { counter: 1 + chance.below(4), value: value() };
  const h = 1 + chance.below(ballot.counter);
  const kind = chance.below(10);
  if (kind < 3) {
    const accepted = chance.below(2) === 0 ? [value()] : [];
    return {
      type: "nominate",
      accepted,
      voted: [...new Set([value(), value()])].filter((each) => !accepted.includes(each)).sort(),
    };
  }
  if (kind === 9) return { type: "externalize", ballot, h: ballot.counter + chance.below(2) };
  if (kind > 6)
    return { type: "commit", ballot, preparedCounter: chance.below(ballot.counter + 1), h, c: 1 + chance.below(h) };
  const prepared = { counter: chance.below(ballot.counter + 1), value: value() };
  if (compare(prepared, ballot) > 0) return { type: "prepare", ballot, prepared: undefined, a: 0, h: 0, c: 0 };
  return {
    type: "prepare",
    ballot,
    prepared,
    a: chance.below(prepared.counter + 1),
    h: h - chance.below(2),
    c: chance.below(h),
  };
}
