import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { DATA, folderWith, hasData, quorate, quorateJson, sample } from "./support/command.ts";
import { hardNetwork } from "./support/hard.ts";
import { payloadOf, reportFor } from "./support/page.ts";
import { SEED } from "./support/read.ts";

test("a failing verdict is written, and is no failure of the command", async () => {
  const file = join(folderWith(), "report.html");
  const result = await quorateJson(["report", sample("network.yaml"), sample("change.yaml"), "-o", file]);
  expect(result).toMatchObject({ code: 0, file, ok: false, verdict: "split", exact: true });
  expect(readFileSync(file)).toHaveLength(result.bytes);
  expect(readFileSync(file, "utf8")).toContain("<h1>FAIL: This network can fork");
});

test("a failure that the page cannot open with is not dropped in silence", async () => {
  const { stderr, html } = await reportFor([sample("network.yaml"), "--scope", "core", "--faulty", "wallet"]);
  expect(stderr).toContain("outside the core");
  expect(payloadOf(html).report.findings).toMatchObject([{ code: "outside-scope" }]);
});

test("the same input gives the same page", async () => {
  const pages = await Promise.all([1, 2].map(() => reportFor([sample("stellarbeat.json")])));
  expect(pages[0].html).toBe(pages[1].html);
});

test("when time runs out, the page claims nothing, and the exit code is 3", async () => {
  const { code, html } = await reportFor([
    join(folderWith({ hard: JSON.stringify(hardNetwork()) }), "hard"),
    "--time-limit",
    "0",
  ]);
  expect(code).toBe(3);
  expect(payloadOf(html).report.verdict).toMatchObject({ status: "undecided", guarantee: null });
});

test("a lack of progress that needs no failure is not blamed on one", async () => {
  const { html } = await reportFor([sample("../models/hqs-theorem-12-triangle.json")]);
  expect(payloadOf(html).report.verdict).toMatchObject({
    sentence: "Progress is not guaranteed, even with no failure.",
    failures: null,
  });
});

test("bad input, or an output that is an input, leaves no file", async () => {
  const folder = folderWith({ "a.yaml": readFileSync(sample("network.yaml"), "utf8") });
  const runs = [
    [sample("mistake.yaml"), "-o", "out.html"],
    ["a.yaml", "-o", "a.yaml"],
    ["a.yaml", "--faulty", "nobody", "-o", "out.html"],
    ["a.yaml"],
  ].map((args) => quorate(["report", ...args], { cwd: folder }));
  expect((await Promise.all(runs)).map(({ code }) => code)).toEqual([2, 2, 2, 2]);
  expect(readdirSync(folder)).toEqual(["a.yaml"]);
});

test("no secret or address reaches the page, wherever the input has it", async () => {
  const trusts = '2 of ("192.0.2.1", "192.0.2.2", "2001:db8::3", "192.0.2.99")';
  const nodes = {
    "192.0.2.1": { trusts, ip: "198.51.100.1", host: "inner.example", password: "hunter2", org: "198.51.100.9" },
    "192.0.2.2": { trusts, name: `box ${SEED}`, isp: "at 203.0.113.5", geoData: { ip: "198.51.100.2" } },
    "2001:db8::3": { trusts, name: "203.0.113.6:11625", ip: "198.51.100.3" },
  };
  const folder = folderWith({ "203.0.113.7.json": { nodes } });
  const { html } = await reportFor([join(folder, "203.0.113.7.json"), "--by", "ip", "--min-blocking", "3"]);
  expect(html).not.toMatch(/192\.0\.2|198\.51|203\.0\.113|2001:db8|inner\.example|hunter2|X7X7/);
  const { report } = payloadOf(html);
  expect(new Set(report.nodes.map(({ id }) => id)).size).toBe(4);
  expect(report.margins.rows.map(({ by }) => by)).toEqual(["node", "org", "isp", "ip"]);
});

test.skipIf(!hasData)("the page for the Stellar network is small, and has none of its addresses", async () => {
  const input = join(DATA, "stellar/nodes_2025-11-13.json");
  const { html } = await reportFor([input]);
  const addresses = JSON.parse(readFileSync(input, "utf8")).flatMap(({ ip }) => ip ?? []);
  expect(addresses.length).toBeGreaterThan(100);
  expect(addresses.filter((ip) => html.includes(ip))).toEqual([]);
  expect(Buffer.byteLength(html)).toBeLessThan(2_000_000);
  expect(payloadOf(html).report.facts).toContain("101 configured nodes");
});
