import { QuorateError } from "@quorate/core";
import { Command, CommanderError } from "commander";
import { version } from "../../../package.json";
import { definitions } from "./definitions.ts";
import { EXIT, type ExitCode } from "./exit-codes.ts";
import { afterCommandHelp, afterProgramHelp, HELP_LAYOUT } from "./help.ts";
import { STDERR, STDOUT, write } from "./io/streams.ts";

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
    .configureHelp(HELP_LAYOUT)
    .addHelpText("after", afterProgramHelp);
  // The protocols take a while to load, and only this command's help names them.
  const protocols = args.includes("simulate") ? (await import("./commands/simulate.ts")).PROTOCOL_NAMES : [];
  for (const { command, load } of definitions(protocols)) {
    command.addHelpText("after", () => afterCommandHelp(command));
    program.addCommand(
      command.copyInheritedSettings(program).action(async () => {
        code = await (await load())(command.args, command.opts<never>());
      }),
    );
  }
  try {
    await program.parseAsync(args, { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode === 0) return EXIT.ok;
    throw usageError(error, program);
  }
  return code;
}

function usageError(error: CommanderError, { args: [first, second], commands }: Command): QuorateError {
  const noCommand = first === "help" ? `unknown command '${second}'` : "no command was given";
  const cause = (error.code === "commander.help" ? noCommand : error.message)
    .replace(/^error: /, "")
    .replace(/\n/g, " ")
    .replace(/\.$/, "");
  const isCommand = commands.some((command) => command.name() === first);
  return new QuorateError("usage", { cause, remedy: `See quorate ${isCommand ? `${first} ` : ""}--help.` });
}
