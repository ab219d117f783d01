import { createServer } from "node:http";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { diffOf } from "../packages/analysis/src/index.ts";
import { diff, readNetwork } from "../packages/library/src/index.ts";
import { parsedForm } from "../packages/library/src/network.ts";
import { Clock } from "../packages/search/src/index.ts";
import { domains, group, seedOf, snapshotOf } from "./support/cfg.ts";
import { folderWith, quorateJson, sample } from "./support/command.ts";
import { hardNetwork } from "./support/hard.ts";
import { nativeText } from "./support/networks.ts";
import { verdict } from "./support/oracle.ts";
import { marginOf, randomReview } from "./support/policy.ts";
import { forAll } from "./support/random.ts";

const between = async (before, after, options) => diff(await readNetwork(before), await readNetwork(after), options);

function withOneChange(random) {
  const { network, groupOf } = randomReview(random);
  const chosen = random.pick(network);
  const changed = chosen && {
    ...chosen,
    threshold: BigInt(chosen.threshold) + random.pick(chosen.threshold > 0 ? [-1n, 1n] : [1n]),
  };
  return { groupOf, networks: [network, network.map((gate) => (gate === chosen ? changed : gate))] };
}

test("it fails exactly when the verdict or a margin gets worse", () =>
  forAll(withOneChange, 90, async ({ networks, groupOf }) => {
    const result = await between(
      ...networks.map((network) => nativeText(network, (node) => ({ org: `o${groupOf[node]}` }))),
    );
    const verdicts = networks.map((network) => verdict(network));
    const names = ["node", "org"].flatMap((by) => [
      { kind: "blocking", by, scope: "all" },
      ...(verdicts.includes("no-quorum") ? [] : ["core", "all"].map((scope) => ({ kind: "splitting", by, scope }))),
    ]);
    const expected = names.map((name) => {
      const [before, after] = networks.map((network) => marginOf(network, groupOf, name));
      return { ...name, trend: after < before ? "worse" : after > before ? "better" : "same" };
    });
    expect(result.margins).toMatchObject(expected);
    const [before, after] = verdicts.map((each) => ["intersects", "no-quorum", "split"].indexOf(each));
    expect(result.ok).toBe(after <= before && expected.every(({ trend }) => trend !== "worse"));
    expect(result.regressions.length === 0).toBe(result.ok);
  }));

test("reordering, renaming and another way to write it are no change", async () => {
  const renamed = JSON.parse(
    snapshotOf("dcba", 3, (name) => ({ name: `New ${name}`, homeDomain: `new.${name[0]}` })),
  ).reverse();
  const manual = [..."abcd"].map((home) => group(`QUORUM_SET.${home}`, `${home}3 ${home}1 ${home}2`, 51)).join("");
  const pairs = [
    [snapshotOf("abcd", 3), JSON.stringify([...renamed, { publicKey: "watcher" }])],
    [domains("abcd"), manual],
    ["nodes: { a: { trusts: '1 of (1 of (a))' } }", "nodes: { a: { slices: [[a]] } }"],
  ];
  for (const pair of pairs) expect(await between(...pair)).toMatchObject({ ok: true, changes: [], regressions: [] });
});

test("it says which validators, thresholds and groups changed, and the top tier", async () => {
  const { changes } = await between(
    snapshotOf("abcd", 3),
    snapshotOf("abce", 4, (name) => (name === "a1" ? { homeDomain: "b" } : {})),
  );
  expect(changes.map(({ message }) => message)).toEqual([
    "The quorum set of a1, a2, a3 and 6 more adds e1, e2 and e3; drops d1, d2 and d3; goes from 3 of 4 to 4 of 4 at the top level.",
    "3 nodes joined: e1, e2 and e3.",
    "3 nodes left: d1, d2 and d3.",
    "With another organisation: a1.",
    "The top tier gains e1, e2 and e3, and loses d1, d2 and d3.",
  ]);
});

test("a watcher that weakens only itself fails too", async () => {
  const cwd = folderWith({ "net.json": snapshotOf("abcd", 3), "old.cfg": domains("abcd"), "new.cfg": domains("abc") });
  const { code, regressions } = await quorateJson(["diff", "old.cfg", "new.cfg", "--base", "net.json"], { cwd });
  expect([code, regressions.map((each) => `${each.kind} ${each.by} ${each.for}`)]).toEqual([
    1,
    ["blocking node self", "blocking org self", "start-up undefined self"],
  ]);
});

