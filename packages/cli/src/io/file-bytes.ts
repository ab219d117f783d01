import { closeSync, openSync, readSync } from "node:fs";
import type { Bytes } from "@quorate/formats";
import { fileError } from "./file-error.ts";

const WINDOW = 1 << 16;

/** A file that is read a window at a time into one buffer, which is much quicker than holding a large one whole. */
export class FileBytes implements Bytes {
  private readonly descriptor: number;
  private readonly window = Buffer.allocUnsafe(WINDOW);

  constructor(
    private readonly path: string,
    readonly length: number,
  ) {
    this.descriptor = this.explained(() => openSync(path, "r"));
  }

  subarray(start: number, end: number): Uint8Array {
    const size = Math.min(end, this.length) - start;
    const buffer = size <= WINDOW ? this.window : Buffer.allocUnsafe(size);
    let filled = 0;
    for (let got = 1; got > 0 && filled < size; filled += got) {
      got = this.explained(() => readSync(this.descriptor, buffer, filled, size - filled, start + filled));
    }
    return buffer.subarray(0, filled);
  }

  close(): void {
    closeSync(this.descriptor);
  }

  private explained<T>(action: () => T): T {
    try {
      return action();
    } catch (error) {
      throw fileError(this.path, error, "read");
    }
  }
}
