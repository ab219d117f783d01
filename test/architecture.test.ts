import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "./support/command.ts";

const MAY_IMPORT = {
  core: [],
  formats: ["core"],
  search: ["core"],
  analysis: ["core", "search"],
  protocols: ["core"],
  simulator: ["core", "search", "analysis", "protocols"],
  library: ["core", "formats", "search", "analysis", "protocols", "simulator"],
  text: ["core", "analysis", "simulator"],
  report: ["core", "formats", "search", "analysis", "simulator", "text"],
  cli: ["core", "formats", "search", "analysis", "protocols", "simulator", "text", "report"],
};

function sourcesOf(name) {
  const folder = join(ROOT, "packages", name, "src");
  const files = readdirSync(folder, { recursive: true }).filter((file) => /(?<!\.test)\.tsx?$/.test(file));
  return files.map((file) => ({ file, text: readFileSync(join(folder, file), "utf8") }));
}

test.each(readdirSync(join(ROOT, "packages")))("%s imports only what is below it", (name) => {
  const imported = sourcesOf(name).flatMap(({ text }) =>
    Array.from(text.matchAll(/"@quorate\/(\w+)/g), (match) => match[1]),
  );
  expect([...new Set(imported)].sort()).toEqual(MAY_IMPORT[name].toSorted());
});

test("outside the command line, only the solver's thread depends on Node", () => {
  const sources = Object.keys(MAY_IMPORT)
    .filter((name) => name !== "cli")
    .flatMap(sourcesOf);
  const bound = sources.filter(({ text }) => /"node:|\bprocess\.[a-z]|\bBuffer\b|\bfetch\(/.test(text));
  expect(bound.map(({ file }) => file)).toEqual([join("solver", "clingo-thread.ts")]);
});
