import { describe, expect, test } from "vitest";
import { analyze, check, QuorateError, readNetwork } from "../packages/library/src/index.ts";
import {
  bytesFor,
  domain,
  domains,
  group,
  keyOf,
  networkToml,
  peerUri,
  publicBytes,
  seedOf,
  snapshotOf,
  strkey,
  xdrOf,
} from "./support/cfg.ts";
import { folderWith, quorate, quorateJson } from "./support/command.ts";
import { checked, codes, FOUR, setOf, TYPO, UNSAFE, validating } from "./support/configured.ts";
import { forAll } from "./support/random.ts";

describe("a quorum set", () => {
  test.each([
    [51, [2, 2, 3, 3, 4, 4, 5, 6]],
    [66, [2, 2, 3, 4, 4, 5, 6, 7]],
    [undefined, [2, 3, 3, 4, 5, 5, 7, 7]],
  ])("at %s percent rounds up", async (percent, thresholds) => {
    const thresholdOf = async (count) =>
      Number.parseInt(await setOf(group("QUORUM_SET", [..."abcdefghij".slice(0, count)].join(" "), percent)), 10);
    expect(await Promise.all([2, 3, 4, 5, 6, 7, 9, 10].map(thresholdOf))).toEqual(thresholds);
  });

  test.each([
    [
      "an implied parent",
      group("QUORUM_SET.x.1", "a b", 51) + group("QUORUM_SET.x.2", "c") + group("QUORUM_SET", "d", 100),
      "2[2[1[c] 2[a b]] d]",
    ],
    ["one domain", domain("a", "MEDIUM", 4), "3[a1 a2 a3 a4]"],
    ["one validator", domain("a", "LOW", 1), "1[a1]"],
    ["lone validators", domains("ab") + domain("c", "MEDIUM", 1), "3[2[a1 a2 a3] 2[b1 b2 b3] c1]"],
    [
      "critical domains",
      domains("abc", "CRITICAL") + domain("d", "LOW", 2),
      "4[2[a1 a2 a3] 2[b1 b2 b3] 2[c1 c2 c3] 2[d1 d2]]",
    ],
    ["the node itself", validating("me", "a") + domain("a", "HIGH", 2), "2[a1 a2 self]"],
    ["a watcher", `NODE_HOME_DOMAIN="a"\n${domain("a", "MEDIUM", 2)}`, "2[a1 a2]"],
    ["both styles", UNSAFE + domains("a") + group("QUORUM_SET", "$a1 $a2", 100), "2[a1 a2]"],
  ])("with %s is what stellar-core makes of it", async (_, text, expected) => expect(await setOf(text)).toBe(expected));
});

