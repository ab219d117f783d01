import { type Network, QuorateError } from "@quorate/core";
import { Draft } from "./draft.ts";
import { finish } from "./finish.ts";
import { LIMITS, tooLarge } from "./limits.ts";
import { readOrganizations } from "./organizations.ts";
import { Place, Rejection } from "./place.ts";
import { readPythonFbas } from "./python-fbas.ts";
import { type InputFormat, recognise, recogniseText } from "./recognise.ts";
import { readStellarCore } from "./stellar-core.ts";
import { readStellarbeat } from "./stellarbeat.ts";
import { Document } from "./syntax/document.ts";
import type { Bytes } from "./syntax/json.ts";

export interface Source {
  /** Text, or bytes in UTF-8, UTF-16 or UTF-32. */
  readonly content: string | Bytes;
  /** What errors and warnings call it. */
  readonly name?: string | undefined;
  /** Recognised from the content if not given. */
  readonly format?: InputFormat | undefined;
}

type Reader = (value: unknown, place: Place, draft: Draft) => void | Promise<void>;

const READERS: Readonly<Record<Exclude<InputFormat, "csv">, Reader>> = {
  native: async (...input) => (await import("./native/read.ts")).readNative(...input),
  stellarbeat: readStellarbeat,
  organizations: readOrganizations,
  mobilecoin: readStellarbeat,
  "stellar-core": readStellarCore,
  "python-fbas": readPythonFbas,
  xrpl: async (...input) => (await import("./xrpl.ts")).readPublishedList(...input),
};

/** Merges the sources in order: a later definition of a node replaces an earlier one. */
export async function readSources(sources: Iterable<Source> | AsyncIterable<Source>): Promise<Network> {
  const draft = new Draft();
  const files: string[] = [];
  for await (const source of sources) {
    const file = source.name ?? `input ${files.length + 1}`;
    files.push(file);
    await readSource(source, file, draft);
  }
  if (draft.definitions.size === 0) {
    throw new QuorateError("no-nodes", {
      file: files.join(", ") || undefined,
      cause: "there are organisations but no nodes",
      remedy: "Pass the list of nodes as well.",
    });
  }
  return finish(draft);
}

async function readSource({ content, format }: Source, file: string, draft: Draft): Promise<void> {
  if (content.length > LIMITS.bytes) throw tooLarge(file);
  const document = new Document(content, file, (warning) => draft.warnings.push(warning));
  const origin = { file };
  draft.origin = origin;
  try {
    await readDocument(document, format, draft);
    if (
      !draft.mentions.includes(origin) &&
      draft.organizations.at(-1)?.origin !== origin &&
      draft.faultModel?.origin !== origin
    ) {
      Place.root.reject("no-nodes", { cause: "the input holds no nodes", remedy: "Check the step that wrote it." });
    }
  } catch (error) {
    throw error instanceof Rejection ? await document.explain(error) : error;
  }
}

async function readDocument(document: Document, format: InputFormat | undefined, draft: Draft): Promise<void> {
  const text = document.otherText;
  const sensed = text === undefined ? undefined : recogniseText(text);
  if (format === "csv" || (sensed === "csv" && !format))
    return (await import("./stake-table.ts")).readStakeTable(text ?? "", draft);
  if (text && sensed === "xrpl" && (format ?? sensed) === sensed)
    return (await import("./xrpl.ts")).readValidatorsText(text, draft);
  const value = await document.parse();
  return READERS[format ?? recognise(value)](value, Place.root, draft);
}
