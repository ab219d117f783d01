import { LIMITS, tooLarge } from "@quorate/formats";

/** All of a stream, which is abandoned as soon as it passes the size limit. */
export async function collect(stream: AsyncIterable<Uint8Array>, name: string): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > LIMITS.bytes) throw tooLarge(name);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks, size);
}
