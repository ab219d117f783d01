import { type Network, type Policy, QuorateError } from "@quorate/core";
import type { Identify } from "./deployed/identity.ts";
import { Draft, type Origin } from "./draft.ts";
import { finish } from "./finish.ts";
import { LIMITS, tooLarge } from "./limits.ts";
import { readOrganizations } from "./organizations.ts";
import { Place, Rejection } from "./place.ts";
import { readPythonFbas } from "./python-fbas.ts";
import { type InputFormat, recognise, recogniseText, type ValueFormat } from "./recognise.ts";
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

const READERS: Readonly<Record<Exclude<ValueFormat, "mobilecoin-network">, Reader>> = {
  native: async (...input) => (await import("./native/read.ts")).readNative(...input),
  stellarbeat: readStellarbeat,
  organizations: readOrganizations,
  mobilecoin: readStellarbeat,
  "stellar-core": readStellarCore,
  "python-fbas": readPythonFbas,
  xrpl: async (...input) => (await import("./xrpl.ts")).readPublishedList(...input),
};

export async function readPolicy(source: Source): Promise<Policy> {
  return (await import("./policy.ts")).policyFrom(source);
}

export interface ReadOptions {
  /** Says which node a configuration is for. */
  readonly identify?: Identify | undefined;
  /** Keep the text of each input, so that the line of any node can be found. */
  readonly keepLines?: boolean | undefined;
}

/** Merges the sources in order: a later definition of a node replaces an earlier one. */
export async function readSources(
  sources: Iterable<Source> | AsyncIterable<Source>,
  { identify, keepLines }: ReadOptions = {},
): Promise<Network> {
  const draft = new Draft();
  const files: string[] = [];
  for await (const source of sources) {
    const file = source.name ?? `input ${files.length + 1}`;
    draft.origin = { file, order: files.push(file), format: "" };
    await readSource(source, draft, keepLines);
  }
  if (draft.definitions.size + draft.deployed.length === 0) {
    throw new QuorateError("no-nodes", {
      file: files.join(", ") || undefined,
      cause: "there are organisations but no nodes",
      remedy: "Pass the list of nodes, or a configuration, as well.",
    });
  }
  return finish(draft, identify);
}

async function readSource({ content, format }: Source, draft: Draft, keepLines = false): Promise<void> {
  const { origin } = draft;
  if (content.length > LIMITS.bytes) throw tooLarge(origin.file);
  const document = new Document(content, origin.file, (warning) => draft.warnings.push(warning));
  try {
    await readDocument(document, format, draft);
    if (!hasContributed(origin, draft))
      Place.root.reject("no-nodes", { cause: "the input holds no nodes", remedy: "Check the step that wrote it." });
  } catch (error) {
    throw error instanceof Rejection ? await document.explain(error) : error;
  }
  if (keepLines && origin.format !== "csv" && origin.format !== "xrpl") origin.lineOf ??= document.lines();
}

function hasContributed(origin: Origin, { mentions, organizations, deployed, hints, faultModel }: Draft): boolean {
  const latest = [organizations.at(-1), deployed.at(-1), hints.at(-1), faultModel];
  return mentions.includes(origin) || latest.some((each) => each?.origin === origin);
}

async function readDocument(document: Document, given: InputFormat | undefined, draft: Draft): Promise<void> {
  const { origin } = draft;
  const text = document.otherText;
  const sensed = text === undefined ? undefined : recogniseText(text);
  const readDeployed = async (format: InputFormat | undefined, value?: unknown): Promise<void> =>
    (await import("./deployed/read.ts")).readDeployed(document, format, draft, value);
  origin.format = given ?? sensed ?? "";
  if (given === "stellar-core-cfg" || given === "stellar-toml" || given === "xdr") return readDeployed(given);
  if (sensed === "xdr" && !given) return readDeployed(sensed);
  if (sensed === "toml") {
    if (!given || given === "mobilecoin-network") return readDeployed(given);
    const remedy = "Leave out --format, which applies to every input.";
    throw new Rejection("unknown-format", [], { cause: `this is TOML, not ${given}`, remedy }, 0);
  }
  if (given === "csv" || (sensed === "csv" && !given))
    return (await import("./stake-table.ts")).readStakeTable(text ?? "", draft);
  if (text && sensed === "xrpl" && (given ?? sensed) === sensed)
    return (await import("./xrpl.ts")).readValidatorsText(text, draft);
  const value = await document.parse();
  const format = given ?? recognise(value);
  origin.format = format;
  return format === "mobilecoin-network" ? readDeployed(format, value) : READERS[format](value, Place.root, draft);
}
