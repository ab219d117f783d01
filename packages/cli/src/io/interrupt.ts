import { EXIT } from "../exit-codes.ts";
import { printJson } from "./output.ts";
import { STDERR, write } from "./streams.ts";

/** Set by Ctrl-C, once `whileInterruptible` has been called. */
export const interruption = { aborted: false };

/**
 * Reads the input of an analysis. Ctrl-C ends the process while it waits, and afterwards ends the analysis as the time
 * limit would. The one handler stays: a signal that arrives between two handlers would be lost, and a launcher such as
 * npm passes on the Ctrl-C that the terminal has already delivered.
 */
export async function whileInterruptible<T>(json: boolean | undefined, read: () => Promise<T>): Promise<T> {
  let isReading = true;
  process.on("SIGINT", () => {
    interruption.aborted = true;
    if (!isReading) return;
    const fields = { ok: false, verdict: "undecided", exact: false, stoppedBy: "interrupted", warnings: [] };
    if (json) printJson(fields);
    write(STDERR, "UNDECIDED  Interrupted before the input was read.\n");
    process.exit(EXIT.undecided);
  });
  try {
    return await read();
  } finally {
    isReading = false;
  }
}
