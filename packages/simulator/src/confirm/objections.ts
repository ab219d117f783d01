import { counted } from "@quorate/core";
import type { RunResult } from "../outcome.ts";
import type { Ids, Objection, Words } from "./prediction.ts";

const outputOf = (run: RunResult, id: string): string | undefined =>
  Object.hasOwn(run.outputs, id) ? run.outputs[id]?.[0] : undefined;

export const finishers = (run: RunResult): string[] =>
  Object.keys(run.outputs).filter((id) => outputOf(run, id) !== undefined);

export function allFinish(words: Words, ids: Ids): Objection {
  return (run) => {
    const lacking = ids.filter((id) => outputOf(run, id) === undefined);
    return lacking.length > 0 ? `${words.list(lacking)} output nothing` : undefined;
  };
}

export function onlyTheseFinish(words: Words, ids: Ids): Objection {
  const allowed = new Set(ids);
  return (run) => {
    const others = finishers(run).filter((id) => !allowed.has(id));
    return others.length > 0 ? `${words.list(others)} output a value` : undefined;
  };
}

export const exactlyTheseFinish = (words: Words, ids: Ids): Objection[] => [
  allFinish(words, ids),
  onlyTheseFinish(words, ids),
];

export function agree(words: Words, ids: Ids): Objection {
  return (run) => {
    const [first, ...rest] = ids.filter((id) => outputOf(run, id) !== undefined);
    const other = first !== undefined && rest.find((id) => outputOf(run, id) !== outputOf(run, first));
    return typeof other === "string" ? `${words.list([first ?? "", other])} output different values` : undefined;
  };
}

export function onlyValue(words: Words, ids: Ids, value: string): Objection {
  return (run) => {
    const misled = ids.filter((id) => (outputOf(run, id) ?? value) !== value);
    return misled.length > 0 ? `${words.list(misled)} output a value that the source did not send` : undefined;
  };
}

/** If any of `leaders` outputs, all of `followers` do. */
export function follow(words: Words, leaders: Ids, followers: Ids): Objection {
  return (run) =>
    leaders.some((id) => outputOf(run, id) !== undefined) ? allFinish(words, followers)(run) : undefined;
}

export function valuesBetween(least: number, most: number): Objection {
  return ({ values }) =>
    values < least || values > most ? `correct nodes output ${counted(values, "value")}` : undefined;
}

export function accuseSource(words: Words, ids: Ids): Objection {
  return ({ accusations }) => {
    const accusers = new Set(accusations.find(({ accused }) => accused === null)?.by);
    const silent = ids.filter((id) => !accusers.has(id));
    return silent.length > 0 ? `${words.list(silent)} did not accuse the source` : undefined;
  };
}

export const accuseNobody: Objection = ({ accusations }) =>
  accusations.length > 0 ? "a correct source was accused" : undefined;

/** `7`, or `5 to 7`. */
export function span(runs: readonly RunResult[], measure: (run: RunResult) => number): string {
  const values = runs.map(measure).sort((a, b) => a - b);
  return values[0] === values.at(-1) ? `${values[0]}` : `${values[0]} to ${values.at(-1)}`;
}

export function finished(runs: readonly RunResult[], among?: Ids): string {
  const count = span(
    runs,
    (run) => (among ? among.filter((id) => outputOf(run, id) !== undefined) : finishers(run)).length,
  );
  if (among) return `${count} of ${among.length}`;
  return count === "0" ? "no node" : `${count} ${count === "1" ? "node" : "nodes"}`;
}
