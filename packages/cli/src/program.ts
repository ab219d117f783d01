import { Command } from "commander";
import { version } from "../../../package.json";
import { definitions } from "./definitions.ts";
import { EXIT, type ExitCode } from "./exit-codes.ts";
import { STDERR, STDOUT, write } from "./io/streams.ts";

const AFTER_HELP = `
An input is a file, a folder of files, - for standard input, or an http(s) URL.
Inputs merge in order: a later definition of a node replaces an earlier one.

Exit codes:
  0  answered, and everything asked holds
  1  a violation was found
  2  bad input or usage
  3  undecided within the time limit, or interrupted`;

export async function runProgram(args: readonly string[]): Promise<ExitCode> {
  let code: ExitCode = EXIT.undecided;
  const program = new Command("quorate")
    .description("Tells you whether a network with decentralised trust can fork or halt.")
    .version(version)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => write(STDOUT, text),
      writeErr: (text) => write(STDERR, text),
      outputError: () => {},
    })
    .addHelpText("afterAll", AFTER_HELP);
  // The protocols take a while to load, and only this command's help names them.
  const protocols = args.includes("simulate") ? (await import("./commands/simulate.ts")).PROTOCOL_NAMES : [];
  for (const { command, load } of definitions(protocols)) {
    program.addCommand(
      command.copyInheritedSettings(program).action(async () => {
        code = await (await load())(command.args, command.opts<never>());
      }),
    );
  }
  await program.parseAsync(args, { from: "user" });
  return code;
}
