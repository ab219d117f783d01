import { QuorateError, type Reading, SCOPES, UNKNOWN_READINGS } from "@quorate/core";
import { Clock, type Context, type Limits } from "@quorate/search";
import { clingoThread } from "@quorate/search/node";

/** Types do not stop a caller in plain JavaScript, and a misspelt value must not fall back to the default. */
export function checkChoice(name: string, value: unknown, choices: readonly string[]): void {
  if (value === undefined || choices.includes(value as string)) return;
  const cause = `${JSON.stringify(value)} is not a value for "${name}"`;
  throw new QuorateError("usage", { cause, remedy: `Use one of ${choices.join(", ")}.` });
}

export function checkReading({ scope, unknown }: Reading): void {
  checkChoice("scope", scope, SCOPES);
  checkChoice("unknown", unknown, UNKNOWN_READINGS);
}

export function contextFor(options: Reading & Limits): Context {
  checkReading(options);
  const { timeLimit } = options;
  if (timeLimit !== undefined && !(typeof timeLimit === "number" && timeLimit >= 0)) {
    throw new QuorateError("usage", {
      cause: '"timeLimit" is not a time',
      remedy: "Give a number of seconds, 0 or more.",
    });
  }
  return { clock: new Clock(options), solver: clingoThread };
}
