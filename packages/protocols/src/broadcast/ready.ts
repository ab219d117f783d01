import type { Environment, Machine, Protocol } from "../protocol.ts";
import type { Senders } from "../tally.ts";
import { anyVote, type Vote, Votes } from "./votes.ts";

type Message = Vote<"SEND" | "ECHO" | "READY">;

export interface Variant extends Pick<Protocol, "name" | "models" | "needsFailProne"> {
  isQuorum(senders: Senders): boolean;
  /** Whether READY from these is reason to send it too. Without this there is no READY: a quorum of ECHO delivers. */
  amplifies?: ((senders: Senders) => boolean) | undefined;
}

/** Bracha's pattern of SEND, ECHO and READY. */
export function echoBroadcast(variant: Variant): Protocol<Message> {
  return {
    ...variant,
    kind: "broadcast",
    create: (environment) => machine(variant, environment),
    forge: (_, chance) => anyVote(["SEND", "ECHO", "READY"], chance),
  };
}

function machine({ isQuorum, amplifies }: Variant, environment: Environment<Message>): Machine<Message> {
  const [echoes, readies] = [new Votes(environment, true), new Votes(environment, true)];
  const sent: Partial<Record<Message["type"], string>> = {};
  let isDelivered = false;
  const sendOnce = (type: Message["type"], value: string): void => {
    if (sent[type] !== undefined) return;
    sent[type] = value;
    environment.note(`sends ${type}`);
    environment.send({ type, value, slices: environment.slices });
  };
  const deliver = (value: string): void => {
    if (!isDelivered) environment.output(value);
    isDelivered = true;
  };
  return {
    start() {
      if (environment.self === environment.source) sendOnce("SEND", environment.input(1));
    },
    receive(sender, message) {
      const { type, value } = message;
      if (type === "SEND" && sender === environment.source) sendOnce("ECHO", value);
      const senders = type === "SEND" ? undefined : (type === "ECHO" ? echoes : readies).add(sender, message);
      if (!senders || (type === "READY" && !amplifies)) return;
      if (sent.READY === undefined && amplifies && (type === "ECHO" ? isQuorum : amplifies)(senders))
        sendOnce("READY", value);
      if (!isDelivered && (type === "READY" || !amplifies) && isQuorum(senders)) deliver(value);
    },
    waiting: () =>
      sent.READY === undefined ? echoes.waiting("ECHO", sent.ECHO) : readies.waiting("READY", sent.READY),
  };
}

const isQuorum = (senders: Senders): boolean => senders.hasQuorum();
const isKernel = (senders: Senders): boolean => senders.hasKernel();
const LISTED = ["asymmetric", "heterogeneous"] as const;

/** These three are from García-Pérez and Gotsman 2018. The open one also acts on quorums that do not hold the node. */
export const stellar = echoBroadcast({ name: "stellar", models: ["federated"], isQuorum, amplifies: isKernel });
export const stellarOpen = echoBroadcast({
  name: "stellar-open",
  models: ["federated"],
  isQuorum: (senders) => senders.hasAnyQuorum(),
  amplifies: isKernel,
});
export const bracha = echoBroadcast({
  name: "bracha",
  models: ["federated", ...LISTED],
  needsFailProne: true,
  isQuorum,
  amplifies: (senders) => senders.hasCoreSet(),
});

/** Alpos, Cachin, Tackmann and Zanolini 2024, Alg. 3 and 4. */
export const consistent = echoBroadcast({ name: "consistent", models: LISTED, isQuorum });
export const reliable = echoBroadcast({ name: "reliable", models: LISTED, isQuorum, amplifies: isKernel });
