import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex } from "@noble/hashes/utils";
import { getOrCreate, MODELS } from "@quorate/core";
import type { Environment, Machine, Protocol, Slices, Waiting } from "../protocol.ts";
import { Votes } from "./votes.ts";

export interface Transaction {
  readonly issuer: number;
  /** The ids of transactions that pay the issuer. */
  readonly inputs: readonly string[];
  readonly outputs: readonly (readonly [node: number, amount: number])[];
  /** What a node outputs when it accepts the transaction. */
  readonly memo: string;
}

interface Message {
  readonly type: "REQ" | "ECHO" | "ACC";
  /** Two for an accusation. */
  readonly transactions: readonly Transaction[];
  readonly slices: Slices;
}

/** It pays everyone this much. */
export const GENESIS = "genesis";
const BALANCE = 1_000_000;

export const idOf = ({ issuer, inputs, outputs, memo }: Transaction): string =>
  bytesToHex(sha256(JSON.stringify([issuer, inputs, outputs, memo])));

/** The issuer's payment of one unit in a slot, from the change of its payment before. */
function payment(issuer: number, slot: number, input: string, memo: string): Transaction {
  return {
    issuer,
    inputs: [input],
    outputs: [
      [issuer === 0 ? 1 : 0, 1],
      [issuer, BALANCE - slot],
    ],
    memo,
  };
}

/** k-spending asset transfer (Bezerra and Kuznetsov 2022, Alg. 1 and 2). The source pays once in each slot. */
export const transfer: Protocol<Message> = {
  name: "transfer",
  models: MODELS,
  kind: "broadcast",
  hasSlots: true,
  create: (environment) => new Ledger(environment),
  forge(environment, chance) {
    const transactions = [chance.value(), chance.value()].map((memo) => payment(environment.source, 1, GENESIS, memo));
    for (const transaction of transactions) environment.sign(idOf(transaction));
    const type = (["REQ", "ECHO", "ECHO", "ACC"] as const)[chance.below(4)] ?? "REQ";
    return { type, transactions: transactions.slice(0, type === "ACC" ? 2 : 1), slices: chance.slices() };
  },
};

/** A coin is what one transaction pays one node. */
const coinsOf = ({ issuer, inputs }: Transaction): string[] => inputs.map((input) => `${issuer} ${input}`);

class Ledger implements Machine<Message> {
  private readonly ids = new Map<Transaction, string>();
  private readonly echoes: Votes;
  private readonly echoedCoins = new Set<string>();
  private readonly firstSpenders = new Map<string, Transaction>();
  private readonly disputedCoins = new Set<string>();
  private readonly pending = new Map<string, Transaction>();
  private readonly history = new Map<string, Transaction>();
  private readonly spentCoins = new Set<string>();
  private readonly echoed: string[] = [];

  constructor(private readonly environment: Environment<Message>) {
    this.echoes = new Votes(environment, false);
  }

  start(): void {
    const { environment } = this;
    for (let slot = 1, input = GENESIS; environment.self === environment.source && slot <= environment.slots; slot++) {
      const transaction = payment(environment.self, slot, input, environment.input(slot));
      input = idOf(transaction);
      environment.sign(input);
      this.send("REQ", [transaction]);
    }
  }

  receive(sender: number, { type, transactions, slices }: Message): void {
    const [transaction] = transactions;
    // One with no inputs would be echoed for ever.
    const isSound = (each: Transaction): boolean =>
      each.inputs.length > 0 && this.environment.isSigned(each.issuer, this.idOf(each));
    if (!transaction || !transactions.every(isSound)) return;
    for (const each of transactions) this.record(each);
    if (type === "ACC") return;
    const [id, coins] = [this.idOf(transaction), coinsOf(transaction)];
    if (!coins.some((coin) => this.echoedCoins.has(coin))) {
      for (const coin of coins) this.echoedCoins.add(coin);
      this.echoed.push(id);
      this.send("ECHO", [transaction]);
    }
    if (type !== "ECHO" || this.pending.has(id) || coins.some((coin) => this.spentCoins.has(coin))) return;
    if (!this.echoes.add(sender, { value: id, slices })?.hasQuorum()) return;
    this.pending.set(id, transaction);
    if (this.isAcceptable(transaction)) while (this.acceptOne());
  }

  waiting(): Waiting {
    return this.echoes.waiting(
      "ECHO",
      this.echoed.find((id) => !this.history.has(id)),
    );
  }

  /** One pair that spends a coin is proof enough. To send every pair would take k² messages on each link. */
  private record(transaction: Transaction): void {
    for (const coin of coinsOf(transaction)) {
      const first = getOrCreate(this.firstSpenders, coin, () => transaction);
      if (this.disputedCoins.has(coin) || this.idOf(first) === this.idOf(transaction)) continue;
      this.disputedCoins.add(coin);
      this.environment.accuse(transaction.issuer);
      this.send("ACC", [transaction, first]);
    }
  }

  private acceptOne(): boolean {
    const [id, transaction] = [...this.pending].find(([, each]) => this.isAcceptable(each)) ?? [];
    if (id === undefined || !transaction) return false;
    this.pending.delete(id);
    this.history.set(id, transaction);
    for (const coin of coinsOf(transaction)) this.spentCoins.add(coin);
    this.environment.output(transaction.memo);
    return true;
  }

  private isAcceptable(transaction: Transaction): boolean {
    const { issuer, inputs, outputs } = transaction;
    if (!inputs.every((input) => input === GENESIS || this.history.has(input))) return false;
    const sum = (amounts: readonly number[]): number => amounts.reduce((total, amount) => total + amount, 0);
    const paidBy = (input: string): number =>
      input === GENESIS
        ? BALANCE
        : sum((this.history.get(input)?.outputs ?? []).map(([node, amount]) => (node === issuer ? amount : 0)));
    const [received, paid] = [inputs.map(paidBy), outputs.map(([, amount]) => amount)];
    const isValid =
      new Set(inputs).size === inputs.length &&
      [...received, ...paid].every((amount) => amount > 0) &&
      sum(received) === sum(paid);
    return isValid && !coinsOf(transaction).some((coin) => this.spentCoins.has(coin));
  }

  private idOf(transaction: Transaction): string {
    return getOrCreate(this.ids, transaction, () => idOf(transaction));
  }

  private send(type: Message["type"], transactions: readonly Transaction[]): void {
    this.environment.send({ type, transactions, slices: this.environment.slices });
  }
}
