import { getOrCreate } from "@quorate/core";
import type { Environment, Machine, Protocol } from "../protocol.ts";
import { anyVote, type Vote, Votes } from "./votes.ts";

/** RAE is "ready after echo", and RAR "ready after ready". */
type Message = Vote<"SEND" | "ECHO" | "RAE" | "RAR">;

/** With a guild the levels would climb for ever. Totality needs one level beyond the first delivery. */
const LAST_LEVEL = 12;
const FORGED_LEVELS = 3;

/** RB[3] of Amores-Sesar, Cachin, Kamp and Villacis, with RAR sent once per level and value, not once per level. */
export const depth: Protocol<Message> = {
  name: "depth",
  models: ["asymmetric"],
  kind: "broadcast",
  create: machine,
  forge: (_, chance) => ({
    ...anyVote(["SEND", "ECHO", "RAE", "RAR"], chance),
    level: 1 + chance.below(FORGED_LEVELS),
  }),
};

function machine(environment: Environment<Message>): Machine<Message> {
  const votes = new Map<string, Votes>();
  const sent = new Map<string, string>();
  let isDelivered = false;
  const votesOf = (type: Message["type"], level: number): Votes =>
    getOrCreate(votes, `${type} ${level}`, () => new Votes(environment, type !== "RAR"));
  const sendOnce = (type: Message["type"], level: number, value: string): void => {
    const key = `${type} ${level}${type === "RAR" ? ` ${value}` : ""}`;
    if (sent.has(key) || level > LAST_LEVEL) return;
    sent.set(key, value);
    if (level <= 1) environment.note(`sends ${type}`);
    environment.send({ type, level, value, slices: environment.slices });
  };
  return {
    start() {
      if (environment.self === environment.source) sendOnce("SEND", 0, environment.input(1));
    },
    receive(sender, message) {
      const { type, value } = message;
      const level = type === "ECHO" ? 0 : (message.level ?? 0);
      if (type === "SEND" && sender === environment.source) sendOnce("ECHO", 0, value);
      const senders =
        type === "ECHO" || (type !== "SEND" && level >= 1) ? votesOf(type, level).add(sender, message) : undefined;
      if (type === "RAE" && senders?.hasKernel()) sendOnce("RAR", level, value);
      if (!senders?.hasQuorum()) return;
      if (type !== "RAE") sendOnce("RAE", level + 1, value);
      else if (!isDelivered) {
        isDelivered = true;
        environment.output(value);
      }
    },
    waiting: () =>
      sent.has("RAE 1")
        ? votesOf("RAE", 1).waiting("RAE", sent.get("RAE 1"))
        : votesOf("ECHO", 0).waiting("ECHO", sent.get("ECHO 0")),
  };
}
