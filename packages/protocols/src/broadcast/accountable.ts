import { MODELS } from "@quorate/core";
import type { Environment, Machine, Protocol } from "../protocol.ts";
import { anyVote, type Vote, Votes } from "./votes.ts";

/** An accusation carries two values that the source has signed. */
type Message = Vote<"SEND" | "ECHO" | "ACC"> & { readonly other?: string };

/** k-consistent broadcast with accusations (Bezerra, Kuznetsov and Koroleva 2021, Alg. 1). */
export const accountable: Protocol<Message> = {
  name: "accountable",
  models: MODELS,
  kind: "broadcast",
  create: machine,
  forge(environment, chance) {
    const message = { ...anyVote(["SEND", "ECHO", "ECHO", "ACC"], chance), other: chance.value() };
    environment.sign(message.value);
    return message;
  },
};

function machine(environment: Environment<Message>): Machine<Message> {
  const { source, slices } = environment;
  const echoes = new Votes(environment, false);
  let echoed: string | undefined;
  let [isDelivered, hasAccused] = [false, false];
  const accuse = (value: string, other: string): void => {
    if (hasAccused || value === other || !environment.isSigned(source, other)) return;
    hasAccused = true;
    environment.accuse(source);
    environment.send({ type: "ACC", value, other, slices });
  };
  return {
    start() {
      if (environment.self !== source) return;
      environment.sign(environment.input(1));
      environment.send({ type: "SEND", value: environment.input(1), slices });
    },
    receive(sender, message) {
      const { type, value } = message;
      // Without this check, one faulty node could frame a correct source.
      if (!environment.isSigned(source, value)) return;
      if (type !== "ACC" && echoed === undefined) {
        echoed = value;
        environment.note("sends ECHO");
        environment.send({ type: "ECHO", value, slices });
      }
      accuse(value, (type === "ACC" ? message.other : echoed) ?? value);
      if (type !== "ECHO" || isDelivered || !echoes.add(sender, message)?.hasQuorum()) return;
      isDelivered = true;
      environment.output(value);
    },
    waiting: () => echoes.waiting("ECHO", echoed),
  };
}
