import { Clock, type Context, DEFAULT_TIME_LIMIT, type Progress } from "@quorate/search";
import { clingoThread } from "@quorate/search/node";
import { interruption } from "./interrupt.ts";
import { STDERR, STDOUT, terminalOf, write } from "./streams.ts";

const QUIET_SECONDS = 0.4;
const CLEAR_LINE = "\r\x1b[K";

/** Runs an analysis that shows its progress on a terminal, and that Ctrl-C ends as the time limit would. */
export async function longWork<T>(
  timeLimit: number | undefined,
  work: (context: Context) => Promise<T>,
  isPrinting = false,
): Promise<T> {
  // Progress would land in the middle of output that goes to the same terminal.
  const terminal = isPrinting && terminalOf(STDOUT) ? undefined : terminalOf(STDERR);
  let shown = "";
  const show = ({ stage, seconds }: Progress): void => {
    const text = `${seconds.toFixed(1)} of ${timeLimit ?? DEFAULT_TIME_LIMIT} s: ${stage} (Ctrl-C stops)`;
    if (seconds < QUIET_SECONDS || text === shown) return;
    shown = text;
    write(STDERR, CLEAR_LINE + text.slice(0, (terminal?.columns || 80) - 1));
  };
  const onProgress = terminal && process.env.TERM !== "dumb" ? show : undefined;

  try {
    return await work({ clock: new Clock({ timeLimit, signal: interruption, onProgress }), solver: clingoThread });
  } finally {
    if (shown) write(STDERR, CLEAR_LINE);
  }
}
