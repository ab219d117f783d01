import { printable, withoutSecrets } from "@quorate/core";
import type { Units } from "@quorate/text/groups";
import { JSON_OPENING } from "./output.ts";
import { STDOUT, write } from "./streams.ts";

const BUFFERED = 1 << 16;

/** Prints sets as they are found, so that a long list is never held. In JSON they open the one object. */
export class SetStream {
  private count = 0;
  private buffer = "";
  private isOpen = true;

  /** Without `units`, it prints JSON. */
  constructor(private readonly units: Units | undefined) {}

  /** False once nobody is reading. */
  readonly add = (ids: string[]): boolean => {
    const { units } = this;
    if (units) this.buffer += `${printable(`{${units.namesOf(ids).join(", ")}}`)}\n`;
    else
      this.buffer += `${this.count === 0 ? `${JSON_OPENING}\n  "sets": [` : ","}\n    ${printable(JSON.stringify(ids))}`;
    this.count++;
    if (this.buffer.length > BUFFERED) this.flush();
    return this.isOpen;
  };

  /** Ends the list, and returns how many sets it held. */
  close(): number {
    if (this.count > 0) this.buffer += this.units ? "\n" : "\n  ],";
    this.flush();
    return this.count;
  }

  private flush(): void {
    this.isOpen &&= write(STDOUT, withoutSecrets(this.buffer));
    this.buffer = "";
  }
}
