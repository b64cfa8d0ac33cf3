import AxeBuilder from "@axe-core/playwright";
import type { Page, Worker } from "@playwright/test";
import type { App } from "./browsers";
import { test as base, expect } from "./test";
import type { Items, Site } from "./user";

export { expect };

interface Fixtures {
  storage: { get(): Promise<Items>; set(items: Items): Promise<void> };
  openSurface(name: "options" | "popup" | "welcome", about?: Page, prepare?: () => void): Promise<Page>;
}

function workerOf({ worker }: App): Worker {
  if (!worker) throw new Error("Only in Chromium can a test reach the extension's service worker.");
  return worker;
}

export const test = base.extend<Fixtures>({
  /** The extension's storage, emptied before the test. */
  storage: async ({ app }, use) => {
    await app.welcome.evaluate(() => chrome.storage.sync.clear());
    await use({
      get: () => app.welcome.evaluate(() => chrome.storage.sync.get(null)),
      set: (items) => app.welcome.evaluate((all) => chrome.storage.sync.set(all), items),
    });
  },
  /** Opens one of the extension's pages in a tab. The popup is opened behind the page that it is to be about. */
  openSurface: async ({ app }, use) => {
    const pages: Page[] = [];
    const errors: string[] = [];
    await use(async (name, about, prepare) => {
      const page = await app.newPage();
      pages.push(page);
      page.on("pageerror", (error) => errors.push(error.message));
      if (prepare) await page.addInitScript(prepare);
      await about?.bringToFront();
      await page.goto(new URL(`/src/${name}/index.html`, workerOf(app).url()).href);
      return page;
    });
    for (const page of pages) await page.close();
    expect(errors).toEqual([]);
  },
});

export async function expectAccessible(page: Page): Promise<void> {
  for (const colorScheme of ["light", "dark"] as const) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await new AxeBuilder({ page }).analyze();
    expect(violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`))).toEqual([]);
  }
}

/** No driver can press a browser's shortcut, so the event is raised where the browser would raise it. */
export const runCommand = (app: App, site: Site, name: string, tabChanges: object = {}): Promise<void> =>
  workerOf(app).evaluate(
    async ([url, command, changes]) =>
      chrome.commands.onCommand.dispatch(command, { ...(await chrome.tabs.query({ url }))[0], ...changes }),
    [`${site.origin}/*`, name, tabChanges] as const,
  );

export const badgeOf = (app: App, site: Site): Promise<string> =>
  app.welcome.evaluate(
    async (url) => chrome.action.getBadgeText({ tabId: (await chrome.tabs.query({ url }))[0]!.id }),
    `${site.origin}/*`,
  );
