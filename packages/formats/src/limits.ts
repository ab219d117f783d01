import { QuorateError } from "@quorate/core";

const MEBIBYTE = 1024 * 1024;

/** Input past any of these is refused before it is analysed. */
export const LIMITS = Object.freeze({
  /** Per input. */
  bytes: 256 * MEBIBYTE,
  /** Per YAML input, which takes far more time and memory to parse than JSON. */
  yamlBytes: 8 * MEBIBYTE,
  /** Defined or mentioned, over all inputs. */
  nodes: 100_000,
  /** Entries of all quorum sets together, after ranges and aliases are expanded. */
  members: 20_000_000,
  /** Quorum sets within quorum sets. */
  nesting: 100,
  /** Of a weight or threshold. */
  digits: 80,
});

/** Each level of a quorum set is an object and a list, and a few more levels surround the outermost. */
export const DOCUMENT_DEPTH = 2 * LIMITS.nesting + 16;

export function tooLarge(file: string): QuorateError {
  return new QuorateError("too-large", {
    file,
    cause: `the input is larger than the limit of ${LIMITS.bytes / MEBIBYTE} MiB`,
    remedy: "Check that it is the right one, or split it into several inputs.",
  });
}

export const TOO_DEEP = {
  cause: `the nesting is deeper than the limit of ${LIMITS.nesting} levels of quorum sets`,
  remedy: "Flatten it: stellar-core allows five levels.",
} as const;
