import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { browserPath, launchBrowser } from "../scripts/browser.mjs";
import { DATA, folderWith, hasData, quorate, quorateJson, sample } from "./support/command.ts";
import { hardNetwork } from "./support/hard.ts";
import { answerOn, drop, overlapsOn, replayOn, statesOn, textsOn, visit } from "./support/page.ts";
import { native } from "./support/read.ts";

const NETWORK = sample("network.yaml");
const node = (id) => `.node[data-id="${id}"]`;
const card = (name) => `.card[aria-label^="${name},"] text`;
const textOf = (name) => readFileSync(sample(name), "utf8");

describe.skipIf(!browserPath && !process.env.CI)("the report, in Chromium", () => {
  let browser = null;
  beforeAll(async () => {
    expect(browserPath, "CI needs chromium on PATH").toBeDefined();
    browser = await launchBrowser();
  });
  afterAll(() => browser?.close());

  /** The page's states for its selection are what `survives` says of the same failures. */
  async function expectSurvival(page, inputs) {
    const { crashed, faulty, intact = [], live = [], exposed = [] } = await statesOn(page);
    const flags = Object.entries({ crashed, faulty }).flatMap(([kind, ids]) => (ids ? [`--${kind}`, ids.join()] : []));
    const result = await quorateJson(["survives", ...inputs, ...flags]);
    expect([...intact, ...live, ...exposed].sort()).toEqual(result.live.toSorted());
    expect(intact).toEqual(result.intactSets?.length === 1 ? result.intactSets[0] : []);
    expect((await answerOn(page))[0]).toBe(result.safe ? "Safe" : "Can fork");
  }

  test("has the figures of the command line", async () => {
    const input = hasData ? join(DATA, "stellar/nodes_2025-11-13.json") : sample("forest.yaml");
    const [page, analysis, quorums, { curve }] = await Promise.all([
      visit(browser, [input]),
      quorateJson(["analyze", input]),
      quorateJson(["quorums", input, "--count"]),
      quorateJson(["consistency", input, "--curve", "--scope", "core"]),
    ]);
    const margins = Object.entries(analysis.blocking).flatMap(([by, { core }]) =>
      [core, analysis.splitting[by].core, analysis.splitting[by].all].map(({ smallest }) => String(smallest.size)),
    );
    expect(await textsOn(page, ".margins td b")).toEqual(margins);
    expect(Number.parseFloat((await textsOn(page, ".odds b"))[0]) / analysis.odds.haltProbability).toBeCloseTo(1, 2);
    const data = (selector) => page.$$eval(selector, (all) => all.map(({ dataset }) => ({ ...dataset })));
    const sizes = await data(".quorums [data-size]");
    expect(Object.fromEntries(sizes.map(({ size, count }) => [size, count]))).toEqual(quorums.sizes);
    expect((await data(".curve:nth-child(1 of .curve) [data-k]")).map(({ k }) => Number(k))).toEqual(
      curve.map(({ k }) => k),
    );
    expect(await overlapsOn(page)).toEqual([]);
    await page.click("tr[data-by=org] .fork button");
    await expectSurvival(page, [input]);
    expect(await answerOn(page)).toEqual(["Can fork", "Live"]);
  });

  test("answers clicks as survives does, and keeps them in the address", async () => {
    const page = await visit(browser, [NETWORK]);
    expect(await answerOn(page)).toEqual(["Safe", "Live"]);
    await page.click(card("Alder"));
    await expectSurvival(page, [NETWORK]);
    await page.click(node("birch1"));
    await page.click(node("birch2"));
    expect(await answerOn(page)).toEqual(["Safe", "Halted"]);
    expect(await replayOn(page)).toBe("No node decided anything.");
    await page.click(card("Alder"));
    await page.click(".tool [value=faulty]");
    await page.click(node("cedar1"));
    await page.click(node("elm1"));
    await expectSurvival(page, [NETWORK]);
    expect(new URL(page.url()).hash).toBe("#crashed=birch1,birch2&faulty=cedar1,elm1");
    const before = await statesOn(page);
    await page.reload();
    expect(await statesOn(page)).toEqual(before);
    await page.goBack();
    await page.waitForSelector(`${node("elm1")}:not([data-state=faulty])`);
    expect((await statesOn(page)).faulty).toEqual(["cedar1"]);
  });

  test("applies a pattern, draws its fork, and replays it", async () => {
    const page = await visit(browser, [NETWORK]);
    await page.click(".blocking .patterns button");
    expect(await answerOn(page)).toEqual(["Safe", "Halted"]);
    await page.click(".splitting .patterns button");
    const { faulty } = await statesOn(page);
    const [a, b, liar] = await Promise.all(
      [".zone.side-a rect", ".zone.side-b rect", node(faulty[0])].map((each) => page.locator(each).boundingBox()),
    );
    expect([a.x < b.x, b.x < liar.x, liar.x + liar.width < a.x + a.width]).toEqual([true, true, true]);
    expect(await replayOn(page)).toMatch(/^The network forked: \d+ nodes decided [AB], \d+ nodes decided [AB]\.$/);
    const { runs } = await quorateJson(["simulate", NETWORK, "--attack", "fork", "--faulty", faulty.join()]);
    const outputs = await page.$$eval(".lane[data-output]", (all) =>
      all.map((lane) => [lane.firstChild.textContent, [lane.dataset.output]]),
    );
    expect(Object.fromEntries(outputs)).toEqual(runs[0].outputs);
    // The focus stays on an organisation whose failure redraws the graph.
    await page.evaluate(() => location.assign("#faulty=elm1"));
    await page.waitForSelector(".zone.tier");
    await page.focus('.card[aria-label^="Birch,"]');
    await page.keyboard.press("f");
    expect((await answerOn(page))[0]).toBe("Can fork");
    await page.keyboard.press("f");
    expect((await statesOn(page)).faulty).toEqual(["elm1"]);
  });

  test("leads with a broken rule, and shows what breaks it", async () => {
    const args = [
      ...["snapshot.yaml", "stellar-core.cfg"].map((name) => sample(`operator/${name}`)),
      "--policy",
      sample("operator/policy.yaml"),
    ];
    const [page, { rules }] = await Promise.all([visit(browser, args), quorateJson(["check", ...args])]);
    const broken = rules.filter(({ ok }) => !ok);
    expect(await textsOn(page, "h1")).toEqual([`All quorums intersect, but ${broken.length} rules are broken.`]);
    expect(await textsOn(page, ".findings li.fail code")).toEqual(broken.map(({ rule }) => rule));
    await page.click(".findings [data-code=scenario] button");
    expect((await statesOn(page)).halted).toEqual(broken.find(({ rule }) => rule === "scenario").witness.halted);
  });

  test("gives the wise, the naive, the guild and the depths of an asymmetric system", async () => {
    const input = sample("asymmetric.yaml");
    const [page, result] = await Promise.all([
      visit(browser, [input], { fragment: "#faulty=cy" }),
      quorateJson(["survives", input, "--faulty", "cy"]),
    ]);
    const { guild = [], wise = [], naive } = await statesOn(page);
    expect({ guild, wise: [...guild, ...wise].sort(), naive }).toEqual({
      guild: result.guild,
      wise: result.wise,
      naive: result.naive,
    });
    expect(await textsOn(page, ".node .depth")).toEqual(
      Object.values(result.depth).map((depth) => (depth === "inf" ? "∞" : String(depth))),
    );
    expect(await replayOn(page)).toMatch(/delivered/);
  });

  test("analyses a dropped file of any kind, and keeps what it shows when one is bad", async () => {
    const page = await visit(browser, [NETWORK, "--crashed", "Elm"]);
    const shown = await statesOn(page);
    expect(shown.crashed).toEqual(["elm1", "elm2", "elm3"]);
    await drop(page, { "mistake.yaml": textOf("mistake.yaml") });
    const { stderr } = await quorate(["check", "mistake.yaml"], { cwd: sample(".") });
    expect(`error: ${await page.textContent("[role=alert] span")}\n`).toBe(stderr);
    expect(await statesOn(page)).toEqual(shown);
    const drops = [
      ["heterogeneous.yaml"],
      ["permissionless.yaml"],
      ["stake.csv"],
      ["validators.txt"],
      ["operator/snapshot.yaml", "operator/stellar-core.cfg"],
    ];
    for (const names of drops) {
      await drop(page, Object.fromEntries(names.toReversed().map((name) => [name, textOf(name)])));
      const { ok } = await quorateJson(["check", ...names.map(sample)]);
      await page.waitForSelector(`.title strong:text-is("${names.join(" + ")}")`);
      expect(await textsOn(page, ".verdict .word")).toEqual([ok ? "pass" : "fail"]);
      expect(await replayOn(page)).toMatch(/delivered|decided/);
    }
    await page.click("text=Back to the report");
    expect(await statesOn(page)).toEqual(shown);
  });

  test("says what Safe leaves out, and keeps each file's failures apart after Back or a reload", async () => {
    const page = await visit(browser, [NETWORK, "--scope", "core"], { fragment: "#crashed=alder1" });
    const crashedIn = async (name) => {
      await page.waitForSelector(`.title strong:text-is("${name}")`);
      return (await statesOn(page)).crashed;
    };
    const claims = () => textsOn(page, ".caveat, .answer p:first-child");
    await statesOn(page);
    expect((await claims()).join()).toMatch(/^Only the core.*No two correct nodes of the core/);
    await drop(page, { "next.json": textOf("../models/hqs-figure-1.json") });
    expect(await crashedIn("next.json")).toBeUndefined();
    expect((await claims()).join()).toMatch(/may be further forks.*leaves out 1 node whose trust is unknown/);
    await page.goBack();
    expect(await crashedIn("network.yaml")).toEqual(["alder1"]);
    await page.goForward();
    expect(await crashedIn("next.json")).toBeUndefined();
    await page.click(node("1"));
    await page.reload();
    expect(await crashedIn("network.yaml")).toBeUndefined();
    expect(new URL(page.url()).hash).toBe("");
  });

  test("shows a question that it cannot settle in time as undecided", async () => {
    const page = await visit(browser, [NETWORK]);
    await page.selectOption("select", "1");
    await drop(page, { "hard.json": JSON.stringify(hardNetwork()) });
    await page.waitForSelector(".verdict.undecided");
    expect((await answerOn(page))[0]).toBe("Undecided");
    expect(Object.keys(await statesOn(page))).toEqual(["undecided"]);
    expect(await replayOn(page)).toMatch(/One run does not rule out a fork\.$/);
    // Nothing is said of the earlier failures during a wait, even just after a further click.
    await page.selectOption("select", "60");
    await page.waitForSelector("#what-if.stale");
    const said = await page.$eval(node("light"), async (element) => {
      element.dispatchEvent(new MouseEvent("click", { bubbles: true }));
      await new Promise((resume) => setTimeout(resume));
      return [...document.querySelectorAll(".answer strong, .tally, .node[data-state]")].map(
        (each) => each.textContent,
      );
    });
    expect(said).toEqual(["Working…"]);
  });

  test("works by keyboard at a phone's width, in the dark, with names that look like markup", async () => {
    const name = '</script><img src=x onerror="alert(1)"><!--';
    const trusts = '2 of ("a,#&%", b, __proto__)';
    const nodes = `{"a,#&%": ${JSON.stringify({ name, org: name, trusts })}, "b": ${JSON.stringify({ trusts })}, "__proto__": ${JSON.stringify({ trusts })}}`;
    const input = join(folderWith({ "<b>.json": `{"nodes": ${nodes}}` }), "<b>.json");
    const page = await visit(browser, [input], {
      viewport: { width: 360, height: 700 },
      colorScheme: "dark",
      fragment: "#faulty=gone",
    });
    expect(await textsOn(page, "aside .notice")).toEqual([expect.stringContaining("1 entry")]);
    await page.fill("[role=combobox]", "<img");
    for (const key of ["ArrowDown", "Enter"]) await page.keyboard.press(key);
    expect(await textsOn(page, ".inspector h3, .tree summary b")).toEqual([name, "2 of 3"]);
    for (const key of ["Tab", "ArrowDown", "c"]) await page.keyboard.press(key);
    expect((await statesOn(page)).crashed).toEqual(["a,#&%"]);
    await page.reload();
    expect((await statesOn(page)).crashed).toEqual(["a,#&%"]);
    await replayOn(page);
    const look = () => ({
      images: document.images.length,
      overflow: document.documentElement.scrollWidth - innerWidth,
      background: getComputedStyle(document.body).backgroundColor,
    });
    expect(await page.evaluate(look)).toEqual({ images: 0, overflow: 0, background: "rgb(14, 17, 23)" });
    await page.click("[title='Light or dark']");
    expect((await page.evaluate(look)).background).toBe("rgb(244, 245, 248)");
    // A wide top tier stays legible, and the crowd around it apart.
    const top = Array.from({ length: 10 }, (_, index) => `a-validator-with-a-long-name-${index}`);
    const ids = [...top, ...Array.from({ length: 110 }, (_, index) => `n${index}`)];
    await drop(page, { crowd: JSON.stringify(native(Object.fromEntries(ids.map((id) => [id, `7 of (${top})`])))) });
    await page.waitForSelector(node("n0"));
    expect(await overlapsOn(page)).toEqual([]);
    expect(await page.$eval(".scene", (scene) => scene.getCTM().a)).toBeGreaterThan(0.6);
  });
});
