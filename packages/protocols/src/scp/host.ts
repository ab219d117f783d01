import type { Slices } from "../protocol.ts";
import type { Statement, Value } from "./statement.ts";

/** What the two halves of one slot need from their node. */
export interface Host {
  readonly nodeCount: number;
  readonly self: number;
  readonly slices: Slices;
  isValid(value: Value): boolean;
  send(body: Statement["body"]): void;
  setTimer(name: "round" | "ballot" | "cap", seconds: number): void;
  cancelTimer(name: "round" | "ballot" | "cap"): void;
  note(event: string): void;
  /** Since the slot began. */
  seconds(): number;
}
