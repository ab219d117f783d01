import { isNode, weightAt } from "@quorate/core";
import { type Item, Opaque, Option, UnsignedInt, VarArray, VarOpaque, XdrReader, XdrWriter } from "@stellar/js-xdr";
import type { Slices } from "../protocol.ts";
import { bytesOfValue, valueOfBytes } from "./bytes.ts";
import type { Ballot, Statement, Value } from "./statement.ts";

/* The wire format of draft §3.2, §3.3 and §3.10. Reading throws on anything malformed. */

export interface WireStatement {
  readonly key: Uint8Array;
  readonly slot: number;
  readonly slicesHash: Uint8Array;
  readonly body: Statement["body"];
}

const TAGS = ["prepare", "commit", "externalize", "nominate"] as const;
const DRAFT_DEPTH = 3;
const MOST_VALUES = 10_000;

const uint = UnsignedInt;
const bytes32 = new Opaque(32);
const bytes = new VarOpaque();
const signature = new VarOpaque(64);

const key: Item<Uint8Array> = {
  write(given, writer) {
    uint.write(0, writer);
    bytes32.write(given, writer);
  },
  read: (reader) => (uint.read(reader) === 0 ? bytes32.read(reader) : malformed("key type")),
};
const value: Item<Value> = {
  write: (given, writer) => bytes.write(bytesOfValue(given), writer),
  read: (reader) => valueOfBytes(bytes.read(reader)),
};
const ballot: Item<Ballot> = {
  write(given, writer) {
    uint.write(given.counter, writer);
    value.write(given.value, writer);
  },
  read: (reader) => ({ counter: uint.read(reader), value: value.read(reader) }),
};
const optionalBallot = new Option(ballot);
const values = new VarArray(value, MOST_VALUES);
const keys = new VarArray(key);

function malformed(what: string): never {
  throw new RangeError(`bad ${what}`);
}

function encoded(write: (writer: XdrWriter) => void): Uint8Array {
  const writer = new XdrWriter();
  write(writer);
  return Uint8Array.from(writer.finalize());
}

export function encodeStatement({ key: nodeKey, slot, slicesHash, body }: WireStatement): Uint8Array {
  return encoded((writer) => {
    const numbers = (...list: number[]): void => {
      for (const number of list) uint.write(number, writer);
    };
    key.write(nodeKey, writer);
    numbers(Math.floor(slot / 2 ** 32), slot % 2 ** 32);
    bytes32.write(slicesHash, writer);
    numbers(TAGS.indexOf(body.type));
    if (body.type === "nominate") for (const list of [body.voted, body.accepted]) values.write([...list], writer);
    else ballot.write(body.ballot, writer);
    if (body.type === "prepare") {
      optionalBallot.write(body.prepared, writer);
      numbers(body.a, body.h, body.c);
    }
    if (body.type === "commit") numbers(body.preparedCounter, body.h, body.c);
    if (body.type === "externalize") numbers(body.h);
  });
}

export function encodeEnvelope(statement: Uint8Array, signed: Uint8Array): Uint8Array {
  return Uint8Array.from([...statement, ...encoded((writer) => signature.write(signed, writer))]);
}

export function decodeEnvelope(envelope: Uint8Array): { statement: WireStatement; signature: Uint8Array } {
  const reader = new XdrReader(envelope);
  const statement = {
    key: key.read(reader),
    slot: uint.read(reader) * 2 ** 32 + uint.read(reader),
    slicesHash: bytes32.read(reader),
    body: readBody(reader),
  };
  const signed = signature.read(reader);
  reader.ensureInputConsumed();
  return { statement, signature: signed };
}

function readBody(reader: XdrReader): Statement["body"] {
  const type = TAGS[uint.read(reader)] ?? malformed("statement type");
  const number = (): number => uint.read(reader);
  if (type === "nominate") return { type, voted: values.read(reader), accepted: values.read(reader) };
  if (type === "externalize") return { type, ballot: ballot.read(reader), h: number() };
  if (type === "commit")
    return { type, ballot: ballot.read(reader), preparedCounter: number(), h: number(), c: number() };
  return {
    type,
    ballot: ballot.read(reader),
    prepared: optionalBallot.read(reader),
    a: number(),
    h: number(),
    c: number(),
  };
}

/**
 * What a quorum set's hash is taken of. The draft has no form for one that is deeper than three levels, or has weights,
 * so such a one is written as text, with the hashes of its inner sets. Only the hash ever travels.
 */
export function encodeSlices(
  slices: Slices,
  keyOf: (node: number) => Uint8Array,
  hashOf: (inner: Slices) => Uint8Array,
): Uint8Array {
  const fits = (gate: Slices): boolean =>
    !gate.weights && gate.threshold < 2 ** 32 && gate.members.every((member) => isNode(member) || fits(member));
  if (slices.depth > DRAFT_DEPTH || !fits(slices)) {
    const members = slices.members.map(
      (member, position) =>
        `${isNode(member) ? `key ${keyOf(member)}` : `set ${hashOf(member)}`}:${weightAt(slices, position)}`,
    );
    return new TextEncoder().encode(`${slices.threshold} of ${members.join(" ")}`);
  }
  const write = ({ threshold, members }: Slices, level: number, writer: XdrWriter): void => {
    const inner = members.filter((member): member is Slices => !isNode(member));
    uint.write(Number(threshold), writer);
    keys.write(members.filter(isNode).map(keyOf), writer);
    if (level < DRAFT_DEPTH) uint.write(inner.length, writer);
    for (const set of inner) write(set, level + 1, writer);
  };
  return encoded((writer) => write(slices, 1, writer));
}
