import { expect, test } from "../support/test";

const BOUND =
  "browser.commands.getAll().then((all) => Object.fromEntries(all.map((each) => [each.name, each.shortcut])))";

test("a new install has shortcuts that are no access keys, and the welcome page lists them", async ({ app }) => {
  test.skip(process.platform === "darwin", "A Mac has keys of its own.");
  expect(await app.welcome.evaluate(BOUND)).toEqual({
    "cycle-notation": "Ctrl+Shift+F8",
    "toggle-site": "Ctrl+Shift+F9",
  });
  await expect
    .poll(() => app.welcome.evaluate("document.getElementById('keys').textContent"))
    .toContain("Ctrl+Shift+F9");
});
