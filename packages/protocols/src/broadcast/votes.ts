import { getOrCreate } from "@quorate/core";
import type { Chance, Environment, Slices, Waiting } from "../protocol.ts";
import { Senders } from "../tally.ts";

export interface Vote<Type extends string> {
  readonly type: Type;
  readonly value: string;
  readonly slices: Slices;
  readonly level?: number;
}

/** Who has sent what, for one type of message. */
export class Votes {
  private readonly byValue = new Map<string, Senders>();
  private readonly voters = new Set<number>();

  constructor(
    private readonly environment: Environment<never>,
    private readonly isFirstOnly: boolean,
  ) {}

  /** Those who have sent this value; undefined if the vote does not count. */
  add(sender: number, { value, slices }: Omit<Vote<string>, "type">): Senders | undefined {
    if (this.isFirstOnly && this.voters.has(sender)) return undefined;
    this.voters.add(sender);
    const senders = this.of(value);
    senders.add(sender, slices);
    return senders;
  }

  waiting(name: string, value: string | undefined): Waiting {
    if (value === undefined) return { step: "the source", nodes: [] };
    return { step: `a quorum of ${name}`, nodes: this.of(value).missing() };
  }

  private of(value: string): Senders {
    return getOrCreate(this.byValue, value, () => new Senders(this.environment));
  }
}

export function anyVote<Type extends string>(types: readonly Type[], chance: Chance): Vote<Type> {
  return { type: types[chance.below(types.length)] as Type, value: chance.value(), slices: chance.slices() };
}
