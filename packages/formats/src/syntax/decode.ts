import { QuorateError, type Warning } from "@quorate/core";

type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "utf-32le" | "utf-32be";

/** The text of an input, however it was saved, without its byte-order mark and with any lone CR as a line feed. */
export function decode(content: string | Uint8Array, file: string, warn: (warning: Warning) => void): string {
  const text = typeof content === "string" ? content : fromBytes(content, file, warn);
  if (text.includes("\0")) {
    const remedy = "Pass JSON or YAML text. If the file is an archive or was damaged, unpack it or fetch it again.";
    throw new QuorateError("not-text", { file, cause: "this is binary data, not text", remedy });
  }
  // An end-of-file mark is what `copy` on Windows appends.
  const bare = text.slice(text.search(/[^\ufeff]|$/), text.endsWith("\x1a") ? -1 : undefined);
  return bare.includes("\r") ? bare.replace(/\r(?!\n)/g, "\n") : bare;
}

function fromBytes(bytes: Uint8Array, file: string, warn: (warning: Warning) => void): string {
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) {
    throw new QuorateError("not-text", { file, cause: "this is gzip data", remedy: "Unpack it first, with gunzip." });
  }
  const encoding = encodingOf(bytes);
  try {
    if (encoding === "utf-32le" || encoding === "utf-32be") return fromUtf32(bytes, encoding === "utf-32le");
    // The strict decoder is far slower, so it runs only to tell damage from a real replacement character.
    const text = new TextDecoder(encoding).decode(bytes);
    return !text.includes("\ufffd") ? text : new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    if (encoding !== "utf-8") {
      const cause = `the ${encoding.toUpperCase()} text is damaged or cut short`;
      throw new QuorateError("not-text", { file, cause, remedy: "Save the file again as UTF-8." });
    }
    // One character per byte keeps distinct ids distinct, so a wrong guess can only garble names.
    const message = `${file}: the text is not UTF-8 and was read as Windows-1252. Save it as UTF-8 if names look wrong.`;
    warn({ code: "legacy-encoding", message });
    // Streaming avoids a shortcut in some releases of Node that decodes Latin-1 instead.
    return new TextDecoder("windows-1252").decode(bytes, { stream: true });
  }
}

/** From the byte-order mark, or else from the zero bytes of the first character, which is ASCII in JSON and YAML. */
function encodingOf([first, second, third, fourth]: Uint8Array): Encoding {
  if (first === 0 && second === 0) return "utf-32be";
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";
  if ((first === 0xff && second === 0xfe) || second === 0) return third === 0 && fourth === 0 ? "utf-32le" : "utf-16le";
  return "utf-8";
}

function fromUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let text = "";
  for (let offset = 0; offset < bytes.length; offset += 4) {
    text += String.fromCodePoint(view.getUint32(offset, littleEndian));
  }
  return text;
}
