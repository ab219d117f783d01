import { sortNaturally } from "@quorate/core";

const NODE_FILE = /\.(cfg|toml|xdr)$/i;

/** For files that come with no order: by name, but a node's own file is newer than any snapshot beside it. */
export function inFolderOrder<T>(files: readonly T[], nameOf: (file: T) => string): T[] {
  const isOwn = (file: T): number => Number(NODE_FILE.test(nameOf(file)));
  return sortNaturally(files, nameOf).sort((a, b) => isOwn(a) - isOwn(b));
}
