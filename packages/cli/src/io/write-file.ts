import { chmodSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { QuorateError } from "@quorate/core";
import { fileError } from "./file-error.ts";

/** Writes beside the file and then renames, so that it is replaced whole or not at all. Never replaces an input. */
export function writeWhole(path: string, text: string, inputs: readonly string[]): void {
  let temporary: string | undefined;
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (existing && !existing.isFile()) {
      writeFileSync(path, text);
      return;
    }
    const target = existing ? realpathSync(path) : path;
    if (existing && inputs.some((input) => isOrHolds(input, target))) {
      throw new QuorateError("usage", {
        file: path,
        cause: "the output would replace an input",
        remedy: "Choose another name.",
      });
    }
    temporary = join(dirname(target), `.quorate-${process.pid}-${Date.now()}.tmp`);
    writeFileSync(temporary, text, { flag: "wx", flush: true });
    if (existing) chmodSync(temporary, existing.mode);
    renameSync(temporary, target);
  } catch (error) {
    if (temporary && statSync(dirname(temporary), { throwIfNoEntry: false })?.isDirectory())
      rmSync(temporary, { force: true });
    throw fileError(path, error, "written");
  }
}

function isOrHolds(input: string, file: string): boolean {
  try {
    return [file, dirname(file)].includes(realpathSync(input));
  } catch {
    return false;
  }
}
