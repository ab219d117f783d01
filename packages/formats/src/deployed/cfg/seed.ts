import { keyOfSeed, masked } from "../strkey.ts";

/** What `NODE_SEED` says, without the secret. */
export interface Seed {
  /** `hidden` covers a seed that is missing, redacted or left to a template. */
  readonly kind: "valid" | "damaged" | "file" | "hidden";
  readonly key?: string | undefined;
  readonly name?: string | undefined;
}

/** A real seed has far more different characters than a mask such as SXXXX…. */
const FEWEST_CHARACTERS = 12;

export async function seedIn(setting: unknown): Promise<Seed> {
  const text = typeof setting === "string" ? setting.replace(/\{\{.*?\}\}|<.*?>/, "hidden") : "";
  const [word = "", given] = text.trim().split(/\s+/);
  const key = await keyOfSeed(word.toUpperCase());
  // If a space has slipped into the seed, what follows it is no name.
  const isPiece =
    /^\s*S[A-D]/i.test(text) &&
    text.replace(/\s/g, "").length >= 40 &&
    (word.length < 56 || given === given?.toUpperCase());
  const isSecret = given && (masked(given) !== given || (!key && /^[A-Z2-7]+$/i.test(given) && isPiece));
  const name = isSecret || given?.includes("=") ? undefined : given;
  if (key) return { kind: "valid", key, name };
  if (word.startsWith("$FILE:")) return { kind: "file", name };
  const isDamaged = /^S[A-D][A-Z2-7]{38,}$/.test(word) && new Set(word).size >= FEWEST_CHARACTERS;
  return { kind: isDamaged ? "damaged" : "hidden", name };
}
