import { readFileSync } from "node:fs";
import { join } from "node:path";
import { XMLParser, XMLValidator } from "fast-xml-parser";
import { marked } from "marked";
import { describe, expect, test } from "vitest";
import { parseYaml } from "../packages/formats/src/syntax/yaml.ts";
import { domains, group, snapshotOf } from "./support/cfg.ts";
import { BIN, folderWith, quorate, ROOT, sample, start } from "./support/command.ts";

const HOSTILE = '<b>x</b> [y](z) ```\n::error::%0A @me #1 www.a.b "&';
const FILE = "my, node:1.cfg";
const filesWith = (more) =>
  folderWith({
    "net.json": snapshotOf("abcd", 3, (name) => ({ name: HOSTILE + name })),
    [FILE]: `# ours\n${group("QUORUM_SET", "a1 b1 c1")}`,
    ...more,
  });
const printed = (format, ...more) =>
  quorate(["check", "net.json", FILE, "--min-blocking", "2", "--for", "self", "--output-format", format, ...more], {
    cwd: filesWith(),
  });
const yamlIn = (name) => parseYaml(readFileSync(join(ROOT, name), "utf8")).value;

describe("names stay text, and findings point at their line, in", () => {
  test("annotations", async () => {
    const { code, stdout, stderr } = await printed("github");
    const lines = stdout.trimEnd().split("\n");
    expect([code, stderr, lines.pop()]).toEqual([1, "", "quorate check: fail"]);
    for (const line of lines)
      expect(line).toMatch(/^::(error|warning) file=my%2C node%3A1.cfg,line=2,title=Quorate%3A [a-z-]+::/);
    expect(lines[1]).toContain("\\u000a::error::%250A");
  });

  test("Markdown", async () => {
    const html = marked.parse((await printed("markdown")).stdout);
    expect([...new Set(html.match(/(?<=<)\w+/g))].sort()).toEqual([
      "code",
      "details",
      "h3",
      "li",
      "p",
      "pre",
      "strong",
      "summary",
      "ul",
    ]);
    expect(html.replace(/<pre>.*<\/pre>/s, "")).not.toMatch(/@me| #1/);
    expect(html).toContain("my, node:1.cfg:2: ");
  });

  test("JUnit", async () => {
    const { stdout } = await printed("junit");
    expect(XMLValidator.validate(stdout)).toBe(true);
    const { testsuite } = new XMLParser({ ignoreAttributes: false, attributeNamePrefix: "", htmlEntities: true }).parse(
      stdout,
    ).testsuites;
    expect([testsuite.tests, testsuite.failures, testsuite.testcase.length]).toEqual(["4", "2", 4]);
    expect(testsuite.testcase.at(-1)).toMatchObject({
      file: FILE,
      line: "2",
      failure: { message: expect.stringContaining("<b>x</b>") },
    });
  });

  test("SARIF", async () => {
    const [{ results, tool }] = JSON.parse((await printed("sarif")).stdout).runs;
    const physicalLocation = { artifactLocation: { uri: "my%2C%20node%3A1.cfg" }, region: { startLine: 2 } };
    for (const result of results)
      expect(result).toMatchObject({
        ruleId: tool.driver.rules[result.ruleIndex].id,
        locations: [{ physicalLocation }],
      });
    expect(results[1]).toMatchObject({ level: "error", message: { text: expect.stringContaining("\\[y\\](z)") } });
  });
});

test("a split points at a node of its smaller side, and bad input at its fault", async () => {
  const annotated = async (...names) =>
    (await quorate(["check", ...names.map((name) => `fixtures/samples/${name}`), "--output-format", "github"])).stdout;
  expect(await annotated("network.yaml", "change.yaml")).toMatch(
    /^::error file=fixtures\/samples\/change.yaml,line=5,/,
  );
  expect(await annotated("mistake.yaml")).toMatch(/^::error file=fixtures\/samples\/mistake.yaml,line=4,/);
});

test("diff has the same formats, and --save never replaces an input", async () => {
  const cwd = folderWith({ "old.cfg": domains("abcd"), "new.cfg": domains("abc") });
  expect((await quorate(["diff", "old.cfg", "new.cfg", "--save", "markdown=out.md"], { cwd })).code).toBe(1);
  expect(readFileSync(join(cwd, "out.md"), "utf8")).toMatch(
    /^### Quorate diff .* failed.*Nodes to halt the network fall from 4 to 2/s,
  );
  expect((await quorate(["diff", "old.cfg", "new.cfg", "--save", "text=new.cfg"], { cwd })).code).toBe(2);
  expect(readFileSync(join(cwd, "new.cfg"), "utf8")).toBe(domains("abc"));
});

test("the action's script fails a bad file and passes a good one", async () => {
  const { inputs, runs } = yamlIn("action.yml");
  const { run, env } = runs.steps.at(-1);
  const cwd = filesWith({
    "good one.cfg": domains("abcd"),
    "p.yaml": "{ version: 1, margins: [{ minBlocking: 2, for: self }] }",
  });
  const withInputs = (given) => {
    const filled = Object.entries(env).map(([name, text]) => [
      name,
      text.replace(/\$\{\{ inputs\.(\w+) \}\}/, (_, key) => given[key] ?? inputs[key].default),
    ]);
    const runner = { GITHUB_ACTION_PATH: ROOT, GITHUB_STEP_SUMMARY: join(cwd, "summary.md") };
    return start("bash", ["-e", "-o", "pipefail", "-c", run], {
      cwd,
      env: { ...Object.fromEntries(filled), ...runner },
    }).done;
  };
  const bad = await withInputs({ inputs: `net.json\n  ${FILE}\n`, policy: "p.yaml", sarif: "out.sarif" });
  expect(bad).toMatchObject({ code: 1, stdout: expect.stringContaining("title=Quorate%3A min-blocking") });
  expect(JSON.parse(readFileSync(join(cwd, "out.sarif"), "utf8")).version).toBe("2.1.0");
  expect(
    (await withInputs({ inputs: "net.json\ngood one.cfg", as: "new", options: "--strict --min-splitting 2" })).code,
  ).toBe(0);
  expect(readFileSync(join(cwd, "summary.md"), "utf8")).toContain("passed");
});

test("the pre-commit hook's command fails a bad file and passes a good one", async () => {
  const [{ entry, args, files }] = yamlIn(".pre-commit-hooks.yaml");
  const [program, ...words] = entry.split(" ");
  expect([
    join(ROOT, JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")).bin[program]),
    new RegExp(files).test(args[0]),
  ]).toEqual([BIN, true]);
  const codeFor = async (name) =>
    (
      await quorate([...words, ...args], {
        cwd: folderWith({ [args[0]]: readFileSync(sample(`operator/${name}`), "utf8") }),
      })
    ).code;
  expect([await codeFor("stellar-core.cfg"), await codeFor("mended.cfg")]).toEqual([1, 0]);
});
