import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished } from "vitest";
import { folderWith, quorate } from "./command.ts";

export async function reportFor(args) {
  const file = join(folderWith(), "report.html");
  const { code, stderr } = await quorate(["report", ...args, "-o", file]);
  expect(stderr).toMatch(/^(warning: .*\n)*$/);
  return { code, stderr, html: readFileSync(file, "utf8"), url: pathToFileURL(file).href };
}

export const payloadOf = (html) => JSON.parse(/id="payload">(.*?)<\/script>/s.exec(html)[1]);

/** Opens a report. When the test ends, the console must be clean and nothing may have been requested. */
export async function visit(browser, args, { fragment = "", ...options } = {}) {
  const [{ url }, page] = await Promise.all([
    reportFor(args),
    browser.newPage({ viewport: { width: 1280, height: 800 }, reducedMotion: "reduce", ...options }),
  ]);
  const complaints = [];
  page.on("console", (message) => complaints.push(message.text()));
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("dialog", (dialog) => complaints.push(dialog.message()));
  page.on("request", (request) => {
    if (!request.url().startsWith(url) && !/^(blob|data):/.test(request.url())) complaints.push(request.url());
  });
  onTestFinished(async () => {
    await page.close();
    expect(complaints).toEqual([]);
  });
  await page.goto(url + fragment);
  return page;
}

/** The ids in each state, once the current question is answered. */
export async function statesOn(page) {
  await page.waitForSelector("#what-if[aria-busy=false]");
  const states = {};
  const nodes = await page.$$eval(".node", (all) => all.map(({ dataset }) => [dataset.state, dataset.id]));
  for (const [state, id] of nodes) states[state] = [...(states[state] ?? []), id];
  return states;
}

export const textsOn = (page, selector) => page.$$eval(selector, (all) => all.map(({ textContent }) => textContent));

/** The cards that overlap another. */
export async function overlapsOn(page) {
  const cards = await page.$$eval(".card rect", (all) => all.map((rect) => rect.getBoundingClientRect().toJSON()));
  const overlap = (a, b) => a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  return cards.filter((a) => cards.some((b) => overlap(a, b)));
}

export async function answerOn(page) {
  await page.waitForSelector("#what-if[aria-busy=false]");
  return textsOn(page, ".answer strong");
}

export async function replayOn(page) {
  await page.locator("#replay").scrollIntoViewIfNeeded();
  await page.waitForSelector("#replay[aria-busy=false]");
  return (await textsOn(page, "#replay .finding"))[0];
}

export function drop(page, files) {
  return page.evaluate((entries) => {
    const dataTransfer = new DataTransfer();
    for (const [name, text] of entries) dataTransfer.items.add(new File([text], name));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  }, Object.entries(files));
}
