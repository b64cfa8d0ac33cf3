import { writeFileSync } from "node:fs";
import { join } from "node:path";
import puppeteer from "puppeteer-core";
import { findFirefox } from "../../scripts/lib/find-browser.js";
import { FIREFOX_BUILD } from "../../scripts/lib/launch.js";
import { copyAsFirstRelease, expect, FIRST_KEYS, test } from "../support/surfaces";

const BOUND =
  "browser.commands.getAll().then((all) => Object.fromEntries(all.map((each) => [each.name, each.shortcut])))";

/** Puppeteer cannot go to an extension's page, so this uses whichever one is open. */
async function inExtension(firefox, expression) {
  for (const page of await firefox.pages()) {
    const result = await page.evaluate(`location.protocol === "moz-extension:" && ${expression}`).catch(() => false);
    if (result) return result;
  }
}

test("a new install has shortcuts that are no access keys, and the help lists them", async ({ app }) => {
  test.skip(process.platform === "darwin", "A Mac has keys of its own.");
  expect(await app.welcome.evaluate(BOUND)).toEqual({
    "cycle-notation": "Ctrl+Shift+F8",
    "toggle-site": "Ctrl+Shift+F9",
  });
  await expect
    .poll(() => app.welcome.evaluate("document.getElementById('keys').textContent"))
    .toContain("Ctrl+Shift+F9");
});

test("an update from the first release keeps its default shortcut, and one that the user chose", async () => {
  const { folder, update, current } = copyAsFirstRelease(FIREFOX_BUILD);
  const firefox = await puppeteer.launch({ browser: "firefox", executablePath: findFirefox() });
  try {
    await firefox.installExtension(folder);
    await expect.poll(() => inExtension(firefox, BOUND), { timeout: 20_000 }).toEqual(FIRST_KEYS);
    await inExtension(firefox, "browser.commands.update({ name: 'toggle-site', shortcut: 'Ctrl+Shift+7' })");

    // The update closes the extension's pages, so the copy opens one to be asked in.
    writeFileSync(join(folder, "reopen.js"), "browser.runtime.openOptionsPage();");
    update({ background: { ...current.background, scripts: [...current.background.scripts, "reopen.js"] } });
    await firefox.installExtension(folder);
    await expect
      .poll(() => inExtension(firefox, `browser.runtime.getManifest().version === "99.0.0" && ${BOUND}`), {
        timeout: 20_000,
      })
      .toEqual({ ...FIRST_KEYS, "toggle-site": "Ctrl+Shift+7" });
  } finally {
    await firefox.close();
  }
});
