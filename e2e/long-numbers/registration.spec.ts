import { expect, test } from "../support/test";
import { FIRST_SCRIPT, loadUntil } from "./send-exact-page";
import { EXACT, IS_PATCHED } from "./saving-page";

const ON = { sendExact: true };

test("digits are kept from the start on just the sites whose settings ask for it", async ({ user, site }) => {
  await user.open(FIRST_SCRIPT);
  for (const [settings, expected] of [
    [{ "site:a.localhost": ON }, { "a.localhost": true, "b.a.localhost": true, "c.localhost": false }],
    [
      { "site:a.localhost": ON, "site:b.a.localhost": { enabled: false } },
      { "b.a.localhost": false, "a.localhost": true },
    ],
    [
      { defaults: ON, "site:a.localhost": { sendExact: false } },
      { "c.localhost": true, "a.localhost": false },
    ],
    [{ [`site:a.localhost:${site.port}`]: ON }, { "a.localhost": true, "c.localhost": false }],
    [{}, { "a.localhost": false }],
  ]) {
    await user.store(settings);
    for (const [host, sendExact] of Object.entries(expected)) {
      await loadUntil(sendExact, user.page, `http://${host}:${site.port}/`);
    }
  }
});

test("another port of the site ends up unpatched", async ({ user }) => {
  await user.open(FIRST_SCRIPT, { settings: { "site:127.0.0.1:1": ON, "site:localhost": ON } });
  await loadUntil(true, user.page, user.site.otherOrigin);
  await user.page.goto(user.site.origin);
  await expect.poll(() => user.read(IS_PATCHED)).toEqual([false, false]);
});

test("a frame follows its own site, unless the page around it is switched off", async ({ user, site }) => {
  const settings = { "site:localhost": ON };
  await user.open(`${FIRST_SCRIPT}<iframe src="${site.otherOrigin}/frame"></iframe>`, {
    settings,
    files: { "/frame": FIRST_SCRIPT },
  });
  const frame = () => user.page.frames()[1];
  await loadUntil(true, user.page, site.origin, frame);
  expect(await user.read("loadedWithSendExact")).toBe(false);
  await user.store({ ...settings, "site:127.0.0.1": { enabled: false } });
  await user.page.reload();
  await expect.poll(() => frame().evaluate(IS_PATCHED)).toEqual([false, false]);
});

test("the registration is there again after an update", async ({ alone }) => {
  const { app, user } = await alone();
  await user.open(FIRST_SCRIPT, EXACT);
  await loadUntil(true, user.page, user.site.origin);
  await app.reinstall();
  await loadUntil(true, user.page, user.site.origin);
});
