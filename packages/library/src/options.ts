import { FAULT_KINDS, SAMPLE_SCHEMES } from "@quorate/analysis";
import { probabilityIn, QuorateError, SCOPES, UNKNOWN_READINGS } from "@quorate/core";
import { INPUT_FORMATS } from "@quorate/formats";
import { Clock, type Context, type Limits } from "@quorate/search";
import { clingoThread } from "@quorate/search/node";
import { ATTACKS } from "@quorate/simulator";

interface Rule {
  readonly expected: string;
  accepts(value: unknown): boolean;
}

export const oneOf = (choices: readonly string[]): Rule => ({
  expected: `one of ${choices.join(", ")}`,
  accepts: (value) => choices.includes(value as string),
});
const ofType = (type: string): Rule => ({ expected: `a ${type}`, accepts: (value) => typeof value === type });
const AMOUNT: Rule = { expected: "a number, 0 or more", accepts: (value) => typeof value === "number" && value >= 0 };
export const WHOLE: Rule = {
  expected: "a whole number, 0 or more",
  accepts: (value) => Number.isInteger(value) && AMOUNT.accepts(value),
};
const NAMES: Rule = {
  expected: "a name or a list of names",
  accepts: (value) => [value].flat().every((name) => typeof name === "string"),
};

const PAIR: Rule = {
  expected: "a pair of whole numbers",
  accepts: (value) => Array.isArray(value) && value.length === 2 && value.every(WHOLE.accepts),
};
const listOf = (rule: Rule, expected: string): Rule => ({
  expected,
  accepts: (value) => Array.isArray(value) && value.every(rule.accepts),
});
const PROTOCOL: Rule = {
  expected: 'a name, or an object with "name", "models", "kind" and "create"',
  accepts(value) {
    const { name, models, kind, create } = Object(value);
    const isWhole = typeof name === "string" && Array.isArray(models) && typeof create === "function";
    return typeof value === "string" || (isWhole && ["consensus", "broadcast"].includes(kind));
  },
};

const PROBABILITY: Rule = {
  expected: 'a number from 0 to 1, or a percentage such as "99.9%"',
  accepts: (value) => probabilityIn(value) !== undefined,
};
export const COUNT_OR_SHARE: Rule = {
  expected: 'a whole number, or a share such as "10%" or 0.1',
  accepts: (value) =>
    typeof value === "string" || WHOLE.accepts(value) || (typeof value === "number" && value > 0 && value < 1),
};
const SAMPLE: Rule = {
  expected: 'an object with the whole numbers "size" and "threshold"',
  accepts: (value) => [Object(value).size, Object(value).threshold].every(WHOLE.accepts),
};

const RULES = {
  uptime: PROBABILITY,
  defaultUptime: PROBABILITY,
  groupUptime: PROBABILITY,
  maxHaltProbability: PROBABILITY,
  epsilon: PROBABILITY,
  samples: WHOLE,
  scheme: oneOf(SAMPLE_SCHEMES),
  size: AMOUNT,
  threshold: WHOLE,
  gossip: AMOUNT,
  echo: SAMPLE,
  ready: SAMPLE,
  delivery: SAMPLE,
  readyAtFirst: WHOLE,
  scope: oneOf(SCOPES),
  unknown: oneOf(UNKNOWN_READINGS),
  faults: oneOf(FAULT_KINDS),
  format: oneOf(INPUT_FORMATS),
  timeLimit: AMOUNT,
  limit: AMOUNT,
  crashed: NAMES,
  faulty: NAMES,
  nodes: NAMES,
  as: ofType("string"),
  by: ofType("string"),
  for: ofType("string"),
  signal: ofType("object"),
  onProgress: ofType("function"),
  onSet: ofType("function"),
  crashedFromSnapshot: ofType("boolean"),
  count: ofType("boolean"),
  patterns: ofType("boolean"),
  list: ofType("boolean"),
  slices: ofType("boolean"),
  verify: ofType("boolean"),
  yaml: ofType("boolean"),
  canonical: ofType("boolean"),
  commonCore: ofType("boolean"),
  curve: ofType("boolean"),
  rounds: WHOLE,
  maxFaults: WHOLE,
  minBlocking: WHOLE,
  minSplitting: WHOLE,
  maxInconsistency: WHOLE,
  maxEdits: WHOLE,
  strict: ofType("boolean"),
  ignore: listOf(ofType("string"), "a list of warning codes"),
  policy: {
    expected: "the content of a policy file",
    accepts: (value) => typeof value === "string" || typeof value === "object",
  } satisfies Rule,
  maxFaultyStake: ofType("string"),
  source: ofType("string"),
  protocol: PROTOCOL,
  attack: oneOf(ATTACKS),
  seed: WHOLE,
  runs: WHOLE,
  slots: WHOLE,
  gst: WHOLE,
  heal: WHOLE,
  maxTime: WHOLE,
  shard: PAIR,
  delay: PAIR,
  loss: AMOUNT,
  duplicate: AMOUNT,
  partition: listOf(NAMES, "a list of parts, each a name or a list of names"),
  inputs: listOf(ofType("string"), "a list of strings"),
  faultySource: ofType("boolean"),
  sameInput: ofType("boolean"),
  wire: ofType("boolean"),
  onEvent: ofType("function"),
  isValid: ofType("function"),
  combine: ofType("function"),
  choice: {
    expected: "an object that gives a list of ids for some nodes",
    accepts: (value) => typeof value === "object" && value !== null && Object.values(value).every(NAMES.accepts),
  } satisfies Rule,
} as const;

type OptionName = keyof typeof RULES;

export const READING = ["scope", "unknown"] as const;
export const UPTIME = ["uptime", "defaultUptime"] as const;
export const CIRCUMSTANCES = [...READING, "by", "crashed", "crashedFromSnapshot"] as const;

export function checkValue(name: string, value: unknown, { expected, accepts }: Rule): void {
  if (!accepts(value))
    throw new QuorateError("usage", { cause: `"${name}" has a wrong value`, remedy: `Give ${expected}.` });
}

/** Types do not stop a caller in plain JavaScript, and a misspelt option must not fall back to the default. */
export function checkOptions(options: object, allowed: readonly OptionName[]): void {
  checkValue("options", options, {
    expected: "an object, or leave it out",
    accepts: (value) => typeof value === "object" && value !== null && !Array.isArray(value),
  });
  for (const [name, value] of Object.entries(options).filter(([, given]) => given !== undefined)) {
    const known = allowed.find((option) => option === name);
    if (!known)
      throw new QuorateError("usage", {
        cause: `there is no option "${name}" here`,
        remedy: `Use ${allowed.join(", ")}.`,
      });
    checkValue(name, value, RULES[known]);
  }
}

export function contextFor(options: Limits, allowed: readonly OptionName[]): Context {
  checkOptions(options, [...allowed, "timeLimit", "signal", "onProgress"]);
  return { clock: new Clock(options), solver: clingoThread };
}
