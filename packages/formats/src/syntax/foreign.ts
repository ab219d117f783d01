import { Rejection } from "../place.ts";

const FOREIGN = [
  {
    sign: /^</,
    code: "html-input",
    cause: "this is an HTML or XML page, not JSON",
    remedy: "It may be an error or sign-in page. Fetch the raw JSON instead.",
  },
  {
    sign: /^```/,
    code: "syntax",
    cause: "the text is inside a Markdown code fence",
    remedy: "Remove the lines of backticks.",
  },
  {
    sign: /^version https:\/\/git-lfs/,
    code: "unknown-format",
    cause: "this is a Git LFS pointer, not the file itself",
    remedy: "Fetch the file with `git lfs pull`.",
  },
];

/** Names what a text is, where it is plainly something else than JSON or YAML. Quotes none of it: it may hold secrets. */
export function rejectForeign(start: string): void {
  const firstLine = start.split("\n").find((line) => !/^\s*(#|$)/.test(line)) ?? "";
  const foreign = FOREIGN.find(({ sign }) => sign.test(firstLine.trim()));
  if (foreign) throw new Rejection(foreign.code, [], foreign, 0);
}
