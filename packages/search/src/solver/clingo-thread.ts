import type { Worker } from "node:worker_threads";
import type { ClingoError, ClingoResult } from "clingo-wasm";
import { LONGEST_PROGRAM, type Solver, type SolverAnswer } from "./solver.ts";

/** clingo blocks while it solves, so it gets a thread that can be ended. It also logs a greeting. */
const THREAD = `
  const { parentPort, workerData } = require("node:worker_threads");
  console.info = console.log = console.warn = console.error = () => {};
  const clingo = require("node:module").createRequire(workerData.from)("clingo-wasm");
  const ready = clingo.init({ singleThreaded: true });
  parentPort.on("message", async ({ program, options }) => parentPort.postMessage((await ready)(program, 1, options)));
`;

/** Starting clingo takes far longer than most questions, so a thread that has answered waits for the next. */
let idle: Worker | undefined;

/** The general solver under Node. Nothing is loaded until it is first used. */
export const clingoThread: Solver = (program, conflictLimit) => {
  let isStopped = false;
  let busy: Worker | undefined;
  const solve = async (): Promise<SolverAnswer> => {
    if (program.length > LONGEST_PROGRAM) return { kind: "gave-up", reason: "the formula is too large for it" };
    const { Worker } = await import("node:worker_threads");
    if (isStopped) return { kind: "gave-up", reason: "it was stopped" };
    const thread = idle ?? new Worker(THREAD, { eval: true, execArgv: [], workerData: { from: import.meta.url } });
    [busy, idle] = [thread, undefined];
    const options = ["--stats", ...(conflictLimit === undefined ? [] : [`--solve-limit=${conflictLimit}`])];
    const answer = interpret(await ask(thread, { program, options }));
    if (answer.kind !== "gave-up" && !isStopped && !idle) [busy, idle] = [undefined, thread];
    return answer;
  };
  return {
    answer: solve().catch((error: Error) => ({
      kind: "gave-up",
      reason: `it failed: ${error.message.split("\n")[0]}`,
    })),
    stop: () => {
      isStopped = true;
      void busy?.terminate();
    },
  };
};

type Reply = (ClingoResult & { Stats?: { Core?: { Conflicts?: number } } }) | ClingoError;

function ask(thread: Worker, question: object): Promise<Reply> {
  return new Promise((resolve, reject) => {
    thread.removeAllListeners("error").on("error", reject).once("message", resolve).postMessage(question);
    // Whoever waits for the answer keeps the process alive; an idle thread must not.
    thread.unref();
  });
}

function interpret(reply: Reply): SolverAnswer {
  if (reply.Result === "UNSATISFIABLE") return { kind: "unsatisfiable" };
  if (reply.Result === "ERROR")
    return { kind: "gave-up", reason: `it failed: ${reply.Error.split("\n")[0] || "out of memory"}` };
  const atoms = reply.Call[0]?.Witnesses?.[0]?.Value;
  if (!atoms) return { kind: "gave-up", reason: "it reached its limit" };
  return { kind: "satisfiable", atoms, conflicts: reply.Stats?.Core?.Conflicts ?? 0 };
}
