import { readFileSync } from "node:fs";
import { join } from "node:path";
import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { writeNetwork } from "../packages/library/src/formats.ts";
import { advise, check, diff, readNetwork } from "../packages/library/src/index.ts";
import { parsedForm } from "../packages/library/src/network.ts";
import { domain, domains, group, keyOf, networkToml, publicBytes, snapshotOf, xdrOf } from "./support/cfg.ts";
import { folderWith, quorate, quorateJson, sample } from "./support/command.ts";
import { plainOf } from "./support/networks.ts";
import { expectedRules, marginOf, randomReview } from "./support/policy.ts";
import { forAll } from "./support/random.ts";

const isMet = (trial, network = trial.network) => expectedRules({ ...trial, network }).every(Boolean);

test("every suggestion meets the policy by the definitions, with the margins that it states", async () => {
  let count = 0;
  await forAll(randomReview, 100, async (trial) => {
    const { met, suggestions } = await advise(await readNetwork(trial.text), {
      policy: JSON.stringify(trial.policy),
      maxEdits: 2,
    });
    expect(met).toBe(isMet(trial));
    for (const { network, after } of suggestions) {
      const edited = plainOf(parsedForm(network).system);
      expect(isMet(trial, edited)).toBe(true);
      for (const margin of after.margins)
        expect(margin.most ?? Number.POSITIVE_INFINITY).toBe(marginOf(edited, trial.groupOf, margin));
      count++;
    }
  });
  expect(count).toBeGreaterThan(40);
});

test("where a node's own threshold is all that needs changing, something is found", async () => {
  let count = 0;
  await forAll(randomReview, 200, async (trial) => {
    const [gate] = trial.network;
    const isPlain =
      gate &&
      !gate.weights &&
      new Set(gate.members.map((member) => inspect(member, { depth: 9 }))).size === gate.members.length;
    const thresholds = isPlain
      ? [-1, 1]
          .map((change) => Number(gate.threshold) + change)
          .filter((each) => each >= 1 && each <= gate.members.length)
      : [];
    if (isMet(trial) || !thresholds.some((threshold) => isMet(trial, trial.network.with(0, { ...gate, threshold }))))
      return;
    const { suggestions } = await advise(await readNetwork(trial.text), {
      policy: JSON.stringify(trial.policy),
      for: "n0",
      maxEdits: 1,
    });
    expect(suggestions[0].edits).toMatchObject([{ nodes: ["n0"] }]);
    count++;
  });
  expect(count).toBeGreaterThan(2);
});

