import {
  chmodSync,
  closeSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { QuorateError } from "@quorate/core";
import { fileError } from "./file-error.ts";

const BUFFERED_CHARACTERS = 1 << 16;

/** Writes beside the file and then renames, so that it is replaced whole or not at all. Never replaces an input. */
export class WholeFile {
  private descriptor: number | undefined;
  /** Undefined for a pipe or a device, which is written directly. */
  private swap: { readonly temporary: string; readonly target: string } | undefined;
  private buffered = "";

  constructor(
    private readonly path: string,
    inputs: readonly string[],
  ) {
    if (path === "-")
      throw new QuorateError("usage", {
        cause: "this output needs a file, since standard output holds the answer",
        remedy: "Give a file name in place of -.",
      });
    this.attempt(() => {
      const existing = statSync(path, { throwIfNoEntry: false });
      if (existing && !existing.isFile()) {
        this.descriptor = openSync(path, "w");
        return;
      }
      const target = existing ? realpathSync(path) : path;
      if (existing && inputs.some((input) => isOrHolds(input, target)))
        throw new QuorateError("usage", {
          file: path,
          cause: "the output would replace an input",
          remedy: "Choose another name.",
        });
      const temporary = join(dirname(target), `.quorate-${process.pid}-${Date.now()}.tmp`);
      this.descriptor = openSync(temporary, "wx");
      this.swap = { temporary, target };
      if (existing) chmodSync(temporary, existing.mode);
    });
  }

  append(text: string): void {
    this.buffered += text;
    if (this.buffered.length >= BUFFERED_CHARACTERS) this.attempt(() => this.flush());
  }

  finish(): void {
    this.attempt(() => {
      this.flush();
      if (this.swap && this.descriptor !== undefined) fsyncSync(this.descriptor);
      this.close();
      if (this.swap) renameSync(this.swap.temporary, this.swap.target);
      this.swap = undefined;
    });
  }

  /** Does nothing after `finish`. */
  discard(): void {
    this.close();
    if (this.swap) rmSync(this.swap.temporary, { force: true });
    this.swap = undefined;
  }

  private flush(): void {
    if (this.descriptor !== undefined) writeFileSync(this.descriptor, this.buffered);
    this.buffered = "";
  }

  private close(): void {
    const { descriptor } = this;
    this.descriptor = undefined;
    if (descriptor !== undefined) closeSync(descriptor);
  }

  private attempt(step: () => void): void {
    try {
      step();
    } catch (error) {
      this.discard();
      throw fileError(this.path, error, "written");
    }
  }
}

export function writeWhole(path: string, text: string, inputs: readonly string[]): void {
  const file = new WholeFile(path, inputs);
  file.append(text);
  file.finish();
}

function isOrHolds(input: string, file: string): boolean {
  try {
    return [file, dirname(file)].includes(realpathSync(input));
  } catch {
    return false;
  }
}
