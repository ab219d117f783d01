import { unescape as percentDecoded } from "node:querystring";
import { QuorateError } from "@quorate/core";
import { LIMITS, type Source, tooLarge } from "@quorate/formats";
import { collect } from "./collect.ts";

const DEFAULT_SECONDS = 30;
/** A timer cannot be set further ahead. */
const LONGEST_MS = 2 ** 31 - 1;

const CAUSES: Readonly<Record<string, string>> = {
  ECONNREFUSED: "the connection was refused",
  ENOTFOUND: "the host name is not known",
  EAI_AGAIN: "the host name could not be looked up",
  ECONNRESET: "the connection broke before the reply was complete",
  UND_ERR_SOCKET: "the connection broke before the reply was complete",
};

export async function download(address: string, timeLimit: number | undefined): Promise<Source> {
  const url = parsed(address);
  // Credentials and query strings are where secrets travel, so messages leave them out.
  const name = `${url.origin}${url.pathname}`;
  const seconds = Math.max(1, timeLimit ?? DEFAULT_SECONDS);
  const failed = (cause: string, remedy: string): QuorateError =>
    new QuorateError("download-failed", { file: name, cause, remedy });

  const controller = new AbortController();
  const timer = setTimeout(() => controller.abort(), Math.min(1000 * seconds, LONGEST_MS));
  try {
    const headers = { accept: "application/json, application/yaml;q=0.9, */*;q=0.1", ...takeCredentials(url) };
    const reply = await fetch(url, { headers, signal: controller.signal });
    if (!reply.ok)
      throw failed(
        `the server answered HTTP ${reply.status} ${reply.statusText}`.trim(),
        "Check the address, or try again later.",
      );
    if (Number(reply.headers.get("content-length")) > LIMITS.bytes) throw tooLarge(name);
    return { name, content: reply.body ? await collect(reply.body, name) : "" };
  } catch (error) {
    if (error instanceof QuorateError) throw error;
    if (controller.signal.aborted) {
      throw failed(`the download timed out after ${seconds} s`, "Try again, or allow longer with --time-limit.");
    }
    const { code = "", message = "" } = ((error as Error).cause ?? error) as NodeJS.ErrnoException;
    throw failed(
      `the download failed: ${CAUSES[code] ?? (message.trim() || code)}`,
      "Check the address and the connection.",
    );
  } finally {
    clearTimeout(timer);
    // An unread reply would keep the connection, and the process, alive.
    controller.abort();
  }
}

function parsed(address: string): URL {
  if (URL.canParse(address)) return new URL(address);
  throw new QuorateError("usage", { cause: "an input is not a valid URL", remedy: "Write it like https://host/path." });
}

/** `fetch` refuses a URL that holds a user and password, so they move to a header. */
function takeCredentials(url: URL): Record<string, string> {
  if (!url.username && !url.password) return {};
  const credentials = Buffer.from(percentDecoded(`${url.username}:${url.password}`));
  url.username = url.password = "";
  return { authorization: `Basic ${credentials.toString("base64")}` };
}
