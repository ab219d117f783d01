import { fstatSync, statSync, writeSync } from "node:fs";
import { fileError } from "./file-error.ts";

export const STDOUT = 1;
export const STDERR = 2;

export type Stream = typeof STDOUT | typeof STDERR;

const CLOSED = new Set(["EPIPE", "EOF", "ECONNRESET"]);

/** The terminal behind the stream, if any. Node's stream objects take milliseconds to load, so pipes go without. */
export function terminalOf(stream: Stream): NodeJS.WriteStream | undefined {
  const stats = fstatSync(stream);
  if (!stats.isCharacterDevice() || stats.rdev === statSync("/dev/null", { throwIfNoEntry: false })?.rdev)
    return undefined;
  const terminal = stream === STDOUT ? process.stdout : process.stderr;
  return terminal.isTTY ? terminal : undefined;
}

/** A reader that has seen enough and closes the pipe is no error. False once that has happened. */
export function write(stream: Stream, text: string): boolean {
  const terminal = terminalOf(stream);
  if (terminal) {
    terminal.write(text);
    return true;
  }
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(stream, bytes, written);
    } catch (error) {
      const { code = "" } = error as NodeJS.ErrnoException;
      // The pipe is full, and another process has made it non-blocking.
      if (code === "EAGAIN") Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
      else if (CLOSED.has(code) || stream === STDERR) return false;
      else throw fileError("standard output", error, "written");
    }
  }
  return true;
}
