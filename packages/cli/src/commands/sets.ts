import { blockingSetsOf, quorumsOf, splittingSetsOf } from "@quorate/analysis";
import { familyCommand, type Subcommand } from "../options.ts";
import { type SetKind, setsText } from "../text/sets.ts";
import { type AnswerOptions, answer } from "./answer.ts";

const KINDS = {
  quorums: {
    ask: quorumsOf,
    summary: "Find the minimal quorums, and the top tier.",
    about: "the quorums that hold this node",
    slices: "with --for: its minimal slices instead",
  },
  blocking: {
    ask: blockingSetsOf,
    summary: "Find the minimal sets that halt the network by stopping.",
    about: "the sets of other nodes that halt this node",
    slices: "with --for: its v-blocking sets instead",
  },
  splitting: {
    ask: splittingSetsOf,
    summary: "Find the minimal sets that fork the network by lying.",
    about: "the sets that fork this node from the core",
    slices: undefined,
  },
};

export function setsCommand(kind: SetKind): Subcommand {
  const { ask, summary, about, slices } = KINDS[kind];
  const command = familyCommand(kind, summary).option("--for <node>", about);
  if (slices) command.option("--slices", slices);
  command.option("--verify", "also ask a general solver whether there is a smaller set");
  return {
    command,
    run: () =>
      answer(command.args, command.opts<AnswerOptions>(), ask, (network, result) => setsText(network, kind, result)),
  };
}
