import AxeBuilder from "@axe-core/playwright";
import { test as base, expect } from "./test.js";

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
