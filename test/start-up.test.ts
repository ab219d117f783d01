import { describe, expect, test } from "vitest";
import { analyze, readNetwork } from "../packages/library/src/index.ts";
import { domain, domains, group, keyOf, networkToml, seedOf, snapshotOf, validator } from "./support/cfg.ts";
import { broken, checked, codes, FOUR, lineIn, setOf, TYPO, UNSAFE, validating } from "./support/configured.ts";

// The numbers are those of reports to stellar-core and its neighbours; the inputs are ours.
test.each([
  [
    "failure-safety",
    `FAILURE_SAFETY=3\n${group("QUORUM_SET", "a b c d e f", 70)}${group("QUORUM_SET.1", "g h i j k", 51)}`,
    "FAILURE_SAFETY",
    /70% of 7 is 5: 3 failures halt you.*set FAILURE_SAFETY=2/,
  ],
  [
    "failure-safety",
    group("QUORUM_SET", "a b c d", 100),
    "THRESHOLD",
    /100% of 4 is all 4: one failure halts you.*THRESHOLD_PERCENT=67 \(3 of 4\)/,
  ],
  [
    "no-failure-safety",
    group("QUORUM_SET", "a b c", 67),
    "THRESHOLD",
    /67% of 3 is all 3: one failure halts you.*at least 4/,
  ],
  [
    "no-failure-safety",
    group("QUORUM_SET", "a b c"),
    "[QUORUM_SET]",
    /the default 67% of 3 is all 3: one failure halts you.*at least 4/,
  ],
  [
    "no-majority",
    FOUR + group("QUORUM_SET.tie", "e f", 50),
    "=50",
    /50% of 2 is 1 in \[QUORUM_SET.tie\].*THRESHOLD_PERCENT=100/,
  ],
  [
    "duplicate-key",
    FOUR + group("QUORUM_SET.1", "e f $d", 51),
    '"$d"',
    /"d" is in both \[QUORUM_SET\] and \[QUORUM_SET.1\].*once/,
  ],
  [
    "home-domain",
    validating("me") + domains("abcd"),
    "NODE_IS_VALIDATOR",
    /no NODE_HOME_DOMAIN.*Add NODE_HOME_DOMAIN=/,
  ],
  [
    "home-domain",
    validating("me", "z") + domains("abcd"),
    "NODE_HOME",
    /"z", which has no \[\[HOME_DOMAINS\]\] entry. Add/,
  ],
  ["threshold-too-low", group("QUORUM_SET", "a b c d e", 51), "THRESHOLD", /51% of 5 is 3.*at least 4/],
  ["too-deep", FOUR + group("QUORUM_SET.1.1.1.1.1", "e"), "1.1.1", /5 levels below/],
  ["empty-group", `${FOUR}[QUORUM_SET.x]`, ".x]", /no members/],
  ["no-validators", 'NODE_SEED="REDACTED"', "NODE_SEED", /lists no validator/],
  ["bad-key", FOUR.replace(keyOf("d"), TYPO), TYPO, /bad checksum.*Copy/],
  [
    "bad-seed",
    `NODE_SEED="$FILE:/seed"\nNETWORK_PASSPHRASE="Public Global Stellar Network ; September 2015"\n${FOUR}`,
    "NODE_SEED",
    /public network/,
  ],
  ["name-used-twice", `NODE_NAMES=["${keyOf("z")} a"]\n${FOUR}`, "VALIDATORS", /"a" is already in use/],
  ["key-named-twice", `NODE_NAMES=["${keyOf("a")} z"]\n${FOUR}`, "VALIDATORS", /already called "z"/],
  ["unknown-name", `NODE_SEED="${seedOf("a")}"\n${group("QUORUM_SET", "$self b c d")}`, "$self", /not built in/],
  ["unknown-setting", `${FOUR}UNSAFE_QUORUM=true`, "UNSAFE", /below a header.*move it above/],
  ["unknown-setting", `${FOUR}[HISTORY.h]\nget="x"\nFAILURE_SAFETY=1`, "FAILURE", /below a header/],
  [
    "unknown-setting",
    domains("abcd") + validator("z", "a").replace("VALIDATORS", "VALIDATOR"),
    "[[VALIDATOR]]",
    /Write VALIDATORS/,
  ],
  ["spelling", domains("abc") + domain("d", "High"), "High", /read as "HIGH"/],
  ["spelling", group("quorum_set", "a b c d"), "quorum_set", /Write "QUORUM_SET"/],
  ["spelling", FOUR.replace(keyOf("d"), keyOf("d").toLowerCase()), "VALIDATORS", /minds case/],
  ["spelling", domains("abcd") + validator("a4", "A "), '"A "', /read as "a"/],
  ["quality", domains("abc") + domain("d", "MEDIUM_OR_LOW"), "_OR_", /no quality.*CRITICAL, HIGH, MEDIUM, LOW/],
  ["quality", domains("abcd") + validator("a4", "a", 'HISTORY="x"\nQUALITY = "HIGH"'), "QUALITY =", /both here and/],
  ["quality", validating("me", "a") + domains("abcd", "LOW"), "[[VALIDATORS]]", /above LOW/],
  ["redundancy", domain("d", "HIGH", 2) + domains("abc"), "[[VALIDATORS]]", /needs 3 validators, and "d" has 2/],
  ["archive", validator("a4", "a", "") + domains("abcd"), "[[VALIDATORS]]", /"a4" is HIGH, but has no HISTORY/],
  ["archive", domain("a", "MEDIUM", 3, ""), "[[VALIDATORS]]", /no HISTORY are enough/],
  ["both-styles", domains("abcd") + group("QUORUM_SET", "$a1 $b1 $c1 $d1"), "[QUORUM_SET]", /overrides/],
  [
    "duplicate-key",
    `NODE_SEED="${seedOf("a1")}"\nNODE_IS_VALIDATOR=true\nNODE_HOME_DOMAIN="a"\n${domains("abcd")}`,
    "[[VALIDATORS]]",
    /the node itself/,
  ],
  ["threshold-too-high", networkToml(4, "abc"), "quorum_set", /only 3 members/],
])("the start-up rule %s is broken by file %#, with its line and its fix", async (rule, text, marker, message) => {
  const failures = broken(await checked({ name: "my.cfg", content: text })).filter(
    (each) => each.rule !== "intersection",
  );
  expect(failures).toEqual([
    { rule, ok: false, file: "my.cfg", line: lineIn(text, marker), message: expect.stringMatching(message) },
  ]);
  expect(codes(await analyze(await readNetwork(text)))).toContain("would-not-start");
});

