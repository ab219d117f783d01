import { clipped } from "@quorate/core";
import { asId } from "../../draft.ts";
import { type Place, quoted } from "../../place.ts";
import { bytesOfKey, MASK } from "../strkey.ts";
import type { Remarks } from "./settings.ts";

/** Reads `"G…"`, `"G… name"` and `"$name"`. */
export class Keys {
  /** The first name of each key. */
  readonly names = new Map<string, string>();
  private readonly named = new Map<string, { readonly key: string; readonly place: Place }>();

  /** Without a seed to say otherwise, `$self` is taken to be the node itself. */
  constructor(
    private readonly remarks: Remarks,
    private readonly self: string,
    private readonly hasSeed: boolean,
  ) {}

  label(key: string): string {
    return quoted(this.names.get(key) ?? (key === this.self ? "self" : clipped(key, 12)));
  }

  /** The key of an entry that spells one out, with the name that follows it. Undefined for a reference. */
  define(text: string, place: Place): string | undefined {
    const [word = "", name] = text.trim().split(/\s+/);
    if (word.startsWith("$")) return undefined;
    const key = this.key(word, place);
    if (name) this.name(key, name, place);
    return key;
  }

  key(text: string, place: Place): string {
    const word = text.trim();
    if (word.includes(MASK)) {
      const remedy = "Use the public key, which starts with G, and replace the seed if this file was shared.";
      place.reject("secret-in-input", { cause: "this is no public key, and may be a secret seed", remedy });
    }
    const isValid = bytesOfKey(word.toUpperCase()) !== undefined;
    const key = isValid ? word.toUpperCase() : asId(word, place);
    if (key !== text) this.remarks.misspelt(place, text, key);
    if (!isValid) {
      const fault = /^G[A-Z2-7]{55}$/.test(key)
        ? "has a bad checksum, so a character in it is wrong"
        : "is not a public key, which has 56 characters and starts with G";
      this.remarks.refuse("bad-key", place, `${quoted(key)} ${fault}`, "Copy it again from its owner.");
    }
    return key;
  }

  name(key: string, name: string, place: Place): void {
    if (this.named.has(name))
      this.remarks.refuse(
        "name-used-twice",
        place,
        `the name ${quoted(name)} is already in use`,
        "Give each key a name of its own, once.",
      );
    else if (this.names.has(key))
      this.remarks.refuse(
        "key-named-twice",
        place,
        `this key is already called ${this.label(key)}`,
        `Remove this entry, or write ${quoted(`$${this.names.get(key)}`)} for the key.`,
      );
    if (!this.named.has(name)) this.named.set(name, { key, place });
    if (!this.names.has(key)) this.names.set(key, name);
  }

  /** The key that `"$name"` stands for, and where that name was given. */
  find(text: string, place: Place): { readonly key: string; readonly place?: Place } | undefined {
    const typed = text.trim().slice(1);
    const names = this.named.has(typed) ? [] : [...this.named.keys()];
    const alike = names.filter((name) => name.toLowerCase() === typed.toLowerCase());
    const name = alike.length === 1 ? (alike[0] ?? typed) : typed;
    const found = this.named.get(name) ?? (name === "self" ? this.unnamedSelf(place) : undefined);
    if (found && text !== `$${name}`) this.remarks.misspelt(place, text, `$${name}`);
    return found;
  }

  private unnamedSelf(place: Place): { key: string } {
    if (this.hasSeed)
      this.remarks.refuse(
        "unknown-name",
        place,
        "$self is not built in",
        'Name the node after its seed: NODE_SEED="S… self".',
      );
    return { key: this.self };
  }
}

export function unknownName(text: string): { cause: string; remedy: string } {
  return {
    cause: `no key is called ${quoted(text.trim().slice(1))}`,
    remedy: 'Check the spelling, or name the key under NODE_NAMES=["G… name"].',
  };
}