describe("whose file it is", () => {
  const SNAPSHOT = snapshotOf("abcd", 3);
  const LONER = `${UNSAFE}NODE_IS_VALIDATOR=true\n${group("QUORUM_SET", "$self", 100)}`;
  const nodeOf = async (inputs, options) => (await checked(inputs, options)).configurations.map(({ node }) => node);

  test("comes from the seed, --as, or a name that fits", async () => {
    expect(await nodeOf([SNAPSHOT, validating("a1") + FOUR])).toEqual([keyOf("a1")]);
    expect(await nodeOf([SNAPSHOT, LONER], { as: "B2" })).toEqual([keyOf("b2")]);
    expect(await nodeOf([SNAPSHOT, LONER], { as: keyOf("z") })).toEqual([keyOf("z")]);
    expect(await nodeOf([SNAPSHOT, LONER], { as: "new" })).toEqual(["self"]);
    expect(await nodeOf([SNAPSHOT, `NODE_SEED="REDACTED c3"\n${LONER}`])).toEqual([keyOf("c3")]);
    expect(await nodeOf([SNAPSHOT, { name: "nodes/d1/stellar-core.cfg", content: LONER }])).toEqual([keyOf("d1")]);
  });

  test("decides the verdict, so a validator must say", async () => {
    expect((await checked([SNAPSHOT, LONER], { as: "a1" })).verdict).toBe("split");
    await expect(readNetwork([SNAPSHOT, LONER])).rejects.toMatchObject({ code: "unknown-identity" });
    await expect(readNetwork([SNAPSHOT, LONER], { as: "a9" })).rejects.toMatchObject({ code: "unknown-name" });
    await expect(readNetwork([SNAPSHOT, LONER], { as: TYPO })).rejects.toThrow("checksum");
    await expect(readNetwork(SNAPSHOT, { as: "a1" })).rejects.toMatchObject({ code: "usage" });
  });

  test("a damaged seed says nothing, and is warned of", async () => {
    const result = await checked(`NODE_SEED="${seedOf("a").slice(0, 50)}"\n${FOUR}`);
    expect([result.configurations[0].node, codes(result)]).toEqual(["self", ["quorum-sets-assumed", "bad-seed"]]);
  });

  test("a snapshot that comes after it does not replace it in silence", async () => {
    expect(codes(await checked([LONER, SNAPSHOT], { as: "a1" }))).toContain("configuration-replaced");
  });

  test("nor does it stop the check, if it has no quorum set for that node", async () => {
    const later = snapshotOf("abcd", 3, (name) => (name === "a1" ? { quorumSet: null } : {}));
    expect(codes(await checked([LONER, later], { as: "a1" }))).toContain("configuration-replaced");
  });

  test("only a lone file lends its quorum set to its validators", async () => {
    const { configurations, counts, warnings } = await checked(FOUR);
    expect([configurations[0].assumed.length, counts.inQuorum, warnings[0].code]).toEqual([
      4,
      5,
      "quorum-sets-assumed",
    ]);
    expect((await checked([SNAPSHOT, FOUR])).configurations[0].assumed).toEqual([]);
  });

  test("a folder is a network, and its snapshot goes first", async () => {
    const file = (name) => validating(name) + group("QUORUM_SET", "a b c d".replace(name, "$self"));
    const four = Object.fromEntries([..."abcd"].map((name) => [`${name}.cfg`, file(name)]));
    expect(await quorateJson(["check", folderWith(four)])).toMatchObject({
      code: 0,
      counts: { nodes: 4, inQuorum: 4 },
      warnings: [],
    });
    expect(await quorateJson(["check", folderWith({ "a1.cfg": LONER, "z.json": SNAPSHOT })])).toMatchObject({
      code: 1,
      verdict: "split",
    });
  });

  test("MobileCoin's files are each of the peer that they leave out", async () => {
    const files = [..."abcd"].map((name) => networkToml(2, "abcd".replace(name, "")));
    expect(await nodeOf(files)).toEqual([..."abcd"].map((name) => publicBytes(name).toString("base64")));
    expect((await analyze(await readNetwork(files))).guarantee.nodes).toBe(1);
  });
});

