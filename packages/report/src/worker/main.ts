import { type Network, QuorateError } from "@quorate/core";
import { inFolderOrder, LIMITS, readSources, type Source, tooLarge } from "@quorate/formats";
import { Clock, type Context } from "@quorate/search";
import { safe } from "@quorate/text/lines";
import { reportOf } from "../findings/report.ts";
import type { Reply, Request } from "../messages.ts";
import type { Report, Trust } from "../model.ts";
import { networkOf } from "../trust.ts";
import { replayOf } from "./replay.ts";
import { outcomeOf } from "./what-if.ts";

declare const self: { onmessage(event: { data: Request }): void; postMessage(reply: Reply): void };

let loaded: { readonly trust: Trust; readonly network: Network } | undefined;
let latest = new AbortController();

/** A new question ends the one before, whose answer is no longer wanted. */
self.onmessage = async ({ data: request }) => {
  const { id, trust, seconds } = request;
  latest.abort();
  latest = new AbortController();
  try {
    if (trust) loaded = { trust, network: networkOf(trust) };
    const clock = new Clock({ timeLimit: seconds, signal: latest.signal });
    self.postMessage({ id, answer: await answerTo(request, { clock }) });
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    self.postMessage({
      id,
      error: safe(error instanceof QuorateError ? cause : `Quorate failed, and has no answer: ${cause}`),
    });
  }
};

function answerTo(request: Request, context: Context): Promise<unknown> {
  if (request.kind === "read") return read(request.ask, context);
  if (!loaded) throw new TypeError("no network was sent");
  const { network, trust } = loaded;
  return request.kind === "whatIf"
    ? outcomeOf(network, trust.unknown, request.ask, context)
    : replayOf(network, trust.unknown, request.ask, context);
}

async function read(files: readonly File[], context: Context): Promise<Report> {
  const ordered = inFolderOrder(files, ({ name }) => name);
  const names = ordered.map(({ name }) => name);
  return (await reportOf(await readSources(sourcesOf(ordered)), names, {}, context)).report;
}

async function* sourcesOf(files: readonly File[]): AsyncIterable<Source> {
  for (const file of files) {
    const { name } = file;
    if (file.size > LIMITS.bytes) throw tooLarge(name);
    const bytes = await file.arrayBuffer().catch(() => {
      const remedy = "If it is a folder, drop the files in it.";
      throw new QuorateError("unreadable", { file: name, cause: "it cannot be read", remedy });
    });
    yield { name, content: new Uint8Array(bytes) };
  }
}
