import { test as base, expect } from "@playwright/test";
import { serve } from "../../scripts/lib/serve.js";
import { startBrowser } from "./browsers";
import { User } from "./user";

export { expect };

export const field = (attributes = "") => `<input id="n" name="n" type="number" ${attributes}>`;
export const form = (attributes = 'step="any"') =>
  `<form id="f" action="/send">${field(attributes)}<button id="send">Send</button></form>`;
export const onSite = (rule) => ({ settings: { "site:127.0.0.1": rule } });
export const THOUSANDS = onSite({ format: "thousand" });

async function userIn(app, site, use) {
  const page = await app.newPage();
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => message.text().startsWith("EveryDigit") && errors.push(message.text()));
  await use(Object.assign(new User(page, site), { errors }));
  await page.close();
  expect(errors).toEqual([]);
}

export const test = base.extend({
  site: [
    async ({}, use) => {
      const site = { files: {}, received: [] };
      const server = await serve(({ pathname, search }) => {
        if (pathname === "/send") site.received.push(decodeURIComponent(search.slice(1)));
        return site.files[pathname];
      });
      await use(Object.assign(site, server, { otherOrigin: `http://localhost:${server.port}` }));
      server.close();
    },
    { scope: "worker" },
  ],
  /** The browser that the tests share. */
  app: [
    async ({}, use, { project }) => {
      const app = await startBrowser(project.name);
      await use(app);
      await app.close();
    },
    { scope: "worker", timeout: 90_000 },
  ],
  user: ({ app, site }, use) => userIn(app, site, use),
  /** Starts a browser for one test alone, which may then harm it. */
  alone: async ({ site }, use, { project }) => {
    let app;
    await use(async (options) => {
      app = await startBrowser(project.name, options);
      return { app, user: new User(await app.newPage(), site) };
    });
    await app?.close();
  },
});

export const onlyIn = (browser, reason) => test.skip(test.info().project.name !== browser, reason);
