import { createHash, createPublicKey, verify } from "node:crypto";
import { atLeast } from "@quorate/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Envelopes } from "./envelope.ts";
import { Leaders } from "./leaders.ts";
import { decodeEnvelope, encodeEnvelope, encodeSlices, encodeStatement } from "./xdr.ts";

const sha256 = (bytes) => createHash("sha256").update(bytes).digest();
const keyOf = (node) => new Uint8Array(32).fill(node + 1);
const NODES = [0, 1, 2, 3];
const FLAT = atLeast(3, NODES);
const SEEDED = { seed: 1, numRuns: 300 };

const counter = fc.integer({ min: 0, max: 2 ** 32 - 1 });
const value = fc.uint8Array({ maxLength: 9 }).map((bytes) => String.fromCharCode(...bytes));
const ballot = fc.record({ counter, value });
const bodyOf = (type, fields) => fc.record({ type: fc.constant(type), ...fields });
const body = fc.oneof(
  bodyOf("nominate", { voted: fc.array(value), accepted: fc.array(value) }),
  bodyOf("prepare", { ballot, prepared: fc.option(ballot, { nil: undefined }), a: counter, h: counter, c: counter }),
  bodyOf("commit", { ballot, preparedCounter: counter, h: counter, c: counter }),
  bodyOf("externalize", { ballot, h: counter }),
);
const statement = fc.record({ slot: fc.maxSafeNat(), slices: fc.constant(FLAT), body });

describe("the vectors", () => {
  const encoded = encodeSlices(FLAT, keyOf);

  test("of a quorum set", () => {
    expect(encoded.length).toBe(156);
    expect(sha256(encoded).toString("hex")).toBe("dac003ffc416a2d08f35fd8b5cd75b116d8d55d4934908ff5311fd5904b61a4f");
  });

  test("of leader selection", () => {
    const leaders = new Leaders(keyOf);
    const starts = (purpose) => NODES.map((node) => leaders.hashes(1, purpose, 1)(node) >> 224n);
    expect(starts(1)).toEqual([0x00e29042n, 0x649b3364n, 0xee5f8cfen, 0x46c7eccbn]);
    expect(starts(2)).toEqual([0x704a4c09n, 0x3dabb4ebn, 0x71fbc6e6n, 0x522d6a33n]);
    expect(NODES.map((node) => leaders.leaderOf(node, FLAT, 1, 1))).toEqual([0, 0, 2, 0]);
  });

  test("of a statement", () => {
    const [ballot, prepared] = [2, 1].map((counter) => ({ counter, value: "x" }));
    const body = { type: "prepare", ballot, prepared, a: 0, h: 1, c: 1 };
    const bytes = encodeStatement({ key: keyOf(0), slot: 1, slicesHash: sha256(encoded), body });
    expect(bytes.length).toBe(120);
    expect(sha256(bytes).toString("hex")).toBe("ad8dd1ca7790c7a1157da583bc7f2e0c62d087b18b6ebf544b1e86236e00e7eb");
  });
});

test("the third level of a quorum set has no list of inner sets", () => {
  const nested = atLeast(2, [0, atLeast(2, [1, atLeast(2, [2, 3])])]);
  expect(encodeSlices(nested, keyOf).length).toBe(4 * 36 + 12 + 12 + 8);
});

describe("an envelope", () => {
  const wire = new Envelopes(["a", "b", "c", "d"]);
  const message = { slot: 1, slices: FLAT, body: { type: "nominate", voted: ["x"], accepted: [] } };
  const sealed = wire.seal(1, message);

  test("opens to what was sealed", () =>
    fc.assert(
      fc.property(
        statement,
        (sent) => void expect(wire.open(wire.seal(2, sent))).toEqual({ sender: 2, message: sent }),
      ),
      { ...SEEDED, numRuns: 60 },
    ));

  test("has a signature that another implementation of Ed25519 accepts", () => {
    const { statement, signature } = decodeEnvelope(sealed);
    const x = Buffer.from(statement.key).toString("base64url");
    const key = createPublicKey({ format: "jwk", key: { kty: "OKP", crv: "Ed25519", x } });
    expect(verify(null, sealed.subarray(0, -68), key, signature)).toBe(true);
  });

  test("carries quorum sets that are deeper than the draft allows, and tells them apart", () => {
    const deep = (threshold) => atLeast(2, [0, atLeast(2, [1, atLeast(2, [2, atLeast(threshold, NODES)])])]);
    const sets = [deep(2), deep(3)];
    const envelopes = sets.map((slices) => wire.seal(0, { ...message, slices }));
    expect(envelopes.map((bytes) => wire.open(bytes).message.slices)).toEqual(sets);
  });

  test("is dropped if any byte is changed, lost or added", () => {
    for (const place of sealed.keys()) {
      expect(wire.open(sealed.with(place, sealed[place] ^ (1 << (place % 8)))), `byte ${place}`).toBeUndefined();
      expect(wire.open(sealed.subarray(0, place))).toBeUndefined();
    }
    expect(wire.open(Uint8Array.of(...sealed, 0, 0, 0, 0))).toBeUndefined();
  });

  test("is dropped if another node signed it, a stranger sent it, or its quorum set is unknown", () => {
    const { signature } = decodeEnvelope(wire.seal(2, message));
    expect(wire.open(encodeEnvelope(sealed.subarray(0, -68), signature))).toBeUndefined();
    expect(wire.open(new Envelopes(["a", "z", "c", "d"]).seal(1, message))).toBeUndefined();
    expect(new Envelopes(["a", "b", "c", "d"]).open(sealed)).toBeUndefined();
  });

  test("of random bytes is dropped", () =>
    fc.assert(
      fc.property(fc.uint8Array({ maxLength: 300, size: "max" }), (bytes) => wire.open(bytes) === undefined),
      SEEDED,
    ));
});

function decodedOrNot(bytes) {
  try {
    return decodeEnvelope(bytes);
  } catch {
    return undefined;
  }
}

test("the decoder refuses damaged bytes, or reads them as exactly what they spell", () => {
  const outcomes = new Set();
  const edit = fc.tuple(fc.nat(), fc.constantFrom(0, 1, 2, 3, 4, 64, 65, 255));
  const property = fc.property(body, fc.array(edit, { maxLength: 3 }), (body, edits) => {
    const clean = encodeStatement({ key: keyOf(0), slot: 1, slicesHash: keyOf(1), body });
    const bytes = encodeEnvelope(clean, new Uint8Array(64));
    // The slot is left alone: one above 2^53 is rounded, and its signature then fails.
    for (const [place, byte] of edits) bytes[76 + (place % (clean.length - 72))] = byte;
    const read = decodedOrNot(bytes);
    outcomes.add(Boolean(read));
    if (read) expect(encodeEnvelope(encodeStatement(read.statement), read.signature)).toEqual(bytes);
  });
  fc.assert(property, { ...SEEDED, numRuns: 2000 });
  expect(outcomes.size).toBe(2);
});
