import { test as base, expect } from "@playwright/test";
import type { LaunchOptions } from "../../scripts/lib/launch";
import { serve } from "../../scripts/lib/serve";
import { type App, SharedBrowser, startBrowser } from "./browsers";
import { type Site, User } from "./user";

export { expect };

export const field = (attributes = "") => `<input id="n" name="n" type="number" ${attributes}>`;
export const form = (attributes = 'step="any"') =>
  `<form id="f" action="/send">${field(attributes)}<button id="send">Send</button></form>`;
export const onSite = (rule: object) => ({ settings: { "site:127.0.0.1": rule } });
export const THOUSANDS = onSite({ format: "thousand" });

interface TestFixtures {
  app: App;
  /** The test fails if `errors` has an error of the page at its end, if the extension has recorded a fault, or if a dialog came unexpectedly. */
  user: User & { errors: string[] };
  alone(options?: LaunchOptions): Promise<{ app: App; user: User }>;
}

interface WorkerFixtures {
  site: Site;
  sharedBrowser: SharedBrowser;
}

async function userIn(app: App, site: Site, use: (user: TestFixtures["user"]) => Promise<void>): Promise<void> {
  const page = await app.newPage();
  const errors: string[] = [];
  page.on("pageerror", (error) => errors.push(error.message));
  const user = Object.assign(new User(page, site), { errors });
  await use(user);
  await user.expectNoNewFault();
  await page.close();
  expect(errors).toEqual([]);
  expect(user.questions, "dialogs that the test did not expect").toEqual([]);
}

export const test = base.extend<TestFixtures, WorkerFixtures>({
  site: [
    async ({}, use) => {
      const site: Pick<Site, "files" | "received"> = { files: {}, received: [] };
      const server = await serve(({ pathname, search }) => {
        if (pathname === "/send") site.received.push(decodeURIComponent(search.slice(1)));
        return site.files[pathname];
      });
      await use(Object.assign(site, server, { otherOrigin: `http://localhost:${server.port}` }));
      server.close();
    },
    { scope: "worker" },
  ],
  sharedBrowser: [
    async ({}, use, { project }) => {
      const browser = new SharedBrowser(project.name);
      await use(browser);
      await browser.close();
    },
    { scope: "worker", timeout: 90_000 },
  ],
  app: [async ({ sharedBrowser }, use) => use(await sharedBrowser.forNextTest()), { timeout: 90_000 }],
  user: ({ app, site }, use) => userIn(app, site, use),
  /** Starts a browser for one test alone, which may then reload or remove the extension. */
  alone: async ({ site }, use, { project }) => {
    let app: App | undefined;
    await use(async (options) => {
      app = await startBrowser(project.name, options);
      return { app, user: new User(await app.newPage(), site) };
    });
    await app?.close();
  },
});

export const onlyIn = (browser: "chromium" | "firefox", reason: string): void =>
  test.skip(test.info().project.name !== browser, reason);
