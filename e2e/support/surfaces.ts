import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import AxeBuilder from "@axe-core/playwright";
import { test as base, expect } from "./test";

export { expect };

export const test = base.extend({
  /** The extension's storage, emptied before the test. */
  storage: async ({ app }, use) => {
    await app.welcome.evaluate(() => chrome.storage.sync.clear());
    await use({
      get: () => app.welcome.evaluate(() => chrome.storage.sync.get(null)),
      set: (items) => app.welcome.evaluate((all) => chrome.storage.sync.set(all), items),
    });
  },
  /** Opens "options" or "popup" in a tab. The popup is opened behind the page that it is to be about. */
  openSurface: async ({ app }, use) => {
    const pages = [];
    const errors = [];
    await use(async (name, about, prepare) => {
      const page = await app.newPage();
      pages.push(page);
      page.on("pageerror", (error) => errors.push(error.message));
      if (prepare) await page.addInitScript(prepare);
      await about?.bringToFront();
      await page.goto(new URL(`/src/${name}/index.html`, app.worker.url()).href);
      return page;
    });
    for (const page of pages) await page.close();
    expect(errors).toEqual([]);
  },
});

export async function expectAccessible(page) {
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await new AxeBuilder({ page }).analyze();
    expect(violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`))).toEqual([]);
  }
}

/** No driver can press a browser's shortcut, so the event is raised where the browser would raise it. */
export const runCommand = (app, site, name, tabChanges = {}) =>
  app.worker.evaluate(
    async ([url, command, changes]) =>
      chrome.commands.onCommand.dispatch(command, { ...(await chrome.tabs.query({ url }))[0], ...changes }),
    [`${site.origin}/*`, name, tabChanges],
  );

export const badgeOf = (app, site) =>
  app.welcome.evaluate(
    async (url) => chrome.action.getBadgeText({ tabId: (await chrome.tabs.query({ url }))[0].id }),
    `${site.origin}/*`,
  );

export const FIRST_KEYS = { "cycle-notation": "Alt+Shift+E", "toggle-site": "Alt+Shift+O" };

/** A copy of a build with the first release's version and shortcuts. `update` turns it into a later release. */
export function copyAsFirstRelease(build) {
  const folder = test.info().outputPath("extension");
  cpSync(build, folder, { recursive: true });
  const current = JSON.parse(readFileSync(join(folder, "manifest.json"), "utf8"));
  const write = (changes) => writeFileSync(join(folder, "manifest.json"), JSON.stringify({ ...current, ...changes }));
  const commands = Object.entries(FIRST_KEYS).map(([name, key]) => [
    name,
    { ...current.commands[name], suggested_key: { default: key } },
  ]);
  write({ version: "1.0.0", commands: Object.fromEntries(commands) });
  return { folder, update: (changes) => write({ version: "99.0.0", ...changes }), current };
}
