import { QuorateError } from "@quorate/core";
import { EXIT, type ExitCode } from "./exit-codes.ts";
import { printError } from "./io/output.ts";
import { runProgram } from "./program.ts";

async function main(args: readonly string[]): Promise<ExitCode> {
  try {
    return await runProgram(args);
  } catch (error) {
    const failure = asQuorateError(error);
    await printError(failure, args.includes("--json"));
    return failure.code === "undecided" ? EXIT.undecided : EXIT.badInput;
  }
}

function asQuorateError(error: unknown): QuorateError {
  if (error instanceof QuorateError) return error;
  if (process.env.QUORATE_DEBUG) console.error(error);
  return new QuorateError("internal-error", {
    cause: `Quorate failed, and has no verdict: ${error instanceof Error ? error.message : error}`,
    remedy: "Please report this with the input. QUORATE_DEBUG=1 shows where it happened.",
  });
}

// Should the process ever end before an answer is printed, it must not look like a pass.
let exitCode: ExitCode = EXIT.undecided;
process.on("exit", () => {
  process.exitCode = exitCode;
});
void main(process.argv.slice(2)).then((code) => {
  exitCode = code;
});
