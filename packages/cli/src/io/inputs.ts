import { createReadStream, readdirSync, type Stats, statSync } from "node:fs";
import { join } from "node:path";
import { identifying, refuseUnusedIdentity } from "@quorate/analysis";
import { listed, type Network, type Policy, QuorateError, sortNaturally, type Warning } from "@quorate/core";
import { inFolderOrder, LIMITS, readPolicy, readSources, type Source, tooLarge } from "@quorate/formats";
import type { CommonOptions } from "../options.ts";
import { collect } from "./collect.ts";
import { FileBytes } from "./file-bytes.ts";
import { fileError } from "./file-error.ts";
import { STDERR, write } from "./streams.ts";

const NETWORK_FILE = /\.(jsonc?|ya?ml|[ct]sv|cfg|toml|xdr)$|^validators.*\.txt$/i;

export function refuseRereading(inputs: readonly string[]): void {
  if (inputs.filter((input) => input === "-").length > 1)
    throw new QuorateError("usage", {
      cause: "standard input is needed twice",
      remedy: "Give - only once, and not as --base.",
    });
}

export async function loadNetwork(
  inputs: readonly string[],
  options: CommonOptions,
  keepLines = false,
): Promise<Network> {
  const network = await readInputs(inputs, options, keepLines);
  refuseUnusedIdentity(options.as, network);
  return network;
}

export async function loadPolicy(name: string | undefined, inputs: readonly string[]): Promise<Policy | undefined> {
  if (name === undefined) return undefined;
  refuseRereading([name, ...inputs]);
  if (name !== "-" && !isUrl(name) && inspect(name).isDirectory())
    throw new QuorateError("usage", {
      file: name,
      cause: "a policy is one file, and this is a folder",
      remedy: "Name the file.",
    });
  for await (const source of sourcesOf([name], {}, [])) return await readPolicy(source);
  return undefined;
}

export const isUrl = (input: string): boolean => /^https?:\/\//i.test(input);

/** Calls that share `downloads` see one version of each URL. */
export async function readInputs(
  inputs: readonly string[],
  options: CommonOptions,
  keepLines = false,
  downloads?: Map<string, Source>,
): Promise<Network> {
  refuseRereading(inputs);
  const warnings: Warning[] = [];
  const identify = options.as === undefined ? undefined : identifying(options.as);
  const network = await readSources(sourcesOf(inputs, options, warnings, downloads), { identify, keepLines });
  return { ...network, warnings: [...warnings, ...network.warnings] };
}

/** One at a time, so that only one input is ever held as text. */
async function* sourcesOf(
  inputs: readonly string[],
  { format, timeLimit }: CommonOptions,
  warnings: Warning[],
  downloads?: Map<string, Source>,
): AsyncIterable<Source> {
  for (const input of inputs) {
    if (input === "-") yield { name: "standard input", content: await readStandardInput(), format };
    else if (isUrl(input)) {
      const source = downloads?.get(input) ?? (await (await import("./download.ts")).download(input, timeLimit));
      downloads?.set(input, source);
      yield { ...source, format };
    } else {
      const files = inspect(input).isDirectory() ? filesIn(input, warnings) : [input];
      for (const name of files) yield* fileSource(name, format);
    }
  }
}

function inspect(path: string): Stats {
  try {
    return statSync(path);
  } catch (error) {
    throw fileError(path, error, "read");
  }
}

async function* fileSource(name: string, format: Source["format"]): AsyncIterable<Source> {
  const stats = inspect(name);
  if (stats.size > LIMITS.bytes) throw tooLarge(name);
  if (!stats.isFile() || stats.size === 0) {
    // A pipe or a device has no size, and may have no end.
    const content = await collect(createReadStream(name), name).catch((error) =>
      Promise.reject(fileError(name, error, "read")),
    );
    yield { name, content, format };
    return;
  }
  const content = new FileBytes(name, stats.size);
  try {
    yield { name, content, format };
  } finally {
    content.close();
  }
}

async function readStandardInput(): Promise<Uint8Array> {
  if (process.stdin.isTTY) write(STDERR, "Reading the network from the keyboard. Ctrl-D ends it.\n");
  try {
    return await collect(process.stdin, "standard input");
  } catch (error) {
    throw fileError("standard input", error, "read");
  }
}

function filesIn(folder: string, warnings: Warning[]): string[] {
  let names: string[];
  try {
    names = sortNaturally(readdirSync(folder), String).filter((name) => !name.startsWith("."));
  } catch (error) {
    throw fileError(folder, error, "read");
  }
  const isRead = (name: string): boolean => NETWORK_FILE.test(name) && !inspect(join(folder, name)).isDirectory();
  const [files, skipped] = [names.filter(isRead), names.filter((name) => !isRead(name))];
  if (files.length === 0) {
    const cause = "the folder holds no JSON, YAML, CSV, .cfg or TOML file";
    throw new QuorateError("empty-input", { file: folder, cause, remedy: "Name the files themselves." });
  }
  if (skipped.length > 0) {
    const message = `${folder}: only JSON, YAML, CSV, .cfg, TOML, .xdr and validators.txt files were read, not ${listed(skipped)}. Name others to add them.`;
    warnings.push({ code: "files-skipped", message });
  }
  return inFolderOrder(files, String).map((name) => join(folder, name));
}