test("the other models are compared by what they survive, and never with another model", async () => {
  const tolerating = (count) =>
    `{ model: asymmetric, nodeGroups: [{ ids: p1..p7, failProne: '${count} of (p1..p7)' }] }`;
  expect((await between(tolerating(2), tolerating(1))).regressions.map(({ kind }) => kind)).toEqual([
    "blocking",
    "guarantee",
  ]);
  expect((await between(tolerating(2), tolerating(3))).regressions[0].kind).toBe("verdict");
  expect((await quorateJson(["diff", sample("network.yaml"), sample("asymmetric.yaml")])).error.code).toBe(
    "mixed-models",
  );
});

test("what was not compared in time is no pass", async () => {
  const file = join(folderWith({ "hard.json": hardNetwork() }), "hard.json");
  expect(await quorateJson(["diff", file, file, "--time-limit", "0.2"])).toMatchObject({
    code: 3,
    ok: false,
    exact: false,
  });
});

test("a watcher's own margins are compared although only the old file has its seed", async () => {
  const base = snapshotOf("abcde", 4);
  const old = `NODE_SEED="${seedOf("w")} self"\n${domains("abcde")}`;
  const result = await between([base, old], [base, domains("abcde", "CRITICAL")]);
  expect(result.changes).toMatchObject([{ kind: "quorum-set" }]);
  expect(result.regressions).toContainEqual(expect.objectContaining({ kind: "blocking", for: "self" }));
  const other = await between([base, old.replace(seedOf("w"), seedOf("a1"))], [base, domains("abcde")]);
  expect(other.warnings.map(({ code }) => code)).toContain("different-nodes");
});

test("in a folder, a regression points at the file that changed", async () => {
  const file = (name, percent) => ({
    name: `${name}.cfg`,
    content: `NODE_SEED="${seedOf(name)}"\nNODE_IS_VALIDATOR=true\n${group("QUORUM_SET", "a b c d", percent)}`,
  });
  const folder = (percent) => [file("a"), file("b"), file("c", percent), file("d")];
  const { regressions } = await between(folder(67), folder(100));
  expect([...new Set(regressions.map(({ file }) => file))]).toEqual(["c.cfg"]);
});

test("a node that would no longer start, or vote, fails although no margin moves", async () => {
  const file = (head) => `NODE_SEED="REDACTED self"\n${head}\n${group("QUORUM_SET", "$self b c d")}`;
  const sound = file("NODE_IS_VALIDATOR=true");
  for (const after of [file(""), file("NODE_IS_VALIDATOR=true\nFAILURE_SAFETY=3")]) {
    expect(await between(sound, after)).toMatchObject({ ok: false, changes: [], regressions: [{ kind: "start-up" }] });
    expect([(await between(after, after)).ok, (await between(after, sound)).ok]).toEqual([true, true]);
  }
});

test("nor is a guarantee that was not worked out, although every other margin was", async () => {
  const text = "{ model: asymmetric, nodeGroups: [{ ids: p1..p7, failProne: 'sparing 3 of (p1..p4)' }] }";
  const network = parsedForm(await readNetwork(text));
  const clock = new Clock();
  const isLate = () => clock.stage === "finding how many faults can fork the network";
  Object.defineProperties(clock, {
    isDue: { get: isLate },
    stoppedBy: { get: () => (isLate() ? "time-limit" : undefined) },
  });
  expect(await diffOf(network, network, {}, { clock })).toMatchObject({ ok: false, exact: false, regressions: [] });
});

test("a base that is downloaded is the same for both sides", async () => {
  let threshold = 3;
  const server = createServer((_, reply) => reply.end(snapshotOf("abcd", threshold++)));
  await new Promise((ready) => server.listen(0, "127.0.0.1", ready));
  onTestFinished(() => server.close().closeAllConnections());
  const cwd = folderWith({ "my.cfg": domains("abcd") });
  const result = await quorateJson(
    ["diff", "my.cfg", "my.cfg", "--base", `http://127.0.0.1:${server.address().port}/`],
    { cwd },
  );
  expect([result.code, result.changes, threshold]).toEqual([0, [], 4]);
});
