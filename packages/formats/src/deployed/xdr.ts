import { keysUnder, type QuorumTree } from "@quorate/core";
import { base64 } from "@scure/base";
import { type Item, Opaque, UnsignedInt, XdrReader, XdrWriter } from "@stellar/js-xdr";
import { LIMITS, TOO_DEEP } from "../limits.ts";
import { Place, Rejection } from "../place.ts";
import { type Deployed, PLAIN } from "./deployed.ts";
import { bytesOfKey, keyOfBytes } from "./strkey.ts";

const KEY_BYTES: Item<Uint8Array> = new Opaque(32);

/** An SCPQuorumSet in base64. */
export function readXdr(text: string): Deployed {
  const meaning = { ...PLAIN, set: decoded(text), place: Place.root };
  return {
    isWatcher: false,
    meaningFor: () => meaning,
    rewrite: async (_, set) =>
      keysUnder(set).every(bytesOfKey)
        ? { text: encoded(set), instructions: ["Put this in place of the quorum set."], meaning: { ...meaning, set } }
        : undefined,
  };
}

function decoded(text: string): QuorumTree {
  const bare = text
    .replace(/[\s"=]/g, "")
    .replaceAll("-", "+")
    .replaceAll("_", "/");
  try {
    const reader = new XdrReader(base64.decode(bare.padEnd(4 * Math.ceil(bare.length / 4), "=")));
    const set = readSet(reader, 1);
    reader.ensureInputConsumed();
    return set;
  } catch (error) {
    if (error instanceof Rejection) throw error;
    const cause = "this looks like base64, but is not a whole SCPQuorumSet in XDR";
    throw new Rejection("syntax", [], { cause, remedy: "Copy all of it again, and nothing else." }, 0);
  }
}

function readSet(reader: XdrReader, depth: number): QuorumTree {
  if (depth > LIMITS.nesting) Place.root.reject("too-deep", TOO_DEEP);
  const list = <T>(read: () => T): T[] => {
    const items: T[] = [];
    for (let left = UnsignedInt.read(reader); left > 0; left--) items.push(read());
    return items;
  };
  const key = (): string => {
    if (UnsignedInt.read(reader) !== 0) throw new RangeError("not an Ed25519 key");
    return keyOfBytes(KEY_BYTES.read(reader));
  };
  return { threshold: UnsignedInt.read(reader), keys: list(key), inner: list(() => readSet(reader, depth + 1)) };
}

function encoded(root: QuorumTree): string {
  const writer = new XdrWriter();
  const write = ({ threshold, keys, inner }: QuorumTree): void => {
    for (const number of [threshold, keys.length]) UnsignedInt.write(number, writer);
    for (const bytes of keys.flatMap((key) => bytesOfKey(key) ?? [])) {
      UnsignedInt.write(0, writer);
      KEY_BYTES.write(bytes, writer);
    }
    UnsignedInt.write(inner.length, writer);
    inner.forEach(write);
  };
  write(root);
  return base64.encode(Uint8Array.from(writer.finalize()));
}