describe("a fragment, once pasted, gives the network that was judged", () => {
  async function expectPasted(inputs, options, paste, as = undefined) {
    const { suggestions } = await advise(await readNetwork(inputs, { as }), { ...options, limit: 9 });
    expect(suggestions.length).toBeGreaterThan(0);
    for (const { fragments, network } of suggestions) {
      const pasted = await readNetwork(inputs.with(-1, fragments.reduce(paste, inputs.at(-1))), { as });
      expect((await check(pasted, options)).rules.filter(({ ok }) => !ok)).toEqual([]);
      expect((await diff(network, pasted)).changes).toEqual([]);
    }
    return suggestions;
  }

  function inValidators(file, { instructions, text }) {
    const said = instructions.join("\n");
    const removed = /Remove the .* of (.*)/.exec(said)?.[1] ?? "";
    const tables = file.split(/^(?=\[\[)/m).filter((table) => !removed.includes(/NAME=(".*")/.exec(table)?.[1]));
    const regrade = (all, [, quality, home]) =>
      all.replace(new RegExp(`(HOME_DOMAIN=${home}\nQUALITY=)".*"`), `$1${quality}`);
    const regraded = [...said.matchAll(/Set QUALITY=(".*") for (".*")/g)].reduce(regrade, tables.join(""));
    return `${said.includes("UNSAFE_QUORUM=true") ? "UNSAFE_QUORUM=true\n" : ""}${regraded}\n${text}`;
  }

  const NETWORK = snapshotOf("abcde", 4);

  test("in [[VALIDATORS]], which is kept where it can say it", async () => {
    const [best] = await expectPasted(
      [NETWORK, domains("abc")],
      { for: "self", by: "org", minBlocking: 2 },
      inValidators,
    );
    expect([best.edits[0].kind, best.fragments[0].text]).toEqual([
      "add-organization",
      expect.stringMatching(/^\[\[HOME_DOMAINS\]\].*curl -sf https:\/\/[de]1.example\/\{0\}/s),
    ]);
    await expectPasted([domains("abcd") + domain("e", "HIGH", 2)], {}, inValidators);
    await expectPasted([domains("abcdefg")], { minSplitting: 5 }, inValidators);
  });

  test("in [QUORUM_SET]", async () => {
    const paste = (file, { text }) => file.slice(0, file.indexOf("[QUORUM_SET")) + text;
    const names = `NODE_NAMES=["${keyOf("a1")} first"]\nNODE_SEED="REDACTED self"\nNODE_IS_VALIDATOR=true\n`;
    await expectPasted([NETWORK, names + group("QUORUM_SET", "$first $self c1")], {}, paste, "b1");
    await expectPasted([group("QUORUM_SET", "a b c d") + group("QUORUM_SET.1", "e f $d", 51)], {}, paste);
  });

  test("in MobileCoin's TOML and in XDR", async () => {
    await expectPasted([networkToml(3, "abcdef")], { minSplitting: 2 }, (file, { text }) =>
      file.replace(/quorum_set.*/s, text),
    );
    await expectPasted(
      [xdrOf({ threshold: 2, keys: [..."abcd"].map(publicBytes) }).toString("base64")],
      {},
      (_, { text }) => text,
    );
  });

  test.each([
    ["stellarbeat", (file) => file.map((entry) => [entry.publicKey, entry])],
    ["stellar-core", (file) => file.nodes.map((entry) => [entry.node, entry])],
    ["python-fbas", (file) => file.validators.map((entry) => [entry.id, entry])],
    ["native", (file) => Object.entries(file.nodes)],
  ])("in %s", async (format, entriesOf) => {
    const { text: written } = await writeNetwork(await readNetwork(snapshotOf("abcd", 2)), format);
    await expectPasted([{ name: "net.json", content: written }], {}, ({ content }, { nodes, text, instructions }) => {
      const [file, fields] = [JSON.parse(content), JSON.parse(`{${text}}`)];
      const own = file.qsets ? { qset: /"qset": "(.*)"/.exec(instructions[0])[1] } : fields;
      Object.assign(file.qsets ?? {}, fields);
      for (const [id, entry] of entriesOf(file)) if (nodes.includes(id)) Object.assign(entry, own);
      return { content: JSON.stringify(file) };
    });
  });
});

test("an archive that a shell could misread is not copied into HISTORY", async () => {
  const network = await readNetwork([
    snapshotOf("abcd", 3, () => ({ historyUrl: "https://x.example/$(id)" })),
    domains("abc"),
  ]);
  const { suggestions } = await advise(network, { for: "self", by: "org", minBlocking: 2 });
  expect([
    suggestions.length > 0,
    JSON.stringify(suggestions.map(({ fragments }) => fragments)).includes("$(id)"),
  ]).toEqual([true, false]);
});

test("it shows the margins that an edit lowers, and what no edit can mend", async () => {
  const { suggestions } = await advise(await readNetwork(snapshotOf("abcd", 3)), { minSplitting: 4 });
  expect(suggestions[0].margins).toContainEqual(
    expect.objectContaining({ kind: "blocking", by: "node", trend: "worse" }),
  );
  const result = await advise(await readNetwork(`NODE_IS_VALIDATOR=true\n${domains("abcd")}`));
  expect(result).toMatchObject({
    met: false,
    suggestions: [],
    beyondEdits: [{ rule: "home-domain" }],
    tried: { depth: 0 },
  });
});

test("-o writes the first suggestion, but never over an input", async () => {
  const cwd = folderWith({ "net.json": snapshotOf("abcd", 2) });
  expect(await quorateJson(["advise", "net.json", "-o", "new.json"], { cwd })).toMatchObject({
    code: 0,
    file: "new.json",
  });
  expect((await quorate(["check", "new.json", "--format", "stellarbeat"], { cwd })).code).toBe(0);
  expect((await quorate(["advise", "net.json", "-o", "./net.json"], { cwd })).code).toBe(2);
  expect(readFileSync(join(cwd, "net.json"), "utf8")).toBe(snapshotOf("abcd", 2));
});

test("if nothing is found, it says what was tried", async () => {
  const { code, stdout } = await quorate(["advise", sample("network.yaml"), "--min-blocking", "9", "--max-edits", "1"]);
  expect([code, stdout]).toEqual([
    0,
    expect.stringMatching(/^NO SUGGESTION.*Tried\n {2}- \d+ edited networks, with up to 1 edit/s),
  ]);
  expect((await quorateJson(["advise", sample("asymmetric.yaml")])).error.code).toBe("wrong-model");
});

test("a file of 900 validators is rewritten without trying every quality for every domain", async () => {
  const text = Array.from({ length: 300 }, (_, index) => domain(`o${index}x`, "HIGH")).join("");
  const network = parsedForm(await readNetwork(text));
  const inner = Array.from({ length: 299 }, (_, index) => ({
    threshold: 2,
    keys: [1, 2, 3].map((number) => keyOf(`o${index}x${number}`)),
    inner: [],
  }));
  const { instructions } = await network.configurations[0].rewrite({ threshold: 200, keys: [], inner }, network.nodes);
  expect(instructions).toEqual([expect.stringMatching(/^Remove .*o299x3/)]);
}, 5000);

test.each([
  [domains("abc"), "FAILURE_SAFETY=1", (text) => `FAILURE_SAFETY=1\n${text}`],
  [domains("abcd") + domain("e", "HIGH", 1), 'QUALITY=\\"MEDIUM', () => domains("abcd") + domain("e", "MEDIUM", 1)],
])("a file that needs only a setting keeps its quorum set", async (text, setting, mend) => {
  const { suggestions } = await advise(await readNetwork(text), { limit: 20 });
  const kept = suggestions.find(({ edits }) => edits[0].kind === "setting");
  expect(JSON.stringify(kept.fragments)).toContain(setting);
  expect((await check(await readNetwork(mend(text)))).ok).toBe(true);
});

test("a new validator does not take the name of an archive", async () => {
  const { suggestions } = await advise(
    await readNetwork([snapshotOf("abcd", 3), `${domains("abc")}[HISTORY.d1]\nget="x"`]),
  );
  expect(suggestions[0].fragments[0].text).toContain('NAME="d1_2"');
});

test("a setting that the file has is replaced, not repeated", async () => {
  const { suggestions } = await advise(await readNetwork(`FAILURE_SAFETY=0\n${domains("abcd")}`));
  expect(suggestions[0].fragments[0].instructions).toEqual(["Put this in place of FAILURE_SAFETY."]);
});