describe("files that users have tripped over", () => {
  const messageOf = (result, code) => result.warnings.find((warning) => warning.code === code)?.message;

  test("no quorum is no pass", async () => {
    const result = await checked([
      validating("a") + group("QUORUM_SET", "$self b c d"),
      validating("b") + group("QUORUM_SET", "a $self c d"),
    ]);
    expect([result.ok, result.verdict]).toEqual([false, "no-quorum"]);
    expect(messageOf(result, "validator-unknown")).toMatch(/no input has the quorum set of [cd].*add a snapshot/);
  });

  test("all four qualities fit in the levels that are allowed", async () => {
    const text = `FAILURE_SAFETY=1\n${domains("a", "CRITICAL")}${domains("bcd")}${domains("efg", "MEDIUM")}${domains("hijk", "LOW")}`;
    expect(broken(await checked(text))).toEqual([]);
    expect(await setOf(text)).toMatch(/^2\[2\[a1 a2 a3\] 3\[.* 3\[.* 3\[2\[h1/);
  });

  test("names resolve whatever their order, with a warning where stellar-core might not manage", async () => {
    const text = `NODE_NAMES=["${keyOf("a")} a"]\n${validating("me")}${group("QUORUM_SET", "$a $self b c")}`;
    expect([await setOf(text), broken(await checked(text))]).toEqual(["3[a b c self]", []]);
    const across = await checked(FOUR + group("QUORUM_SET.1", "$z e", 100) + group("QUORUM_SET.2", "z f", 100));
    expect(messageOf(across, "name-order")).toMatch(/no fixed order.*NODE_NAMES/);
    await expect(readNetwork(group("QUORUM_SET", "a $zed"))).rejects.toThrow(/:2:.*no key is called "zed".*NODE_NAMES/);
  });

  test("a weak default set is warned of", async () => {
    const facts = (name) => ({ isp: name < "c" ? "Northwind" : name, country: name[0], isValidating: name !== "c1" });
    const result = await checked([snapshotOf("abcd", 3, facts), group("QUORUM_SET", "a1 a2 a3 b1 c1")]);
    expect(result.ok).toBe(true);
    expect(messageOf(result, "one-org-halts")).toMatch(/one organisation can halt self: a\. Depend on more/);
    expect(messageOf(result, "one-isp-forks")).toMatch(/one provider can fork self: Northwind/);
    expect(messageOf(result, "one-country-halts")).toMatch(/one country/);
    expect(messageOf(result, "validator-down")).toMatch(/:2: c1 is not validating.*Replace/);
  });

  test("a validator that was never crawled is named, with how it was taken", async () => {
    const result = await checked([snapshotOf("abcd", 3), group("QUORUM_SET", "a1 b1 y z")]);
    expect(broken(result)).toMatchObject([
      { rule: "has-quorum", message: expect.stringMatching(/depends on y and z, unknown.*Add their quorum sets/) },
    ]);
    expect(messageOf(result, "validator-unknown")).toMatch(/taken to join no quorum/);
  });

  test("UNSAFE_QUORUM turns a rule into a warning, and so does a group that needs everyone", async () => {
    const result = await checked(UNSAFE + group("QUORUM_SET", "a b c", 60) + group("QUORUM_SET.1", "d e f"));
    expect(result.ok).toBe(true);
    expect(messageOf(result, "all-needed")).toMatch(/67% of 3 is all 3.*THRESHOLD_PERCENT=51 \(2 of 3\)/);
    expect(messageOf(await checked(UNSAFE + group("QUORUM_SET", "a b c")), "unsafe-quorum")).toMatch(
      /one failure halts you/,
    );
  });
});
