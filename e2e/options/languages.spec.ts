import { cpSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { CHROMIUM_BUILD, launchChromium } from "../../scripts/lib/launch.js";
import { test as base, expect, field } from "../support/test";

const test = base.extend({
  /** Starts a copy of the build that has one language alone, so that Chromium needs no language pack. */
  openInLanguage: async ({ site }, use, testInfo) => {
    let app;
    await use(async (locale) => {
      const extension = testInfo.outputPath("extension");
      cpSync(CHROMIUM_BUILD, extension, { recursive: true });
      rmSync(join(extension, "_locales"), { recursive: true });
      cpSync(join(CHROMIUM_BUILD, "_locales", locale), join(extension, "_locales", "en"), { recursive: true });
      app = await launchChromium({ extension });
      const rule = { groupSeparator: "\u00a0", decimalSeparator: ",", min: "-1234.56" };
      const items = { version: 1, "site:127.0.0.1": rule, "site:163.com": { fields: [{ selector: "#price" }] } };
      await app.welcome.evaluate((all) => chrome.storage.sync.set(all), items);
      site.files = { "/": `<!doctype html><body dir="ltr" style="margin: 200px">${field('step="any"')}` };
      const page = await app.context.newPage();
      await page.goto(site.origin);
      const options = await app.context.newPage();
      await options.goto(new URL("/src/options/index.html", app.welcome.url()).href);
      await page.bringToFront();
      return { welcome: app.welcome, options, page };
    });
    await app?.context.close();
  },
});

/** An element's direction, and its characters in their order on screen: by line, from the left. */
function asSeen(selector) {
  const layer = chrome.dom?.openOrClosedShadowRoot(document.documentElement.lastElementChild);
  const element = layer?.querySelector(selector) ?? document.querySelector(selector);
  if (!element) return null;
  const characters = [];
  const texts = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    for (const { 0: character, index } of texts.currentNode.data.matchAll(/[ -~\u00a0€]/g)) {
      const range = new Range();
      range.setStart(texts.currentNode, index);
      range.setEnd(texts.currentNode, index + 1);
      const { x, y } = range.getBoundingClientRect();
      characters.push({ character, x, y });
    }
  }
  characters.sort((a, b) => (Math.abs(a.y - b.y) > 8 ? a.y - b.y : a.x - b.x));
  const text = characters.map(({ character }) => character.replace("\u00a0", " ")).join("");
  return { direction: getComputedStyle(element).direction, text };
}

const mirroredWith = (text) => ({ direction: "rtl", text: expect.stringContaining(text) });

test("Arabic is mirrored, and numbers, hosts and selectors keep their order", async ({ openInLanguage }) => {
  const { options, page } = await openInLanguage("ar");
  // Only the extension can open the hint's shadow root.
  const inHint = (part) =>
    options.evaluate(`chrome.tabs.query({ url: "${page.url()}" })
      .then(([{ id }]) => chrome.scripting.executeScript({ target: { tabId: id }, func: ${asSeen}, args: ["[data-part=${part}]"] }))
      .then(([{ result }]) => result)`);
  for (const [text, part, seen] of [
    ["-9999", "error", "-1 234,56"],
    ["-9999", "fix", "-1234,56"],
    ["1.234,56 €", "note", "1.234,56 €"],
    ["12345678901,2345", "note", "12 345 678 901,234 5"],
    ["=1-1200", "note", "= -1 199"],
  ]) {
    await page.click("#n");
    await page.keyboard.press("ControlOrMeta+a");
    await page.keyboard.insertText(text);
    await expect.poll(() => inHint(part)).toEqual(mirroredWith(seen));
  }

  await options.bringToFront();
  await options.getByRole("button", { name: "163.com" }).click();
  expect(await options.evaluate(asSeen, "#scope-name")).toEqual(mirroredWith("163.com"));
  expect(await options.evaluate(asSeen, "#field-list")).toEqual(mirroredWith("#price"));
  await options.getByRole("button", { name: "127.0.0.1" }).click();
  await options.click("#more-label");
  expect(await options.evaluate(asSeen, "#allowNegative-help")).toEqual(mirroredWith("-5"));
  await expect(options.locator("#min")).toHaveCSS("direction", "ltr");
  const [nav, main] = await Promise.all(["nav", "main"].map((name) => options.locator(name).boundingBox()));
  expect(nav.x).toBeGreaterThan(main.x);
});

/** The elements whose content is wider than they are. The list of sites cuts its summaries on purpose. */
const overflowing = () =>
  [document.documentElement, ...document.querySelectorAll("body :not(input, select, .visually-hidden, nav .entry *)")]
    .filter(({ clientWidth, scrollWidth }) => clientWidth > 0 && scrollWidth > clientWidth + 1)
    .map(({ id, textContent }) => id || textContent.slice(0, 40));

for (const locale of ["de", "ja", "ar"]) {
  test(`nothing overflows the popup, the options or the welcome page in ${locale}`, async ({ openInLanguage }) => {
    const { welcome, options, page } = await openInLanguage(locale);
    const popup = await page.context().newPage();
    await page.bringToFront();
    await popup.goto(new URL("/src/popup/index.html", options.url()).href);
    await expect(popup.locator("#rule")).toBeVisible();
    await expect(popup.locator("html")).toHaveAttribute("dir", locale === "ar" ? "rtl" : "ltr");
    for (const fold of ["#long-numbers", "#more"]) {
      await popup.click(`${fold} summary`);
      expect(await popup.evaluate(overflowing), fold).toEqual([]);
    }

    await options.bringToFront();
    await options.locator("#more").evaluate((more) => (more.open = true));
    for (const width of [1020, 360]) {
      await options.setViewportSize({ width, height: 700 });
      if (width === 360) await options.click("#toggle-sites");
      await options.click("#sites li:last-child button");
      await welcome.setViewportSize({ width, height: 700 });
      for (const each of [options, welcome]) expect(await each.evaluate(overflowing), `${width}px`).toEqual([]);
    }
  });
}

for (const locale of readdirSync(join(CHROMIUM_BUILD, "_locales"))) {
  test(`the welcome page's label gives its unit in ${locale}`, async ({ openInLanguage }) => {
    const { welcome } = await openInLanguage(locale);
    await welcome.bringToFront();
    await welcome.click("#unit button");
    await expect(welcome.locator("#unit input")).toBeFocused();
    for (const key of ["ControlOrMeta+v", "Enter"]) await welcome.keyboard.press(key);
    await expect(welcome.locator("#unit .status")).toContainText("187.96");
  });
}
