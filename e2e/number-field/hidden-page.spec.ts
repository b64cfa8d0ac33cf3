import { expect, form, onlyIn, onSite, test } from "../support/test";

/** Enters a text, and visits another tab while a different control has the focus. */
async function enterAndSwitchTabs({ user, app }, text, rule, script = "0") {
  onlyIn("firefox", "Playwright keeps every Chromium page visible.");
  await user.open(form(""), onSite(rule));
  await user.tabIn();
  await user.type(text);
  await user.leave();
  await user.read(`${script}, addEventListener("visibilitychange", () => (window.wasHidden ||= document.hidden))`);
  const other = await app.newPage();
  await other.bringToFront();
  await expect.poll(() => user.read("window.wasHidden")).toBe(true);
  await other.close();
  await user.page.bringToFront();
  await expect.poll(() => user.read("document.hidden")).toBe(false);
  await user.nextFrame();
}

test("a field keeps its rule over a visit to another tab", async ({ user, app }) => {
  await enterAndSwitchTabs({ user, app }, "1000", { max: "100" });
  expect(await user.read("[n.value, f.checkValidity()]")).toEqual(["1000", false]);
});

test("so does a field that is out of sight at the time", async ({ user, app }) => {
  await enterAndSwitchTabs({ user, app }, "1000", { max: "100" }, "f.hidden = true");
  expect(await user.read("[n.value, f.checkValidity()]")).toEqual(["1000", false]);
});

test("a field keeps its format and its decimals over a visit to another tab", async ({ user, app }) => {
  await enterAndSwitchTabs({ user, app }, "1000.50", { precision: "decimal", format: "thousand" });
  expect([await user.shown(), await user.read("f.checkValidity()")]).toEqual(["1,000.50", true]);
});
