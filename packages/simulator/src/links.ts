import type { Random } from "@quorate/search";
import type { Conditions } from "./scenario.ts";

const RESEND_MS = 1000;
/** About as long as the first timers, so that late messages and timeouts race. */
const HICCUP_MS = 4000;

/** Decides when messages arrive. None is lost for good: the link resends it. */
export class Links {
  /** Between different nodes, with resent and duplicated ones. */
  transmissions = 0;

  constructor(
    private readonly conditions: Conditions,
    private readonly random: Random,
  ) {}

  /** Whether every message takes the same time. */
  get isSteady(): boolean {
    const { delay, gst, loss } = this.conditions;
    return delay[0] === delay[1] && gst === 0 && loss === 0;
  }

  arrival(from: number, to: number, now: number): number {
    const { random } = this;
    const { delay, gst, loss, parts, heal } = this.conditions;
    let time = now < heal && (parts[from] ?? 0) !== (parts[to] ?? 0) ? heal : now;
    for (this.transmissions++; (gst === 0 || time < gst) && random.chance(loss); this.transmissions++)
      time += RESEND_MS;
    if (time < gst) {
      const luck = random.below(16);
      if (luck < 4) time += random.below(Math.min(gst - time, luck === 0 ? gst : HICCUP_MS));
    }
    return time + Math.max(1, delay[0] + random.below(delay[1] - delay[0] + 1));
  }

  duplicates(): boolean {
    return this.random.chance(this.conditions.duplicate);
  }
}
