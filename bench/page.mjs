// The report in Chromium: how soon it is drawn, and how soon it answers a click.
import { spawnSync } from "node:child_process";
import { statSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { median } from "./measure.mjs";

const CLICKS = 12;

/** Resolves, with the time since the page was asked for, once a frame has shown the current answer. */
const SHOWN = `new Promise((resolve) => {
  const look = () => document.querySelector("#what-if[aria-busy=false] .node[data-state]")
    && (watcher.disconnect(), requestAnimationFrame(() => setTimeout(() => resolve(performance.now()))));
  const watcher = new MutationObserver(look);
  watcher.observe(document, { subtree: true, childList: true, attributeFilter: ["aria-busy"] });
})`;

const WATCH = `window.shown = ${SHOWN};
  addEventListener("click", ({ timeStamp }) => { window.shown = ${SHOWN}.then((time) => time - timeStamp); }, true);`;

/**
 * Each visit is a new tab. It fails the top tier's nodes one after another, first by crashing and then by lying, so
 * that the answers include halts and forks.
 * @param {import("playwright-core").Browser} browser
 * @param {string[]} command writes the page to the file that follows it
 * @param {{ scratch: string, runs: number }} options
 */
export async function measurePage(browser, command, { scratch, runs }) {
  const file = join(scratch, "report.html");
  const { stderr } = spawnSync(process.execPath, [...command, file], { encoding: "utf8" });
  const bytes = statSync(file, { throwIfNoEntry: false })?.size;
  if (bytes === undefined) throw new Error(`no page was written: ${stderr}`);
  /** @type {[number[], number[]]} */
  const [draws, clicks] = [[], []];
  for (let run = 0; run < runs; run++) {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, reducedMotion: "reduce" });
    await page.addInitScript(WATCH);
    await page.goto(pathToFileURL(file).href);
    draws.push(await page.evaluate("window.shown"));
    /** @type {number[]} */
    const top = await page.evaluate(
      'JSON.parse(document.getElementById("payload").textContent).report.nodes.flatMap(({ isTop }, node) => isTop ? node : [])',
    );
    for (const tool of ["crashed", "faulty"]) {
      await page.click(`.tool [value=${tool}]`);
      for (const node of top.slice(0, CLICKS)) {
        await page.click(`.node[data-node="${node}"]`);
        clicks.push(await page.evaluate("window.shown"));
      }
      await page.getByRole("button", { name: "Reset" }).click();
      await page.evaluate("window.shown");
    }
    await page.close();
  }
  const slow = clicks.toSorted((a, b) => a - b)[Math.floor(0.95 * clicks.length)] ?? Number.NaN;
  return { "size, MB": bytes / 1e6, drawn: median(draws), click: median(clicks), "click, 95%": slow };
}
