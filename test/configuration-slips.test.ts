import { expect, test } from "vitest";
import { check, readNetwork } from "../packages/library/src/index.ts";
import { domains, group, networkToml, seedOf, snapshotOf, validator } from "./support/cfg.ts";
import { folderWith, quorate } from "./support/command.ts";

const checked = async (text) => check(await readNetwork(text));
const broken = ({ rules }) => rules.filter(({ ok }) => !ok);
const lineIn = (text, part) => text.split("\n").findIndex((line) => line.includes(part)) + 1;

test.each([
  ["[QUORUM.e]", group("QUORUM_SET", "a b c d") + group("QUORUM.e", "e f g")],
  ["[[PEERS]]", domains("abcd") + validator("e", "a").replace("VALIDATORS", "PEERS")],
])("validators under the header %s are not passed over", async (header, text) => {
  expect(broken(await checked(text))).toMatchObject([{ rule: "unknown-setting", line: lineIn(text, header) }]);
});

test("no piece of a broken seed becomes the node's name", async () => {
  const seed = seedOf("a").toLowerCase();
  for (const pieces of [`${seed.slice(0, 20)} ${seed.slice(20)}`, seed.toUpperCase().replace(/.{8}/g, "$& ")]) {
    const { nodes } = await readNetwork(`NODE_SEED="${pieces}"\n${group("QUORUM_SET", "b c d e")}`);
    expect(JSON.stringify(nodes)).not.toContain(pieces.split(" ")[1]);
  }
});

test("a percentage is offered as a remedy only if it gives the threshold", async () => {
  const names = Array.from({ length: 103 }, (_, index) => `n${index}`).join(" ");
  const [{ message }] = broken(await checked(group("QUORUM_SET", names)));
  expect(message).toMatch(/67% of 103 is 70.*\. Add validators, or set FAILURE_SAFETY=33/);
});

test.each(["a.example:443/", 'a.example:443" }'])(
  "a seed pasted into MobileCoin's %s is not repeated",
  async (part) => {
    const text = networkToml(2, "abc").replace(part, seedOf("a") + part);
    const { message } = await readNetwork(text).catch((error) => error);
    expect(message).toContain("no peer has the address");
    expect(message.toUpperCase()).not.toContain(seedOf("a").slice(2, 20));
  },
);

test("a rule that was not decided is not called broken", async () => {
  const cwd = folderWith({ "net.json": snapshotOf("abcde", 4) });
  const { stdout } = await quorate("check net.json --min-blocking 2 --time-limit 0".split(" "), { cwd });
  expect(stdout).toContain("Not decided");
  expect(stdout).not.toContain("broken");
});
