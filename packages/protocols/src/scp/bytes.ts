import type { Value } from "./statement.ts";

export const valueOfBytes = (bytes: Uint8Array): Value =>
  bytes.reduce((text, byte) => text + String.fromCharCode(byte), "");

export const bytesOfValue = (value: Value): Uint8Array =>
  Uint8Array.from(value, (character) => character.charCodeAt(0));

const isAscii = (text: string): boolean => /^[ -~]*$/.test(text);

/** An application's values are text, and travel as UTF-8. */
export const valueOfText = (text: string): Value =>
  isAscii(text) ? text : valueOfBytes(new TextEncoder().encode(text));

export const textOfValue = (value: Value): string =>
  isAscii(value) ? value : new TextDecoder().decode(bytesOfValue(value));
