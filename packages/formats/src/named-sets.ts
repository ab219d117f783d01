import { listed } from "@quorate/core";
import type { Draft, Oddity } from "./draft.ts";
import { LIMITS, TOO_DEEP } from "./limits.ts";
import { type Place, quoted } from "./place.ts";
import type { Fields } from "./shape.ts";

/** Sets that refer to each other by name. Each is read once, when first needed. */
export class NamedSets<T> {
  private readonly done = new Map<string, { value: T; oddities: readonly Oddity[] }>();
  private readonly open: string[] = [];

  constructor(
    private readonly definitions: Fields,
    private readonly place: Place,
    private readonly draft: Draft,
    private readonly read: (definition: unknown, place: Place) => T,
  ) {}

  has(name: string): boolean {
    return Object.hasOwn(this.definitions, name);
  }

  isUsed(name: string): boolean {
    return this.done.has(name);
  }

  get(name: string, usedAt: Place): T {
    const set = this.done.get(name) ?? this.draft.apart(() => this.resolve(name, usedAt));
    this.done.set(name, set);
    this.draft.adopt(set.oddities);
    return set.value;
  }

  /** A set that nobody uses may be a slip, and must be valid all the same. */
  checkUnused(isUsedElsewhere = (_name: string): boolean => false): void {
    const unused = Object.keys(this.definitions).filter((name) => !this.isUsed(name) && !isUsedElsewhere(name));
    if (unused.length === 0) return;
    for (const name of unused) this.draft.apart(() => this.get(name, this.place));
    const cause = `no node uses ${listed(unused.map(quoted), 3)}`;
    const message = `${this.draft.origin.file}: at ${this.place}: ${cause}. Use each set, or remove it.`;
    this.draft.warnings.push({ code: "unused-set", message });
  }

  private resolve(name: string, usedAt: Place): T {
    if (!this.has(name)) {
      const remedy = `Check the spelling, or define it under "${this.place.path.at(-1)}".`;
      usedAt.reject("undefined-set", { cause: `no set is named ${quoted(name)}`, remedy });
    }
    if (this.open.includes(name)) {
      const circle = [...this.open.slice(this.open.indexOf(name)), name].map(quoted).join(" → ");
      const remedy = "Remove one of these references: a set cannot contain itself.";
      usedAt.reject("circular-set", { cause: `the named sets are circular: ${circle}`, remedy });
    }
    if (this.open.length >= LIMITS.nesting) usedAt.reject("too-deep", TOO_DEEP);
    this.open.push(name);
    const value = this.read(this.definitions[name], this.place.at(name));
    this.open.pop();
    return value;
  }
}
