import { QuorateError } from "@quorate/core";

const NOT_FOUND = ["no such file or folder", "Check the path."] as const;
const DENIED = ["permission is denied", "Check its owner and mode, and those of its folder."] as const;

const EXPLANATIONS: Readonly<Record<string, readonly [string, string]>> = {
  ENOENT: NOT_FOUND,
  ENOTDIR: NOT_FOUND,
  EACCES: DENIED,
  EPERM: DENIED,
  EISDIR: ["it is a folder", "Name a file."],
  ENOSPC: ["the disk is full", "Free some space."],
  EROFS: ["the disk is read-only", "Choose another place."],
};

export function fileError(file: string, error: unknown, action: "read" | "written"): QuorateError {
  if (error instanceof QuorateError) return error;
  const { code = "unknown error" } = error as NodeJS.ErrnoException;
  const [reason, remedy] = EXPLANATIONS[code] ?? [code, "Check the path and the disk."];
  const cause = `it cannot be ${action}: ${reason}`;
  // A URL with a mistyped scheme is taken for a path, and may hold a password.
  const name = file.includes("://") ? file.replace(/:\/\/.*@/, "://").replace(/[?#].*/, "") : file;
  return new QuorateError(action === "read" ? "unreadable" : "unwritable", { file: name, cause, remedy });
}
