import type { Model, Requirement } from "@quorate/core";

/** A quorum set, or a node's quorums. Protocols pass it on, and leave reading it to a `Tally`. */
export type Slices = Requirement;

/** Counts the nodes that have said one thing. */
export interface Tally {
  /** `slices` is what the sender claims to need. It matters where trust is transitive. */
  add(sender: number, slices: Slices): void;
  /** Whether they hold a quorum of this node, as the network's model means it. */
  hasQuorum(): boolean;
  /** Whether they meet every quorum, or slice, that this node has. */
  hasKernel(): boolean;
  /** The nodes that this one lists, and that have not been added. */
  missing(): number[];
}

/** All that a node can see and do. Nodes are numbered by their place in `ids`. */
export interface Environment<Message> {
  readonly ids: readonly string[];
  readonly self: number;
  readonly model: Model;
  /** What this node needs, and tells others that it needs. */
  readonly slices: Slices;
  /** Met by what is left after any failure that this node foresees. */
  readonly foreseen: Slices | undefined;
  /** Who starts a broadcast. One outside the network has the number `ids.length`. */
  readonly source: number;
  readonly slots: number;
  /** The same object for all nodes of a run, for what is public and costly to work out. */
  readonly run: { readonly seed: number };
  input(slot: number): string;
  /** In virtual milliseconds. */
  now(): number;
  /** To every node, this one included. */
  send(message: Message): void;
  /** Replaces any timer of that name. */
  setTimer(name: string, milliseconds: number): void;
  cancelTimer(name: string): void;
  output(value: string): void;
  accuse(node: number): void;
  /** A step worth showing in a timeline. */
  note(event: string): void;
  tally(): Tally;
  /** Ideal signatures: a text is signed only if that node has signed it. */
  sign(text: string): void;
  isSigned(signer: number, text: string): boolean;
}

export interface Waiting {
  readonly step: string;
  readonly nodes: readonly number[];
}

/** One node's part in one run. It has no clock, network or randomness of its own. */
export interface Machine<Message> {
  start(): void;
  /** Links are authenticated: `sender` is true, whatever the message says. */
  receive(sender: number, message: Message): void;
  timeout?(name: string): void;
  /** Whether this timer, and any that it would set, can bring nothing new until a message comes. It lets a stalled run end. */
  isIdle?(timer: string): boolean;
  /** Why it has not output yet. */
  waiting?(): Waiting;
}

/** What a faulty node makes up its messages from. */
export interface Chance {
  /** From 0 to `bound` − 1. */
  below(bound: number): number;
  value(): string;
  slices(): Slices;
}

export interface Wire<Message> {
  seal(sender: number, message: Message): Uint8Array;
  /** Undefined for anything malformed or badly signed. */
  open(bytes: Uint8Array): { readonly sender: number; readonly message: Message } | undefined;
}

export interface Protocol<Message = unknown> {
  readonly name: string;
  readonly models: readonly Model[];
  /** In `consensus` every node has an input, and a run ends when all have decided. Otherwise only the source has. */
  readonly kind: "consensus" | "broadcast";
  /** Whether it can have more than one slot. */
  readonly hasSlots?: boolean;
  /** A federated network is then first translated to its classical quorum system. */
  readonly needsFailProne?: boolean;
  create(environment: Environment<Message>): Machine<Message>;
  /** Any well-formed message, for the attack `arbitrary`. */
  forge?(environment: Environment<Message>, chance: Chance): Message;
  wire?(ids: readonly string[]): Promise<Wire<Message>>;
}
