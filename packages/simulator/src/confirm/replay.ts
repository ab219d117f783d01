import type { Trial } from "./prediction.ts";

/** As a POSIX shell needs it. */
function quoted(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

function flagsFor(key: string, value: Trial[keyof Trial]): string[] {
  const flag = `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
  if (value === true) return [flag];
  if (key === "delay") return [flag, [...new Set([value].flat())].join("-")];
  const ids = [value].flat().map(String);
  // Commas part names, so an id that has one stands alone.
  const lists = ids.some((id) => id.includes(",")) ? ids : [ids.join(",")];
  return lists.flatMap((list) => (list.startsWith("-") ? [`${flag}=${list}`] : [flag, list]));
}

/** The command that makes the same runs. `inputs` are the words that name the network. */
export function replayOf(inputs: readonly string[], trial: Trial): string {
  return ["quorate", "simulate", ...inputs, ...Object.entries(trial).flatMap(([key, value]) => flagsFor(key, value))]
    .map(quoted)
    .join(" ");
}