describe("the other formats", () => {
  test("MobileCoin's JSON, with inner sets", async () => {
    const node = (name) => ({ type: "Node", args: `${name}.example:443` });
    const members = [node("a"), { type: "InnerSet", args: { threshold: 1, members: [node("b"), node("c")] } }];
    const file = {
      broadcast_peers: [peerUri("a")],
      known_peers: [..."bc"].map(peerUri),
      quorum_set: { threshold: 2, members },
    };
    expect((await setOf(JSON.stringify(file))).replaceAll(".example:443", "")).toBe("2[1[b c] a]");
    await expect(readNetwork(JSON.stringify({ ...file, known_peers: [] }))).rejects.toThrow(
      'no peer has the address "b.example:443"',
    );
  });

  test("XDR, however it is wrapped", async () => {
    const text = xdrOf({
      threshold: 2,
      keys: [bytesFor("a")],
      inner: [{ threshold: 1, keys: [bytesFor("b")] }],
    }).toString("base64");
    const expected = `2 of (${strkey(48, bytesFor("a"))}, 1 of (${strkey(48, bytesFor("b"))}))`;
    for (const each of [text, `"${text}"\r\n`, text.replace(/.{64}/g, "$&\n")])
      expect((await checked(each)).configurations[0].trusts).toBe(expected);
    await expect(readNetwork(text.slice(0, -12))).rejects.toThrow("not a whole SCPQuorumSet");
  });

  test("a stellar.toml names validators, and a newcomer joins the organisation that they have", async () => {
    const entry = (name) =>
      `[[VALIDATORS]]\nALIAS="${name}"\nDISPLAY_NAME="Acme ${name}"\nPUBLIC_KEY="${keyOf(name)}"\n`;
    const toml = `[DOCUMENTATION]\nORG_NAME="Acme"\nORG_URL="https://acme.example"\n${entry("a1")}${entry("a4")}`;
    const { nodes } = await readNetwork([snapshotOf("abcd", 3), toml, `[QUORUM_SET]\nVALIDATORS=["${keyOf("a4")}"]`]);
    expect(
      nodes
        .filter(({ organization }) => organization?.name === "Acme")
        .map(({ name }) => name)
        .sort(),
    ).toEqual(["Acme a4", "a1", "a2", "a3"]);
    const grouped = snapshotOf("abcd", 3, (name) => ({ org: `id-${name[0]}` }));
    const joined = (await readNetwork([grouped, domain("a", "HIGH", 4)])).nodes.find(({ name }) => name === "a4");
    expect(joined.organization.id).toBe("id-a");
  });
});

describe("secrets", () => {
  const [SEED, PASSWORD] = [seedOf("a1"), "hunter2hunter2"];
  const HEAD = `NODE_SEED="${SEED} self"\nDATABASE="postgresql://dbname=core password=${PASSWORD}"\nNODE_IS_VALIDATOR=true\nNODE_HOME_DOMAIN="a"\n`;
  const FILES = [
    HEAD + domain("a", "HIGH", 0) + domains("bc"),
    `${HEAD}NODE_NAMES=["${keyOf("z")} z"]\n${group("QUORUM_SET", "$self $z c")}${group("QUORUM_SET.1", "d e")}`,
    networkToml(2, "abc").replace("mcp://", `mcp://me:${PASSWORD}@`),
    xdrOf({ threshold: 1, keys: [bytesFor("a")] }).toString("base64"),
  ];
  const leaks = (text) =>
    text.includes("hunter2") ||
    [0, 14, 28, 42].some((start) => text.toUpperCase().includes(SEED.slice(start, start + 14)));

  function damaged(random) {
    let text = random.pick(FILES);
    for (let count = random.int(1, 3); count > 0; count--) {
      const start = random.int(0, random.chance(0.5) ? 150 : text.length);
      const inserted = random.pick(["", "", " ", "\n", '"', "[", "]", "=", ",", ".", "#", "\\", "$", "{", SEED]);
      text =
        text.slice(0, start) +
        inserted +
        text.slice(start).replace(random.pick([/^/, /./s, /.{0,5}/, /.*/, /.*/s]), "");
    }
    return text;
  }

  test("a damaged file gives an answer or a clear error, and neither holds one", () =>
    forAll(damaged, 800, async (text) => {
      const network = await readNetwork(text).catch((error) => error);
      if (network instanceof Error) expect(network).toBeInstanceOf(QuorateError);
      const shown = network instanceof Error ? network.message : JSON.stringify([network, await check(network)]);
      expect(leaks(shown), shown).toBe(false);
    }));

  test("no command prints or writes one", async () => {
    const cwd = folderWith({ "my.cfg": FILES[1], "net.json": snapshotOf("abcd", 3) });
    const commands = [
      "convert my.cfg --to native",
      "advise net.json my.cfg --json -o /dev/stdout",
      "check my.cfg --output-format markdown",
      "check net.json --policy my.cfg",
      "check my.cfg --format native",
    ];
    for (const command of commands) {
      const { stdout, stderr } = await quorate(command.split(" "), { cwd });
      expect([stdout.length + stderr.length > 50, leaks(stdout + stderr)], command).toEqual([true, false]);
    }
  });
});
