import { ed25519 } from "@noble/curves/ed25519";
import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex } from "@noble/hashes/utils";
import { at, getOrCreate } from "@quorate/core";
import type { Slices, Wire } from "../protocol.ts";
import type { Statement } from "./statement.ts";
import { decodeEnvelope, encodeEnvelope, encodeSlices, encodeStatement } from "./xdr.ts";

/** Signed XDR envelopes. The keys are made from the ids, since the real ones are secret: they protect nothing. */
export class Envelopes implements Wire<Statement> {
  private readonly secrets: readonly Uint8Array[];
  private readonly keys: readonly Uint8Array[];
  private readonly owners: ReadonlyMap<string, number>;
  private readonly hashes = new Map<Slices, Uint8Array>();
  /** The draft has no way to fetch a quorum set, so each one that is used goes into a table. */
  private readonly slicesByHash = new Map<string, Slices>();

  constructor(ids: readonly string[]) {
    this.secrets = ids.map((id) => sha256(`simulated key of ${id}`));
    this.keys = this.secrets.map((secret) => ed25519.getPublicKey(secret));
    this.owners = new Map(this.keys.map((key, node) => [bytesToHex(key), node]));
  }

  seal(sender: number, { slot, slices, body }: Statement): Uint8Array {
    const statement = encodeStatement({ key: at(this.keys, sender), slot, slicesHash: this.hashOf(slices), body });
    return encodeEnvelope(statement, ed25519.sign(statement, at(this.secrets, sender)));
  }

  open(bytes: Uint8Array): ReturnType<Wire<Statement>["open"]> {
    try {
      const { statement, signature } = decodeEnvelope(bytes);
      const [sender, slices] = [
        this.owners.get(bytesToHex(statement.key)),
        this.slicesByHash.get(bytesToHex(statement.slicesHash)),
      ];
      if (sender === undefined || !slices || !ed25519.verify(signature, encodeStatement(statement), statement.key))
        return undefined;
      return { sender, message: { slot: statement.slot, slices, body: statement.body } };
    } catch {
      return undefined;
    }
  }

  private hashOf(slices: Slices): Uint8Array {
    return getOrCreate(this.hashes, slices, () => {
      const hash = sha256(
        encodeSlices(
          slices,
          (node) => at(this.keys, node),
          (inner) => this.hashOf(inner),
        ),
      );
      this.slicesByHash.set(bytesToHex(hash), slices);
      return hash;
    });
  }
}
