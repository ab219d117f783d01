import { base32nopad, base64urlnopad, hex } from "@scure/base";

const [PUBLIC_KEY, SEED] = [48, 144];
/** The DER that comes before a seed in PKCS #8. */
const PRIVATE_KEY_HEADER = "302e020100300506032b657004220420";

function crc16(bytes: Uint8Array): number {
  let crc = 0;
  for (const byte of bytes) {
    crc ^= byte << 8;
    for (let bit = 0; bit < 8; bit++) crc = ((crc << 1) ^ (crc & 0x8000 ? 0x1021 : 0)) & 0xffff;
  }
  return crc;
}

function encoded(version: number, bytes: Uint8Array): string {
  const crc = crc16(Uint8Array.of(version, ...bytes));
  return base32nopad.encode(Uint8Array.of(version, ...bytes, crc & 0xff, crc >> 8));
}

function decoded(version: number, text: string): Uint8Array | undefined {
  if (!/^[A-Z2-7]{56}$/.test(text)) return undefined;
  const bytes = base32nopad.decode(text);
  const crc = crc16(bytes.subarray(0, 33));
  return bytes[0] === version && bytes[33] === (crc & 0xff) && bytes[34] === crc >> 8 ? bytes.slice(1, 33) : undefined;
}

export function keyOfBytes(bytes: Uint8Array): string {
  return encoded(PUBLIC_KEY, bytes);
}

/** Undefined unless it is a `G…` key with the right checksum. */
export function bytesOfKey(key: string): Uint8Array | undefined {
  return decoded(PUBLIC_KEY, key);
}

/** The public key, or undefined unless it is an `S…` seed with the right checksum. */
export async function keyOfSeed(seed: string): Promise<string | undefined> {
  const bytes = decoded(SEED, seed);
  if (!bytes) return undefined;
  const der = Uint8Array.of(...hex.decode(PRIVATE_KEY_HEADER), ...bytes);
  const secret = await crypto.subtle.importKey("pkcs8", der, "Ed25519", true, ["sign"]);
  return keyOfBytes(base64urlnopad.decode((await crypto.subtle.exportKey("jwk", secret)).x ?? ""));
}

export const MASK = "SECRET_";

const PASSWORD = /(password=|:\/\/[^\s"':/@]*:(?=[^\s"'/@]{1,200}@))([^\s"'\\@]+)/gi;

/** Hides passwords, and all that may be a seed or a piece of one. The length stays, and so does every place. */
export function masked(text: string): string {
  const rest = text.replace(PASSWORD, (_, before: string, secret: string) => before + "_".repeat(secret.length));
  return rest.replace(/[A-Z2-7]{14,}|\bs[a-d][a-z2-7]{54}/g, (run) => {
    const isKey = run.startsWith("G") && run.length <= 60 && !/S[A-D].{54}/.test(run);
    return isKey || (run.length < 20 && !/\d/.test(run)) ? run : MASK.padEnd(run.length, "_");
  });
}
