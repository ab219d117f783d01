import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { quorate, ROOT, sample, start } from "./support/command.ts";

const PAGES = [
  "README.md",
  ...readdirSync(join(ROOT, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const blocksOf = (text, language) =>
  Array.from(text.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\`$`, "gms")), (match) => match[1]);

const FOLDERS = { "docs/operators.md": sample("operator"), "docs/changes.md": sample("operator") };

function outputOf(command, cwd) {
  const args = command.replace(/^\$ (quorate|npm start( --)?) ?/, "").split(" ");
  return quorate(args[0] ? args : ["check", "fixtures/samples/network.yaml"], { cwd });
}

describe.each(PAGES)("the examples in %s", (page) => {
  const text = readFileSync(join(ROOT, page), "utf8");

  for (const block of blocksOf(text, "console")) {
    const [command] = block.split("\n");
    test(command, async () => {
      const { stdout, stderr } = await outputOf(command, FOLDERS[page]);
      const real = `${command}\n${stdout}${stderr}`;
      if (!process.env.QUORATE_UPDATE_DOCS) return expect(block).toBe(real);
      writeFileSync(
        join(ROOT, page),
        readFileSync(join(ROOT, page), "utf8").replace(`${block}\`\`\``, () => `${real}\`\`\``),
      );
    });
  }

  for (const input of blocksOf(text, "yaml")) {
    test("a network reads without a warning", async () => {
      expect(await quorate(["convert", "-", "--to", "native"], { input })).toMatchObject({ code: 0, stderr: "" });
    });
  }

  for (const input of blocksOf(text, "yaml policy")) {
    test("a policy is read, and its names are found", async () => {
      const { stdout } = await quorate(["check", sample("network.yaml"), "--policy", "-"], { input });
      expect(stdout).toMatch(/^(PASS|FAIL)/);
    });
  }

  for (const input of blocksOf(text, "js").filter((program) => program.includes("console.log"))) {
    test("a program prints what its comments say", async () => {
      const said = Array.from(input.matchAll(/^console\.log.*; \/\/ (.*\n)/gm), (match) => match[1]).join("");
      expect(await start(process.execPath, ["--input-type=module"], { input }).done).toEqual({
        code: 0,
        stdout: said,
        stderr: "",
      });
    });
  }

  test("link to files that exist", () => {
    const targets = Array.from(text.matchAll(/\]\((?!https:)([^)#]+)/g), (match) => join(ROOT, page, "..", match[1]));
    for (const target of targets) expect(() => readFileSync(target), target).not.toThrow();
  });

  test("link to headings that exist", () => {
    for (const [, file, anchor] of text.matchAll(/\]\((?!https:)([^)#]*)#([^)]+)/g)) {
      const target = file ? readFileSync(join(ROOT, page, "..", file), "utf8") : text;
      const anchors = Array.from(target.matchAll(/^#+ (.*)/gm), ([, heading = ""]) =>
        heading
          .toLowerCase()
          .replace(/[^\w -]/g, "")
          .replace(/ /g, "-"),
      );
      expect(anchors, file).toContain(anchor);
    }
  });
});
